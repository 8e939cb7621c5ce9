import { GlowwormError } from "@glowworm/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inkOf, rowsOf, sketch } from "./sketch.ts";

const filled = (data: string, style = {}) => sketch(32, 32, 4, (painter) => painter.path(data, { fill: 15, ...style }));

test.each([
  ["relative commands", "m2 2l20 0v9h-10z", "M2 2L22 2L22 11L12 11Z"],
  ["lines implied by a move", "m2,2 20,0 0,9", "M2 2L22 2L22 11"],
  ["numbers with nothing between them", "M.5.5l2e1-.5-3+9", "M0.5 0.5L20.5 0L17.5 9"],
  ["a move after closing", "M2 2h4v4zm10 0h4v4z", "M2 2H6V6ZM12 2H16V6Z"],
  ["a smooth cubic", "M2 16c0-9 9-9 12 0s9 9 12 0", "M2 16C2 7 11 7 14 16C17 25 23 25 26 16"],
  ["smooth quadratics", "M2 16q4-9 8 0t8 0t8 0", "M2 16Q6 7 10 16Q14 25 18 16Q22 7 26 16"],
  ["a smooth curve after a line", "M2 2L9 2S20 9 9 20", "M2 2L9 2C9 2 20 9 9 20"],
  ["arc flags run together", "M4 16a12 12 0 0124 0", "M4 16A12 12 0 0 1 28 16"],
  ["an arc whose radii are too small", "M4 16A1 1 0 0 1 28 16", "M4 16A12 12 0 0 1 28 16"],
  ["an arc of radius 0", "M4 4A0 5 0 0 1 20 4V20", "M4 4H20V20"],
  ["a turned ellipse", "M4 16A6 12 90 0 1 28 16", "M4 16A12 6 0 0 1 28 16"],
])("path data may have %s", (_, data, plain) => {
  expect(inkOf(filled(plain))).toBeGreaterThan(10);
  expect(rowsOf(filled(data))).toEqual(rowsOf(filled(plain)));
});

test.each([
  ["0 1", 0.25, 20, 11],
  ["1 0", 0.75, 11, 20],
])("arc flags %s choose the side and the length", (flags, share, x, y) => {
  const surface = filled(`M16 16V4A12 12 0 ${flags} 28 16`);
  expect(inkOf(surface) / (Math.PI * 144)).toBeCloseTo(share, 2);
  expect(rowsOf(surface)[y][x]).toBe("#");
});

test("a path can be scaled and moved", () => {
  expect(rowsOf(filled("M1 1h4a2 2 0 0 1 0 4H1z", { x: 3, y: 5, scale: 2 }))).toEqual(
    rowsOf(filled("M5 7h8a4 4 0 0 1 0 8H5z")),
  );
});

test("the fill rule decides whether an inner contour is a hole", () => {
  const data = "M0 0h9v9H0zM3 3h3v3H3z";
  expect([inkOf(filled(data)), inkOf(filled(data, { fillRule: "evenodd" }))]).toEqual([81, 72]);
});

test("bad data is refused with its place", () => {
  expect(() => filled("M0 0 L4 x")).toThrow('needs a number at character 9, "x"');
  expect(() => filled("M0 0 L4")).toThrow("needs a number at its end");
  expect(() => filled("M0 0z 4 4")).toThrow("needs a command letter");
});

test("any string is drawn or refused as a GlowwormError", () => {
  const token = fc.constantFrom(..."MmLlHvCcSsQtAaZz-.,e", " 0 1", " 1 1 1 ", " 30 7 ", "1e999 ");
  const property = fc.property(fc.array(token, { maxLength: 30 }), (tokens) => {
    try {
      expect(Math.max(...filled(`M1 1${tokens.join("")}`, { stroke: 15 }).pixels)).toBeLessThan(16);
    } catch (error) {
      expect(error).toBeInstanceOf(GlowwormError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
