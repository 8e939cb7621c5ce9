import { bitsBetween, countBits, lowestBit } from "./bits.ts";

/** One bit for each RAM cell behind the glass's columns: set if the cell has to be written. */
export class CellGrid {
  readonly columns: number;
  readonly rows: number;
  readonly wordsPerRow: number;
  readonly words: Int32Array;

  constructor(columns: number, rows: number) {
    this.columns = columns;
    this.rows = rows;
    this.wordsPerRow = Math.ceil(columns / 32);
    this.words = new Int32Array(rows * this.wordsPerRow);
  }

  /** How many cells are marked. */
  count(): number {
    let count = 0;
    for (let at = 0; at < this.words.length; at++) if (this.words[at] !== 0) count += countBits(this.words[at]);
    return count;
  }

  add(column: number, row: number): void {
    this.words[row * this.wordsPerRow + (column >> 5)] |= 1 << column;
  }

  /** Unmarks a block of cells. */
  clearBlock(left: number, top: number, right: number, bottom: number): void {
    const { words, wordsPerRow } = this;
    for (let word = left >> 5; word * 32 < right; word++) {
      const others = ~bitsBetween(word, left, right);
      for (let row = top; row < bottom; row++) words[row * wordsPerRow + word] &= others;
    }
  }

  /** Marks the cells of a row from `left` up to `right`. */
  addRun(row: number, left: number, right: number): void {
    for (let word = left >> 5; word * 32 < right; word++) {
      this.words[row * this.wordsPerRow + word] |= bitsBetween(word, left, right);
    }
  }

  /** Marks or unmarks every cell. */
  fill(isMarked: boolean): this {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] = isMarked ? -1 : 0;
    return this;
  }

  /** Marks the cells that are marked in `other`. */
  unite(other: CellGrid): void {
    for (let at = 0; at < this.words.length; at++) this.words[at] |= other.words[at];
  }

  /** Takes on the marks of `other`. */
  copy(other: CellGrid): this {
    this.words.set(other.words);
    return this;
  }

  /** Unmarks the cells that are not marked in `other`. */
  intersect(other: CellGrid): this {
    for (let at = 0; at < this.words.length; at++) this.words[at] &= other.words[at];
    return this;
  }

  /** Unmarks the cells that are marked in `other`. */
  subtract(other: CellGrid): void {
    for (let at = 0; at < this.words.length; at++) this.words[at] &= ~other.words[at];
  }

  /** The last marked column of a row before `right`. Less than `left` if there is none from there on. */
  lastMarked(row: number, left: number, right: number): number {
    const last = right - 1;
    for (let word = last >> 5, mask = ~(-2 << last); word >= left >> 5; word--, mask = -1) {
      const bits = this.words[row * this.wordsPerRow + word] & mask;
      if (bits !== 0) return word * 32 + 31 - Math.clz32(bits);
    }
    return -1;
  }

  /** Makes `target`, which has this grid's rows for columns, its mirror image in the diagonal. */
  transposeInto(target: CellGrid): CellGrid {
    target.words.fill(0);
    for (let row = 0, at = 0; row < this.rows; row++) {
      for (let word = 0; word < this.wordsPerRow; word++, at++) {
        for (let bits = this.words[at]; bits !== 0; bits &= bits - 1) target.add(row, word * 32 + lowestBit(bits));
      }
    }
    return target;
  }
}
