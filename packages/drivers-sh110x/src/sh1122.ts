import { type AddressingMode, type Controller, type PanelPreset, pageAddress } from "@glowworm/drivers-core";
import { family } from "./family.ts";
import { Opcode } from "./opcodes.ts";

/** The chip has no window. With no datasheet to say where a run leaves the pointer, each gets a whole address. */
const rowMode: AddressingMode = {
  shape: "row",
  reach(window) {
    const { left, top, right } = window;
    const commands = [[Opcode.row, top], pageAddress.lowColumn(left), pageAddress.highColumn(left)];
    const pointer = { mode: rowMode, column: right, row: top, window };
    return { commands, window, cells: right - left, pointer };
  },
};

/** Sixteen greys at 256 by 64, with the commands of a 1-bit chip. Its grey levels are fixed. */
export const sh1122: Controller = {
  ...family,
  name: "sh1122",
  ram: { depth: 4, lines: 64, pixelsPerLine: 256, cellWidth: 2, cellHeight: 1, linesRunDown: false },
  modes: [rowMode],
  // Both drivers that turn the picture round also move it by 32 lines.
  reversedScanStart: 31,
  tunable: {
    [Opcode.dischargeLevel]: 0,
    [Opcode.converter]: 1,
    [Opcode.clock]: 1,
    [Opcode.precharge]: 1,
    [Opcode.deselectLevel]: 1,
    [Opcode.prechargeLevel]: 1,
  },
  defaults: {
    reverseColumns: false,
    reverseRows: false,
    contrast: 0x80,
    spiHz: 4_000_000,
    hardwareScroll: false,
    settings: [
      [Opcode.converter, 0x81],
      [Opcode.clock, 0x50],
      [Opcode.precharge, 0x22],
      [Opcode.deselectLevel, 0x35],
      [Opcode.prechargeLevel, 0x35],
      [Opcode.dischargeLevel],
    ],
  },
};

/** Retail glass on the SH1122. */
export const sh1122Panels = {
  "sh1122-256x64": {
    controller: sh1122,
    width: 256,
    height: 64,
    evidence: {
      basis: "several drivers",
      note: "u8g2, Zephyr and libpekin agree. Only the first page of the chip's datasheet was available.",
    },
  },
} satisfies Record<string, PanelPreset>;
