import jpeg from "jpeg-js";
import { toGrey } from "../../surface/index.ts";
import { type DecodedImage, still } from "../bitmap.ts";
import type { ImageFile } from "../image-file.ts";

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const APPLICATION_0 = 0xe0;
const APPLICATION_1 = 0xe1;
const APPLICATION_14 = 0xee;
/** The frame headers of baseline, extended and progressive files, then those of the other codings. */
const FRAMES = [0xc0, 0xc1, 0xc2];
const OTHER_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const ORIENTATION_TAG = 0x0112;

/** Each scan is a pass over the whole picture, however few bytes it has. Encoders write about ten. */
const MOST_SCANS = 100;

interface Segment {
  readonly marker: number;
  readonly content: Buffer;
}

/** Reads a JPEG, and turns it upright as its EXIF data says. */
export function decode(file: ImageFile): DecodedImage {
  let orientation = 1;
  let colorTransform: boolean | undefined;
  let isJfif = false;
  let frames = 0;
  let scans = 0;
  for (const { marker, content } of segments(file)) {
    if (OTHER_FRAMES.includes(marker)) throw file.unsupported("lossless or arithmetic coding");
    if (marker === START_OF_SCAN && ++scans > MOST_SCANS) throw file.unsupported(`over ${MOST_SCANS} scans`);
    if (marker === APPLICATION_1 && content.toString("latin1", 0, 5) === "Exif\0") {
      orientation = orientationIn(content.subarray(6));
    }
    // jpeg-js overlooks that Adobe's marker can declare three components to be plain RGB, unless the file is JFIF.
    if (marker === APPLICATION_0) isJfif = true;
    if (marker === APPLICATION_14 && !isJfif && content.toString("latin1", 0, 5) === "Adobe")
      colorTransform = content[11] !== 0;
    if (!FRAMES.includes(marker)) continue;
    if (++frames > 1) throw file.damaged("it has two frame headers");
    file.checkSize(content.readUInt16BE(3), content.readUInt16BE(1));
    if (content[0] !== 8) throw file.unsupported(`${content[0]} bits a sample`);
  }
  if (frames === 0 || scans === 0) throw file.damaged("it has no picture");
  const { width, height, data } = jpeg.decode(file.bytes, { useTArray: true, formatAsRGBA: false, colorTransform });
  return upright(toGrey(data, 3).grey, width, height, orientation);
}

/** Every segment up to the end marker. Compressed data has no 0xff that is followed by a marker's code. */
function* segments(file: ImageFile): Generator<Segment> {
  const { bytes } = file;
  for (let position = 2; ; ) {
    position = bytes.indexOf(0xff, position) + 1;
    if (position === 0 || position === bytes.length) throw file.truncated();
    const marker = bytes[position];
    if (marker === END_OF_IMAGE) return;
    const standsAlone = marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker < END_OF_IMAGE);
    if (standsAlone) continue;
    const end = position + 1 + bytes.readUInt16BE(position + 1);
    if (end > bytes.length) throw file.truncated();
    yield { marker, content: bytes.subarray(position + 3, end) };
    position = end;
  }
}

/** The orientation in a TIFF structure, from 1 to 8. Damaged notes are no reason to refuse the picture. */
function orientationIn(tiff: Buffer): number {
  const read = (offset: number, size: number): number => {
    if (offset + size > tiff.length) return 0;
    return tiff[0] === 0x49 ? tiff.readUIntLE(offset, size) : tiff.readUIntBE(offset, size);
  };
  const directory = read(4, 4);
  for (let index = 0; index < read(directory, 2); index++) {
    const entry = directory + 2 + index * 12;
    if (read(entry, 2) === ORIENTATION_TAG) return read(entry + 8, 2);
  }
  return 1;
}

function upright(grey: Uint8Array, width: number, height: number, orientation: number): DecodedImage {
  if (orientation < 2 || orientation > 8) return still(width, height, { grey });
  const isTurned = orientation >= 5;
  const startsRight = [2, 3, 7, 8].includes(orientation);
  const startsBelow = [3, 4, 6, 7].includes(orientation);
  const turned = new Uint8Array(grey.length);
  for (let row = 0, index = 0; row < height; row++) {
    const y = startsBelow ? height - 1 - row : row;
    for (let column = 0; column < width; column++) {
      const x = startsRight ? width - 1 - column : column;
      turned[isTurned ? x * height + y : y * width + x] = grey[index++];
    }
  }
  return isTurned ? still(height, width, { grey: turned }) : still(width, height, { grey: turned });
}
