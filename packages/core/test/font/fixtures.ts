import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Glyph } from "../../src/font/index.ts";
import { readTables, writeTables } from "../../src/font/opentype/sfnt.ts";

const require = createRequire(import.meta.url);

export const fontsource = (family: string, extension = "woff") =>
  require.resolve(`@fontsource/${family}/files/${family}-latin-400-normal.${extension}`);

export const DEJAVU = fontsource("dejavu-sans");
export const INTER = require.resolve("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2");
export const ASCII = Array.from({ length: 94 }, (_, index) => 0x21 + index);

/** A WOFF file as a TTF, perhaps without some tables and with others. */
export function toTtf(path: string, without: string[] = [], added: [string, Uint8Array][] = []): Buffer {
  const tables = [...readTables(readFileSync(path), path)].filter(([tag]) => !without.includes(tag));
  return Buffer.from(writeTables(new Map([...tables, ...added])));
}

/** An OTF with CFF outlines, 1000 units to the em, whose A is these contours of x, y corners. */
export function makeOtf(...contours: number[][][]): Uint8Array {
  const { Font, Glyph, Path } = require("opentype.js");
  const path = new Path();
  for (const corners of contours) {
    for (const [index, [x, y]] of corners.entries()) path[index === 0 ? "moveTo" : "lineTo"](x, y);
    path.close();
  }
  const glyphs = [
    new Glyph({ name: ".notdef", advanceWidth: 500, path: new Path() }),
    new Glyph({ name: "A", unicode: 65, advanceWidth: 600, path }),
  ];
  const names = { familyName: "Shapes", styleName: "Regular" };
  return new Uint8Array(
    new Font({ ...names, unitsPerEm: 1000, ascender: 800, descender: -200, glyphs }).toArrayBuffer(),
  );
}

/** The same with CFF2 outlines, whose A is this program. */
export function makeCff2(program: number[]): Buffer {
  const list = (...items: number[][]) => {
    const ends = items.map((_, index) => items.slice(0, index + 1).flat().length + 1);
    return [0, 0, 0, items.length, 1, 1, ...ends, ...items.flat()];
  };
  const number = (value: number) => [28, 0, value];
  const store = [0, 30, 0, 1, 0, 0, 0, 12, 0, 1, 0, 0, 0, 22, 0, 1, 0, 1, 0, 0, 64, 0, 64, 0, 0, 0, 0, 0, 0, 1, 0, 0];
  const header = [2, 0, 5, 0, 13, ...number(22), 24, ...number(56), 12, 36, ...number(70), 17, 0, 0, 0, 0];
  const table = [...header, ...store, 139, 22, ...list([...number(2), ...number(54), 18]), ...list([], program)];
  const tables = [...readTables(makeOtf(box(0, 0, 300, 700)), "")].filter(([tag]) => tag !== "CFF ");
  return Buffer.from(writeTables(new Map([...tables, ["CFF2", Uint8Array.from(table)]])));
}

export const box = (left: number, bottom: number, right: number, top: number) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export function rowsOf(glyph: Glyph | undefined): string[] {
  const dots = Array.from(glyph?.coverage ?? [], (value) => ".123456789abcde#"[value / 17]).join("");
  return dots.match(new RegExp(`.{${glyph?.width}}`, "g")) ?? [];
}

export const BDF = `STARTFONT 2.1
FONT -test-blocks
SIZE 6 75 75
FONTBOUNDINGBOX 9 6 0 -1
STARTPROPERTIES 4
FAMILY_NAME "Blocks"
COPYRIGHT "none"
FONT_ASCENT 5
FONT_DESCENT 1
ENDPROPERTIES
CHARS 2
STARTCHAR A
ENCODING 65
DWIDTH 4 0
BBX 3 4 0 0
BITMAP
40
A0
E0
A0
ENDCHAR
STARTCHAR wide
ENCODING 177
DWIDTH 11 0
BBX 9 2 1 -1
BITMAP
8080
FF80
ENDCHAR
ENDFONT
`;
