import {
  type AddressingMode,
  BUS_KINDS,
  type Command,
  type Controller,
  type ControllerName,
  type PanelDefaults,
  pageMode,
  windowMode,
} from "@glowworm/drivers-core";
import { Mode, Opcode, PUMP_OFF, UNLOCK } from "./opcodes.ts";

/** How one chip departs from the rest of the family. */
export interface Chip {
  readonly name: ControllerName;
  readonly columns?: number;
  readonly lines?: number;
  readonly interfaces?: Controller["interfaces"];
  readonly modes?: readonly AddressingMode[];
  /** The argument of the pump command for each voltage. */
  readonly pump?: Readonly<Record<number, number>>;
  readonly canLock?: boolean;
  /** Whether it can fade and zoom, which an earlier program may have left on. */
  readonly hasEffects?: boolean;
  readonly leastContrast?: number;
  /** A byte that is harmless both as a command and as the missing argument of any that the driver sends. */
  readonly filler?: number;
  readonly tunable?: Controller["tunable"];
  readonly unlisted?: Controller["unlisted"];
  readonly defaults: Pick<PanelDefaults, "contrast" | "settings" | "spiHz"> & Partial<PanelDefaults>;
}

/** The scroll set-up commands take the most. */
const MAX_ARGUMENTS = 7;

/** Builds the controller for a 1-bit Solomon chip. */
export function ssd130x(chip: Chip): Controller {
  const { columns = 128, lines = 64, pump, leastContrast = 0, filler = Opcode.noOperation } = chip;
  return {
    name: chip.name,
    ram: { depth: 1, lines, pixelsPerLine: columns, cellWidth: 1, cellHeight: 8, linesRunDown: false },
    modes: chip.modes ?? horizontalAndPageModes(columns),
    pageModeAlone: pageMode({ columns, enter: () => [[Opcode.addressingMode, Mode.page]] }),
    unlisted: chip.unlisted,
    argumentsAreData: false,
    interfaces: chip.interfaces ?? BUS_KINDS,
    powerUpMs: 20,
    displayOnMs: 0,
    pumpVolts: Object.keys(pump ?? {})
      .map(Number)
      .sort((first, second) => first - second),
    tunable: {
      [Opcode.clock]: 1,
      [Opcode.precharge]: 1,
      [Opcode.pinLayout]: 1,
      [Opcode.deselectLevel]: 1,
      ...chip.tunable,
    },
    defaults: { reverseColumns: true, reverseRows: true, ...chip.defaults },
    resynchronise: [
      ...Array.from({ length: MAX_ARGUMENTS }, () => [filler]),
      ...(chip.canLock ? [[Opcode.lock, UNLOCK]] : []),
      [Opcode.stopScroll],
    ],
    // The start line must stay within the scroll area, so that goes back to its reset value.
    afterRawCommands: [[Opcode.scrollArea, 0, lines]],
    geometry: (panel) => [
      ...(chip.hasEffects ? [Opcode.fade, Opcode.zoom].map((effect) => [effect, 0]) : []),
      [Opcode.multiplex, panel.multiplex - 1],
      [Opcode.displayOffset, panel.rowOffset],
      [Opcode.columnOrder | Number(panel.reverseColumns)],
      [Opcode.scanOrder | (panel.reverseRows ? 8 : 0)],
      [Opcode.followRam],
    ],
    pump: (volts) => (pump ? [[Opcode.chargePump, volts === undefined ? PUMP_OFF : pump[volts]]] : []),
    contrast: (level) => [Opcode.contrast, Math.max(level, leastContrast)],
    inversion: (inverted) => [Opcode.inversion | Number(inverted)],
    startLine: (line) => [Opcode.startLine | line],
    light: (on) => [Opcode.light | Number(on)],
  };
}

function horizontalAndPageModes(columns: number): AddressingMode[] {
  const horizontal: Command = [Opcode.addressingMode, Mode.horizontal];
  const page: Command = [Opcode.addressingMode, Mode.page];
  const allColumns: Command = [Opcode.columnRange, 0, columns - 1];
  return [
    windowMode({
      enter: [horizontal],
      columns: (first, last) => [Opcode.columnRange, first, last],
      rows: (first, last) => [Opcode.pageRange, first, last],
    }),
    pageMode({
      columns,
      // A column range may go on applying in page mode, and can be set only outside it.
      enter(from) {
        if (!from) return [horizontal, allColumns, page];
        return from.window.left === 0 && from.window.right === columns ? [page] : [allColumns, page];
      },
    }),
  ];
}
