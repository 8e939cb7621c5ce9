import type { MenuWords } from "./context.ts";

/** One key of a text entry. */
export type WheelKey = { readonly label: string } & (
  | { readonly does: "done" | "cancel" | "delete" }
  | { readonly does: "type"; readonly character: string }
  | { readonly does: "shift"; readonly set: number }
);

/** All of printable ASCII, in sets short enough to go round with one button. */
export const ASCII_SETS: readonly string[] = [
  "abcdefghijklmnopqrstuvwxyz ",
  "ABCDEFGHIJKLMNOPQRSTUVWXYZ ",
  "1234567890.-",
  "!?@#$%&*_+=/\\:;,'\"()[]{}<>^`|~",
];

/** A key that leads to a set is named by this many of its characters. */
const SAMPLE = 3;

/**
 * The keys in the order of the wheel, which starts at OK so that select confirms as in any other edit. Delete comes
 * last, one step back from the start. Without `sets`, for a text that is full, only the commands are left.
 */
export function wheelKeys(sets: readonly string[], current: number, words: MenuWords): WheelKey[] {
  const characters = [...(sets[current] ?? sets[0] ?? "")];
  const shifts = sets.map(
    (text, set): WheelKey => ({ does: "shift", set, label: [...text].slice(0, SAMPLE).join("") }),
  );
  return [
    { does: "done", label: words.done },
    ...characters.map(
      (character): WheelKey => ({ does: "type", character, label: character === " " ? words.space : character }),
    ),
    ...shifts.filter((_, set) => set !== current),
    { does: "cancel", label: words.cancel },
    { does: "delete", label: words.delete },
  ];
}
