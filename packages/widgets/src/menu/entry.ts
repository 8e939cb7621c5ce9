import type { Children, Signal } from "@glowworm/renderer";

/**
 * What a row is to the cursor. It rests on an `"item"`, a `"back"` and an `"exit"`, which is the Back that a page adds
 * by itself. It rests on `"text"` only where that would otherwise never be seen, and on `"inert"` never.
 */
export type RowKind = "item" | "back" | "exit" | "text" | "inert";

/** What a row does. */
export interface Behaviour {
  readonly kind: RowKind;
  /** Whether the cursor starts here. */
  readonly isStart?: boolean;
  /** Whether it leads to another page. */
  readonly opens?: boolean;
  readonly onSelect?: () => void;
  /** Called when the user moves the cursor to it. */
  readonly onCursor?: () => void;
}

/** Draws a row. It is called only while the row is on the glass. */
export type Look = (focused: boolean) => Children;

/** One row, as its list knows it. */
export interface Entry {
  readonly key: number;
  /** Where layout put it, which is also what gives the rows their order. */
  top: number;
  bottom: number;
  behaviour: Behaviour;
  /** Undefined for a row that draws itself. */
  readonly look: Signal<Look | undefined>;
}

/** Whether it is one of the author's rows that can be selected. */
export function isChoice({ behaviour: { kind } }: Entry): boolean {
  return kind === "item" || kind === "back";
}

/** Whether the cursor rests on it whenever it comes by. */
export function isStop(entry: Entry): boolean {
  return isChoice(entry) || entry.behaviour.kind === "exit";
}

/** Whether it is only there to be read. */
export function isText(entry: Entry): boolean {
  return entry.behaviour.kind === "text";
}
