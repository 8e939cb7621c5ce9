import { checkChoice, checkNumber, invalidOption, type NumberRange } from "@glowworm/errors";
import { untracked, unwrap } from "@glowworm/renderer";

/** Throws if a prop may not hold this value, which is never undefined. */
export type Rule = (name: string, value: unknown) => unknown;

/** A rule for each prop. */
export type Rules<Props> = { readonly [Name in keyof Required<Props>]: Rule };

/** For what any value suits, and what is checked where it is used. */
export const ANYTHING: Rule = () => undefined;

/** True or false, and no signal. */
export const BOOLEAN: Rule = ofType("boolean", "Use true or false.");

/** A handler or the like. */
export const FUNCTION: Rule = ofType("function", "Use a function.");

/** Any number, NaN included, or none; or a signal that holds one. */
export const SAMPLE: Rule = holding(["number"], "Use a number, or a signal that holds one.");

/** Something to write, or nothing; or a signal that holds it. */
export const TEXT: Rule = holding(
  ["string", "number", "boolean"],
  "Use a string, a number, or a signal that holds one.",
);

/** A finite number within a range. */
export function within(range: NumberRange): Rule {
  return (name, value) => checkNumber(name, value, range);
}

/** One of a few words. */
export function oneOf(...choices: string[]): Rule {
  return (name, value) => checkChoice(name, value, choices);
}

function ofType(type: string, remedy: string): Rule {
  return (name, value) => {
    if (typeof value !== type) throw invalidOption(name, value, remedy);
  };
}

function holding(types: readonly string[], remedy: string): Rule {
  return (name, given) => {
    // A widget that only hands a signal on must not run again for each of its values.
    const value = typeof given === "object" ? untracked(() => unwrap(given)) : given;
    if (value !== null && value !== undefined && !types.includes(typeof value))
      throw invalidOption(name, value, remedy);
  };
}
