import type { Command } from "./command.ts";

/** A block of RAM cells. `right` and `bottom` are one past its end. */
export interface RamWindow {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** How many cells at the end of the last row are right already, and need not be written. */
  readonly spare: number;
}

/** Makes a window. All are made here, since code that meets objects of only one shape stays compiled. */
export function ramWindow(left: number, top: number, right: number, bottom: number, spare = 0): RamWindow {
  return { left, top, right, bottom, spare };
}

/** What the chip's address registers hold. Only the mode that made it reads the numbers. */
export interface Pointer {
  readonly mode: AddressingMode;
  /** The cell that the next data goes to. */
  readonly column: number;
  readonly row: number;
  /** The registers that the pointer started from, and wraps within. */
  readonly window: RamWindow;
}

/** The commands that reach a window, and how many of its cells to send after them, row by row. */
export interface Transfer {
  readonly commands: readonly Command[];
  readonly window: RamWindow;
  readonly cells: number;
  /** Where this leaves the chip. */
  readonly pointer: Pointer;
}

/** One way of steering data into RAM. */
export interface AddressingMode {
  /** What one transfer can cover: any block, or a run within one row or one column of cells. */
  readonly shape: "block" | "row" | "column";
  /**
   * Reaches `window` with as few commands as `from` allows, or from any state if that is unknown. The window that
   * comes `next` lets it leave the pointer well placed.
   */
  reach(window: RamWindow, from: Pointer | undefined, next?: RamWindow): Transfer;
}

/** How a chip spells the commands of `windowMode`. Ranges include both ends. */
export interface WindowCommands {
  /** Selects this mode, on a chip that has others. */
  readonly enter: readonly Command[];
  columns(first: number, last: number): Command;
  rows(first: number, last: number): Command;
  /** Needed before each run of data on some chips. It may move the pointer, so their windows are always filled. */
  readonly write?: Command;
}

/** Stopping short of a window's end can cost the next one a row command, which is this long. */
const ROW_COMMAND_BYTES = 3;

/** The mode in which the pointer sweeps a window row by row, and then returns to its start. */
export function windowMode(spelling: WindowCommands): AddressingMode {
  const canResume = spelling.write === undefined;
  const mode: AddressingMode = {
    shape: "block",
    reach(window, from, next) {
      const { left, top, right, bottom, spare } = window;
      const held = from?.mode === mode ? from : undefined;
      const commands = held ? [] : spelling.enter.slice();
      if (held?.column !== left || held.window.left !== left || held.window.right !== right) {
        commands.push(spelling.columns(left, right - 1));
      }
      const keepsRows = held?.row === top && (canResume ? held.window.bottom >= bottom : held.window.bottom === bottom);
      // Rows that reach over the window below leave the pointer at its top, which saves it a command.
      const reachesOn = canResume && next?.top === bottom;
      const swept = keepsRows
        ? ramWindow(left, held.window.top, right, held.window.bottom)
        : ramWindow(left, top, right, reachesOn ? next.bottom : bottom);
      if (!keepsRows) commands.push(spelling.rows(top, swept.bottom - 1));
      if (spelling.write) commands.push(spelling.write);

      const rowAfter = bottom < swept.bottom ? bottom : swept.top;
      const skipped = canResume && (spare > ROW_COMMAND_BYTES || (next && next.top !== rowAfter)) ? spare : 0;
      const pointer = {
        mode,
        column: skipped > 0 ? right - skipped : left,
        row: skipped > 0 ? bottom - 1 : rowAfter,
        window: swept,
      };
      return { commands, window, cells: (right - left) * (bottom - top) - skipped, pointer };
    },
  };
  return mode;
}

/** The same mode, counting on nothing but the chip being in it: every window gets its whole address, and is filled. */
export function withWholeAddresses(mode: AddressingMode): AddressingMode {
  const nowhere: Pointer = { mode, column: Infinity, row: Infinity, window: ramWindow(0, 0, 0, 0) };
  return {
    shape: mode.shape,
    reach: ({ left, top, right, bottom }, from) => mode.reach(ramWindow(left, top, right, bottom), from && nowhere),
  };
}
