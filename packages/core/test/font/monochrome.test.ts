import { expect, test } from "vitest";
import { trimmed } from "../../src/font/glyph.ts";
import { loadFont } from "../../src/font/index.ts";
import { rasterizeMonochrome } from "../../src/font/monochrome.ts";
import { Path } from "../../src/raster/index.ts";
import { look } from "../text/setting.ts";
import { ASCII, box, DEJAVU, INTER, rowsOf } from "./fixtures.ts";

function draw(...contours: number[][][]): string[] {
  const path = new Path();
  for (const [[x, y], ...corners] of contours) {
    path.moveTo(x, y);
    for (const corner of corners) path.lineTo(corner[0], corner[1]);
  }
  return rowsOf(trimmed(rasterizeMonochrome(path), 0));
}

test("a pixel is lit when its centre is inside the outline or on it", () => {
  expect(draw(box(0.4, 0.5, 2.4, 1.5))).toEqual(["##", "##"]);
});

test("strokes that slip between centres are kept both ways, without their slight tips", () => {
  expect(draw(box(2.1, 0, 2.3, 5), box(0, 2.6, 5, 2.8))).toEqual([".#.", "###", ".#."]);
});

test("a dot smaller than a pixel is kept", () => {
  expect(draw(box(0, 2, 1, 4), box(0.1, 0.1, 0.3, 0.3))).toEqual(["#", ".", "#", "#"]);
});

test("hinted text has even stems", async () => {
  expect(look("Hinge", { font: await loadFont(DEJAVU), size: 12 })).toMatchInlineSnapshot(`
    "
    ....................................
    ....................................
    .#.....#..#.........................
    .#.....#............................
    .#.....#..#..#.###....#####...####..
    .#.....#..#..##...#..##..##..##..##.
    .#######..#..#....#..#....#..#....#.
    .#.....#..#..#....#..#....#..######.
    .#.....#..#..#....#..#....#..#......
    .#.....#..#..#....#..##..##..##...#.
    .#.....#..#..#....#...#####....###..
    ..........................#.........
    ......................#..##.........
    .......................###..........
    "
  `);
});

test("a font without hints is fitted to the grid", async () => {
  expect(look("Hinge", { font: await loadFont(INTER), size: 12 })).toMatchInlineSnapshot(`
    "
    .................................
    .................................
    .................................
    .#.....#..#......................
    .#.....#.........................
    .#.....#..#..####....####...###..
    .#.....#..#..#...#..##..#..##..#.
    .#######..#..#...#..#...#..#...#.
    .#.....#..#..#...#..#...#..#####.
    .#.....#..#..#...#..#...#..#.....
    .#.....#..#..#...#..#...#..#...#.
    .#.....#..#..#...#...####...###..
    ........................#........
    .....................###.........
    .................................
    "
  `);
});

test.each([400, 700])("at weight %i, dots and accents without hints stay apart from their letters", async (weight) => {
  const font = await loadFont(INTER, { weight });
  for (const size of [8, 9, 10, 11, 12]) {
    const isJoined = (letter: string) => !/#[.\n]*\n\.+\n[.\n]*#/.test(look(letter, { font, size }));
    expect([..."ij!?éä"].filter(isJoined)).toEqual([]);
  }
});

test("a glyph does not depend on those hinted before it", async () => {
  const [forwards, backwards] = [await loadFont(DEJAVU), await loadFont(DEJAVU)].map(({ typeface }) =>
    typeface.glyphs(11, false),
  );
  const expected = ASCII.map((code) => forwards.glyph(code));
  expect(
    ASCII.toReversed()
      .map((code) => backwards.glyph(code))
      .reverse(),
  ).toEqual(expected);
});

test.each([
  ["hinted", DEJAVU, undefined],
  ["hairline", INTER, 100],
])("no glyph of a %s font is empty", async (_, path, weight) => {
  const { typeface } = await loadFont(path, { weight });
  for (const size of [1, 5, 8, 10, 16]) {
    for (const antialias of [false, true]) {
      const source = typeface.glyphs(size, antialias);
      expect(ASCII.filter((code) => !source.glyph(code)?.width)).toEqual([]);
    }
  }
});
