import { type Signal, signal } from "@glowworm/renderer";

/**
 * What a row is to the cursor. It rests on an `"item"`, a `"back"` and an `"exit"`, which is the Back that a page adds
 * by itself. It rests on `"text"` only where that would otherwise never be seen, and on `"inert"` never.
 */
export type RowKind = "item" | "back" | "exit" | "text" | "inert";

/** One row, as its list knows it. */
export interface Entry {
  /** Where layout put it, which is also what gives the rows their order. */
  readonly place: Signal<{ readonly top: number; readonly bottom: number }>;
  kind: RowKind;
  /** Whether the cursor starts here. */
  isStart: boolean;
  /** Whether it leads to another page. */
  opens: boolean;
  select(): void;
}

/** A scroll under way. */
export interface Glide {
  readonly from: number;
  readonly to: number;
}

/** With this many rows on show, the list scrolls one row ahead of the cursor. */
const ROWS_TO_LOOK_AHEAD = 4;

/** The rows of one page, the cursor among them, and how far they are scrolled. */
export class RowList {
  /** Counts changes to the rows. Each must be followed by a layout and then by `arrange`. */
  readonly revision: Signal<number> = signal(0);
  readonly cursor: Signal<Entry | undefined> = signal(undefined);
  /** The scrolling to show now. It differs from where the list will rest only during a glide. */
  readonly position: Signal<number> = signal(0);
  readonly glide: Signal<Glide | undefined> = signal(undefined);
  /** The height of all the rows. */
  readonly content: Signal<number> = signal(0);
  /** Whether one of the author's own rows leads back. */
  readonly hasBack: Signal<boolean> = signal(false);
  /** Whether it is known that the cursor has nowhere to rest. */
  readonly isIdle: Signal<boolean> = signal(false);
  /** Whether a page that one of the rows opened is in front. */
  readonly isCovered: Signal<boolean> = signal(false);
  readonly #entries = new Set<Entry>();
  #rows: Entry[] = [];
  #view = { viewport: 0, rowHeight: 0 };
  #offset = 0;
  /** Where the cursor's row last stood. Until there is a row worth keeping to, undefined. */
  #anchor: number | undefined;

  /** Adds a row, or notes that it has moved. */
  place(entry: Entry, top: number, height: number): void {
    entry.place.value = { top, bottom: top + height };
    this.#entries.add(entry);
    this.touch();
  }

  remove(entry: Entry): void {
    this.#entries.delete(entry);
    this.touch();
  }

  touch(): void {
    this.revision.value = this.revision.peek() + 1;
  }

  /** Takes in what has changed. The cursor stays with its row, and that row stays where it is on the glass. */
  arrange(view: { viewport: number; rowHeight: number }): void {
    this.#view = view;
    this.#rows = [...this.#entries].sort((first, second) => topOf(first) - topOf(second));
    const before = this.cursor.peek();
    const cursor = this.#chooseCursor(before);
    const shift = cursor && cursor === before && this.#offset > 0 ? topOf(cursor) - (this.#anchor ?? topOf(cursor)) : 0;
    const offset = cursor ? this.#offsetFor(cursor, this.#offset + shift) : 0;
    this.cursor.value = cursor;
    this.#anchor = cursor && (this.#anchor !== undefined || isChoice(cursor)) ? topOf(cursor) : undefined;
    this.hasBack.value = this.#rows.some(({ kind }) => kind === "back");
    this.isIdle.value = !cursor;
    if (offset !== this.#offset) this.#scrollTo(offset, offset);
  }

  /** Moves the cursor down (1) or up (-1). Returns false at the end of the list. */
  step(direction: 1 | -1): boolean {
    const cursor = this.cursor.peek();
    const target = cursor && this.#stopAfter(this.#rows.indexOf(cursor), direction);
    if (target) this.#moveTo(target, true);
    return target !== undefined;
  }

  /** Puts the cursor where a walk down (1) or up (-1) the list begins. */
  restart(direction: 1 | -1): void {
    const target = this.#stopAfter(direction === 1 ? -1 : this.#rows.length, direction);
    if (target) this.#moveTo(target, false);
  }

  #chooseCursor(before: Entry | undefined): Entry | undefined {
    const rows = this.#rows;
    const anchor = this.#anchor;
    const overflows = this.content.peek() > this.#view.viewport;
    const text = overflows ? rows.find(({ kind }) => kind === "text") : undefined;
    if (before && anchor !== undefined) {
      if (this.#entries.has(before) && (isStop(before) || (before.kind === "text" && overflows))) return before;
      const choices = rows.filter(isChoice);
      const heir = choices.find((row) => topOf(row) >= anchor) ?? choices.at(-1);
      if (heir) return heir;
      this.#anchor = undefined;
    }
    const choices = rows.filter(isChoice);
    const first = choices.find((row) => row.isStart) ?? choices[0];
    const isPageOfText = !first || (first.kind === "back" && choices.length === 1 && !this.#isInView(first, 0));
    return (isPageOfText ? text : undefined) ?? first ?? rows.find(isStop);
  }

  #stopAfter(index: number, direction: 1 | -1): Entry | undefined {
    const ahead = direction === 1 ? this.#rows.slice(index + 1) : this.#rows.slice(0, index).reverse();
    const stop = ahead.find(isStop);
    const offset = stop ? this.#offsetFor(stop, this.#offset) : this.#offset;
    const isMissed = (row: Entry): boolean =>
      row.kind === "text" && !this.#isInView(row, this.#offset) && !this.#isInView(row, offset);
    return ahead.find((row) => row === stop || isMissed(row));
  }

  #moveTo(entry: Entry, glides: boolean): void {
    const { viewport, rowHeight } = this.#view;
    const offset = this.#offsetFor(entry, this.#offset);
    const { top, bottom } = entry.place.peek();
    this.cursor.value = entry;
    this.#anchor = top;
    // However fast the presses come, some of the cursor's row is on the glass from the first frame.
    const hidden = rowHeight - Math.ceil(rowHeight / 4);
    const from = Math.min(Math.max(this.position.peek(), bottom - viewport - hidden), top + hidden);
    if (offset !== this.#offset || from !== this.position.peek()) this.#scrollTo(glides ? from : offset, offset);
  }

  #scrollTo(from: number, to: number): void {
    this.#offset = to;
    this.position.value = from;
    this.glide.value = from === to ? undefined : { from, to };
  }

  /** The least scrolling from `offset` that shows the row, and whatever lies beyond the first and the last stop. */
  #offsetFor(entry: Entry, offset: number): number {
    const { viewport, rowHeight } = this.#view;
    const { top, bottom } = entry.place.peek();
    const end = Math.max(this.content.peek() - viewport, 0);
    const wanted = entry === this.#rows.find(isStop) ? 0 : entry === this.#rows.findLast(isStop) ? end : offset;
    const hasRoom = viewport >= ROWS_TO_LOOK_AHEAD * rowHeight && bottom - top + 2 * rowHeight <= viewport;
    const margin = hasRoom ? rowHeight : 0;
    return Math.max(Math.min(Math.max(wanted, bottom + margin - viewport), top - margin, end), 0);
  }

  #isInView(entry: Entry, offset: number): boolean {
    const { top, bottom } = entry.place.peek();
    return top >= offset && Math.min(bottom, top + this.#view.viewport) <= offset + this.#view.viewport;
  }
}

function topOf(entry: Entry): number {
  return entry.place.peek().top;
}

/** Whether it is one of the author's rows that can be selected. */
function isChoice({ kind }: Entry): boolean {
  return kind === "item" || kind === "back";
}

function isStop(entry: Entry): boolean {
  return isChoice(entry) || entry.kind === "exit";
}
