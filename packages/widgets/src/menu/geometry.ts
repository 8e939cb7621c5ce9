import type { TextMetrics, TextStyle } from "@glowworm/core";
import { ENOUGH_ROWS, fitRows } from "../scrolling/rows.ts";
import { widestTitle } from "../scrolling/title.ts";
import type { Theme } from "../theme/index.ts";

/** How one page of a menu divides its box. */
export interface Geometry {
  /** The face of the rows. */
  readonly font: Theme["font"];
  /** The face of the title, unless there is no title or no room for it. */
  readonly titleFont: Theme["font"] | undefined;
  readonly titleWidth: number;
  /** Where the rows start. */
  readonly top: number;
  readonly rowHeight: number;
  /** The height of the rows that are visible at once: always whole rows. */
  readonly viewport: number;
}

/** The box that a menu was given, and the means to fit text into it. */
export interface Space {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly theme: Theme;
  measure(text: string, style: TextStyle): TextMetrics;
}

/**
 * Fits a title and whole rows into the space. The title is left out rather than leave too few rows under it, and is
 * kept cheap if `rowCount` rows will have to scroll.
 */
export function fitPage(space: Space, title: string, leastRows: number, rowCount: number): Geometry {
  const generous = fitUnder(space, title, leastRows, () => space.width);
  if (rowCount * generous.rowHeight <= generous.viewport) return generous;
  return fitUnder(space, title, leastRows, (line) => Math.min(space.width, widestTitle(line, space.depth)));
}

function fitUnder(space: Space, title: string, leastRows: number, widest: (lineHeight: number) => number): Geometry {
  const { height, theme, measure } = space;
  const heightOf = (font: Theme["font"]): number => measure("", { font }).height;
  const font = heightOf(theme.font) <= height ? theme.font : theme.smallFont;
  const usual = theme.rowHeight - heightOf(theme.font) + heightOf(font);
  const rowsIn = (room: number): number => fitRows(room, usual, heightOf(font)).rows;

  const least = Math.max(Math.min(leastRows, rowsIn(height)), 1);
  const faces = (title === "" ? [] : [theme.titleFont, font, theme.smallFont]).filter(
    (face) => rowsIn(height - heightOf(face)) >= (heightOf(face) > heightOf(font) ? ENOUGH_ROWS : least),
  );
  const fits = (face: Theme["font"]): boolean => {
    const size = measure(title, { font: face });
    return size.width <= widest(size.height);
  };
  const titleFont = faces.find(fits) ?? faces.at(-1);

  const titleHeight = titleFont ? heightOf(titleFont) : 0;
  const room = height - titleHeight;
  const { rows, rowHeight } = fitRows(room, usual, heightOf(font));
  const viewport = Math.max(rows, 1) * rowHeight;
  const gap = titleFont ? Math.min(room - viewport, theme.gap) : 0;
  return { font, titleFont, titleWidth: widest(titleHeight), top: titleHeight + gap, rowHeight, viewport };
}
