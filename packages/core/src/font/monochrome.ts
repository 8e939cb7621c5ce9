// Scan conversion for 1 bit, by the rules of the TrueType specification: a pixel is lit if its centre lies inside the
// outline or on it, and a stroke that slips between two centres lights the nearer one ("dropout control").

import { COVERED, type Mask, type Path } from "../raster/index.ts";
import { intersection, type Rectangle } from "../surface/index.ts";
import { extentOf, signedArea } from "./contours.ts";
import { overlaid, toGlyph } from "./glyph.ts";

/** A stretch of a contour that only rises or only falls, seen across the scan lines. */
interface Slope {
  readonly direction: number;
  /** Pairs of a position along the scan lines and one across them. */
  readonly points: number[];
  low: number;
  high: number;
  next?: Slope;
}

interface Crossing {
  readonly at: number;
  readonly slope: Slope;
}

/** Where a scan line enters the outline and where it leaves. */
type Span = readonly [Crossing, Crossing];

/** Rows or columns of a mask. Both are counted so that whole numbers are the centres of pixels. */
interface Scan {
  readonly lines: Span[][];
  readonly length: number;
  indexOf(line: number, position: number): number;
}

/** Outlines are exact to a 64th of a pixel, so anything closer than this to a centre lies on it. */
const ON_CENTRE = 1 / 1024;

/** The lit pixels of an outline. An outline that encloses anything lights at least one. */
export function rasterizeMonochrome(path: Path): Mask {
  const [x, width] = pixelRange(path, 0);
  const [y, height] = pixelRange(path, 1);
  const coverage = new Uint8Array(width * height);
  // Rows count upwards, as in a font, which decides the side that a stroke exactly between two pixels takes.
  const contours = path.contours.map(({ points }) =>
    points.map((value, index) => (index % 2 === 0 ? value - x - 0.5 : y + height - 0.5 - value)),
  );
  const pixel = (row: number, column: number): number => (height - 1 - row) * width + column;
  const scans: Scan[] = [
    { lines: spansOf(contours, 0, height), length: width, indexOf: pixel },
    { lines: spansOf(contours, 1, width), length: height, indexOf: (column, row) => pixel(row, column) },
  ];
  for (const scan of scans) {
    fillCentres(coverage, scan);
    fillDropouts(coverage, scan);
  }
  return withLostParts({ x, y, width, height, coverage }, path);
}

/** Gives a pixel to each dot or accent that is too small to have lit one. */
function withLostParts(mask: Mask, { contours }: Path): Mask {
  const outwards = Math.sign(signedArea(contours));
  let whole = toGlyph(mask, 0);
  for (const contour of contours) {
    if (signedArea([contour]) * outwards <= 0) continue;
    const [[left, right], [top, bottom]] = [extentOf([contour], 0), extentOf([contour], 1)];
    const [x, y] = [Math.floor(left), Math.floor(top)];
    if (hasInk(whole, { x, y, width: Math.ceil(right) - x, height: Math.ceil(bottom) - y })) continue;
    const dot = { x: Math.floor((left + right) / 2), y: Math.floor((top + bottom) / 2), width: 1, height: 1 };
    whole = overlaid(whole, toGlyph({ ...dot, coverage: Uint8Array.of(COVERED) }, 0));
  }
  return whole;
}

function hasInk(mask: Mask, area: Rectangle): boolean {
  const { x, y, width, height } = intersection(mask, area);
  for (let row = y - mask.y; row < y - mask.y + height; row++) {
    const start = row * mask.width + x - mask.x;
    if (mask.coverage.subarray(start, start + width).includes(COVERED)) return true;
  }
  return false;
}

/** The first pixel and the number of pixels whose centres the path spans on an axis: one, if it spans none. */
function pixelRange({ contours }: Path, axis: number): [number, number] {
  const [least, most] = extentOf(contours, axis);
  if (!(least < most)) return [0, 0];
  const first = Math.ceil(least - 0.5 - ON_CENTRE);
  const count = Math.floor(most - 0.5 + ON_CENTRE) - first + 1;
  return count > 0 ? [first, count] : [Math.floor((least + most) / 2), 1];
}

function slopesOf(points: readonly number[], axis: number): Slope[] {
  const slopes: Slope[] = [];
  const count = points.length / 2;
  const along = (corner: number): number => points[(corner % count) * 2 + axis];
  const across = (corner: number): number => points[(corner % count) * 2 + 1 - axis];
  // From the lowest corner, no slope is cut in two by the start of the contour.
  let start = 0;
  for (let corner = 1; corner < count; corner++) if (across(corner) < across(start)) start = corner;
  for (let corner = start; corner < start + count; corner++) {
    const [from, to] = [across(corner), across(corner + 1)];
    const direction = Math.sign(to - from);
    if (direction === 0) continue;
    if (slopes.at(-1)?.direction !== direction) slopes.push({ direction, points: [], low: from, high: from });
    const slope = slopes[slopes.length - 1];
    slope.points.push(along(corner), from, along(corner + 1), to);
    slope.low = Math.min(slope.low, to);
    slope.high = Math.max(slope.high, to);
  }
  for (const [index, slope] of slopes.entries()) slope.next = slopes[(index + 1) % slopes.length];
  return slopes;
}

function spansOf(contours: readonly number[][], axis: number, lineCount: number): Span[][] {
  const lines = Array.from({ length: lineCount }, (): Crossing[] => []);
  for (const slope of contours.flatMap((points) => slopesOf(points, axis))) {
    const { points } = slope;
    for (let index = 0; index < points.length; index += 4) {
      const [fromAlong, from, toAlong, to] = points.slice(index, index + 4);
      const last = Math.min(Math.floor(Math.max(from, to) + ON_CENTRE), lineCount - 1);
      for (let line = Math.max(Math.ceil(Math.min(from, to) - ON_CENTRE), 0); line <= last; line++) {
        if (lines[line].at(-1)?.slope === slope) lines[line].pop();
        const share = Math.min(Math.max((line - from) / (to - from), 0), 1);
        lines[line].push({ at: fromAlong + (toAlong - fromAlong) * share, slope });
      }
    }
  }
  return lines.map(pairUp);
}

/** Pairs the nth rising crossing with the nth falling one, which fills by non-zero winding. */
function pairUp(crossings: Crossing[]): Span[] {
  crossings.sort((first, second) => first.at - second.at);
  const rising = crossings.filter(({ slope }) => slope.direction > 0);
  const falling = crossings.filter(({ slope }) => slope.direction < 0);
  return rising.map((up, index): Span => (up.at <= falling[index].at ? [up, falling[index]] : [falling[index], up]));
}

function fillCentres(coverage: Uint8Array, { lines, length, indexOf }: Scan): void {
  for (const [line, spans] of lines.entries()) {
    for (const [enter, leave] of spans) {
      const last = Math.min(Math.floor(leave.at + ON_CENTRE), length - 1);
      for (let position = Math.max(Math.ceil(enter.at - ON_CENTRE), 0); position <= last; position++) {
        coverage[indexOf(line, position)] = COVERED;
      }
    }
  }
}

function fillDropouts(coverage: Uint8Array, { lines, length, indexOf }: Scan): void {
  const within = (position: number): number => Math.min(Math.max(position, 0), length - 1);
  for (const [line, spans] of lines.entries()) {
    for (const span of spans) {
      const [enter, leave] = span;
      const before = Math.floor(leave.at + ON_CENTRE);
      if (before >= enter.at - ON_CENTRE || length === 0 || isStub(span, line)) continue;
      if (coverage[indexOf(line, within(before))] || coverage[indexOf(line, within(before + 1))]) continue;
      coverage[indexOf(line, within(Math.floor((enter.at + leave.at) / 2 + 63 / 128)))] = COVERED;
    }
  }
}

/** Whether this is the tip of a stroke that ends before the next line, and too slight to deserve a pixel. */
function isStub([enter, leave]: Span, line: number): boolean {
  const [up, down] = enter.slope.direction > 0 ? [enter.slope, leave.slope] : [leave.slope, enter.slope];
  const isSlight = (overshoot: number): boolean =>
    overshoot < 1 - ON_CENTRE && (overshoot < 0.5 || leave.at - enter.at < 0.5);
  return (up.next === down && isSlight(up.high - line)) || (down.next === up && isSlight(line - up.low));
}
