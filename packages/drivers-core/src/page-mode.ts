import type { AddressingMode, Pointer } from "./addressing.ts";
import type { Command } from "./command.ts";

// Solomon and Sino Wealth chips spell these alike, each with its value in the low bits.
const LOW_COLUMN = 0x00;
const HIGH_COLUMN = 0x10;
const PAGE = 0xb0;

/** How a chip enters `pageMode`, and how far its pointer can be trusted. */
export interface PageModeOptions {
  /** The length of a page. At its end some chips wrap and others do not. */
  readonly columns: number;
  /** Selects the mode from the given state, or from any if that is unknown. */
  enter(from: Pointer | undefined): Command[];
  /** Sends the whole address before every run. */
  readonly distrustPointer?: boolean;
}

/** The three commands that put the pointer of a 1-bit chip at one byte. */
export const pageAddress = {
  page: (page: number): Command => [PAGE | page],
  lowColumn: (column: number): Command => [LOW_COLUMN | (column & 0x0f)],
  highColumn: (column: number): Command => [HIGH_COLUMN | (column >> 4)],
};

/** The mode in which the pointer runs along one page of a 1-bit chip, and never leaves it. */
export function pageMode(options: PageModeOptions): AddressingMode {
  const mode: AddressingMode = {
    shape: "row",
    reach(window, from) {
      const { left, top, right } = window;
      const commands = from?.mode === mode ? [] : options.enter(from);
      const held = from?.mode === mode && !options.distrustPointer ? from : undefined;
      // The datasheets leave open whether half an address joins the pointer or the last address sent: both must fit.
      const stale = held && held.column < options.columns ? (held.column ^ left) | (held.window.left ^ left) : 0xff;
      if (held?.row !== top) commands.push(pageAddress.page(top));
      if (stale & 0x0f) commands.push(pageAddress.lowColumn(left));
      if (stale & 0xf0) commands.push(pageAddress.highColumn(left));
      return { commands, window, cells: right - left, pointer: { mode, column: right, row: top, window } };
    },
  };
  return mode;
}
