import { invalidOption } from "@glowworm/errors";
import { type MaybeSignal, unwrap, useEffect, useMemo, useSignal } from "@glowworm/renderer";
import { ANYTHING, BOOLEAN, FUNCTION, type Rules } from "./rules.ts";
import { useHandler } from "./use-handler.ts";

/** How a control or a menu item gets its value and gives changes back. */
export interface ValueProps<Value> {
  /** A writable signal is bound both ways. A plain value or a computed signal is only shown: use `onChange`. */
  value: MaybeSignal<Value>;
  /** Called with each new value that the user sets, after a bound signal has taken it. */
  onChange?: (value: Value) => unknown;
}

/** The same, for a value that the user edits and then confirms. */
export interface EditProps<Value> extends ValueProps<Value> {
  /** Sets the value at each step of an edit, and sets the old one again if the edit is cancelled. Default false. */
  preview?: boolean;
}

/** The rules of {@link ValueProps}. What the value may be depends on the widget. */
export const VALUE_RULES: Rules<ValueProps<unknown>> = { value: ANYTHING, onChange: FUNCTION };

/** The rules of {@link EditProps}. */
export const EDIT_RULES: Rules<EditProps<unknown>> = { ...VALUE_RULES, preview: BOOLEAN };

/** An edit of a bound value, which may or may not be under way. */
export interface Edit<Value> {
  readonly isOpen: boolean;
  /** What to show: the draft once there is one, and until then the bound value. */
  readonly value: Value;
  open(): void;
  /** Changes the draft; outside an edit, the bound value. */
  change(value: Value): void;
  confirm(): void;
  cancel(): void;
}

/** The function that sets a bound value. Setting the value that it already has does nothing. */
export function useSetter<Value>({ value, onChange }: ValueProps<Value>): (next: Value) => void {
  const notify = useHandler(onChange);
  return (next) => {
    const present = unwrap(value);
    if (Object.is(next, present)) return;
    // A computed signal has no setter, and Reflect.set then leaves it alone.
    if (!Object.is(present, value)) Reflect.set(value as object, "value", next);
    notify(next);
  };
}

/** The state of something that is on or off, and the function that flips it. */
export function useToggle(owner: string, props: ValueProps<boolean>): [isOn: boolean, flip: () => void] {
  const set = useSetter(props);
  const isOn = unwrap(props.value) ?? false;
  if (typeof isOn !== "boolean") throw invalidOption(`The value of a ${owner}`, isOn, "Use true or false.");
  return [isOn, () => set(!isOn)];
}

/** Keeps a draft apart from the bound value until it is confirmed. Disabling or removing the component cancels it. */
export function useEdit<Value>(props: EditProps<Value> & { disabled?: MaybeSignal<boolean> }): Edit<Value> {
  const set = useSetter(props);
  const isOpen = useSignal(false);
  const draft = useSignal<{ value: Value; original: Value } | undefined>(undefined);
  const bound = unwrap(props.value);
  const close = (keeps: boolean): void => {
    const last = draft.peek();
    isOpen.value = false;
    draft.value = undefined;
    if (last && keeps !== Boolean(props.preview)) set(keeps ? last.value : last.original);
  };
  const latest = useMemo(() => ({ close }), []);
  latest.close = close;
  useEffect(() => () => latest.close(false), [Boolean(unwrap(props.disabled))]);
  return {
    isOpen: isOpen.value,
    value: draft.value ? draft.value.value : bound,
    open: () => {
      isOpen.value = true;
    },
    change: (value) => {
      if (isOpen.peek()) draft.value = { original: bound, ...draft.peek(), value };
      if (!isOpen.peek() || props.preview) set(value);
    },
    confirm: () => close(true),
    cancel: () => close(false),
  };
}
