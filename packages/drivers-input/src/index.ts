export type { ButtonPin, ContactOptions } from "./button-options.ts";
export { type ButtonsOptions, buttons } from "./buttons.ts";
export { type EncoderOptions, encoder } from "./encoder.ts";
export { type EvdevOptions, evdev } from "./evdev.ts";
export { keyboard } from "./keyboard.ts";
