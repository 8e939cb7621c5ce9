import type { Contour } from "../raster/index.ts";

/** The least and the greatest coordinate on an axis: 0 for x, 1 for y. */
export function extentOf(contours: readonly Contour[], axis: number): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const { points } of contours) {
    for (let index = axis; index < points.length; index += 2) {
      least = Math.min(least, points[index]);
      most = Math.max(most, points[index]);
    }
  }
  return [least, most];
}

/** Twice the area. Its sign tells which way round the outer contours run, which differs between TrueType and CFF. */
export function signedArea(contours: readonly Contour[]): number {
  let area = 0;
  for (const { points } of contours) {
    for (let index = 0; index < points.length; index += 2) {
      const next = (index + 2) % points.length;
      area += points[index] * points[next + 1] - points[next] * points[index + 1];
    }
  }
  return area;
}
