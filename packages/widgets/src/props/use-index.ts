import { checkNumber } from "@glowworm/errors";
import { type MaybeSignal, unwrap, useSignal } from "@glowworm/renderer";
import { useSetter } from "./binding.ts";

/** An index and its setter. It is the user's value if they gave one, and so may be out of range. */
export function useIndex(
  owner: string,
  given: MaybeSignal<number | undefined>,
  onChange: ((index: number) => unknown) | undefined,
): [index: number, set: (index: number) => void] {
  const own = useSignal(0);
  const value = given ?? own;
  const index = checkNumber(`The index of a ${owner}`, unwrap(value) ?? 0, { whole: true });
  return [index, useSetter({ value: value as MaybeSignal<number>, onChange })];
}
