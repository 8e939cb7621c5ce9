import type { AddressingMode, RamWindow } from "@glowworm/drivers-core";
import { CellGrid } from "./cell-grid.ts";
import { Cover, type WindowPrices } from "./cover.ts";
import { polish } from "./polish.ts";
import { route, type Wire } from "./wire.ts";

/** Finds cheap windows for the changed cells, in one addressing mode on one bus. */
export class WindowSearch {
  readonly mode: AddressingMode;
  readonly prices: WindowPrices;
  readonly #cover: Cover;
  readonly #transposed: CellGrid;

  constructor(mode: AddressingMode, wire: Wire, columns: number, rows: number) {
    this.mode = mode;
    const beside = mode.shape === "column" ? cellAt(0, 33) : cellAt(33, 0);
    this.prices = { fresh: priceOfMove(mode, wire, cellAt(33, 33)), beside: priceOfMove(mode, wire, beside) };
    this.#cover = new Cover(Math.max(columns, rows));
    this.#transposed = new CellGrid(rows, columns);
  }

  /** Windows that the mode can cover and that hold every marked cell, in the order to send them. */
  find(changes: CellGrid): RamWindow[] {
    switch (this.mode.shape) {
      case "row":
        return this.#cover.runs(changes, this.prices);
      case "column":
        return this.#cover.runs(changes.transposeInto(this.#transposed), this.prices).map(transposed);
      case "block":
        return polish(changes, this.#cover.bands(changes, this.prices), this.prices);
    }
  }
}

/** Asks the mode how it would get from the first cell to another, so that no opcode need be known here. */
function priceOfMove(mode: AddressingMode, wire: Wire, to: RamWindow): number {
  return wire.transfersMs(route(mode, [cellAt(0, 0), to], undefined).slice(1)) / wire.cellMs - 1;
}

function cellAt(left: number, top: number): RamWindow {
  return { left, top, right: left + 1, bottom: top + 1 };
}

function transposed({ left, top, right, bottom }: RamWindow): RamWindow {
  return { left: top, top: left, right: bottom, bottom: right };
}
