import type { AddressingMode } from "./addressing.ts";
import type { BusKind, ControllerName, Panel } from "./panel.ts";

/** An opcode, then its arguments. */
export type Command = readonly number[];

/**
 * The shape of a controller's RAM. A line is the pixels on one common electrode, so the start line moves the picture
 * by whole lines. A cell is the least that can be written, and addresses count cells.
 */
export interface RamLayout {
  readonly depth: 1 | 4;
  readonly lines: number;
  readonly pixelsPerLine: number;
  /** Pixels along a line in one cell. The first is in bit 0 at depth 1, and in the high nibble at depth 4. */
  readonly cellWidth: 1 | 2 | 4 | 8;
  /** Lines in one cell. The first is in bit 0. */
  readonly cellHeight: 1 | 8;
  /** Whether lines run down an upright panel instead of across it. */
  readonly linesRunDown: boolean;
}

/** What a panel is assumed to be like when its description does not say. */
export type PanelDefaults = Pick<
  Panel,
  "reverseColumns" | "reverseRows" | "contrast" | "settings" | "spiHz" | "pumpVolts"
>;

/** Everything that differs between chips. It makes commands and never touches a bus. */
export interface Controller {
  readonly name: ControllerName;
  readonly ram: RamLayout;
  /** The ways of reaching RAM. The first is the best for large areas. */
  readonly modes: readonly AddressingMode[];
  /** Whether arguments travel with D/C high. */
  readonly argumentsAreData: boolean;
  readonly interfaces: readonly BusKind[];
  /** How long the chip needs between getting its logic supply and taking commands. */
  readonly powerUpMs: number;
  /** What the charge pump can be set to. Empty if the chip has none. */
  readonly pumpVolts: readonly number[];
  /** The opcodes that a panel's `settings` may use, each with its number of arguments. */
  readonly tunable: Readonly<Record<number, number>>;
  readonly defaults: PanelDefaults;
  /** Makes the chip listen, whatever its state: halfway through a command, locked or scrolling. */
  readonly resynchronise: readonly Command[];
  /** Sets how RAM maps to this glass, and cancels any effect that would hide it. */
  geometry(panel: Panel): Command[];
  /** Runs the charge pump at one of `pumpVolts`, or stops it. */
  pump(volts: number | undefined): Command[];
  /** The panel's settings with a grey table, which follows `gamma` if that is given. Absent on 1-bit chips. */
  withGreyTable?(settings: readonly Command[], gamma: number | undefined): Command[];
  contrast(level: number): Command;
  inversion(inverted: boolean): Command;
  startLine(line: number): Command;
  light(on: boolean): Command;
}

/** The size of one cell on the wire. */
export function bytesPerCell(ram: RamLayout): number {
  return (ram.cellWidth * ram.cellHeight * ram.depth) / 8;
}
