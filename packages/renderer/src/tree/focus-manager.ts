import { type Rectangle, translated } from "@glowworm/core";
import type { Action, ActionDetail } from "@glowworm/drivers-core";
import { batch, type Signal } from "@preact/signals-core";
import { guard } from "./guard.ts";
import type { Instance } from "./instance.ts";

/** A component that called `useFocus`. */
export interface Focusable {
  readonly instance: Instance;
  readonly focused: Signal<boolean>;
  disabled: boolean;
  trap: boolean;
  /** Set while it waits for the focus. */
  requested: boolean;
  /** When it last had the focus, on the manager's counter; 0 for never. */
  lastFocused: number;
  onFocusWithin: ((area: Rectangle) => void) | undefined;
}

/** A component's `useInput`. */
export interface Listener {
  handle(action: Action, detail: ActionDetail): unknown;
}

const STEPS: Partial<Record<Action, 1 | -1>> = { down: 1, right: 1, next: 1, up: -1, left: -1, previous: -1 };

/** Decides which component has the focus, and in what order components hear an action. */
export class FocusManager {
  readonly #root: Instance;
  readonly #onChange: () => void;
  readonly #report: (error: unknown) => void;
  readonly #focusables = new Map<Instance, Focusable>();
  readonly #listeners = new Map<Instance, Listener[]>();
  /** The visible traps, oldest first. Only the newest acts. */
  #traps: Focusable[] = [];
  /** What can take the focus, in tree order. */
  #order: Focusable[] = [];
  #focused: Focusable | undefined;
  #revealed: Focusable | undefined;
  #counter = 0;
  #stale = false;

  constructor(root: Instance, onChange: () => void, report: (error: unknown) => void) {
    this.#root = root;
    this.#onChange = onChange;
    this.#report = report;
  }

  /** Whether `update` has work to do. */
  get isStale(): boolean {
    return this.#stale;
  }

  addFocusable(focusable: Focusable): () => void {
    this.#focusables.set(focusable.instance, focusable);
    this.invalidate();
    return () => {
      this.invalidate();
      this.#focusables.delete(focusable.instance);
    };
  }

  /** The listener goes when its component does. */
  addListener(instance: Instance, listener: Listener): () => void {
    this.#listeners.set(instance, [...(this.#listeners.get(instance) ?? []), listener]);
    return () => this.#listeners.delete(instance);
  }

  /** Notes that the order, visibility or options of focusables may have changed. */
  invalidate(): void {
    if (this.#focusables.size === 0) return;
    this.#stale = true;
    this.#onChange();
  }

  /** Makes sure that the focus rests on something that can have it. */
  update(): void {
    if (!this.#stale) return;
    this.#stale = false;
    const before = this.#order;
    const visible = this.#collect(this.#root, []).filter((focusable) => !focusable.disabled);
    const traps = visible.filter((focusable) => focusable.trap);
    this.#traps = [...new Set([...this.#traps.filter((trap) => traps.includes(trap)), ...traps])];
    const scope = this.#scope;
    const inScope = visible.filter(({ instance }) => isWithin(instance, scope));
    // A container gives way to the focusables inside it, the first of which follows it in tree order.
    this.#order = inScope.filter(({ instance }, index) => !isWithin(inScope[index + 1]?.instance, instance));
    this.#moveTo(this.#choose(before));
  }

  /** After layout, tells the ancestors of a newly focused component where it is. */
  reveal(): void {
    if (this.#revealed === this.#focused) return;
    this.#revealed = this.#focused;
    const bounds = this.#focused?.instance.firstNode()?.placement.bounds;
    if (!bounds) return;
    for (let ancestor = this.#focused?.instance.parent; ancestor; ancestor = ancestor.parent) {
      const tell = this.#focusables.get(ancestor)?.onFocusWithin;
      const frame = tell && ancestor.firstNode()?.placement.bounds;
      if (frame) guard(() => tell(translated(bounds, -frame.x, -frame.y)), this.#report);
    }
  }

  /** Moves the focus along the order, wrapping at its ends. Returns false if there is nowhere else to go. */
  move(step: 1 | -1): boolean {
    const order = this.#order;
    if (!this.#focused || order.length < 2) return false;
    this.#moveTo(order.at((order.indexOf(this.#focused) + step) % order.length));
    return true;
  }

  /** Offers the action to each listener until one takes it. If none does, directions move the focus. */
  dispatch(action: Action, detail: ActionDetail): void {
    const path = new Set<Instance>();
    for (let instance = this.#focused?.instance; instance; instance = instance.parent) path.add(instance);
    for (const listener of this.#audience(this.#scope, path, [])) {
      if (guard(() => listener.handle(action, detail), this.#report) === true) return;
    }
    const step = STEPS[action];
    if (step) this.move(step);
  }

  get #scope(): Instance {
    return this.#traps.at(-1)?.instance ?? this.#root;
  }

  /** Children before parents, the focused branch first, and nothing in a branch that could have the focus but has not. */
  #audience(instance: Instance, path: ReadonlySet<Instance>, listeners: Listener[]): Listener[] {
    const onPath = path.has(instance);
    if (instance.hidden || (!onPath && this.#focusables.has(instance))) return listeners;
    const first = onPath ? instance.children.find((child) => path.has(child)) : undefined;
    if (first) this.#audience(first, path, listeners);
    for (const child of instance.children) if (child !== first) this.#audience(child, path, listeners);
    listeners.push(...(this.#listeners.get(instance) ?? []));
    return listeners;
  }

  #collect(instance: Instance, found: Focusable[]): Focusable[] {
    if (instance.hidden) return found;
    const focusable = this.#focusables.get(instance);
    if (focusable) found.push(focusable);
    for (const child of instance.children) this.#collect(child, found);
    return found;
  }

  #choose(before: readonly Focusable[]): Focusable | undefined {
    const order = this.#order;
    const requested = order.findLast((focusable) => focusable.requested);
    for (const focusable of order) focusable.requested = false;
    if (requested) return requested;
    const available = new Set(order);
    const focused = this.#focused;
    if (!focused) return order[0];
    if (available.has(focused)) return focused;
    // A dialog closed or a screen came back: the focus returns to where it last was among what has appeared.
    const known = new Set(before);
    const appeared = order.filter((focusable) => !known.has(focusable));
    if (appeared.length > 0)
      return appeared.reduce((best, other) => (other.lastFocused > best.lastFocused ? other : best));
    const position = before.indexOf(focused);
    const neighbours = [...before.slice(position), ...before.slice(0, position).reverse()];
    return neighbours.find((focusable) => available.has(focusable));
  }

  #moveTo(target: Focusable | undefined): void {
    const before = this.#focused;
    if (target === before) return;
    this.#focused = target;
    if (target) target.lastFocused = ++this.#counter;
    batch(() => {
      if (before) before.focused.value = false;
      if (target) target.focused.value = true;
    });
    this.#onChange();
  }
}

function isWithin(instance: Instance | undefined, ancestor: Instance): boolean {
  return instance?.closest((other) => other === ancestor) !== undefined;
}
