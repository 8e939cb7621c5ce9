import { crc32, inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { toGrey } from "../../surface/index.ts";
import { type DecodedImage, still } from "../bitmap.ts";
import { PNG_SIGNATURE } from "../encode-png.ts";
import type { ImageFile } from "../image-file.ts";

/** The samples of a pixel, and the bits that each may have, by colour type. */
const COLOR_TYPES: Readonly<Record<number, { samples: number; depths: number[] }>> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  3: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};

/** The first column and row of each pass, and its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]];
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Reads a PNG. Of an animated one, that is the picture for viewers that cannot play it. */
export function decode(file: ImageFile): DecodedImage {
  const { header, compressed, end } = readChunks(file);
  checkCompressed(file, compressed, rawLength(file, header));
  const { width, height, data } = PNG.sync.read(file.bytes.subarray(0, end));
  return still(width, height, toGrey(data, 4));
}

function readChunks(file: ImageFile): { header: Buffer; compressed: Buffer; end: number } {
  const { bytes } = file;
  const compressed = Buffer.alloc(bytes.length);
  let length = 0;
  let header: Buffer | undefined;
  for (let start = PNG_SIGNATURE.length; ; ) {
    const end = start + 12 + bytes.readUInt32BE(start);
    const type = bytes.toString("latin1", start + 4, start + 8);
    if (bytes.readUInt32BE(end - 4) !== crc32(bytes.subarray(start + 4, end - 4))) {
      throw file.damaged(`the checksum of the chunk at byte ${start} is wrong`);
    }
    if ((type === "IHDR") !== (header === undefined)) throw file.damaged("it must have one header, at the start");
    header ??= bytes.subarray(start + 8, end - 4);
    if (type === "IDAT") length += bytes.copy(compressed, length, start + 8, end - 4);
    if (type === "IEND") return { header, compressed: compressed.subarray(0, length), end };
    start = end;
  }
}

/** How many bytes the pixel data must inflate to. */
function rawLength(file: ImageFile, header: Buffer): number {
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  file.checkSize(width, height);
  const [depth, colorType, , , isInterlaced] = header.subarray(8);
  if (!COLOR_TYPES[colorType]?.depths.includes(depth)) throw file.damaged(`colour type ${colorType} has ${depth} bits`);
  let length = 0;
  for (const [left, top, across, down] of isInterlaced ? INTERLACED_PASSES : ONE_PASS) {
    const rowBytes = Math.ceil((Math.ceil((width - left) / across) * COLOR_TYPES[colorType].samples * depth) / 8);
    if (rowBytes > 0) length += (rowBytes + 1) * Math.ceil((height - top) / down);
  }
  return length;
}

/** pngjs inflates interlaced data without a limit, and takes stale memory for data that is missing. */
function checkCompressed(file: ImageFile, compressed: Buffer, expected: number): void {
  let length: number;
  try {
    length = inflateSync(compressed, { maxOutputLength: expected }).length;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_BUFFER_TOO_LARGE") throw error;
    throw file.damaged("it holds more pixels than its header says");
  }
  if (length < expected) throw file.truncated();
}
