import { expect, test } from "vitest";
import { Typesetter } from "../../src/text/index.ts";
import { look, picture, type Style, set } from "./setting.ts";

const typesetter = new Typesetter({ width: 72, height: 40, depth: 1 });
const inBox = (text: string, style: Style, width: number) =>
  typesetter.paragraph([{ text }], style).layout(width, width);

test("lines are aligned in the box", () => {
  const lefts = (["left", "center", "right"] as const).map((textAlign) => inBox("H", { textAlign }, 20).ink.x);
  expect(lefts).toEqual([0, 8, 15]);
});

test("a line that overflows keeps its beginning in view", () => {
  expect(inBox("Overflowing", { textAlign: "center", wrap: false }, 10).ink.x).toBe(0);
});

test("lineHeight sets the distance between baselines, with the text in the middle", () => {
  expect(set("H\nH", { lineHeight: 14 })).toMatchObject({ height: 28, baseline: 10, ink: { y: 3, height: 21 } });
});

test("spans share a baseline and keep their own level", () => {
  const runs = [
    { text: "7", font: "heading" as const },
    { text: "kg", font: "tiny" as const, color: 8 },
  ];
  expect(picture(set(runs, {}, Infinity, 4))).toMatchInlineSnapshot(`
    "
    ...............
    ...............
    ######.........
    ######.........
    ....##.........
    ....##.........
    ...###.........
    ..###..8.......
    ..###..8.8..88.
    ..##...88..8.8.
    ..##...8.8.8.8.
    ..##...8.8..88.
    ...........88..
    ...............
    "
  `);
});

test("a word does not break where its style changes", () => {
  expect(look([{ text: "a un" }, { text: "do" }], {}, set("a und").width)).toBe(look("a\nundo"));
});

test("a line grows to hold an accent or an ideograph, unless its height is given", () => {
  for (const text of ["É", "q\u0301\u0308", "设"]) expect(set(text, { font: "tiny" }).ink.y).toBe(0);
  expect(set("É", { font: "tiny", lineHeight: 7 })).toMatchObject({ height: 7, baseline: 6 });
});

test.each(["tiny", "body", "heading"] as const)("a label in %s keeps its line, whatever its letters", (font) => {
  const { height, baseline } = set("H", { font });
  const strays = [..."ĆĘŁŃÓŚŹŻČĚŘŠŮŽĞİŞÅÄÑĢéåőĺģΆΐφЁЙЇў温度あ한"].filter((letter) => {
    const block = set(letter, { font, wrap: false });
    const { y, height: rows } = block.ink;
    return block.height !== height || block.baseline !== baseline || y < 0 || y + rows > height;
  });
  expect(strays).toEqual([]);
});

test.each(["tiny", "body"] as const)("the lower letters of a label in %s still differ", (font) => {
  const letters = [..."CĆČcćčSŚŠsśšZŹŻŽzźżžEÉÈĚeéèě"];
  expect(new Set(letters.map((letter) => look(letter, { font, wrap: false }))).size).toBe(letters.length);
});

test("antialiasing can be turned off on a grey panel", () => {
  expect(picture(set("Soft", { font: "scalable" }, Infinity, 4))).toMatch(/[1-9a-e]/);
  expect(picture(set("Soft", { font: "scalable", antialias: false }, Infinity, 4))).toBe(
    look("Soft", { font: "scalable" }),
  );
});

test("on 1 bit any level above 0 is lit", () => {
  expect(picture(set("dim", { color: 0.3 }), 1)).toBe(look("dim"));
});

test.each([
  [{ font: "tinny" }, 'Did you mean "tiny"?'],
  [{ font: "font.ttf" }, "loadFont"],
  [{ font: Promise.resolve() }, "await loadFont"],
  [{ size: 0 }, "from 1 to 256"],
  [{ size: "12" }, "from 1 to 256"],
  [{ color: 255 }, "from 0 to 15"],
  [{ antialias: "no" }, "true or false"],
  [{ textAlign: "centre" }, 'Did you mean "center"?'],
  [{ maxLines: 0 }, "at least 1"],
  [{ lineHeight: Number.NaN }, "lineHeight"],
  [{ direction: "up" }, "ltr, rtl"],
])("the style %o is refused", (style, remedy) => {
  const error = expect.objectContaining({ code: "invalid-option", message: expect.stringContaining(remedy) });
  expect(() => set("a", style as Style)).toThrow(error);
});
