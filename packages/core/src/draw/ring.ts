// A ring segment is what lies between two circles and within a wedge. Coverage comes from the distance to each of
// those four edges, and only the pixels between the circles are visited.

import { COVERED, HAIR } from "../raster/index.ts";
import { type Ink, limited, share, toCoverage } from "./ink.ts";
import type { Pen } from "./styles.ts";

/** A circle by its centre. */
export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A band along the inside of a circle, from `start` through `sweep` more, in degrees clockwise from 12 o'clock. */
export interface Ring extends Circle {
  readonly thickness: number;
  readonly start: number;
  readonly sweep: number;
}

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
  const left = limited(Math.floor(ring.x - segment.reachTowards(270)), window.x, window.x + window.width);
  const right = limited(Math.ceil(ring.x + segment.reachTowards(90)), left, window.x + window.width);
  const top = limited(Math.floor(ring.y - segment.reachTowards(0)), window.y, window.y + window.height);
  const bottom = limited(Math.ceil(ring.y + segment.reachTowards(180)), top, window.y + window.height);
  for (let y = top; y < bottom; y++) {
    const down = y + 0.5 - ring.y;
    const outside = halfChord(outer + 0.5, down);
    const hole = halfChord(inner - 0.5, down);
    const start = limited(Math.ceil(ring.x - outside - 0.5), left, right);
    const end = limited(Math.floor(ring.x + outside + 0.5), start, right);
    const holeStart = limited(Math.floor(ring.x - hole + 0.5), start, end);
    const holeEnd = limited(Math.ceil(ring.x + hole - 0.5), holeStart, end);
    for (let x = start; x < holeStart; x++) ink.plot(x, y, segment.coverageAt(x + 0.5 - ring.x, down));
    for (let x = holeEnd; x < end; x++) ink.plot(x, y, segment.coverageAt(x + 0.5 - ring.x, down));
  }
}

function halfChord(radius: number, offset: number): number {
  return radius > Math.abs(offset) ? Math.sqrt(radius * radius - offset * offset) : 0;
}

/** The geometry of a ring segment, with its centre at the origin. */
class Segment {
  readonly outer: number;
  readonly inner: number;
  readonly #ring: Ring;
  readonly #isSmooth: boolean;
  readonly #capRadius: number;
  /** Unit vectors towards the two ends. */
  readonly #startX: number;
  readonly #startY: number;
  readonly #endX: number;
  readonly #endY: number;

  constructor(ring: Ring, pen: Pen) {
    const start = ((ring.start % 360) * Math.PI) / 180;
    const end = start + (ring.sweep * Math.PI) / 180;
    this.outer = ring.radius;
    this.inner = Math.max(ring.radius - ring.thickness, 0);
    this.#ring = ring;
    this.#isSmooth = pen.isSmooth;
    this.#capRadius = pen.hasRoundCaps ? (this.outer - this.inner) / 2 : 0;
    this.#startX = Math.sin(start);
    this.#startY = -Math.cos(start);
    this.#endX = Math.sin(end);
    this.#endY = -Math.cos(end);
  }

  /** At least as far as the segment reaches from the centre in a direction, given in degrees. */
  reachTowards(direction: number): number {
    const { start, sweep } = this.#ring;
    if (sweepBetween(start % 360, direction - 720) <= sweep) return this.outer + 1;
    const x = Math.sin((direction * Math.PI) / 180);
    const y = -Math.cos((direction * Math.PI) / 180);
    const nearest = Math.max(x * this.#startX + y * this.#startY, x * this.#endX + y * this.#endY);
    return nearest * (nearest > 0 ? this.outer : this.inner) + this.#capRadius + 1;
  }

  /** The coverage of the pixel whose centre is here. */
  coverageAt(x: number, y: number): number {
    if (!this.#isSmooth) return this.#isInBand(x, y) && this.#isInWedge(x, y) ? COVERED : 0;
    const wedge = this.#wedgeShare(x, y);
    const cap = wedge < 1 && this.#capRadius > 0 ? share(0.5 - this.#beyondCaps(x, y)) : 0;
    if (wedge === 0 && cap === 0) return 0;
    const distance = Math.sqrt(x * x + y * y);
    const band = share(this.outer + 0.5 - distance) - (this.inner > 0 ? share(this.inner + 0.5 - distance) : 0);
    return toCoverage(Math.max(band * wedge, Math.min(band, cap)));
  }

  #wedgeShare(x: number, y: number): number {
    const { sweep } = this.#ring;
    if (sweep >= 360) return 1;
    const afterStart = share(0.5 + this.#startX * y - this.#startY * x);
    const beforeEnd = share(0.5 + this.#endY * x - this.#endX * y);
    // Near 0 and 360 degrees the two edges face each other, and each takes its own part of a pixel.
    if (sweep < 90) return share(afterStart + beforeEnd - 1);
    if (sweep > 270) return share(afterStart + beforeEnd);
    return sweep < 180 ? Math.min(afterStart, beforeEnd) : Math.max(afterStart, beforeEnd);
  }

  #beyondCaps(x: number, y: number): number {
    const middle = this.inner + this.#capRadius;
    const along = Math.max(x * this.#startX + y * this.#startY, x * this.#endX + y * this.#endY);
    return Math.sqrt(Math.abs(x * x + y * y - 2 * along * middle + middle * middle)) - this.#capRadius;
  }

  #isInBand(x: number, y: number): boolean {
    const squared = x * x + y * y;
    const outerSquared = this.outer * this.outer - HAIR;
    if (squared >= outerSquared) return false;
    // A thin ring is the rim of the disc, as a thin circle is: a neighbour of the pixel lies outside.
    if (this.#ring.thickness === 1) return squared + 2 * Math.max(Math.abs(x), Math.abs(y)) + 1 >= outerSquared;
    return squared >= this.inner * this.inner - HAIR;
  }

  #isInWedge(x: number, y: number): boolean {
    const { sweep } = this.#ring;
    if (sweep >= 360 || (this.#capRadius > 0 && this.#beyondCaps(x, y) < -HAIR)) return true;
    const isAfterStart = this.#startX * y - this.#startY * x > -HAIR;
    const isBeforeEnd = this.#endY * x - this.#endX * y > -HAIR;
    if (sweep >= 180) return isAfterStart || isBeforeEnd;
    const middleX = this.#startX + this.#endX;
    const middleY = this.#startY + this.#endY;
    if (middleX * x + middleY * y < -HAIR) return false;
    // A wedge narrower than a pixel still shows the line along its middle.
    const isOnMiddle = Math.abs(middleX * y - middleY * x) < Math.max(Math.abs(middleX), Math.abs(middleY)) / 2 + HAIR;
    return (isAfterStart && isBeforeEnd) || (sweep < 90 && isOnMiddle);
  }
}
