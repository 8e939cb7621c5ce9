import { type Controller, type PanelPreset, pageMode } from "@glowworm/drivers-core";
import { family, geometry } from "./family.ts";
import { Converter, Opcode } from "./opcodes.ts";

const COLUMNS = 132;
const PUMP_VOLTS = [6.4, 7.4, 8, 9];

/** Often sold as an SSD1306, but it has 132 columns and only page mode. */
export const sh1106: Controller = {
  ...family,
  name: "sh1106",
  ram: { depth: 1, lines: 64, pixelsPerLine: COLUMNS, cellWidth: 1, cellHeight: 8, linesRunDown: false },
  modes: [pageMode({ columns: COLUMNS, enter: () => [] })],
  pumpVolts: PUMP_VOLTS,
  tunable: { [Opcode.clock]: 1, [Opcode.precharge]: 1, [Opcode.pinLayout]: 1, [Opcode.deselectLevel]: 1 },
  defaults: {
    reverseColumns: true,
    reverseRows: true,
    contrast: 0x80,
    spiHz: 4_000_000,
    pumpVolts: 8,
    settings: [
      [Opcode.clock, 0x80],
      [Opcode.pinLayout, 0x12],
      [Opcode.precharge, 0x22],
      [Opcode.deselectLevel, 0x35],
    ],
  },
  geometry: (panel) => geometry(panel, panel.reverseColumns, panel.reverseRows),
  pump: (volts) =>
    volts === undefined
      ? [[Opcode.converter, Converter.off]]
      : [[Opcode.pumpVoltage | PUMP_VOLTS.indexOf(volts)], [Opcode.converter, Converter.on]],
  startLine: (line) => [Opcode.startLine | line],
};

/** Retail glass on the SH1106. */
export const sh1106Panels = {
  "sh1106-128x64": {
    controller: sh1106,
    width: 128,
    height: 64,
    columnOffset: 2,
    evidence: {
      basis: "several drivers",
      note: "u8g2, Adafruit, luma.oled and ESPHome agree. Some 1.54-inch modules start at column 0.",
    },
  },
} satisfies Record<string, PanelPreset>;
