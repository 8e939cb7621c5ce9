import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { bake } from "../../src/font/built-in/baked.ts";
import { BuiltInFonts, bakingList } from "../../src/font/built-in/built-in-fonts.ts";
import { FontFiles } from "../../src/font/built-in/font-files.ts";
import { FontLibrary } from "../../src/font/index.ts";
import * as library from "../../src/font/opentype/library.ts";
import { Typesetter } from "../../src/text/index.ts";
import { look, set } from "../text/setting.ts";

const directory = mkdtempSync(join(tmpdir(), "glowworm-baked-"));
afterAll(() => rmSync(directory, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

const fonts = new FontLibrary({ width: 128, height: 64 });
const files = new FontFiles();
const LETTERS =
  "ĄąĆćĘęŁłŃńÓóŚśŹźŻżČčĎďĚěŇňŘřŠšŤťŮůŽžÇçĞğİıÖöŞşÜüŐőŰűȘșȚțßÆæØøŒœ" + "ЄєІіЇїҐґЙйЖжЩщЮюЯяЂђЉљЏџ" + "ΩωΞξΆάΐςΏ°µ€±…’";

test.each([
  [72, 40, 5],
  [96, 16, 5],
  [16, 96, 5],
  [64, 48, 5],
  [64, 128, 5],
  [128, 32, 5],
  [128, 64, 7],
  [128, 128, 7],
])("a panel of %ix%i has capitals of %i pixels by default", (width, height, capHeight) => {
  expect(new Typesetter({ width, height, depth: 1 }).measure("H").capHeight).toBe(capHeight);
});

test.each([
  [{ font: "tiny" }, 5, 7],
  [{ font: "body" }, 7, 10],
  [{ font: "body", size: 20 }, 14, 20],
  [{ font: "heading" }, 10, 14],
  [{ font: "digits" }, 15, 17],
  [{ font: "digits", size: 18 }, 10, 12],
  [{ font: "digits", size: 40 }, 25, 27],
  [{ font: "digits", size: 54 }, 30, 34],
  [{ font: "digits", size: 82 }, 50, 54],
  [{ font: "scalable" }, 9, 14],
  [{ size: 8 }, 5, 7],
] as const)("%j has capitals of %i in a line of %i", (style, capHeight, height) => {
  expect(new Typesetter({ width: 128, height: 64, depth: 1 }).measure("H", style)).toMatchObject({ capHeight, height });
});

test.each(["tiny", "body", "heading", "digits", "scalable"] as const)("%s has European letters and CJK", (font) => {
  const box = look("\u{10fffd}", { font });
  expect(box).toContain("#");
  expect([...`${LETTERS}设せ설`].filter((letter) => look(letter, { font }) === box)).toEqual([]);
});

test.each(["tiny", "body"] as const)("letters of %s are evenly spaced, and accents change them", (font) => {
  const face = fonts.face(font, undefined, false);
  const gap = (letter: string) => {
    const { advance, width } = face.glyph(letter.charCodeAt(0));
    return advance - width;
  };
  expect([...LETTERS].filter((letter) => gap(letter) < 0 || gap(letter) > 2)).toEqual([]);
  const accented = [...LETTERS].filter((letter) => letter.normalize("NFD").length > 1);
  expect(accented.filter((letter) => look(letter, { font }) === look(letter.normalize("NFD")[0], { font }))).toEqual(
    [],
  );
});

test("the body face builds the letters that its font lacks", () => {
  expect(look("łąś řů ış є 1-2°…")).toMatchInlineSnapshot(`
    "
    ........................#.................................................
    ...........#......#.#..#.#................................................
    ##........#........#....#...........................#.......##...#........
    .#.................................................##......#..#.#.#.......
    .##..##...###....#.##.#..#....##...###.....###......#.........#..#........
    .#.....#.#.......##...#..#.....#..#.......#.........#..###...#............
    ##...###..##.....#....#..#.....#...##.....###.......#.......#.............
    .#..#..#....#....#....#..#.....#.....#....#.........#......#..............
    .##..###.###.....#.....###....###.###......###.....###.....####.....#.#.#.
    ......#.............................#.....................................
    ......##...........................#......................................
    "
  `);
});

test("digits are tabular unless told otherwise", () => {
  expect(set("111", { font: "digits" }).width).toBe(set("808", { font: "digits" }).width);
  expect(set("111", { font: "digits", tabular: false }).width).toBeLessThan(set("808", { font: "digits" }).width);
});

test.each(["tiny", "body", "jersey-15", "scalable-12-mono", "scalable-12-grey"])(
  "baked glyphs of %s equal live ones, and need no font parser",
  (name) => {
    const [{ design, codePoints }] = bakingList().filter((entry) => entry.design.name === name);
    const live = design.glyphs(files);
    writeFileSync(join(directory, `${name}.glyphs`), bake(live, codePoints));
    const sample = (source: typeof live) => ({
      glyphs: codePoints.map((code) => JSON.stringify(source.glyph(code))),
      kerning: codePoints.map((code) => source.kerning?.(0x54, code)),
    });
    const expected = sample(live);
    const parse = vi.spyOn(library, "parseFont");
    const baked = new BuiltInFonts(pathToFileURL(`${directory}/`)).glyphs(design);
    expect(sample(baked)).toEqual(expected);
    expect(parse).not.toHaveBeenCalled();
    expect(baked.glyph(0x5d0)).toEqual(live.glyph(0x5d0));
    expect(parse).toHaveBeenCalled();
  },
);

test("without baked files, glyphs come from the fonts", () => {
  const [{ design }] = bakingList();
  const unbaked = new BuiltInFonts(pathToFileURL(join(directory, "absent/"))).glyphs(design);
  expect(unbaked.glyph(0x41)).toMatchObject({ height: 5, y: -5 });
});
