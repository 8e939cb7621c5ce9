import {
  type AddressingMode,
  type Command,
  type Controller,
  type PanelPreset,
  pageAddress,
} from "@glowworm/drivers-core";
import { family, geometry } from "./family.ts";
import { Opcode } from "./opcodes.ts";

/**
 * This chip's column address picks a common line, and its pages lie along that line. So a row of cells is one of its
 * columns, and a column of cells is one of its pages.
 */
function runMode(shape: "row" | "column", select: Command): AddressingMode {
  const mode: AddressingMode = {
    shape,
    reach(window, from) {
      const { left, top, right, bottom } = window;
      const held = from?.mode === mode ? from : undefined;
      const commands = held ? [] : [select];
      if (held?.column !== left) commands.push(pageAddress.page(left));
      if (held?.row !== top) commands.push(pageAddress.lowColumn(top), pageAddress.highColumn(top));
      const [column, row] = shape === "row" ? [right, top] : [left, bottom];
      return { commands, window, cells: (right - left) * (bottom - top), pointer: { mode, column, row, window } };
    },
  };
  return mode;
}

/** A 128 by 128 chip whose RAM lies on its side. */
export const sh1107: Controller = {
  ...family,
  name: "sh1107",
  ram: { depth: 1, lines: 128, pixelsPerLine: 128, cellWidth: 8, cellHeight: 1, linesRunDown: true },
  modes: [runMode("column", [Opcode.pageMode]), runMode("row", [Opcode.verticalMode])],
  // Parts on the board set the converter's voltage. It runs from reset, and is left so, as other drivers leave it.
  tunable: { [Opcode.converter]: 1, [Opcode.clock]: 1, [Opcode.precharge]: 1, [Opcode.deselectLevel]: 1 },
  defaults: {
    reverseColumns: false,
    reverseRows: false,
    contrast: 0x4f,
    spiHz: 4_000_000,
    settings: [
      // Undivided, the clock scans 128 lines at 104 Hz. Half of that flickers.
      [Opcode.clock, 0x50],
      [Opcode.precharge, 0x22],
      [Opcode.deselectLevel, 0x35],
    ],
  },
  geometry: (panel) => geometry(panel, panel.reverseRows, panel.reverseColumns),
  startLine: (line) => [Opcode.longStartLine, line],
};

/** Retail glass on the SH1107. */
export const sh1107Panels = {
  "sh1107-128x128": {
    controller: sh1107,
    width: 128,
    height: 128,
    evidence: {
      basis: "several drivers",
      lumaDevice: "sh1107",
      note: "Adafruit, luma.oled and u8g2 agree. One variant known to u8g2 is offset by 96.",
    },
  },
  "sh1107-64x128": {
    controller: sh1107,
    width: 64,
    height: 128,
    rowOffset: 96,
    evidence: {
      basis: "several drivers",
      lumaDevice: "sh1107",
      note: "u8g2 and luma.oled agree. Rotate it by 90 or 270 for landscape.",
    },
  },
  "sh1107-80x128": {
    controller: sh1107,
    width: 80,
    height: 128,
    multiplex: 80,
    rowOffset: 104,
    hardwareScroll: false,
    evidence: {
      basis: "several drivers",
      lumaDevice: "sh1107",
      note: "u8g2 and luma.oled agree. The chip's datasheet shows the start line wrapping only with all 128 lines scanned.",
    },
  },
} satisfies Record<string, PanelPreset>;
