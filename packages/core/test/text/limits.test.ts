import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { intersection, Surface } from "../../src/surface/index.ts";
import { picture, set } from "./setting.ts";

const PIECES = [..."AVTjfJiW.,-1    \n\t\u00ad\u200b\u0301é设אב(ل", "word", "\r\n", "\ud800", "🦄"];
const anyText = fc.array(fc.constantFrom(...PIECES), { maxLength: 24 }).map((pieces) => pieces.join(""));
const anyFont = fc.constantFrom(undefined, "tiny", "heading", "scalable");
const anyRuns = fc.array(fc.record({ text: anyText, font: anyFont }), { maxLength: 3 });
const anyStyle = fc.record(
  { wrap: fc.boolean(), maxLines: fc.integer({ min: 1, max: 4 }), textAlign: fc.constantFrom("center", "right") },
  { requiredKeys: [] },
);
const RUNS = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

test("a block laid out at its own width is the same block", () => {
  const property = fc.property(anyRuns, anyStyle, fc.nat(90), (runs, style, width) => {
    const block = set(runs, style, width, 4);
    expect(picture(set(runs, style, block.width, 4))).toBe(picture(block));
    if (style.wrap !== false) expect(block.width).toBeLessThanOrEqual(Math.max(width, 16));
  });
  fc.assert(property, RUNS);
});

test("drawing stays within the ink rectangle and the clip", () => {
  const clip = { x: 9, y: 7, width: 40, height: 30 };
  const property = fc.property(anyRuns, anyStyle, (runs, style) => {
    const block = set(runs, style, 50, 4);
    const surface = new Surface({ width: 64, height: 48, depth: 4 });
    block.draw(surface, clip, 0, 0);
    const { x, y, width, height } = intersection(block.ink, clip);
    for (let row = y; row < y + height; row++) surface.pixels.fill(0, row * 64 + x, row * 64 + x + width);
    expect(surface.pixels.some(Boolean)).toBe(false);
  });
  fc.assert(property, RUNS);
});

test("measured and drawn widths agree", () => {
  const word = fc.string({ unit: fc.constantFrom(..."AVTjfJW1éłЖ_/"), minLength: 1 });
  const property = fc.property(word, anyFont, (text, font) => {
    const { width, ink } = set(text, { font }, Infinity, 4);
    expect(ink.x).toBeGreaterThanOrEqual(0);
    expect([0, 1, 2]).toContain(width - ink.x - ink.width);
  });
  fc.assert(property, RUNS);
});

test.each(["lorem ipsum ", "x", "\u0301\u0323", "אב 1,", "\n"])("100,000 characters of %j are laid out", (piece) => {
  const block = set(`a${piece.repeat(100_000 / piece.length)}`, { direction: "rtl" }, 128);
  expect(block.width).toBeLessThanOrEqual(128);
  expect(block.ink.width).toBeGreaterThan(0);
});

test("a text past the limit is refused", () => {
  expect(() => set("x".repeat(1_000_001))).toThrow(expect.objectContaining({ code: "limit-exceeded" }));
});

test("a million different strings leave the heap flat", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const heapAfter = (from: number, to: number) => {
    for (let tick = from; tick < to; tick++) set([{ text: String(tick) }]);
    collect();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfter(0, 10_000);
  expect(heapAfter(10_000, 1_010_000) - before).toBeLessThan(1_000_000);
});
