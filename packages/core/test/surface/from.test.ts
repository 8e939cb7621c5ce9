import { expect, test } from "vitest";
import { DITHERS, Surface } from "../../src/surface/index.ts";

const row = (data: number[] | Uint8Array, width = data.length) => ({ width, height: 1, data });
const greys = Uint8Array.from({ length: 259 }, (_, index) => index);

test("without dithering, each grey takes the nearest level", () => {
  expect(Surface.from(row(greys), { depth: 4 }).pixels).toEqual(greys.map((grey) => Math.round(grey / 17)));
  expect(Surface.from(row(greys), { depth: 1 }).pixels).toEqual(greys.map((grey) => (grey >= 128 ? 15 : 0)));
});

test.each(DITHERS)("multiples of 17 map exactly with dither %s", (dither) => {
  const levels = Uint8Array.from({ length: 64 * 64 }, (_, index) => (index * 7 + (index >> 6) + (index >> 9)) % 16);
  const data = levels.map((level) => level * 17);
  expect(Surface.from({ width: 64, height: 64, data }, { depth: 4, dither }).pixels).toEqual(levels);
});

test.each([
  ["ordered", 1],
  ["ordered", 4],
  ["diffusion", 1],
  ["diffusion", 4],
] as const)("%s dithering at depth %i keeps the mean brightness", (dither, depth) => {
  for (let grey = 0; grey < 256; grey += 15) {
    const { pixels } = Surface.from(
      { width: 64, height: 64, data: new Uint8Array(4096).fill(grey) },
      { depth, dither },
    );
    const mean = (pixels.reduce((sum, level) => sum + level, 0) * 17) / 4096;
    expect(Math.abs(mean - grey)).toBeLessThan(depth === 1 ? 2.1 : 0.3);
  }
});

test("colours become their brightness, and what is transparent becomes dark", () => {
  const rgba = [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 102];
  expect([...Surface.from(row(rgba, 4), { depth: 4 }).pixels]).toEqual([4, 9, 2, 6]);
  expect([...Surface.from(row([0, 255, 0], 1), { depth: 4 }).pixels]).toEqual([9]);
});

test("the data is left as it was, and may start anywhere in its buffer", () => {
  const data = Uint8Array.of(9, 255, 34, 17, 0, 255).subarray(1);
  expect([...Surface.from(row(data), { depth: 4 }).pixels]).toEqual([15, 2, 1, 0, 15]);
  expect([...data]).toEqual([255, 34, 17, 0, 255]);
});

test("wrong data and options are refused with the remedy", () => {
  expect(() => Surface.from(row([1, 2, 3], 2), { depth: 4 })).toThrow("Pass 2 bytes of grey or 8 of RGBA");
  expect(() => Surface.from(row(new Uint16Array(2) as never), { depth: 4 })).toThrow("Pass a Uint8Array");
  expect(() => Surface.from(row([0]), { depth: 8 as never })).toThrow("Use one of: 1, 4.");
  expect(() => Surface.from(row([0]), { depth: 1, dither: "orderd" as never })).toThrow('Did you mean "ordered"?');
});
