import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { loadFont } from "../../src/font/index.ts";
import { look } from "../text/setting.ts";
import { BDF } from "./fixtures.ts";

const EXPECTED = `
...............
.#.............
#.#............
###............
#.#..#.......#.
.....#########.
`;

const BYTE_ORDER_MARK = "\ufeff";

test.each([
  ["clean", Buffer.from(BDF)],
  ["gzipped", gzipSync(BDF)],
  ["with CRLF", Buffer.from(BDF.replaceAll("\n", "\r\n"))],
  ["with CR", Buffer.from(BDF.replaceAll("\n", "\r"))],
  ["with a byte-order mark", Buffer.from(BYTE_ORDER_MARK + BDF)],
  ["in UTF-16", Buffer.from(BYTE_ORDER_MARK + BDF, "utf16le")],
  ["with comments everywhere", Buffer.from(BDF.replace(/^/gm, "COMMENT ENDFONT\n"))],
  ["with Latin-1 bytes", Buffer.from(BDF.replace("none", "© José\x85"), "latin1")],
  ["with blank lines and tabs", Buffer.from(BDF.replaceAll(" ", "\t ").replaceAll("\n", " \n\n "))],
  ["with lower-case, padded rows", Buffer.from(BDF.replaceAll("A0\n", "a000\n"))],
  ["without a last line feed", Buffer.from(BDF.trimEnd())],
])("a BDF file %s is drawn dot for dot", async (_, bytes) => {
  const font = await loadFont(bytes);
  expect(font).toMatchObject({ name: "Blocks", nativeSize: 6 });
  expect(look("A±", { font })).toBe(EXPECTED);
});

test("a glyph that sticks out of its line stays exact in a label", async () => {
  const font = await loadFont(Buffer.from(BDF.replace("ENCODING 65", "ENCODING 192").replace("ASCENT 5", "ASCENT 3")));
  expect(look("À", { font, wrap: false })).toBe(look("À", { font }));
});

test("a font in a code page is mapped to Unicode", async () => {
  const latin2 = BDF.replace("FONT_ASCENT", 'CHARSET_REGISTRY "ISO8859"\nCHARSET_ENCODING "2"\nFONT_ASCENT');
  expect(look("Aą", { font: await loadFont(Buffer.from(latin2)) })).toBe(EXPECTED);
});

test("what it lacks comes from the built-in face of its height", async () => {
  const font = await loadFont(Buffer.from(BDF));
  expect(look("Ж", { font, lineHeight: 7 })).toBe(look("Ж", { font: "tiny" }));
});

test.each([
  ["BBX 3 4 0 0", "BBX 3 four 0 0", /line 15: BBX needs 4 whole numbers/],
  ["BBX 3 4 0 0", "BBX 99999 99999 0 0", /line 15: .* at most 256/],
  ["E0\n", "", /line 20: the bitmap has 3 rows, and its BBX says 4/],
  ["E0\n", "XY\n", /line 19: "XY" is neither/],
  ["ENCODING 65\n", "", /has no ENCODING/],
  ["ENDFONT\n", "", /is truncated/],
  ["SIZE 6 75 75", "SIZE 6 75 75 4", /several bits per pixel/],
])("%j as %j is refused with its cause", async (good, bad, message) => {
  await expect(loadFont(Buffer.from(BDF.replace(good, bad)))).rejects.toThrow(message);
});
