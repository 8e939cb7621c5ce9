import { invalidOption } from "@glowworm/errors";
import { type MaybeSignal, unwrap, useMemo } from "@glowworm/renderer";
import { MISSING } from "../gauges/reading/format.ts";
import { type Edit, type EditProps, useEdit } from "./binding.ts";
import type { LineProps } from "./line.tsx";
import { Scale } from "./scale.ts";
import { useEditInput } from "./use-edit-input.ts";

/**
 * A number that the user edits in steps.
 *
 * @category Controls
 */
export interface NumberProps extends EditProps<number> {
  /** The least value. Default 0. */
  min?: MaybeSignal<number>;
  /** The greatest value. Default 100. */
  max?: MaybeSignal<number>;
  /** How much one press changes it. Default 1. Values are exact: steps of 0.1 give 0.3, never 0.30000000000000004. */
  step?: MaybeSignal<number>;
  /** Shown after the number. One that starts with a letter is set off by a space. */
  unit?: MaybeSignal<string>;
  /** Writes the number. By default it has as many decimals as `step`, `min` and `max` have. */
  format?: (value: number) => string;
}

/** What {@link useNumber} gives to a row that shows the number. */
export interface NumberEdit {
  readonly edit: Edit<number>;
  /** Moves the value by a step, in an edit or outside one. */
  nudge(steps: number): void;
  readonly text: string;
  readonly track: LineProps["track"];
}

/** Binds a number, and handles the input while it is being edited. */
export function useNumber(owner: string, props: NumberProps & { disabled?: MaybeSignal<boolean> }): NumberEdit {
  const [min, max, step] = [unwrap(props.min) ?? 0, unwrap(props.max) ?? 100, unwrap(props.step) ?? 1];
  const scale = useMemo(() => new Scale(owner, min, max, step), [min, max, step]);
  const edit = useEdit(owner, props);
  const value = edit.value ?? Number.NaN;
  if (typeof value !== "number") throw invalidOption(`The value of a ${owner}`, value, "Use a number.");
  const confirm = (): void => {
    // The range may have narrowed since the user stepped to this value.
    if (!Object.is(edit.value, unwrap(props.value))) edit.change(scale.clamp(value));
    edit.confirm();
  };
  // One button has only `next`, so that goes round. A spinning encoder must not: it stops at the end.
  useEditInput({ ...edit, confirm }, (steps, action) =>
    action === "next" && steps === 1 && value === scale.max ? scale.min : scale.move(value, steps),
  );
  if (props.format !== undefined && typeof props.format !== "function") {
    throw invalidOption(`The format of a ${owner}`, props.format, "Use a function from a number to a string.");
  }
  const unit = unwrap(props.unit) ?? "";
  const write = (number: number): string => {
    const digits = Number.isFinite(number) ? (props.format?.(number) ?? scale.format(number)) : MISSING;
    return `${digits}${/^\p{L}/u.test(unit) ? " " : ""}${unit}`;
  };
  return {
    edit,
    nudge: (steps) => edit.change(scale.move(value, steps)),
    text: write(value),
    track: { share: scale.share(value), origin: scale.share(0), ends: [write(scale.min), write(scale.max)] },
  };
}
