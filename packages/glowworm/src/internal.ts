// What the apps of this repository need beyond the public API. It is not among the package's exports.

export {
  Bitmap,
  createPainter,
  DITHERS,
  encodeGif,
  encodePng,
  FITS,
  type LevelPicture,
  outlines,
  Typesetter,
} from "@glowworm/core";
export { ACTIONS, CLOCK_RANGE, delay, FAST_MODE_HZ, systemClock } from "@glowworm/drivers-core";
export {
  checkPins,
  explainDeviceError,
  findGpioChip,
  loadNativeModule,
  type NativeModuleName,
} from "@glowworm/drivers-gpio";
export { probeI2c, readI2cClock } from "@glowworm/drivers-i2c";
export { readSpiMessageLimit } from "@glowworm/drivers-spi";
export { checkChoice, checkKeys, checkNumber, hex, invalidOption, printable, quote, suggest } from "@glowworm/errors";
export { PanelDisplay, RunningApp } from "@glowworm/renderer";
export { type Board, type BoardName, board, boards, resolvePanel } from "./catalogue/index.ts";
export { controllers, presets } from "./catalogue/panels.ts";
export type { EmulatedScreen } from "./testing/emulated-screen.ts";
