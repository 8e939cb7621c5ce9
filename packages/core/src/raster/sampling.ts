import type { Rectangle } from "../surface/index.ts";
import { type FillRule, windingBits } from "./coverage.ts";
import { boundsOf, edgesWithin, Sweep } from "./edges.ts";
import { COVERED, type Mask } from "./mask.ts";
import { Path } from "./path.ts";

/** More than rounding errors, less than anything meant. Settles ties alike on both sides of a shape. */
export const HAIR = 1e-6;

/**
 * A mask with hard edges: the pixels whose centres are inside the path or on its outline. Where the shape slips
 * between two centres, the nearer is taken, so that thin parts have no gaps.
 */
export function sampleCentres(path: Path, window: Rectangle, rule: FillRule): Mask {
  const { x, y, width, height } = boundsOf(path, window);
  const coverage = new Uint8Array(width * height);
  scanSpans(path, y, height, rule, (row, from, to) => {
    let first = Math.ceil(from - 0.5 - HAIR);
    let last = Math.floor(to - 0.5 + HAIR);
    if (first > last) [first, last] = nearestPixels((from + to) / 2);
    for (let column = Math.max(first - x, 0); column <= last - x && column < width; column++) {
      coverage[row * width + column] = COVERED;
    }
  });
  scanSpans(transposed(path), x, width, rule, (column, from, to) => {
    if (Math.ceil(from - 0.5 - HAIR) <= to - 0.5 + HAIR) return;
    for (const row of nearestPixels((from + to) / 2)) {
      if (row >= y && row < y + height) coverage[(row - y) * width + column] = COVERED;
    }
  });
  return { x, y, width, height, coverage };
}

/** The same pixel twice, unless the position lies just between two. */
function nearestPixels(position: number): [number, number] {
  return [Math.floor(position - HAIR), Math.floor(position + HAIR)];
}

/** Reports the stretches of each row's centre line that are inside the path. */
function scanSpans(
  path: Path,
  top: number,
  rows: number,
  rule: FillRule,
  report: (row: number, from: number, to: number) => void,
): void {
  const sweep = new Sweep(edgesWithin(path, top, top + rows));
  const bits = windingBits(rule);
  // Once just above the line and once just below, so that an edge lying on it counts whichever way it faces.
  for (let scan = 0; scan < rows * 2; scan++) {
    sweep.scan(top + (scan >> 1) + 0.5 + (scan & 1 ? HAIR : -HAIR) / 64);
    let winding = 0;
    let from = 0;
    for (const edge of sweep.active) {
      if ((winding & bits) === 0) from = edge.crossing;
      winding += edge.winding;
      if ((winding & bits) === 0) report(scan >> 1, from, edge.crossing);
    }
  }
}

function transposed(path: Path): Path {
  const result = new Path();
  for (const { points, closed } of path.contours) {
    result.contours.push({ points: points.map((_, index) => points[index ^ 1]), closed });
  }
  return result;
}
