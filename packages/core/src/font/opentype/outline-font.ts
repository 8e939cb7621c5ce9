import { checkNumber, invalidOption } from "@glowworm/errors";
import { type Mask, Path, rasterize } from "../../raster/index.ts";
import type { LineMetrics } from "../face.ts";
import type { Typeface } from "../font.ts";
import { badFont } from "../font-error.ts";
import { DIGIT_ZERO, type Glyph, type GlyphSource, TABULAR_ZERO, trimmed } from "../glyph.ts";
import { rasterizeMonochrome } from "../monochrome.ts";
import { hintedOutline, type Outline } from "./hinting.ts";
import { readKerning, substitute } from "./layout-table.ts";
import { type Command, type ParsedFont, type ParsedGlyph, parseFont, quietly } from "./library.ts";
import { dotSize, TELLING_CHARACTERS } from "./pixel-grid.ts";
import { readTables, type Tables, writeTables } from "./sfnt.ts";

const REQUIRED_TABLES = ["cmap", "head", "hhea", "hmtx", "maxp"];
const OUTLINE_TABLES = ["glyf", "CFF ", "CFF2"];
const OPTIONAL_TABLES = ["name", "loca", "cvt ", "fpgm", "prep", "kern", "fvar", "gvar", "avar", "HVAR"];

/** Stand-ins for tables that opentype.js insists on: no names, and no glyph names. */
const EMPTY_TABLES: Tables = new Map([
  ["name", Uint8Array.of(0, 0, 0, 0, 0, 6)],
  ["post", Uint8Array.of(0, 3, ...new Uint8Array(30))],
]);

/** No real glyph reaches this many ems from its origin. A damaged one could ask for gigabytes. */
const FURTHEST_REACH = 8;

/** A TrueType or OpenType font, read glyph by glyph. */
export class OutlineFont implements Typeface {
  readonly name: string;
  readonly nativeSize: number | undefined;
  readonly #font: ParsedFont;
  readonly #substitutions: Uint8Array | undefined;
  readonly #kerning: (left: number, right: number) => number;
  readonly #axes: Record<string, number> | undefined;
  readonly #isHinted: boolean;

  /** `fileName` is the subject of error messages. */
  constructor(bytes: Uint8Array, fileName: string, weight?: number) {
    const tables = readTables(bytes, fileName);
    const font = parseFont(writeTables(tablesToParse(tables, fileName)));
    if (font.unitsPerEm < 16) throw badFont(fileName, `is damaged: it has ${font.unitsPerEm} units to the em`);
    this.#font = font;
    this.name = font.getEnglishName("preferredFamily") ?? font.getEnglishName("fontFamily") ?? "";
    this.#axes = axesFor(font, weight, fileName);
    this.#isHinted = (tables.has("fpgm") || tables.has("prep")) && !this.#axes;
    // Copies, so that the rest of the file can be freed.
    const [positions, substitutions] = ["GPOS", "GSUB"]
      .map((tag) => tables.get(tag))
      .map((t) => t && new Uint8Array(t));
    this.#substitutions = substitutions;
    this.#kerning = readKerning(positions) ?? ((left, right) => font.kerningPairs[`${left},${right}`] ?? 0);
    const samples = this.#outlinesOf(TELLING_CHARACTERS);
    if (samples.length > 0 && samples.every((commands) => commands.length === 0)) throw noOutlines(fileName);
    const dot = dotSize(samples);
    this.nativeSize = dot && Math.round((font.unitsPerEm / dot) * 100) / 100;
  }

  metrics(size: number): LineMetrics {
    const { ascender, descender, unitsPerEm } = this.#font;
    const pixels = (units: number): number => Math.round(Math.min(Math.max(units / unitsPerEm, 0), 2) * size);
    const heights = this.#outlinesOf("Hbdl0gjpy").flatMap((commands) =>
      commands.map((step) => ("y" in step ? step.y : 0)),
    );
    const top = heights.reduce((most, height) => Math.max(most, height), 0);
    const depth = heights.reduce((most, height) => Math.max(most, -height), 0);
    // Pixel fonts often declare lines half as high again as their letters.
    if (this.nativeSize) return { ascent: pixels(top) + 1, descent: Math.max(pixels(depth), 1) };
    return { ascent: pixels(Math.max(ascender, top)) || Math.ceil(size), descent: pixels(Math.max(-descender, depth)) };
  }

  glyphs(size: number, antialias: boolean): GlyphSource {
    const scale = size / this.#font.unitsPerEm;
    return {
      glyph: (codePoint: number): Glyph | undefined => unlessDamaged(() => this.#draw(codePoint, size, antialias)),
      kerning: (left: number, right: number): number => {
        const [first, second] = [this.#indexOf(left), this.#indexOf(right)];
        const units = first && second ? (unlessDamaged(() => this.#kerning(first, second)) ?? 0) : 0;
        return Math.round(Math.min(Math.max(units * scale, -size), size)) | 0;
      },
    };
  }

  #indexOf(codePoint: number): number | undefined {
    if (codePoint < TABULAR_ZERO) {
      const index = this.#font.tables.cmap.glyphIndexMap[codePoint];
      return index && index < this.#font.numGlyphs ? index : undefined;
    }
    const digit = this.#indexOf(codePoint - TABULAR_ZERO + DIGIT_ZERO);
    return digit && (substitute(this.#substitutions, "tnum", digit) ?? digit);
  }

  #draw(codePoint: number, size: number, antialias: boolean): Glyph | undefined {
    const index = this.#indexOf(codePoint);
    if (!index) return undefined;
    const glyph = this.#parse(index);
    const scale = size / this.#font.unitsPerEm;
    const isFitted = !antialias && this.#isHinted && !this.nativeSize && Number.isInteger(size);
    const { commands } = glyph.path;
    const fitted = isFitted ? quietly(() => hintedOutline(this.#font, glyph, size)) : undefined;
    const draw = (outline: Outline, factor: number): Glyph | undefined => {
      const path = toPath(outline.commands, factor);
      const advance = Math.round(outline.advance * factor);
      const isSane = (value: number): boolean => Math.abs(value) <= size * FURTHEST_REACH;
      if (!isSane(advance) || !path.contours.every(({ points }) => points.every(isSane))) return undefined;
      return trimmed(antialias ? inLevels(rasterize(path)) : rasterizeMonochrome(path), Math.max(advance, 0));
    };
    const crisp = fitted && draw(fitted, 1);
    return crisp?.width ? crisp : draw({ commands, advance: glyph.advanceWidth }, scale);
  }

  #parse(index: number): ParsedGlyph {
    const font = this.#font;
    // opentype.js would keep every glyph that was ever parsed, and hinting and variation change them.
    font.glyphs.glyphs = {};
    return quietly(() => {
      const glyph = font.glyphs.get(index);
      return glyph.path && this.#axes && font.variation ? font.variation.getTransform(glyph, this.#axes) : glyph;
    });
  }

  #outlinesOf(characters: string): Command[][] {
    const indexes = Array.from(characters, (character) => this.#indexOf(character.charCodeAt(0)));
    return indexes.flatMap((index) => (index ? [unlessDamaged(() => this.#parse(index).path.commands) ?? []] : []));
  }
}

function tablesToParse(tables: Tables, fileName: string): Tables {
  const missing = REQUIRED_TABLES.find((tag) => !tables.has(tag));
  if (!OUTLINE_TABLES.some((tag) => tables.has(tag))) throw noOutlines(fileName);
  if (missing) throw badFont(fileName, `is damaged: it has no "${missing}" table`);
  const wanted = [...REQUIRED_TABLES, ...OUTLINE_TABLES, ...OPTIONAL_TABLES];
  return new Map([...EMPTY_TABLES, ...[...tables].filter(([tag]) => wanted.includes(tag))]);
}

function noOutlines(fileName: string): Error {
  const remedy = "If it is a bitmap or colour font, use its BDF version or one with outlines.";
  return badFont(fileName, "has no outlines", remedy);
}

function axesFor(font: ParsedFont, weight: number | undefined, fileName: string): Record<string, number> | undefined {
  const axes = font.tables.fvar?.axes ?? [];
  const axis = axes.find(({ tag }) => tag === "wght");
  if (!axis) {
    if (weight === undefined) return undefined;
    throw fixedWeight(fileName, weight);
  }
  const regular = Math.min(Math.max(400, axis.minValue), axis.maxValue);
  const wght = checkNumber("This font's weight", weight ?? regular, { min: axis.minValue, max: axis.maxValue });
  if (wght === axis.defaultValue) return undefined;
  return { ...Object.fromEntries(axes.map(({ tag, defaultValue }) => [tag, defaultValue])), wght };
}

/** The error for asking a weight of a font that has only one. */
export function fixedWeight(fileName: string, weight: number): Error {
  return invalidOption("weight", weight, `${fileName} is not variable: leave weight out, or load that weight's file.`);
}

/** A glyph or a pair that cannot be read counts as absent, so that one bad entry does not stop a display. */
function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function toPath(commands: readonly Command[], scale: number): Path {
  const path = new Path();
  for (const step of commands) {
    if (step.type === "Z") continue;
    const [x, y] = [step.x * scale, -step.y * scale];
    if (step.type === "Q") path.quadraticTo(step.x1 * scale, -step.y1 * scale, x, y);
    else if (step.type === "C")
      path.cubicTo(step.x1 * scale, -step.y1 * scale, step.x2 * scale, -step.y2 * scale, x, y);
    else if (step.type === "L") path.lineTo(x, y);
    else path.moveTo(x, y);
  }
  return path;
}

/** Rounds coverage to the sixteen levels, keeping the strongest pixel of a mark so fine that all would round to 0. */
function inLevels(mask: Mask): Mask {
  const coverage = mask.coverage.map((value) => Math.round(value / 17) * 17);
  if (coverage.every((value) => value === 0)) {
    coverage[mask.coverage.indexOf(mask.coverage.reduce((most, value) => Math.max(most, value), 0))] = 17;
  }
  return { ...mask, coverage };
}
