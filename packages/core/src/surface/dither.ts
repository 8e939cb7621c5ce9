/**
 * How greys that a panel lacks are shown.
 *
 * - `"none"`: the nearest level, which on 1 bit is a threshold at half brightness. For line art.
 * - `"ordered"`: a regular pattern. A small change stays small, so it suits moving pictures.
 * - `"diffusion"`: Floyd-Steinberg error diffusion. The most faithful for still photographs.
 *
 * @category Images
 */
export type Dither = "none" | "ordered" | "diffusion";

/** Every way to dither. */
export const DITHERS: readonly Dither[] = ["none", "ordered", "diffusion"];

/** The distance between two of the sixteen levels, in 8-bit grey. */
export const GREY_PER_LEVEL = 17;

/** Bayer's 8x8 matrix: the order in which the pixels of a tile light up. */
const BAYER = Uint8Array.from({ length: 64 }, (_, index) => {
  const y = index >> 3;
  const mixed = (index & 7) ^ y;
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | (((mixed >> bit) & 1) << 1) | ((y >> bit) & 1);
  return rank;
});

/** The pixels after which the pattern of a grey fill repeats. */
export const PATTERN_SIZE = 4;

/** What a grey fill puts at this pixel of a 1-bit screen: `level` pixels of each 4x4 tile are lit, and all for 15. */
export function patternLevel(level: number, x: number, y: number): number {
  return level === 15 || BAYER[((y & 3) << 3) | (x & 3)] >> 2 < level ? 15 : 0;
}

/** Turns 8-bit greys into levels, in place. `pixels` starts on a four-byte boundary, as a new array does. */
export function quantize(pixels: Uint8Array, width: number, depth: 1 | 4, dither: Dither): void {
  const levelsPerStep = depth === 1 ? 15 : 1;
  if (dither === "ordered") quantizeOrdered(pixels, width, levelsPerStep);
  else if (dither === "diffusion") quantizeByDiffusion(pixels, width, levelsPerStep);
  else quantizeToNearest(pixels, depth);
}

/** Four pixels at a time, as this runs for every frame of a video. */
function quantizeToNearest(pixels: Uint8Array, depth: 1 | 4): void {
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length >> 2);
  const convert = depth === 1 ? thresholdFour : roundFour;
  if (depth === 1) for (let index = 0; index < words.length; index++) words[index] = thresholdFour(words[index]);
  else for (let index = 0; index < words.length; index++) words[index] = roundFour(words[index]);
  for (let index = words.length * 4; index < pixels.length; index++) pixels[index] = convert(pixels[index]);
}

function thresholdFour(greys: number): number {
  return Math.imul((greys >> 7) & 0x01010101, 15);
}

/** (grey + 8) * 241 >> 12 is grey / 17 rounded, and fits in 16 bits, so one multiplication serves two pixels. */
function roundFour(greys: number): number {
  const even = Math.imul((greys & 0x00ff00ff) + 0x00080008, 241);
  const odd = Math.imul(((greys >> 8) & 0x00ff00ff) + 0x00080008, 241);
  return ((even >> 12) & 0x000f000f) | ((odd >> 4) & 0x0f000f00);
}

function quantizeOrdered(pixels: Uint8Array, width: number, levelsPerStep: number): void {
  const step = levelsPerStep * GREY_PER_LEVEL;
  for (let y = 0, index = 0; index < pixels.length; y++) {
    for (let x = 0; x < width; x++, index++) {
      const lift = (127 - 2 * BAYER[((y & 7) << 3) | (x & 7)]) / 128;
      pixels[index] = ((pixels[index] / step + lift) | 0) * levelsPerStep;
    }
  }
}

/** Rows alternate in direction, which breaks up diagonal streaks. Errors are kept in sixteenths. */
function quantizeByDiffusion(pixels: Uint8Array, width: number, levelsPerStep: number): void {
  const step = levelsPerStep * GREY_PER_LEVEL;
  let errors = new Int32Array(width + 2);
  let errorsBelow = new Int32Array(width + 2);
  for (let start = 0, ahead = 1; start < pixels.length; start += width, ahead = -ahead) {
    for (let x = ahead > 0 ? 0 : width - 1; x >= 0 && x < width; x += ahead) {
      const grey = pixels[start + x];
      // Black and white take no error, so that no stray dots fall on the background around a picture.
      const wanted = grey === 0 || grey === 255 ? grey : grey + ((errors[x + 1] + 8) >> 4);
      const steps = Math.round(Math.min(Math.max(wanted, 0), 255) / step);
      const error = wanted - steps * step;
      pixels[start + x] = steps * levelsPerStep;
      errors[x + 1 + ahead] += error * 7;
      errorsBelow[x + 1 - ahead] += error * 3;
      errorsBelow[x + 1] += error * 5;
      errorsBelow[x + 1 + ahead] += error;
    }
    [errors, errorsBelow] = [errorsBelow, errors.fill(0)];
  }
}
