import type { ChangedArea, Depth, Surface } from "@glowworm/core";
import { gatherLowBits } from "./bits.ts";
import type { Orientation } from "./orientation.ts";

/** Pixels are packed eight at a time: two words in, and a byte or a word out. */
const GROUP = 8;

/**
 * The wanted picture, line by line at the chip's depth, so that 32 or 8 pixels compare in one step. In memory the first
 * pixel of a byte is its bit 0 or its high nibble, as most chips take it. Words are little-endian, as on every
 * Linux board.
 */
export class Picture {
  readonly depth: Depth;
  readonly lines: number;
  readonly wordsPerLine: number;
  readonly words: Int32Array;
  /** How the next surface lies on the lines. Turning it moves nothing that has been copied. */
  orientation: Orientation;
  /** The lines copied since `settle`: `touchedEnd` is one past the last. */
  touchedStart = 0;
  touchedEnd = 0;
  /** Whether a surface has been given since `settle`, even one with no changes. */
  isFresh = false;
  /** How far a part of the last surface is known to have scrolled, in either direction. */
  scrolledBy: number | undefined;

  readonly #groups: number;
  readonly #bytes: Uint8Array;
  /** One line of a surface that cannot be read in place. */
  readonly #gathered: Uint8Array;
  readonly #gatheredWords: Int32Array;

  constructor(orientation: Orientation, depth: Depth) {
    this.orientation = orientation;
    this.depth = depth;
    this.#groups = Math.ceil(orientation.lineLength / GROUP);
    this.lines = orientation.lines;
    this.wordsPerLine = Math.ceil((orientation.lineLength * depth) / 32);
    this.words = new Int32Array(this.lines * this.wordsPerLine);
    this.#bytes = new Uint8Array(this.words.buffer);
    this.#gathered = new Uint8Array(this.#groups * GROUP);
    this.#gatheredWords = new Int32Array(this.#gathered.buffer);
  }

  /** Copies a surface of the display's size: all of it, or only the lines that cross the `changed` areas. */
  copy(surface: Surface, changed?: readonly ChangedArea[]): void {
    this.isFresh = true;
    this.scrolledBy = undefined;
    if (changed) this.#copyAreas(surface.pixels, changed);
    else this.#copyLines(surface.pixels, 0, this.lines);
  }

  /** Notes that any line may differ from what the chip holds. */
  touchAll(): void {
    this.touchedStart = 0;
    this.touchedEnd = this.lines;
  }

  /** Notes that every line has been dealt with. */
  settle(): void {
    this.touchedStart = this.lines;
    this.touchedEnd = 0;
    this.isFresh = false;
  }

  #copyAreas(pixels: Uint8Array, changed: readonly ChangedArea[]): void {
    this.scrolledBy = changed.findLast((area) => area.scrolledBy)?.scrolledBy;
    const areas = changed.map((area) => this.orientation.toLines(area));
    // Areas that stand side by side share their lines, which are copied once.
    let copied = 0;
    for (const { y, height } of areas.sort((first, second) => first.y - second.y)) {
      this.#copyLines(pixels, Math.max(y, copied), Math.min(y + height, this.lines));
      copied = Math.max(copied, y + height);
    }
  }

  #copyLines(pixels: Uint8Array, start: number, end: number): void {
    if (start >= end) return;
    this.touchedStart = Math.min(this.touchedStart, start);
    this.touchedEnd = Math.max(this.touchedEnd, end);
    const { origin, lineStep, pixelStep, lineLength } = this.orientation;
    const inPlace = pixelStep === 1 && lineLength % GROUP === 0;
    const source = inPlace ? new Int32Array(pixels.buffer) : this.#gatheredWords;
    for (let line = start; line < end; line++) {
      const first = origin + line * lineStep;
      if (!inPlace) gather(pixels, first, pixelStep, this.#gathered, lineLength);
      const from = inPlace ? first >> 2 : 0;
      if (this.depth === 1) packBits(source, from, this.#bytes, line * this.wordsPerLine * 4, this.#groups);
      else packNibbles(source, from, this.words, line * this.wordsPerLine, this.#groups);
    }
  }
}

function gather(pixels: Uint8Array, first: number, step: number, target: Uint8Array, count: number): void {
  for (let at = 0, from = first; at < count; at++, from += step) target[at] = pixels[from];
}

/** A pixel is lit from level 8 up. */
function packBits(source: Int32Array, from: number, target: Uint8Array, to: number, groups: number): void {
  for (let at = to, end = to + groups; at < end; at++, from += 2) {
    target[at] = gatherLowBits(source[from] >>> 3) | (gatherLowBits(source[from + 1] >>> 3) << 4);
  }
}

function packNibbles(source: Int32Array, from: number, target: Int32Array, to: number, groups: number): void {
  for (let at = to, end = to + groups; at < end; at++, from += 2) {
    const first = source[from];
    const second = source[from + 1];
    // Most of a screen is dark, and this runs before the compiler has had time to make calls cheap.
    target[at] = (first | second) === 0 ? 0 : pairNibbles(first) | (pairNibbles(second) << 16);
  }
}

/** Four levels, one to a byte, become two bytes. */
function pairNibbles(levels: number): number {
  const spaced = ((levels << 4) & 0x00f000f0) | ((levels >>> 8) & 0x000f000f);
  return (spaced | (spaced >>> 8)) & 0xffff;
}
