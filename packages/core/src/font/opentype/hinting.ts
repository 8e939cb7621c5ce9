import type { Command, Interpreter, OutlinePoint, ParsedFont, ParsedGlyph } from "./library.ts";

/** A glyph's outline and advance, with y growing upwards. */
export interface Outline {
  readonly commands: readonly Command[];
  readonly advance: number;
}

const SVTCA_X = 0x01;
const SZPS = 0x16;
const WCVTP = 0x44;
const GC = 0x46;
const PUSHW_1 = 0xb8;
const GLYPH_ZONE = 1;

/** Hints move points by a pixel or so. Further than this, the interpreter has gone wrong. */
const FURTHEST_MOVE = 3;

/** The outline in pixels after the font's own hints have fitted it to the grid, or undefined if they cannot be run. */
export function hintedOutline(font: ParsedFont, glyph: ParsedGlyph, size: number): Outline | undefined {
  const { hinting } = font;
  const { points: original } = glyph;
  // The interpreter ignores the scaling, mirroring and anchoring of components.
  const isTransformed = glyph.components?.some(
    (part) => part.xScale !== 1 || part.yScale !== 1 || part.scale01 || part.scale10 || part.matchedPoints,
  );
  if (!hinting || !original?.length || isTransformed) return undefined;
  const scale = size / font.unitsPerEm;
  const fitted = run(hinting, glyph, size, original.length);
  const isNear = (point: OutlinePoint, index: number): boolean =>
    Math.hypot(point.x - original[index].x * scale, point.y - original[index].y * scale) <= FURTHEST_MOVE;
  if (fitted?.points.length !== original.length || !fitted.points.every(isNear)) return undefined;
  const { points, left, right } = fitted;
  const exact = (value: number): number => Math.round(value * 64) / 64;
  const linear = glyph.advanceWidth * scale;
  return {
    commands: hinting.getCommands(points.map((point) => ({ ...point, x: exact(point.x - left), y: exact(point.y) }))),
    advance: Math.abs(right - left - linear) <= FURTHEST_MOVE ? right - left : linear,
  };
}

/**
 * Hints also move the two "phantom" points that mark a glyph's sides, and opentype.js drops those. So a few
 * instructions are appended that copy them to the end of the control value table. That table and the storage area are
 * put back afterwards, or a glyph would depend on those hinted before it.
 */
function run(
  interpreter: Interpreter,
  glyph: ParsedGlyph,
  size: number,
  pointCount: number,
): { points: OutlinePoint[]; left: number; right: number } | undefined {
  if (interpreter._prepState?.ppem !== size) interpreter.exec({ advanceWidth: 0 } as ParsedGlyph, size);
  const state = interpreter._prepState;
  if (!state) return undefined;
  const { cvt, store } = state;
  const push = (value: number): number[] => [PUSHW_1, value >> 8, value & 0xff];
  const copySide = (side: number): number[] => [...push(cvt.length + side), ...push(pointCount + side), GC, WCVTP];
  glyph.instructions = [...(glyph.instructions ?? []), SVTCA_X, ...push(GLYPH_ZONE), SZPS, ...[0, 1].flatMap(copySide)];
  state.cvt = cvt.slice();
  state.store = store?.slice();
  const points = interpreter.exec(glyph, size);
  const [left = 0, right = Number.NaN] = state.cvt.slice(cvt.length);
  Object.assign(state, { cvt, store });
  return points && { points, left, right };
}
