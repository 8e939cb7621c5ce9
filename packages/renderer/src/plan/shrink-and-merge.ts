import { type RamWindow, ramWindow } from "@glowworm/drivers-core";
import type { WindowPrices } from "./band-search.ts";
import type { CellGrid } from "./cell-grid.ts";

/** Windows come band by band, so any that is worth joining lies this few places back. */
const NEIGHBOURS = 6;

/**
 * Frees windows from their bands. A band is as tall as its tallest window needs, and cuts through shapes that run on
 * into the next, so each window is shrunk to its own cells and then joined to an earlier one where that is cheaper.
 */
export function shrinkAndMerge(grid: CellGrid, banded: readonly RamWindow[], prices: WindowPrices): RamWindow[] {
  const windows: RamWindow[] = [];
  for (let at = 0; at < banded.length; at++) {
    const shrunk = shrink(grid, banded[at], prices);
    const partner = findPartner(windows, shrunk, prices);
    if (partner < 0) windows.push(shrunk);
    else windows[partner] = shrink(grid, hull(windows[partner], shrunk), prices);
  }
  return windows;
}

function shrink(grid: CellGrid, window: RamWindow, { fresh, beside }: WindowPrices): RamWindow {
  const { left, right } = window;
  let { top, bottom } = window;
  while (grid.lastMarked(top, left, right) < left) top++;
  while (grid.lastMarked(bottom - 1, left, right) < left) bottom--;
  // Sharing its rows with a neighbour saves a window part of its price, which may be worth more.
  if ((top - window.top + window.bottom - bottom) * (right - left) <= fresh - beside) ({ top, bottom } = window);
  return ramWindow(left, top, right, bottom, right - 1 - Math.max(grid.lastMarked(bottom - 1, left, right), left));
}

function findPartner(windows: readonly RamWindow[], window: RamWindow, { beside }: WindowPrices): number {
  const { left, top, right, bottom } = window;
  const ownCells = (right - left) * (bottom - top) + beside;
  for (let at = windows.length - 1, last = Math.max(windows.length - NEIGHBOURS, 0); at >= last; at--) {
    const other = windows[at];
    const width = Math.max(other.right, right) - Math.min(other.left, left);
    const height = Math.max(other.bottom, bottom) - Math.min(other.top, top);
    if (width * height < (other.right - other.left) * (other.bottom - other.top) + ownCells) return at;
  }
  return -1;
}

function hull(first: RamWindow, second: RamWindow): RamWindow {
  return ramWindow(
    Math.min(first.left, second.left),
    Math.min(first.top, second.top),
    Math.max(first.right, second.right),
    Math.max(first.bottom, second.bottom),
  );
}
