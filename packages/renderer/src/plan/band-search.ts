import { type RamWindow, ramWindow } from "@glowworm/drivers-core";
import { lowestBit } from "./bits.ts";
import type { CellGrid } from "./cell-grid.ts";

/** More than any plan costs, and still a small integer. */
const MAX_PRICE = 2 ** 30 - 1;

/** What it costs to start a window, counted in the cells that could be sent in the same time. */
export interface WindowPrices {
  /** A window on new rows. */
  readonly fresh: number;
  /** A window on the same rows as the one before. */
  readonly beside: number;
}

/** Chooses windows that hold every marked cell of a grid. It keeps its working memory between frames. */
export class BandSearch {
  /** Slabs are runs of equal rows, which are never worth parting. */
  readonly #slabTop: Int32Array;
  readonly #slabBottom: Int32Array;
  /** The least cost of the first so many slabs, and the slab at which the last band of that answer starts. */
  readonly #least: Int32Array;
  readonly #bandStart: Int32Array;
  /** The columns that are marked anywhere in the band at hand, and where their runs start and end. */
  readonly #mask: Int32Array;
  readonly #edges: Int32Array;
  #edgeCount = 0;

  /** For grids of at most `side` cells each way. */
  constructor(side: number) {
    this.#slabTop = new Int32Array(side);
    this.#slabBottom = new Int32Array(side);
    this.#least = new Int32Array(side + 1);
    this.#bandStart = new Int32Array(side + 1);
    this.#mask = new Int32Array(Math.ceil(side / 32));
    this.#edges = new Int32Array(side + 1);
  }

  /** The cheapest windows that are one row tall. */
  runs(grid: CellGrid, prices: WindowPrices): RamWindow[] {
    const windows: RamWindow[] = [];
    for (let row = 0; row < grid.rows; row++) this.#cutBand(grid, row, row + 1, prices, windows);
    return windows;
  }

  /** The cheapest way to slice the grid into bands of rows, and each band into windows. */
  bands(grid: CellGrid, prices: WindowPrices): RamWindow[] {
    const slabs = this.#findSlabs(grid);
    for (let end = 1; end <= slabs; end++) this.#chooseLastBand(grid, end, prices);
    const ends: number[] = [];
    for (let end = slabs; end > 0; end = this.#bandStart[end]) ends.push(end);
    const windows: RamWindow[] = [];
    for (let band = ends.length - 1; band >= 0; band--) {
      const end = ends[band];
      this.#cutBand(grid, this.#slabTop[this.#bandStart[end]], this.#slabBottom[end - 1], prices, windows);
    }
    return windows;
  }

  #findSlabs({ words, wordsPerRow, rows }: CellGrid): number {
    let slabs = 0;
    for (let row = 0; row < rows; row++) {
      let marked = 0;
      let differs = row === 0 ? 1 : 0;
      for (let at = row * wordsPerRow, end = at + wordsPerRow; at < end; at++) {
        marked |= words[at];
        if (row > 0) differs |= words[at] ^ words[at - wordsPerRow];
      }
      if (marked === 0) continue;
      if (differs !== 0) this.#slabTop[slabs++] = row;
      this.#slabBottom[slabs - 1] = row + 1;
    }
    return slabs;
  }

  /** One step of the dynamic programme: grows a band upwards from slab `end - 1`, and keeps the best place to stop. */
  #chooseLastBand(grid: CellGrid, end: number, { fresh, beside }: WindowPrices): void {
    const edges = this.#edges;
    let least = MAX_PRICE;
    this.#clearMask();
    for (let start = end - 1; start >= 0; start--) {
      if (this.#addToMask(grid, this.#slabTop[start])) this.#findEdges(grid);
      const height = this.#slabBottom[end - 1] - this.#slabTop[start];
      const last = this.#edgeCount - 1;
      let cells = edges[last] - edges[0];
      let openings = fresh;
      for (let edge = 1; edge < last; edge += 2) {
        const gap = edges[edge + 1] - edges[edge];
        if (gap * height <= beside) continue;
        cells -= gap;
        openings += beside;
      }
      const withoutOpenings = this.#least[start] + cells * height;
      // A taller band can save these openings at most, so once the rest is too dear there is no use going on.
      if (withoutOpenings >= least) break;
      if (withoutOpenings + openings >= least) continue;
      least = withoutOpenings + openings;
      this.#bandStart[end] = start;
    }
    this.#least[end] = least;
  }

  /** Adds the windows of one band, bridging each gap that is cheaper to send than to skip. */
  #cutBand(grid: CellGrid, top: number, bottom: number, { beside }: WindowPrices, windows: RamWindow[]): void {
    this.#clearMask();
    for (let row = top; row < bottom; row++) this.#addToMask(grid, row);
    this.#findEdges(grid);
    const edges = this.#edges;
    for (let edge = 1, left = edges[0]; edge < this.#edgeCount; edge += 2) {
      const isLast = edge === this.#edgeCount - 1;
      if (!isLast && (edges[edge + 1] - edges[edge]) * (bottom - top) <= beside) continue;
      windows.push(ramWindow(left, top, edges[edge], bottom));
      if (!isLast) left = edges[edge + 1];
    }
  }

  #clearMask(): void {
    for (let word = 0; word < this.#mask.length; word++) this.#mask[word] = 0;
  }

  /** Returns whether the row added any column. */
  #addToMask({ words, wordsPerRow }: CellGrid, row: number): boolean {
    const mask = this.#mask;
    let added = 0;
    for (let word = 0, at = row * wordsPerRow; word < wordsPerRow; word++, at++) {
      added |= words[at] & ~mask[word];
      mask[word] |= words[at];
    }
    return added !== 0;
  }

  #findEdges({ wordsPerRow }: CellGrid): void {
    const edges = this.#edges;
    let count = 0;
    let carry = 0;
    for (let word = 0; word < wordsPerRow; word++) {
      const bits = this.#mask[word];
      for (let flips = bits ^ ((bits << 1) | carry); flips !== 0; flips &= flips - 1) {
        edges[count++] = word * 32 + lowestBit(flips);
      }
      carry = bits >>> 31;
    }
    if (carry !== 0) edges[count++] = wordsPerRow * 32;
    this.#edgeCount = count;
  }
}
