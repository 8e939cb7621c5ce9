import type { BusKind } from "glowworm";
import type { Target } from "./flags/target.ts";

/** Each bus as it is written in a sentence or a table. */
export const BUS_NAMES: Readonly<Record<BusKind, string>> = { i2c: "I2C", spi: "SPI", 8080: "8080", 6800: "6800" };

/** A clock as `400 kHz` or `8 MHz`. */
export function describeHz(hz: number): string {
  return hz >= 1e6 ? `${Number((hz / 1e6).toFixed(2))} MHz` : `${Number((hz / 1e3).toFixed(1))} kHz`;
}

/** The bus that an emulator models for this target, such as `400 kHz I2C`. */
export function describeBus({ bus, hz }: Target): string {
  return hz === undefined ? `${bus} parallel` : `${describeHz(hz)} ${BUS_NAMES[bus]}`;
}
