export { Emulator, type EmulatorOptions } from "./emulator.ts";
export type { EarlierState } from "./module.ts";
export { nullTransport } from "./null-transport.ts";
export { VirtualClock } from "./virtual-clock.ts";
