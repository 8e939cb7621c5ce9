// A ring segment is what lies between two circles and within a wedge. Coverage comes from the distance to each of
// those four edges. It is worked out only near them; the rest of each row is painted, or skipped, as whole spans.

import { HAIR } from "../raster/index.ts";
import { type Ink, limited } from "./ink.ts";
import { type Circle, type Ring, Segment } from "./segment.ts";
import type { Pen } from "./styles.ts";

/** The nearest circle that sits evenly on the pixel grid, as one with hard edges must to come out symmetric. */
export function snapped(circle: Circle): Circle {
  const x = Math.round(circle.x * 2) / 2;
  const y = Math.round(circle.y * 2) / 2;
  const offset = Math.abs(x % 1);
  const isSquare = offset === Math.abs(y % 1);
  const radius = isSquare ? Math.ceil(circle.radius - offset - 0.5) + offset : Math.round(circle.radius * 2) / 2;
  return { x, y, radius: Math.max(radius, isSquare ? 1 - offset : 1) };
}

/** The degrees from `start` clockwise to `end`, up to a whole turn. */
export function sweepBetween(start: number, end: number): number {
  return end >= start ? Math.min(end - start, 360) : (((end - start) % 360) + 360) % 360;
}

/** Paints a ring segment. */
export function paintRing(ink: Ink, ring: Ring, pen: Pen): void {
  const segment = new Segment(ring, pen);
  const { window } = ink;
  const { outer, inner } = segment;
  const left = window.x;
  const right = window.x + window.width;
  const middle = limited(Math.round(ring.x), left, right);
  const bottom = limited(Math.ceil(ring.y + outer + 0.5), window.y, window.y + window.height);
  // Pixel `x` is `x - centre` from the ring's centre.
  const centre = ring.x - 0.5;
  for (let y = limited(Math.floor(ring.y - outer - 0.5), window.y, bottom); y < bottom; y++) {
    const down = y + 0.5 - ring.y;
    const outside = halfChord(outer + 0.5, down);
    const solidOutside = halfChord(outer - 0.5 - HAIR, down);
    const solidInside = inner > 0 ? halfChord(inner + 0.5, down) : 0;
    const hole = halfChord(inner - 0.5, down);
    for (let side = -1; side <= 1; side += 2) {
      const least = side < 0 ? left : middle;
      const most = side < 0 ? middle : right;
      const start = limited(Math.ceil(centre + (side < 0 ? -outside : hole)), least, most);
      const end = limited(Math.floor(centre + (side < 0 ? -hole : outside)) + 1, start, most);
      const place = start < end ? segment.placeOf(start, end - 1, y) : "outside";
      if (place === "outside") continue;
      const solidStart =
        place === "inside"
          ? limited(Math.floor(centre + (side < 0 ? -solidOutside : solidInside)) + 1, start, end)
          : end;
      const solidEnd = limited(Math.ceil(centre + (side < 0 ? -solidInside : solidOutside)), solidStart, end);
      segment.plot(ink, start, solidStart, y, place);
      ink.span(solidStart, solidEnd, y);
      segment.plot(ink, solidEnd, end, y, place);
    }
  }
}

function halfChord(radius: number, offset: number): number {
  return radius > Math.abs(offset) ? Math.sqrt(radius * radius - offset * offset) : 0;
}
