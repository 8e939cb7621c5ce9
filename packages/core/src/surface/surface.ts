import { checkChoice, checkNumber } from "@glowworm/errors";

/**
 * Bits per pixel: 1 for on and off, 4 for sixteen greys.
 *
 * @category Display
 */
export type Depth = 1 | 4;

/** The level of a fully lit pixel, on every panel. */
export const WHITE = 15;

const LONGEST_SIDE = 4096;

/**
 * A picture in a panel's own levels, ready for `display.show`.
 *
 * @category Display
 */
export class Surface {
  /** Pixels across. */
  readonly width: number;
  /** Pixels down. */
  readonly height: number;
  /** Bits per pixel. */
  readonly depth: Depth;
  /** One level from 0 to 15 per pixel, row by row. At depth 1 each is 0 or 15. */
  readonly pixels: Uint8Array;

  /** Makes a dark surface of at most 4096 pixels a side. A display can be passed as it is. */
  constructor({ width, height, depth }: { width: number; height: number; depth: Depth }) {
    this.width = checkNumber("A surface's width", width, { min: 1, max: LONGEST_SIDE, whole: true });
    this.height = checkNumber("A surface's height", height, { min: 1, max: LONGEST_SIDE, whole: true });
    this.depth = checkChoice("A surface's depth", depth, [1, 4]);
    this.pixels = new Uint8Array(width * height);
  }
}
