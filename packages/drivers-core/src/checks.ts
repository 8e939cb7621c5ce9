import { checkChoice, invalidOption } from "@glowworm/errors";
import type { Controller } from "./controller.ts";

/** Returns `value` if it is true or false, and throws otherwise. */
export function checkFlag(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw invalidOption(name, value, "Use true or false.");
}

/** Returns `volts` if the chip's charge pump can be set to it, and throws otherwise. */
export function checkPumpVolts(name: string, volts: unknown, controller: Controller): number {
  if (controller.pumpVolts.length > 0) return checkChoice(name, volts, controller.pumpVolts);
  throw invalidOption(name, volts, `Leave it out: the ${controller.name} has no charge pump to set.`);
}
