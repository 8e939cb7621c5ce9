import fc from "fast-check";
import { expect, test } from "vitest";
import type { Painter } from "../../src/draw/index.ts";
import { rowsOf, sketch } from "./sketch.ts";

const SIDE = 32;
const picture = { width: 5, height: 4, data: Uint8Array.from({ length: 40 }, (_, index) => index * 37) };

/** Any call of the painter, with numbers from `number`. Fills are solid, as patterns stay with the screen. */
function drawing(number: fc.Arbitrary<number>): fc.Arbitrary<[keyof Painter, ...unknown[]]> {
  const some = (properties: Record<string, fc.Arbitrary<unknown>>) => fc.record(properties, { requiredKeys: [] });
  const points = fc.array(fc.tuple(number, number), { maxLength: 7 });
  const stroke = { stroke: fc.nat(15), strokeWidth: number.map((width) => width / 6), antialias: fc.boolean() };
  const cap = fc.constantFrom("flat", "round");
  const fill = fc.constantFrom(0, 15);
  const angle = number.map((value) => value * 15);
  const data = fc.array(number, { minLength: 13, maxLength: 13 }).map((values) => {
    return `M${values.slice(0, 2)}C${values.slice(2, 8)}A${values.slice(8, 11)} 1 0 ${values.slice(11)}`;
  });
  const call = (name: keyof Painter, ...rest: fc.Arbitrary<unknown>[]) => fc.tuple(fc.constant(name), ...rest);
  return fc.oneof(
    call("pixel", number, number),
    call("line", number, number, number, number, some({ ...stroke, cap })),
    call("polyline", points, some({ ...stroke, cap })),
    call("rectangle", number, number, number, number, some({ ...stroke, fill, radius: number })),
    call("invert", number, number, number, number, some({ radius: number })),
    call("circle", number, number, number, some({ ...stroke, fill })),
    call("arc", number, number, number, angle, angle, some({ ...stroke, cap })),
    call("ring", number, number, number, number, angle, angle, some({ fill, cap })),
    call("polygon", points, some({ ...stroke, fill })),
    call("path", data, some({ ...stroke, fill, cap })),
    call("text", fc.constant("Ág"), number, number),
    call(
      "image",
      fc.constant(picture),
      number,
      number,
      some({
        width: number,
        height: number,
        frame: number,
        fit: fc.constantFrom("contain", "cover", "fill", "none"),
        dither: fc.constantFrom("none", "ordered", "diffusion"),
      }),
    ),
  );
}

const perform =
  ([name, ...parameters]: [keyof Painter, ...unknown[]]) =>
  (painter: Painter) =>
    Reflect.apply(painter[name] as () => void, painter, parameters);
const ordinary = fc.oneof(
  fc.integer({ min: -4, max: 36 }),
  fc.integer({ min: -80, max: 720 }).map((value) => value / 20),
);
const depths = fc.constantFrom(1 as const, 4 as const);

test("a clip changes nothing inside it, and nothing outside it is touched", () => {
  const clips = fc.record({ x: fc.nat(24), y: fc.nat(24), width: fc.nat(24), height: fc.nat(24) });
  const property = fc.property(drawing(ordinary), depths, clips, (call, depth, clip) => {
    const background = depth === 1 ? 0 : 6;
    const expected = sketch(SIDE, SIDE, depth, perform(call), { background });
    expected.pixels.forEach((_, index) => {
      const [x, y] = [(index % SIDE) - clip.x, Math.floor(index / SIDE) - clip.y];
      if (x < 0 || y < 0 || x >= clip.width || y >= clip.height) expected.pixels[index] = background;
    });
    expect(rowsOf(sketch(SIDE, SIDE, depth, perform(call), { clip, background }))).toEqual(rowsOf(expected));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("moving the area moves the picture exactly", () => {
  const property = fc.property(drawing(ordinary), depths, fc.nat(7), fc.nat(7), (call, depth, x, y) => {
    const moved = sketch(SIDE + 8, SIDE + 8, depth, perform(call), { area: { x, y, width: SIDE, height: SIDE } });
    const rows = rowsOf(sketch(SIDE, SIDE, depth, perform(call)));
    const padded = (row = "") => (".".repeat(x) + row).padEnd(SIDE + 8, ".");
    expect(rowsOf(moved)).toEqual(Array.from({ length: SIDE + 8 }, (_, row) => padded(rows[row - y])));
  });
  fc.assert(property, { seed: 2, numRuns: 600 });
});

test("wild numbers neither hang nor throw, and leave only the panel's levels within the area", () => {
  const extremes = [Number.NaN, Infinity, Number.MAX_VALUE, 1e30, 2 ** 53, 2 ** 31, 1e9, 5e-324, 0];
  const wild = fc.oneof(ordinary, fc.constantFrom(...extremes, ...extremes.map((value) => -value)));
  const property = fc.property(drawing(wild), depths, (call, depth) => {
    const rows = rowsOf(
      sketch(SIDE + 1, SIDE, depth, perform(call), { area: { x: 0, y: 0, width: SIDE, height: SIDE } }),
    );
    expect(rows.join("\n")).toMatch(depth === 1 ? /^([.#]{32}\.\n?)+$/ : /^([.#\da-e]{32}\.\n?)+$/);
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});

test.each([1, 4] as const)("the part of a huge shape that crosses the canvas is drawn at depth %i", (depth) => {
  const surface = sketch(4, 4, depth, (painter) => {
    painter.line(-1e9, 0, 1e9, 0);
    painter.rectangle(2, 2, 1e30, 1e30, { fill: 15 });
  });
  expect(rowsOf(surface)).toEqual(["####", "....", "..##", "..##"]);
});

test("a chart with far more points than pixels is a solid band", () => {
  const points = Array.from({ length: 20_000 }, (_, index) => [index / 5000 - 0.5, 1 + (index % 2) * 2] as const);
  expect(rowsOf(sketch(4, 6, 4, (painter) => painter.polyline(points))).slice(2, 3)).toEqual(["####"]);
});
