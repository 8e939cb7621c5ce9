// What the apps of this repository need beyond the public API. It is not among the package's exports.

export { encodeGif, encodePng, type LevelPicture } from "@glowworm/core";
export { ACTIONS, delay, systemClock } from "@glowworm/drivers-core";
export { checkPins } from "@glowworm/drivers-gpio";
export { checkChoice, checkNumber, invalidOption, printable, quote, suggest } from "@glowworm/errors";
export { PanelDisplay, RunningApp } from "@glowworm/renderer";
export { resolvePanel } from "./catalogue/index.ts";
