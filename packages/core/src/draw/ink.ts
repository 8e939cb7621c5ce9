import { blend, COVERED, HAIR, type Mask } from "../raster/index.ts";
import { PATTERN_SIZE, patternLevel, type Rectangle, type Surface, WHITE } from "../surface/index.ts";

/** The part of a surface that a painter may touch. */
export interface Sheet {
  readonly surface: Surface;
  /** Where the painter's origin is on the surface. */
  readonly x: number;
  readonly y: number;
  /** What may be touched, in the painter's coordinates. */
  readonly window: Rectangle;
}

/** Up to this length, a loop is faster than a call of `fill`. */
const SHORT_SPAN = 24;

/** Puts one level on a sheet. Coordinates are the painter's, and must lie within the sheet's window. */
export class Ink {
  readonly window: Rectangle;
  readonly #sheet: Sheet;
  readonly #pixels: Uint8Array;
  readonly #stride: number;
  readonly #origin: number;
  readonly #level: number;
  readonly #effect: "solid" | "pattern" | "invert";

  /** On 1 bit, a grey fill is a pattern and a grey stroke is lit. Inverting takes no notice of `level`. */
  constructor(sheet: Sheet, purpose: "fill" | "stroke" | "invert", level = 0) {
    const isMissingGrey = sheet.surface.depth === 1 && level > 0 && level < WHITE;
    this.window = sheet.window;
    this.#sheet = sheet;
    this.#pixels = sheet.surface.pixels;
    this.#stride = sheet.surface.width;
    this.#origin = sheet.y * sheet.surface.width + sheet.x;
    this.#level = isMissingGrey && purpose === "stroke" ? WHITE : level;
    this.#effect = purpose === "invert" ? "invert" : isMissingGrey && purpose === "fill" ? "pattern" : "solid";
  }

  /** Paints `coverage` 255ths of a pixel. On 1 bit, that must be all or nothing. */
  plot(x: number, y: number, coverage: number): void {
    if (coverage <= 0) return;
    const index = this.#origin + y * this.#stride + x;
    const beneath = this.#pixels[index];
    let level = this.#level;
    if (this.#effect === "invert") level = WHITE - beneath;
    else if (this.#effect === "pattern") level = patternLevel(level, this.#sheet.x + x, this.#sheet.y + y);
    this.#pixels[index] = coverage === COVERED ? level : blend(beneath, level, coverage);
  }

  /** Paints a row from `left` up to, but not including, `right`. */
  span(left: number, right: number, y: number): void {
    const pixels = this.#pixels;
    const level = this.#level;
    const row = this.#origin + y * this.#stride;
    if (this.#effect === "invert") {
      for (let index = row + left; index < row + right; index++) pixels[index] = WHITE - pixels[index];
    } else if (this.#effect === "pattern") {
      for (let first = left; first < left + PATTERN_SIZE; first++) {
        const patterned = patternLevel(level, this.#sheet.x + first, this.#sheet.y + y);
        for (let index = row + first; index < row + right; index += PATTERN_SIZE) pixels[index] = patterned;
      }
    } else if (right - left > SHORT_SPAN) pixels.fill(level, row + left, row + right);
    else for (let index = row + left; index < row + right; index++) pixels[index] = level;
  }

  /** Paints through a mask. */
  stencil({ x, y, width, height, coverage }: Mask): void {
    for (let row = 0, index = 0; row < height; row++) {
      for (let column = 0; column < width; column++, index++) {
        if (coverage[index] > 0) this.plot(x + column, y + row, coverage[index]);
      }
    }
  }

  /** Paints a whole pixel, which may lie anywhere. */
  dot(x: number, y: number): void {
    const { window } = this;
    const isInside = x >= window.x && x < window.x + window.width && y >= window.y && y < window.y + window.height;
    if (isInside) this.plot(x, y, COVERED);
  }
}

/** Limits a share of a pixel to between none and all. NaN is none. */
export function share(value: number): number {
  return value >= 1 ? 1 : value > HAIR ? value : 0;
}

/** A share of a pixel as coverage. The bias keeps rounding errors from telling mirrored pixels apart. */
export function toCoverage(value: number): number {
  return (value * COVERED + 0.501) | 0;
}

/** A pixel position limited to `least` and `most`, as a small integer. NaN becomes `least`. */
export function limited(position: number, least: number, most: number): number {
  return (position > least ? Math.min(position, most) : least) | 0;
}
