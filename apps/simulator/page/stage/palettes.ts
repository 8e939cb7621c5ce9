/** Red, green and blue for each byte value in turn. */
export type Palette = Uint8ClampedArray;

type Color = readonly [red: number, green: number, blue: number];

const UNLIT: Color = [8, 10, 13];
const LIT: Color = [216, 243, 255];
/** Ordered by lightness, so that it reads without colour vision too. */
const HEAT: readonly Color[] = [UNLIT, [66, 26, 122], [176, 48, 104], [244, 124, 48], [255, 240, 170]];
/** A pixel's light follows its level and its current, and a screen's values are that to the power of 1 / 2.2. */
const SCREEN_GAMMA = 2.2;

/** The sixteen levels of the glass, at a share of its usual brightness. */
export function glassPalette(brightness: number): Palette {
  return paletteOf(16, (share) => mix(UNLIT, LIT, (share * brightness) ** (1 / SCREEN_GAMMA)));
}

/** From never lit to always lit. */
export function heatPalette(): Palette {
  return paletteOf(256, (share) => {
    const place = share * (HEAT.length - 1);
    const below = Math.min(Math.floor(place), HEAT.length - 2);
    return mix(HEAT[below], HEAT[below + 1], place - below);
  });
}

/** One opaque pixel for each value. */
export function colorize(values: Uint8Array, width: number, palette: Palette): ImageData {
  const data = new Uint8ClampedArray(values.length * 4).fill(255);
  for (let index = 0; index < values.length; index++) {
    for (let channel = 0; channel < 3; channel++) data[index * 4 + channel] = palette[values[index] * 3 + channel];
  }
  return new ImageData(data, width);
}

function paletteOf(count: number, colorAt: (share: number) => number[]): Palette {
  return Uint8ClampedArray.from(Array.from({ length: count }, (_, index) => colorAt(index / (count - 1))).flat());
}

function mix(from: Color, to: Color, share: number): number[] {
  return from.map((value, channel) => value + (to[channel] - value) * share);
}
