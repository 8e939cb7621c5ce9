import type { Rectangle } from "@glowworm/core";
import { bytesPerCell, type Panel, type RamLayout, type RamWindow, ramWindow } from "@glowworm/drivers-core";
import { bitsBetween, countBits, gatherLowBits } from "./bits.ts";
import type { CellGrid } from "./cell-grid.ts";
import type { Orientation } from "./orientation.ts";
import type { Picture } from "./picture.ts";

/**
 * A copy of the controller's RAM, packed like a `Picture`. It has every line, as the start line can bring any of them
 * onto the glass, but only the columns behind the glass.
 */
export class Shadow {
  readonly ram: RamLayout;
  /** Its size in cells. */
  readonly columns: number;
  readonly rows: number;
  /** The RAM that it stands for: all that can ever be on the glass. */
  readonly reach: RamWindow;
  readonly words: Int32Array;
  startLine = 0;

  readonly #picture: Picture;
  readonly #firstLine: number;
  readonly #bytes: Uint8Array;

  constructor(panel: Panel, ram: RamLayout, orientation: Orientation, picture: Picture) {
    this.ram = ram;
    this.columns = orientation.lineLength / ram.cellWidth;
    this.rows = Math.ceil(ram.lines / ram.cellHeight);
    const firstColumn = ram.linesRunDown ? 0 : panel.columnOffset / ram.cellWidth;
    this.reach = ramWindow(firstColumn, 0, firstColumn + this.columns, this.rows);
    this.#firstLine = ram.linesRunDown ? panel.columnOffset : 0;
    this.#picture = picture;
    this.words = new Int32Array(ram.lines * picture.wordsPerLine);
    this.#bytes = new Uint8Array(this.words.buffer);
  }

  /** The RAM line that a count of lines, forwards or backwards from the first, comes round to. */
  wrap(line: number): number {
    const { lines } = this.ram;
    while (line < 0) line += lines;
    while (line >= lines) line -= lines;
    return line;
  }

  /** The RAM line that the glass shows as its line `line`. */
  lineBehind(line: number, startLine: number): number {
    return this.wrap(this.#firstLine + startLine + line);
  }

  /** The reverse of `lineBehind`. A line that is hidden comes out past the last line of the glass. */
  lineOnGlass(ramLine: number, startLine: number): number {
    return this.wrap(ramLine - this.#firstLine - startLine);
  }

  /** Where a column of cells starts, in bits along a line. */
  bitAt(column: number): number {
    return (column - this.reach.left) * this.ram.cellWidth * this.ram.depth;
  }

  /**
   * Marks the cells that must change for the glass to show the picture from this start line, and counts them. Hidden
   * lines never do. It may stop early once the count is above `most`.
   */
  compare(startLine: number, changes: CellGrid, most = Infinity): number {
    const { words: wanted, wordsPerLine, touchedStart, touchedEnd, lines } = this.#picture;
    const held = this.words;
    const marks = changes.fill(false).words;
    const isPaged = this.ram.cellHeight > 1;
    const cellsPerWord = 32 / (this.ram.cellWidth * this.ram.depth);
    const stays = startLine === this.startLine;
    let count = 0;
    for (let line = stays ? touchedStart : 0, end = stays ? touchedEnd : lines; line < end && count <= most; line++) {
      const ramLine = this.lineBehind(line, startLine);
      const row = (isPaged ? ramLine >> 3 : ramLine) * changes.wordsPerRow;
      for (let word = 0, from = line * wordsPerLine, to = ramLine * wordsPerLine; word < wordsPerLine; word++) {
        const difference = wanted[from + word] ^ held[to + word];
        if (difference === 0) continue;
        const cell = word * cellsPerWord;
        const at = row + (isPaged ? word : cell >> 5);
        const cells = isPaged ? difference : changedCells(difference, cellsPerWord) << cell;
        count += countBits(cells & ~marks[at]);
        marks[at] |= cells;
      }
    }
    return count;
  }

  /** Takes in the picture, to be shown from this start line. */
  adopt(startLine: number): void {
    const { words: wanted, wordsPerLine, touchedStart, touchedEnd, lines } = this.#picture;
    const stays = startLine === this.startLine;
    const start = stays ? touchedStart : 0;
    const count = ((stays ? touchedEnd : lines) - start) * wordsPerLine;
    if (count > 0) {
      const from = start * wordsPerLine;
      const to = this.lineBehind(start, startLine) * wordsPerLine;
      const beforeWrap = Math.min(count, this.words.length - to);
      this.words.set(wanted.subarray(from, from + beforeWrap), to);
      if (beforeWrap < count) this.words.set(wanted.subarray(from + beforeWrap, from + count));
    }
    this.startLine = startLine;
    this.#picture.settle();
  }

  /** Takes in one block of RAM from the words of a picture that is to be shown from this start line. */
  adoptBlock(block: RamWindow, wanted: Int32Array, startLine: number): void {
    const { wordsPerLine, lines } = this.#picture;
    const [start, end] = [this.bitAt(block.left), this.bitAt(block.right)];
    const endLine = Math.min(block.bottom * this.ram.cellHeight, this.ram.lines);
    const firstLine = this.lineOnGlass(block.top * this.ram.cellHeight, startLine);
    const { words, ram } = this;
    for (let word = start >> 5; word * 32 < end; word++) {
      const bits = bitsBetween(word, start, end);
      for (let ramLine = block.top * ram.cellHeight, line = firstLine; ramLine < endLine; ramLine++) {
        const to = ramLine * wordsPerLine + word;
        if (line < lines) words[to] ^= (words[to] ^ wanted[line * wordsPerLine + word]) & bits;
        if (++line === ram.lines) line = 0;
      }
    }
  }

  /** Writes the first `cells` cells of a window of RAM into `target` as the chip takes them, row by row. */
  read(window: RamWindow, cells: number, target: Uint8Array): void {
    const { cellWidth, cellHeight, nibbles } = this.ram;
    const left = window.left - this.reach.left;
    const size = bytesPerCell(this.ram);
    const rowBytes = (window.right - window.left) * size;
    const bytesPerLine = this.#picture.wordsPerLine * 4;
    for (let row = window.top, to = 0, end = cells * size; to < end; row++, to += rowBytes) {
      const count = Math.min(rowBytes, end - to);
      if (cellHeight > 1) this.#readPage(row, left, count, target, to);
      else if (nibbles) this.#readNibbles(2 * row * bytesPerLine + left * cellWidth, nibbles, count, target, to);
      else {
        const from = row * bytesPerLine + left * size;
        for (let at = 0; at < count; at++) target[to + at] = this.#bytes[from + at];
      }
    }
  }

  /** The parts of the glass behind which a window of RAM lies, with `y` counting lines. */
  areasOnGlass(window: RamWindow, startLine: number): Rectangle[] {
    const { cellWidth, cellHeight, lines } = this.ram;
    const x = (window.left - this.reach.left) * cellWidth;
    const width = (window.right - window.left) * cellWidth;
    const first = this.lineOnGlass(window.top * cellHeight, startLine);
    const count = Math.min(window.bottom * cellHeight, lines) - window.top * cellHeight;
    return [first - lines, first].flatMap((top) => {
      const y = Math.max(top, 0);
      const height = Math.min(top + count, this.#picture.lines) - y;
      return height > 0 ? [{ x, y, width, height }] : [];
    });
  }

  /** Reads grey cells, from the one that starts at this pixel of RAM, in the chip's own order of nibbles. */
  #readNibbles(pixel: number, nibbles: readonly number[], count: number, target: Uint8Array, to: number): void {
    const bytes = this.#bytes;
    for (const end = to + count; to < end; pixel += this.ram.cellWidth) {
      for (let at = 0; at < nibbles.length; at += 2) {
        target[to++] = (levelAt(bytes, pixel + nibbles[at]) << 4) | levelAt(bytes, pixel + nibbles[at + 1]);
      }
    }
  }

  /**
   * A byte of a page is one column of eight lines:
   *
   *     line 8p + 0   a b c …    bit 0 ┐
   *        …                       …   ├ of bytes a, b, c …
   *     line 8p + 7   a b c …    bit 7 ┘
   */
  #readPage(page: number, left: number, count: number, target: Uint8Array, to: number): void {
    const { wordsPerLine } = this.#picture;
    const lines = Math.min(8, this.ram.lines - page * 8);
    for (let column = left, end = left + count; column < end; ) {
      // Four columns at a time: the multiplier spreads a line's nibble over four bytes.
      let bytes = 0;
      for (let bit = 0, at = page * 8 * wordsPerLine + (column >> 5); bit < lines; bit++, at += wordsPerLine) {
        bytes |= (Math.imul((this.words[at] >>> (column & 28)) & 0xf, 0x00204081) & 0x01010101) << bit;
      }
      do target[to++] = bytes >>> (8 * (column & 3));
      while (++column < end && (column & 3) !== 0);
    }
  }
}

function levelAt(bytes: Uint8Array, pixel: number): number {
  return (bytes[pixel >> 1] >> (pixel & 1 ? 0 : 4)) & 0xf;
}

/** One bit for each of a word's two or four cells that is not zero. */
function changedCells(difference: number, cellsPerWord: number): number {
  if (cellsPerWord === 2) return Number((difference & 0xffff) !== 0) | (Number(difference >>> 16 !== 0) << 1);
  // Adding 7F carries into the top bit of any byte that has a lower one set.
  return gatherLowBits((((difference & 0x7f7f7f7f) + 0x7f7f7f7f) | difference) >>> 7);
}
