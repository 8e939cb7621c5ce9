import { COVERED, HAIR } from "../raster/index.ts";
import { type Ink, share, toCoverage } from "./ink.ts";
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

/** Where a run of pixels lies with respect to a segment's wedge. */
export type Place = "inside" | "outside" | "across";

/** The geometry of a ring segment. `x` and `y` are offsets from its centre; columns and rows are pixels. */
export class Segment {
  // Fields that start as numbers are stored unboxed, which the loops below depend on for their speed.
  readonly outer: number = 0;
  readonly inner: number = 0;
  readonly #x: number = 0;
  readonly #y: number = 0;
  readonly #sweep: number = 0;
  readonly #capRadius: number = 0;
  /** Unit vectors towards the two ends. */
  readonly #startX: number = 0;
  readonly #startY: number = 0;
  readonly #endX: number = 0;
  readonly #endY: number = 0;
  readonly #isSmooth: boolean;
  readonly #isThin: boolean;

  constructor(ring: Ring, pen: Pen) {
    const start = ((ring.start % 360) * Math.PI) / 180;
    const end = start + (ring.sweep * Math.PI) / 180;
    this.outer = ring.radius;
    this.inner = Math.max(ring.radius - ring.thickness, 0);
    this.#x = ring.x - 0.5;
    this.#y = ring.y - 0.5;
    this.#sweep = ring.sweep;
    this.#capRadius = pen.hasRoundCaps ? (this.outer - this.inner) / 2 : 0;
    this.#startX = Math.sin(start);
    this.#startY = -Math.cos(start);
    this.#endX = Math.sin(end);
    this.#endY = -Math.cos(end);
    this.#isSmooth = pen.isSmooth;
    this.#isThin = ring.thickness === 1;
  }

  /** Where the pixels of a row from `first` to `last` lie. The wedge's edges are straight, so the two ends tell. */
  placeOf(first: number, last: number, row: number): Place {
    if (this.#sweep >= 360) return "inside";
    const y = row - this.#y;
    const middle = (first + last) / 2 - this.#x;
    const afterStart = this.#afterStart(middle, y);
    const beforeEnd = this.#beforeEnd(middle, y);
    const startSpread = (Math.abs(this.#startY) * (last - first)) / 2 + 1;
    const endSpread = (Math.abs(this.#endY) * (last - first)) / 2 + 1;
    const isAfterStart = afterStart > startSpread;
    const isBeforeEnd = beforeEnd > endSpread;
    const isBeforeStart = afterStart < -startSpread - this.#capRadius;
    const isAfterEnd = beforeEnd < -endSpread - this.#capRadius;
    if (this.#sweep > 180 ? isAfterStart || isBeforeEnd : isAfterStart && isBeforeEnd) return "inside";
    return (this.#sweep > 180 ? isBeforeStart && isAfterEnd : isBeforeStart || isAfterEnd) ? "outside" : "across";
  }

  /** Paints a row from `left` up to, but not including, `right`, pixel by pixel. */
  plot(ink: Ink, left: number, right: number, row: number, place: Place): void {
    const y = row - this.#y;
    for (let column = left; column < right; column++) {
      const x = column - this.#x;
      let coverage: number;
      if (!this.#isSmooth)
        coverage = this.#isInBand(x, y) && (place === "inside" || this.#isInWedge(x, y)) ? COVERED : 0;
      else coverage = place === "inside" ? toCoverage(this.#bandShare(x, y)) : this.#coverageNearEnd(column, row);
      ink.plot(column, row, coverage);
    }
  }

  #afterStart(x: number, y: number): number {
    return this.#startX * y - this.#startY * x;
  }

  #beforeEnd(x: number, y: number): number {
    return this.#endY * x - this.#endX * y;
  }

  #beyondCaps(x: number, y: number): number {
    const middle = this.inner + this.#capRadius;
    const along = Math.max(x * this.#startX + y * this.#startY, x * this.#endX + y * this.#endY);
    return Math.sqrt(Math.abs(x * x + y * y - 2 * along * middle + middle * middle)) - this.#capRadius;
  }

  #bandShare(x: number, y: number): number {
    const distance = Math.sqrt(x * x + y * y);
    return share(this.outer + 0.5 - distance) - (this.inner > 0 ? share(this.inner + 0.5 - distance) : 0);
  }

  #coverageNearEnd(column: number, row: number): number {
    const x = column - this.#x;
    const y = row - this.#y;
    const afterStart = share(0.5 + this.#afterStart(x, y));
    const beforeEnd = share(0.5 + this.#beforeEnd(x, y));
    let wedge = this.#sweep < 180 ? Math.min(afterStart, beforeEnd) : Math.max(afterStart, beforeEnd);
    // Near 0 and 360 degrees the two edges face each other, and each takes its own part of a pixel.
    if (this.#sweep < 90) wedge = share(afterStart + beforeEnd - 1);
    if (this.#sweep > 270) wedge = share(afterStart + beforeEnd);
    const cap = wedge < 1 && this.#capRadius > 0 ? share(0.5 - this.#beyondCaps(x, y)) : 0;
    const band = this.#bandShare(x, y);
    return toCoverage(Math.max(band * wedge, Math.min(band, cap)));
  }

  #isInBand(x: number, y: number): boolean {
    const squared = x * x + y * y;
    const outerSquared = this.outer * this.outer - HAIR;
    if (squared >= outerSquared) return false;
    // A thin ring is the rim of the disc, as a thin circle is: a neighbour of the pixel lies outside.
    if (this.#isThin) return squared + 2 * Math.max(Math.abs(x), Math.abs(y)) + 1 >= outerSquared;
    return squared >= this.inner * this.inner - HAIR;
  }

  #isInWedge(x: number, y: number): boolean {
    if (this.#capRadius > 0 && this.#beyondCaps(x, y) < -HAIR) return true;
    const isAfterStart = this.#afterStart(x, y) > -HAIR;
    const isBeforeEnd = this.#beforeEnd(x, y) > -HAIR;
    if (this.#sweep >= 180) return isAfterStart || isBeforeEnd;
    const middleX = this.#startX + this.#endX;
    const middleY = this.#startY + this.#endY;
    if (middleX * x + middleY * y < -HAIR) return false;
    // A wedge narrower than a pixel still shows the line along its middle.
    const isOnMiddle = Math.abs(middleX * y - middleY * x) < Math.max(Math.abs(middleX), Math.abs(middleY)) / 2 + HAIR;
    return (isAfterStart && isBeforeEnd) || (this.#sweep < 90 && isOnMiddle);
  }
}
