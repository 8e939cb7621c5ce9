import { checkNumber, GlowwormError, invalidOption } from "@glowworm/errors";

/**
 * Raw pixels, as a canvas's `ImageData`, sharp or a camera gives them.
 *
 * @category Images
 */
export interface PixelData {
  /** Pixels across. */
  readonly width: number;
  /** Pixels down. */
  readonly height: number;
  /** 8-bit grey, grey and alpha, RGB or RGBA, row by row with no padding. The length tells which. */
  readonly data: Uint8Array | Uint8ClampedArray | readonly number[];
}

/** Brightness and opacity, 0 to 255 for each pixel. Brightness is already multiplied by opacity. */
export interface GreyPixels {
  readonly grey: Uint8Array;
  /** Absent when every pixel is opaque. */
  readonly alpha?: Uint8Array;
}

/** Checks raw pixels, and returns how many bytes each has. */
export function channelsOf(picture: PixelData): number {
  if (typeof picture !== "object" || picture === null) {
    throw invalidOption("A picture", picture, "Pass { width, height, data }.");
  }
  const width = checkNumber("A picture's width", picture.width, { min: 1, whole: true });
  const height = checkNumber("A picture's height", picture.height, { min: 1, whole: true });
  const { data } = picture;
  if (!(ArrayBuffer.isView(data) && data.BYTES_PER_ELEMENT === 1) && !Array.isArray(data)) {
    throw invalidOption("A picture's data", data, "Pass a Uint8Array, a Uint8ClampedArray or a Buffer.");
  }
  const count = width * height;
  const channels = data.length / count;
  if (Number.isInteger(channels) && channels >= 1 && channels <= 4) return channels;
  throw new GlowwormError(
    "invalid-option",
    `A ${width}x${height} picture cannot have ${data.length} bytes of data.`,
    `Pass ${count} bytes of grey or ${count * 4} of RGBA, row by row with no padding.`,
  );
}

/** The brightness of a colour, by the weights of ITU-R BT.601. A grey keeps its value. */
export function luma(red: number, green: number, blue: number): number {
  return (red * 19595 + green * 38470 + blue * 7471 + 32768) >> 16;
}

/** Converts pixels of `channels` bytes each. The result shares no memory with `data`. */
export function toGrey(data: PixelData["data"], channels: number): GreyPixels {
  const bytes = Array.isArray(data) ? Uint8ClampedArray.from(data) : data;
  if (channels === 1) return { grey: new Uint8Array(bytes) };
  const grey = new Uint8Array(bytes.length / channels);
  let alpha: Uint8Array | undefined;
  for (let index = 0, from = 0; index < grey.length; index++, from += channels) {
    const brightness = channels > 2 ? luma(bytes[from], bytes[from + 1], bytes[from + 2]) : bytes[from];
    const opacity = channels === 3 ? 255 : bytes[from + channels - 1];
    if (opacity === 255) {
      grey[index] = brightness;
      continue;
    }
    alpha ??= new Uint8Array(grey.length).fill(255);
    alpha[index] = opacity;
    grey[index] = (brightness * opacity + 127) / 255;
  }
  return { grey, alpha };
}
