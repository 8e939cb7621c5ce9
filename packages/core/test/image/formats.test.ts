import { describe, expect, test } from "vitest";
import { type Bitmap, encodeGif, encodePng, loadImage } from "../../src/image/index.ts";
import { blockJpeg, bmp, gif, latin1, PLAIN_PBM, png, pngRows, RAW_PBM, XBM } from "./files.ts";

const greysOf = async (bytes: Uint8Array) => [...(await loadImage(bytes)).data];

/** Each frame as a string of levels, with a space where it is transparent. */
const framesOf = ({ frames }: Bitmap) =>
  frames.map(({ grey, alpha }) =>
    Array.from(grey, (value, index) => (alpha?.[index] === 0 ? " " : (value / 17).toString(16))).join(""),
  );

describe("PNG", () => {
  const depths = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  const kinds = Object.entries(depths).flatMap(([type, list]) =>
    list.flatMap((depth) => [false, true].map((interlaced) => ({ colorType: Number(type), depth, interlaced }))),
  );

  test.each(kinds)("colour type $colorType at $depth bits, interlaced: $interlaced", async (kind) => {
    const header = { width: 11, height: 9, ...kind };
    const white = 2 ** kind.depth - 1;
    const sample = (x: number, y: number) => (x * 7919 + y * 4099 + x * y) % (white + 1);
    const channels = { 0: "g", 2: "ggg", 3: "g", 4: "ga", 6: "ggga" }[kind.colorType] ?? "";
    const rows = pngRows(header, (x, y) => Array.from(channels, (channel) => (channel === "a" ? white : sample(x, y))));
    const palette = () => Array.from({ length: (white + 1) * 3 }, (_, index) => (Math.floor(index / 3) * 255) / white);
    const expected = Array.from({ length: 99 }, (_, index) =>
      Math.round((sample(index % 11, Math.floor(index / 11)) * 255) / white),
    );
    expect(await greysOf(png(header, rows, kind.colorType === 3 ? { PLTE: palette() } : {}))).toEqual(expected);
  });

  test("transparency comes from an alpha channel, a palette or a key colour", async () => {
    const size = { width: 2, height: 1, depth: 8 };
    for (const file of [
      png({ ...size, colorType: 4 }, Uint8Array.of(0, 255, 0, 34, 255)),
      png({ ...size, colorType: 3 }, Uint8Array.of(0, 0, 1), { PLTE: [255, 255, 255, 34, 34, 34], tRNS: [0] }),
      png({ ...size, colorType: 0 }, Uint8Array.of(0, 255, 34), { tRNS: [0, 255] }),
    ]) {
      expect(framesOf(await loadImage(file))).toEqual([" 2"]);
    }
  });

  test("what is encoded reads back, enlarged, even with bytes after its end", async () => {
    const file = encodePng({ width: 2, height: 1, levels: Uint8Array.of(3, 15) }, { scale: 2 });
    expect(framesOf(await loadImage(Buffer.concat([file, latin1("\r\n")])))).toEqual(["33ff33ff"]);
  });
});

describe("GIF", () => {
  test.each([
    [1, "125"],
    [2, "1 5"],
    [3, "115"],
  ])("disposal %i leaves %j", async (disposal, last) => {
    const file = gif(3, 1, [
      { area: [0, 0, 2, 1], levels: [1, 1], disposal: 1 },
      { area: [1, 0, 1, 1], levels: [2], disposal },
      { area: [0, 0, 3, 1], levels: [9, 9, 5], transparent: 9 },
    ]);
    expect(framesOf(await loadImage(file))).toEqual(["11 ", "12 ", last]);
  });

  test("interlaced rows go to their places", async () => {
    const file = gif(1, 9, [{ area: [0, 0, 1, 9], levels: [0, 8, 4, 2, 6, 1, 3, 5, 7] }]);
    file[file.indexOf(0x2c, 13 + 48) + 9] |= 0x40;
    expect(framesOf(await loadImage(file))).toEqual(["012345678"]);
  });

  test("noise that fills the code table many times reads back", async () => {
    const levels = Uint8Array.from({ length: 40_000 }, (_, index) => Math.imul(index, index * 2654435761) >>> 28);
    const image = await loadImage(gif(200, 200, [{ area: [0, 0, 200, 200], levels }]));
    expect(
      Buffer.compare(
        image.data,
        levels.map((level) => level * 17),
      ),
    ).toBe(0);
  });

  test("delays and loop counts mean what they do in browsers", async () => {
    const frames = [0, 1, 2].map((delay) => ({ area: [0, 0, 1, 1] as [0, 0, 1, 1], levels: [delay], delay }));
    const images = await Promise.all([undefined, 0, 2].map((loop) => loadImage(gif(1, 1, frames, loop))));
    expect(images.map(({ plays }) => plays)).toEqual([1, Infinity, 3]);
    expect(images[0]).toMatchObject({ frameCount: 3, durationMs: 220 });
  });

  test("an encoded recording keeps its pace, and drops frames too brief for the format", async () => {
    const frames = [33, 4, 33, 30].map((durationMs, index) => ({ levels: Uint8Array.of(7, index, 7), durationMs }));
    const image = await loadImage(encodeGif({ width: 1, height: 3, frames }));
    expect(framesOf(image)).toEqual(["707", "727", "737"]);
    expect(image).toMatchObject({ durationMs: 100, plays: Infinity });
  });
});

test.each([
  [1, 24, "012345"],
  [2, 24, "210543"],
  [3, 24, "543210"],
  [4, 24, "345012"],
  [5, 16, "031425"],
  [6, 16, "304152"],
  [7, 16, "524130"],
  [8, 16, "251403"],
])("a JPEG with EXIF orientation %i is turned upright", async (orientation, width, blocks) => {
  const image = await loadImage(blockJpeg(orientation));
  const across = width / 8;
  const blockAt = (block: number) =>
    image.data[(Math.floor(block / across) * 8 + 4) * width + (block % across) * 8 + 4];
  expect(image.width).toBe(width);
  expect(Array.from(blocks, (_, block) => Math.round(blockAt(block) / 51)).join("")).toBe(blocks);
});

test.each([
  ["1 bit, bottom up", bmp(2, 2, 1, [0x40, 0, 0, 0, 0x80, 0, 0, 0], [0, 0xffffff])],
  ["24 bits, top down", bmp(2, -2, 24, [255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 0, 0])],
  ["32 bits with alpha unused", bmp(2, -2, 32, [255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 0])],
  ["16 bits", bmp(2, -2, 16, [0xff, 0x7f, 0, 0, 0, 0, 0xff, 0x7f])],
  ["a long header without masks", bmp(2, -2, 16, [0xff, 0x7f, 0, 0, 0, 0, 0xff, 0x7f], [], 0, 124)],
  ["run lengths", bmp(2, 2, 8, [1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 0, 1], [0, 0xffffff], 1)],
])("a BMP may have %s", async (_, file) => {
  expect(framesOf(await loadImage(file))).toEqual(["f00f"]);
});

test.each([
  ["P2 3 1 15 0 5 15", [0, 85, 255]],
  ["P5 2 1 255\r\n\x20", [10, 32]],
  ["P5 2 1 255\r\n\n\x20", [10, 32]],
  ["P5 2 1 65535\n\x80\x80\xff\xff", [128, 255]],
  ["P3 1 1 255 0 255 0", [150]],
  ["P6 1 1 255\n\xff\0\0", [76]],
])("the Netpbm file %j has the greys %j", async (text, greys) => {
  expect(await greysOf(latin1(text))).toEqual(greys);
});

describe("text formats read the same however they were saved", () => {
  const withComment = (text: string) =>
    text.replace("\n", text === XBM ? " /* caf\xe9 {0x01} */ // 3\n" : " # caf\xe9 3\n#\n");
  const savings: Record<string, (text: string) => Buffer> = {
    cleanly: latin1,
    "with CRLF": (text) => latin1(text.replaceAll("\n", "\r\n")),
    "with CR": (text) => latin1(withComment(text).replaceAll("\n", "\r")),
    "with a byte-order mark": (text) => latin1(`\xef\xbb\xbf${text}`),
    "with Latin-1 in comments": (text) => latin1(withComment(text)),
    "as UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "as big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  };

  test.each(Object.keys(savings))("%s", async (saving) => {
    for (const text of [XBM, PLAIN_PBM, RAW_PBM]) {
      expect(framesOf(await loadImage(savings[saving](text)))).toEqual(["ff0000000f0000000ff0"]);
    }
  });

  test.each([
    "#define width 10\n#define height 2\nstatic short bits[] = {0x0203, 0x0180,};",
    "#define A_WIDTH 10\n#define A_HEIGHT 2\nconst uint8_t a[] PROGMEM = {0b11, 2, 0200, 0X01};",
    "P1 10 2 00111111101111111001",
  ])("as %j", async (text) => {
    expect(framesOf(await loadImage(latin1(text)))).toEqual(["ff0000000f0000000ff0"]);
  });
});
