import type { Glyph } from "../font/index.ts";
import { blendMask } from "../raster/index.ts";
import { NOWHERE, type Rectangle, type Surface } from "../surface/index.ts";
import type { Cell } from "./cells.ts";
import { inVisualOrder, type Levels } from "./direction.ts";
import type { Line } from "./line-breaker.ts";
import { extentOf } from "./line-extent.ts";
import type { ParagraphStyle, TextBlock } from "./paragraph-types.ts";
import type { Pen } from "./style.ts";

/** Text with its glyphs chosen. */
export interface ShapedText {
  readonly cells: readonly Cell[];
  readonly levels: Levels | undefined;
  /** Gives a line without characters its height. */
  readonly lastPen: Pen;
  readonly style: ParagraphStyle;
}

/** A line ready to draw: its glyphs, and the rows that their ink lies within. */
interface Row {
  readonly stamps: { glyph: Glyph; x: number; color: number }[];
  readonly baseline: number;
  top: number;
  bottom: number;
}

/** Lines stacked and aligned. Glyphs are placed only when the block is drawn, since most blocks are only measured. */
export class Block implements TextBlock {
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
  readonly #text: ShapedText;
  readonly #lines: readonly Line[];
  readonly #boxWidth: number;
  readonly #baselines: number[] = [];
  #picture: { rows: Row[]; ink: Rectangle } | undefined;

  constructor(text: ShapedText, lines: readonly Line[], boxWidth: number | undefined) {
    this.#text = text;
    this.#lines = lines;
    let [width, height] = [0, 0];
    for (const line of lines) {
      const { ascent, descent } = extentOf(text.cells, line, text.lastPen, text.style);
      const lineHeight = Math.round(text.style.lineHeight ?? ascent + descent);
      this.#baselines.push(height + ascent + Math.ceil((lineHeight - ascent - descent) / 2));
      height += lineHeight;
      width = Math.max(width, line.width);
    }
    this.width = width;
    this.height = height;
    this.baseline = this.#baselines[0];
    this.#boxWidth = boxWidth !== undefined && Number.isFinite(boxWidth) ? Math.round(boxWidth) : width;
  }

  get ink(): Rectangle {
    this.#picture ??= this.#place();
    return this.#picture.ink;
  }

  draw(surface: Surface, clip: Rectangle, x: number, y: number): void {
    this.#picture ??= this.#place();
    for (const { stamps, baseline, top, bottom } of this.#picture.rows) {
      if (y + bottom <= clip.y || y + top >= clip.y + clip.height) continue;
      for (const stamp of stamps) {
        const left = x + stamp.x + stamp.glyph.x;
        if (left >= clip.x + clip.width || left + stamp.glyph.width <= clip.x) continue;
        blendMask(surface, clip, stamp.glyph, x + stamp.x, y + baseline, stamp.color);
      }
    }
  }

  #place(): { rows: Row[]; ink: Rectangle } {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    const rows = this.#lines.map((line, index) => {
      const row: Row = { stamps: [], baseline: this.#baselines[index], top: Infinity, bottom: -Infinity };
      const start = this.#alignedStart(line);
      forEachPlace(this.#text, line, ({ glyph, pen }, x) => {
        if (glyph.width === 0) return;
        row.stamps.push({ glyph, x: start + x, color: pen.color });
        row.top = Math.min(row.top, row.baseline + glyph.y);
        row.bottom = Math.max(row.bottom, row.baseline + glyph.y + glyph.height);
        left = Math.min(left, start + x + glyph.x);
        right = Math.max(right, start + x + glyph.x + glyph.width);
      });
      top = Math.min(top, row.top);
      bottom = Math.max(bottom, row.bottom);
      return row;
    });
    return { rows, ink: left < right ? { x: left, y: top, width: right - left, height: bottom - top } : NOWHERE };
  }

  /** A line too long for the box keeps its beginning in view, however it is aligned. */
  #alignedStart(line: Line): number {
    const spare = this.#boxWidth - line.width;
    const natural = this.#text.levels?.paragraphs[line.start] ? "right" : "left";
    const alignment = spare < 0 ? natural : (this.#text.style.textAlign ?? natural);
    // Rounding up makes up for the pixel of spacing after the last glyph.
    return alignment === "left" ? 0 : alignment === "right" ? spare : Math.ceil(spare / 2);
  }
}

/** Visits the cells of a line, each with its distance from the line's left end. */
function forEachPlace({ cells, levels }: ShapedText, line: Line, visit: (cell: Cell, x: number) => void): void {
  const { start, end, indent, width, suffix } = line;
  if (!levels) {
    for (let index = start; index < end; index++) visit(cells[index], indent + cells[index].x - cells[start].x);
    if (suffix) visit(suffix, width - suffix.glyph.advance);
    return;
  }
  const shown = suffix ? [...cells.slice(start, end), suffix] : cells.slice(start, end);
  const shownLevels = new Uint8Array(shown.length).fill(levels.paragraphs[start]);
  shownLevels.set(levels.cells.subarray(start, end));
  let x = 0;
  for (const cell of inVisualOrder(shown, shownLevels)) {
    visit(cell, x);
    x += cell.glyph.advance;
  }
}
