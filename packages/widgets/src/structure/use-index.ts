import { checkNumber } from "@glowworm/errors";
import { type MaybeSignal, unwrap, useSignal } from "@glowworm/renderer";
import { useSetter } from "../controls/binding.ts";

/** A place among `count` things, and its setter. It is the user's value if they gave one, and always within range. */
export function useIndex(
  owner: string,
  count: number,
  given: MaybeSignal<number> | undefined,
  onChange: ((index: number) => unknown) | undefined,
): [index: number, set: (index: number) => void] {
  const own = useSignal(0);
  const value = given ?? own;
  const index = checkNumber(`The index in a ${owner}`, unwrap(value), { whole: true });
  return [Math.max(Math.min(index, count - 1), 0), useSetter(owner, { value, onChange })];
}
