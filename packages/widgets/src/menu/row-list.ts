import { GlowwormError } from "@glowworm/errors";
import { type Signal, signal } from "@glowworm/renderer";
import { offsetShowing } from "../scrolling/rows.ts";
import { type Behaviour, type Entry, isChoice, isStop, isText } from "./entry.ts";

/** Where a list is to scroll to, and how. */
interface Scroll {
  readonly offset: number;
  /** How far the picture may lag behind. 0 makes a jump. */
  readonly reach: number;
}

/** The rows of one page, the cursor among them, and how far they are scrolled. */
export class RowList {
  /** Counts changes to the rows. Each must be followed by a layout and then by `arrange`. */
  readonly revision: Signal<number> = signal(0);
  /** The rows from top to bottom, as of the last `arrange`. */
  readonly rows: Signal<readonly Entry[]> = signal([]);
  readonly cursor: Signal<Entry | undefined> = signal(undefined);
  /** The scrolling to show now. It differs from where the list will rest only during a glide. */
  readonly position: Signal<number> = signal(0);
  readonly scroll: Signal<Scroll> = signal({ offset: 0, reach: 0 });
  /** The height of all the rows. */
  readonly content: Signal<number> = signal(0);
  /** Whether one of the author's own rows leads back. */
  readonly hasBack: Signal<boolean> = signal(false);
  /** Whether anything in the column draws itself, which must then scroll along. */
  readonly drawsInPlace: Signal<boolean> = signal(false);
  /** Whether it is known that the cursor has nowhere to rest. */
  readonly isIdle: Signal<boolean> = signal(false);
  /** Whether a page that one of the rows opened is in front. */
  readonly isCovered: Signal<boolean> = signal(false);
  readonly #entries = new Set<Entry>();
  #lastKey = 0;
  #view = { viewport: 0, rowHeight: 0 };
  /** Where the cursor's row last stood. Until there is a row worth keeping to, undefined. */
  #anchor: number | undefined;

  get #offset(): number {
    return this.scroll.peek().offset;
  }

  /** A row that is not in the list until it is placed. */
  create(behaviour: Behaviour): Entry {
    return { key: ++this.#lastKey, top: 0, bottom: 0, behaviour, look: signal(undefined) };
  }

  /** Adds a row, or notes that it has moved. */
  place(entry: Entry, top: number, height: number): void {
    entry.top = top;
    entry.bottom = top + height;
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
    const rows = [...this.#entries].sort((first, second) => first.top - second.top);
    this.rows.value = rows;
    const before = this.cursor.peek();
    const cursor = this.#chooseCursor(before);
    const shift = cursor && cursor === before && this.#offset > 0 ? cursor.top - (this.#anchor ?? cursor.top) : 0;
    // The rows may have a new height.
    const onGrid = Math.round((this.#offset + shift) / view.rowHeight) * view.rowHeight;
    const offset = cursor ? this.#offsetFor(cursor, onGrid) : 0;
    this.cursor.value = cursor;
    this.#anchor = cursor && (this.#anchor !== undefined || isChoice(cursor)) ? cursor.top : undefined;
    this.hasBack.value = rows.some((row) => row.behaviour.kind === "back");
    const drawn = rows.reduce((sum, row) => sum + (row.look.peek() ? row.bottom - row.top : 0), 0);
    this.drawsInPlace.value = drawn < this.content.peek();
    this.isIdle.value = !cursor;
    if (offset !== this.#offset) this.scroll.value = { offset, reach: 0 };
    checkStacked(rows);
  }

  /** Moves the cursor down (1) or up (-1). Returns false at the end of the list. */
  step(direction: 1 | -1): boolean {
    const cursor = this.cursor.peek();
    const target = cursor && this.#stopAfter(this.rows.peek().indexOf(cursor), direction);
    if (target) this.#moveTo(target, true);
    return target !== undefined;
  }

  /** Puts the cursor where a walk down (1) or up (-1) the list begins. */
  restart(direction: 1 | -1): void {
    const target = this.#stopAfter(direction === 1 ? -1 : this.rows.peek().length, direction);
    if (target) this.#moveTo(target, false);
  }

  /** The row that has the cursor if it still can, else the one in its place, else the first. */
  #chooseCursor(before: Entry | undefined): Entry | undefined {
    const rows = this.rows.peek();
    const choices = rows.filter(isChoice);
    const anchor = this.#anchor;
    const overflows = this.content.peek() > this.#view.viewport;
    const text = overflows ? rows.find(isText) : undefined;
    if (before && anchor !== undefined) {
      if (this.#entries.has(before) && (isStop(before) || (isText(before) && overflows))) return before;
      const heir = choices.find((row) => row.top >= anchor) ?? choices.at(-1);
      if (heir) return heir;
      this.#anchor = undefined;
    }
    const first = choices.find((row) => row.behaviour.isStart) ?? choices[0];
    const isPageOfText =
      !first || (first.behaviour.kind === "back" && choices.length === 1 && !this.#isInView(first, 0));
    return (isPageOfText ? text : undefined) ?? first ?? rows.find(isStop);
  }

  /** The next row that can be selected, or before it a text that going straight there would leave unseen. */
  #stopAfter(index: number, direction: 1 | -1): Entry | undefined {
    const rows = this.rows.peek();
    const ahead = direction === 1 ? rows.slice(index + 1) : rows.slice(0, index).reverse();
    const stop = ahead.find(isStop);
    const offset = stop ? this.#offsetFor(stop, this.#offset) : this.#offset;
    const isMissed = (row: Entry): boolean =>
      isText(row) && !this.#isInView(row, this.#offset) && !this.#isInView(row, offset);
    return ahead.find((row) => row === stop || isMissed(row));
  }

  #moveTo(entry: Entry, glides: boolean): void {
    const { viewport, rowHeight } = this.#view;
    const offset = this.#offsetFor(entry, this.#offset);
    const { top, bottom } = entry;
    this.cursor.value = entry;
    this.#anchor = top;
    // However fast the presses come, some of the cursor's row is on the glass from the first frame.
    const hidden = rowHeight - Math.ceil(rowHeight / 4);
    const reach = hidden + (offset > this.#offset ? offset + viewport - bottom : top - offset);
    if (offset !== this.#offset) this.scroll.value = { offset, reach: glides ? Math.max(reach, 0) : 0 };
    entry.behaviour.onCursor?.();
  }

  /** The least scrolling from `offset` that shows the row, and whatever lies beyond the first and the last stop. */
  #offsetFor(entry: Entry, offset: number): number {
    const { top, bottom } = entry;
    const content = this.content.peek();
    const rows = this.rows.peek();
    const wanted = entry === rows.find(isStop) ? 0 : entry === rows.findLast(isStop) ? content : offset;
    return offsetShowing(top, bottom, wanted, { ...this.#view, content });
  }

  #isInView(entry: Entry, offset: number): boolean {
    const { top, bottom } = entry;
    return top >= offset && Math.min(bottom, top + this.#view.viewport) <= offset + this.#view.viewport;
  }
}

/** Layout tells a row its place within its parent, so rows seem to overlap when some have a parent of their own. */
function checkStacked(rows: readonly Entry[]): void {
  if (rows.every((row, index) => index === 0 || row.top >= rows[index - 1].bottom)) return;
  const remedy = "Group items with a fragment or a component, and put content of your own in a Menu.Item.";
  throw new GlowwormError("invalid-element", "A menu item stands inside a Box or another item.", remedy);
}
