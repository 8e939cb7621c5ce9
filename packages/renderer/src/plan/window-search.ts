import { type AddressingMode, type RamWindow, ramWindow } from "@glowworm/drivers-core";
import { BandSearch, type WindowPrices } from "./band-search.ts";
import { CellGrid } from "./cell-grid.ts";
import { shrinkAndMerge } from "./shrink-and-merge.ts";
import { route, type Wire } from "./wire.ts";

/** An address that differs from 0 in both nibbles, so that no part of a move to it can be left out. */
const FAR = 0x21;

/** Finds cheap windows for the changed cells, in one addressing mode on one bus. */
export class WindowSearch {
  readonly mode: AddressingMode;
  readonly prices: WindowPrices;
  readonly #firstColumn: number;
  readonly #bandSearch: BandSearch;
  readonly #transposed: CellGrid;

  /** For grids that stand for the RAM in `reach`. */
  constructor(mode: AddressingMode, wire: Wire, reach: RamWindow) {
    const columns = reach.right - reach.left;
    const rows = reach.bottom;
    this.mode = mode;
    this.#firstColumn = reach.left;
    const beside = mode.shape === "column" ? cellAt(0, FAR) : cellAt(FAR, 0);
    this.prices = { fresh: priceOfMove(mode, wire, cellAt(FAR, FAR)), beside: priceOfMove(mode, wire, beside) };
    this.#bandSearch = new BandSearch(Math.max(columns, rows));
    this.#transposed = new CellGrid(rows, columns);
  }

  /** Windows of RAM that the mode can cover and that hold every marked cell, in the order to send them. */
  find(changes: CellGrid): RamWindow[] {
    const windows = this.#findInGrid(changes);
    return this.#firstColumn === 0 ? windows : windows.map((window) => movedRight(window, this.#firstColumn));
  }

  #findInGrid(changes: CellGrid): RamWindow[] {
    switch (this.mode.shape) {
      case "row":
        return this.#bandSearch.runs(changes, this.prices);
      case "column":
        return this.#bandSearch.runs(changes.transposeInto(this.#transposed), this.prices).map(transposed);
      case "block":
        return shrinkAndMerge(changes, this.#bandSearch.bands(changes, this.prices), this.prices);
    }
  }
}

/** Asks the mode how it would get from the first cell to another, so that no opcode need be known here. */
function priceOfMove(mode: AddressingMode, wire: Wire, to: RamWindow): number {
  // In whole cells, so that the search needs no fractions, for each of which cold code would allocate.
  return Math.floor(wire.stepsMs(route(mode, [cellAt(0, 0), to], undefined).slice(1)) / wire.cellMs) - 1;
}

function cellAt(left: number, top: number): RamWindow {
  return ramWindow(left, top, left + 1, top + 1);
}

function transposed({ left, top, right, bottom }: RamWindow): RamWindow {
  return ramWindow(top, left, bottom, right);
}

function movedRight({ left, top, right, bottom, spare }: RamWindow, columns: number): RamWindow {
  return ramWindow(left + columns, top, right + columns, bottom, spare);
}
