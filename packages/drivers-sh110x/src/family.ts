import type { Controller } from "@glowworm/drivers-core";
import { Opcode } from "./opcodes.ts";

/** What the Sino Wealth chips have in common. */
export const family = {
  argumentsAreData: false,
  interfaces: ["i2c", "spi", "8080", "6800"],
  powerUpMs: 20,
  // No command takes more than one argument, so one filler byte is enough.
  resynchronise: [[Opcode.noOperation], [Opcode.endReadModifyWrite]],
  geometry: (panel) => [
    [Opcode.multiplex, panel.multiplex - 1],
    [Opcode.displayOffset, panel.rowOffset],
    [Opcode.segmentOrder | Number(panel.reverseColumns)],
    [Opcode.scanOrder | (panel.reverseRows ? 8 : 0)],
    [Opcode.followRam],
  ],
  contrast: (level) => [Opcode.contrast, level],
  inversion: (inverted) => [Opcode.inversion | Number(inverted)],
  light: (on) => [Opcode.light | Number(on)],
} satisfies Partial<Controller>;
