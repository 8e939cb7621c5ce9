import { expect, test } from "vitest";
import { loadImage, type PlacedImageStyle } from "../../src/image/index.ts";
import { type PixelData, Surface } from "../../src/surface/index.ts";
import { inkOf, rowsOf, sketch } from "../draw/sketch.ts";
import { gif } from "./files.ts";

const ofLevels = (width: number, ...levels: number[]) => ({
  width,
  height: levels.length / width,
  data: levels.map((level) => level * 17),
});
const drawn = (width: number, height: number, source: PixelData | Surface, style: PlacedImageStyle, background = 0) =>
  rowsOf(sketch(width, height, 4, (painter) => painter.image(source, 0, 0, style), { background }));

test.each([
  ["contain", ["....", "33cc", "33cc", "...."]],
  ["cover", ["33cc", "33cc", "33cc", "33cc"]],
  ["fill", ["33cc", "33cc", "33cc", "33cc"]],
  ["none", ["....", ".3c.", "....", "...."]],
] as const)("fit %s centres the picture in its box", (fit, rows) => {
  expect(drawn(4, 4, ofLevels(2, 3, 12), { width: 4, height: 4, fit })).toEqual(rows);
});

test("cover cuts off what fill squeezes in", () => {
  const picture = ofLevels(3, 0, 3, 15);
  expect(drawn(2, 1, picture, { width: 1, height: 1, fit: "cover" })).toEqual(["3."]);
  expect(drawn(2, 1, picture, { width: 1, height: 1, fit: "fill" })).toEqual(["6."]);
});

test("a scaled pixel is the mean of the area that it covers", () => {
  expect(drawn(2, 1, ofLevels(3, 15, 0, 6), { width: 2, height: 1, fit: "fill" })).toEqual(["a4"]);
  expect(drawn(3, 1, ofLevels(2, 2, 10), { width: 3, height: 1, fit: "fill" })).toEqual(["26a"]);
});

test("one side follows from the other", () => {
  expect(drawn(5, 3, ofLevels(2, 3, 12), { height: 2 })).toEqual(["33cc.", "33cc.", "....."]);
});

test("what lies beneath shows through transparency, and a hidden colour does not bleed", () => {
  const picture = { width: 4, height: 1, data: [255, 0, 0, 255, 255, 102, 255, 255] };
  expect(drawn(4, 1, picture, {}, 5)).toEqual(["5.9#"]);
  expect(drawn(4, 1, picture, { negative: true }, 5)).toEqual(["5#3."]);
  expect(drawn(1, 1, { width: 2, height: 1, data: [255, 0, 0, 255] }, { width: 1 })).toEqual(["."]);
});

test("a surface is a picture too", () => {
  expect(drawn(2, 1, Surface.from(ofLevels(2, 3, 12), { depth: 4 }), {})).toEqual(["3c"]);
});

test("by default a still is diffused, and a change in an animation stays where it is", async () => {
  const levels = new Uint8Array(32 * 32).fill(6);
  const first = { area: [0, 0, 32, 32] as [0, 0, 32, 32], levels };
  const still = await loadImage(gif(32, 32, [first]));
  const moving = await loadImage(gif(32, 32, [first, { area: [0, 0, 8, 1], levels: Array(8).fill(11) }]));
  const shown = (source: PixelData, style: PlacedImageStyle) =>
    sketch(32, 32, 1, (painter) => painter.image(source, 0, 0, style));
  expect(shown(still, {})).toEqual(Surface.from(still, { depth: 1, dither: "diffusion" }));
  expect(inkOf(shown(moving, { frame: 1 }))).toBeGreaterThan(inkOf(shown(moving, {})));
  expect(rowsOf(shown(moving, { frame: 1 })).slice(1)).toEqual(rowsOf(shown(moving, {})).slice(1));
});

test("of an enormous box, the part that shows is drawn", () => {
  expect(drawn(2, 1, ofLevels(2, 3, 12), { width: 1e8 })).toEqual(["33"]);
});
