import { decode as decodeBmp } from "bmp-ts";
import { toGrey } from "../../surface/index.ts";
import { type DecodedImage, still } from "../bitmap.ts";
import type { ImageFile } from "../image-file.ts";

const SHORTEST_HEADER = 40;
const UNCOMPRESSED = 0;
const RUN_LENGTHS = [1, 2];
const BIT_FIELDS = [3, 6];
const MOST_COLORS = 256;

/** Reads a Windows bitmap. */
export function decode(file: ImageFile): DecodedImage {
  const { bytes } = file;
  const dataStart = bytes.readUInt32LE(10);
  if (bytes.readUInt32LE(14) < SHORTEST_HEADER) throw file.unsupported("an OS/2 header");
  const width = bytes.readInt32LE(18);
  const height = Math.abs(bytes.readInt32LE(22));
  const bits = bytes.readUInt16LE(28);
  const compression = bytes.readUInt32LE(30);
  file.checkSize(width, height);
  if (![UNCOMPRESSED, ...RUN_LENGTHS, ...BIT_FIELDS].includes(compression)) {
    throw file.unsupported(`compression method ${compression}`);
  }
  if (bytes.readUInt32LE(46) > MOST_COLORS) throw file.damaged(`its palette has over ${MOST_COLORS} colours`);
  const dataLength = RUN_LENGTHS.includes(compression)
    ? bytes.readUInt32LE(34)
    : Math.ceil((width * bits) / 32) * 4 * (height - 1) + Math.ceil((width * bits) / 8);
  if (dataStart + dataLength > bytes.length) throw file.truncated();

  const { data } = decodeBmp(bytes, { toRGBA: true });
  // bmp-ts gives alpha 0 where the file has no alpha, and many programs leave an alpha channel all 0.
  if (!data.some((value, index) => index % 4 === 3 && value > 0)) {
    for (let index = 3; index < data.length; index += 4) data[index] = 255;
  }
  return still(width, height, toGrey(data, 4));
}
