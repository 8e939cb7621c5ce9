import { type Rectangle, type Surface, WHITE } from "../surface/index.ts";

/** The coverage of a pixel that lies wholly inside a shape. */
export const COVERED = 255;

/** The least coverage that counts as inside where there are no greys. */
export const HALF_COVERED = 128;

/** How much of each pixel a shape covers. `x` and `y` place the first pixel relative to the shape's origin. */
export interface Mask extends Rectangle {
  /** 0 to 255 per pixel, row by row. */
  readonly coverage: Uint8Array;
}

/** The level of a pixel after `level` has been painted over `coverage` 255ths of it. */
export function blend(beneath: number, level: number, coverage: number): number {
  return ((beneath * (COVERED - coverage) + level * coverage + 127) / COVERED) | 0;
}

/**
 * Paints `level` through a mask whose origin is at the whole pixel `x`, `y`. `clip` lies within the surface.
 * On 1 bit, pixels at least half covered are lit by any level above 0.
 */
export function blendMask(surface: Surface, clip: Rectangle, mask: Mask, x: number, y: number, level: number): void {
  const { pixels, width, depth } = surface;
  const { coverage } = mask;
  const maskX = x + mask.x;
  const maskY = y + mask.y;
  const left = Math.max(maskX, clip.x);
  const right = Math.min(maskX + mask.width, clip.x + clip.width);
  const bottom = Math.min(maskY + mask.height, clip.y + clip.height);
  const solid = depth === 1 && level > 0 ? WHITE : level;
  const leastSolid = depth === 1 ? HALF_COVERED : COVERED;
  for (let row = Math.max(maskY, clip.y); row < bottom; row++) {
    let from = (row - maskY) * mask.width + left - maskX;
    for (let to = row * width + left, end = row * width + right; to < end; to++) {
      const covered = coverage[from++];
      if (covered >= leastSolid) pixels[to] = solid;
      else if (covered > 0 && depth === 4) pixels[to] = blend(pixels[to], level, covered);
    }
  }
}
