import { GlowwormError } from "./error.ts";
import { quote, suggest } from "./wording.ts";

/** The values that a numeric option may take. Both ends are included. */
export interface NumberRange {
  min?: number;
  max?: number;
  whole?: boolean;
}

/** The error for an option that cannot have this value. */
export function invalidOption(name: string, value: unknown, remedy: string): GlowwormError {
  return new GlowwormError("invalid-option", `${name} cannot be ${quote(value)}.`, remedy);
}

/** Returns `value` if it is a finite number within the range, and throws otherwise. */
export function checkNumber(name: string, value: unknown, range: NumberRange = {}): number {
  const { min = -Infinity, max = Infinity, whole = false } = range;
  const isNumber = typeof value === "number" && (whole ? Number.isInteger(value) : Number.isFinite(value));
  if (isNumber && value >= min && value <= max) return value;
  throw invalidOption(name, value, `Use a ${whole ? "whole" : "finite"} number${describeBounds(min, max)}.`);
}

/** Returns `value` if it is one of the choices, and throws with the nearest one otherwise. */
export function checkChoice<const Choice extends string | number>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw invalidOption(name, value, suggest(value, choices));
}

/** Throws unless `options` is an object with only known keys: a misspelt option must not pass unnoticed. */
export function checkKeys(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw invalidOption(`The options of ${owner}`, options, `Pass an object with any of: ${known.join(", ")}.`);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    throw new GlowwormError("invalid-option", `${owner} has no option ${quote(key)}.`, suggest(key, known));
  }
}

function describeBounds(min: number, max: number): string {
  if (max === Infinity) return min === -Infinity ? "" : ` of at least ${min}`;
  return min === -Infinity ? ` of at most ${max}` : ` from ${min} to ${max}`;
}
