import { ACTIONS, type InputSource } from "@glowworm/drivers-core";
import { checkPins } from "@glowworm/drivers-gpio";
import { checkKeys, GlowwormError } from "@glowworm/errors";
import type { Gestures } from "./button.ts";
import {
  type ButtonBinding,
  type ButtonPin,
  type ContactOptions,
  plainGestures,
  readButton,
  readContactOptions,
  SWITCH_OPTIONS,
} from "./button-options.ts";
import { watchButtons } from "./watch-buttons.ts";

/**
 * Which button gives which action.
 *
 * @category Input
 */
export interface ButtonsOptions extends ContactOptions {
  /** The button for `up`. */
  readonly up?: ButtonPin;
  /** The button for `down`. */
  readonly down?: ButtonPin;
  /** The button for `left`. */
  readonly left?: ButtonPin;
  /** The button for `right`. */
  readonly right?: ButtonPin;
  /** The button for `next`. */
  readonly next?: ButtonPin;
  /** The button for `previous`. */
  readonly previous?: ButtonPin;
  /** The button for `select`. */
  readonly select?: ButtonPin;
  /** The button for `back`. */
  readonly back?: ButtonPin;
  /** A button that works a whole menu alone: a short press is `next`, and a long one is `select`. */
  readonly oneButton?: ButtonPin;
}

const BUTTON_NAMES = [...ACTIONS, "oneButton"] as const;
const ONE_BUTTON: Gestures = { short: "next", long: "select", repeats: false };

/**
 * Push buttons on GPIO pins, debounced, with auto-repeat and long and double presses.
 *
 * @example
 * ```ts
 * import { buttons } from "glowworm";
 *
 * export const fourKeys = buttons({ up: 17, down: 27, select: 5, back: 6 });
 * export const twoKeys = buttons({ next: 17, select: { pin: 5, long: "back" } });
 * export const oneKey = buttons({ oneButton: 17 });
 * ```
 * @category Input
 */
export function buttons(options: ButtonsOptions): InputSource {
  checkKeys("buttons()", options, [...BUTTON_NAMES, ...SWITCH_OPTIONS]);
  const { wiring, timing } = readContactOptions(options);
  const bindings: ButtonBinding[] = [];
  const pins: Record<string, number> = {};
  for (const name of BUTTON_NAMES) {
    if (options[name] === undefined) continue;
    const binding = readButton(name, options[name], name === "oneButton" ? ONE_BUTTON : plainGestures(name));
    bindings.push(binding);
    pins[name] = binding.pin;
  }
  if (bindings.length === 0) {
    throw new GlowwormError(
      "invalid-option",
      "buttons() was given no pins.",
      "Name one at least, as in { select: 5 }.",
    );
  }
  checkPins("buttons()", pins, Object.keys(pins));
  return { start: (sink) => watchButtons(bindings, wiring, timing, sink) };
}
