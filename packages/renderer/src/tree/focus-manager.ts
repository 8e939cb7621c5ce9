import { type Rectangle, translated } from "@glowworm/core";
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
  onEnter: ((step: 1 | -1) => void) | undefined;
}

/** Decides which component has the focus. */
export class FocusManager {
  readonly #root: Instance;
  readonly #onChange: () => void;
  readonly #report: (error: unknown) => void;
  readonly #focusables = new Map<Instance, Focusable>();
  /** The last visible trap in tree order, which is the one painted on top. */
  #trap: Focusable | undefined;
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

  /** The component that has the focus. */
  get holder(): Instance | undefined {
    return this.#focused?.instance;
  }

  /** The trap in force, or else the root. Focus and input stay within it. */
  get scope(): Instance {
    return this.#trap?.instance ?? this.#root;
  }

  isFocusable(instance: Instance): boolean {
    return this.#focusables.has(instance);
  }

  addFocusable(focusable: Focusable): () => void {
    this.#focusables.set(focusable.instance, focusable);
    this.invalidate();
    return () => {
      this.invalidate();
      this.#focusables.delete(focusable.instance);
    };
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
    this.#trap = visible.findLast((focusable) => focusable.trap);
    const scope = this.scope;
    const inScope = visible.filter(({ instance }) => isWithin(instance, scope));
    // A container gives way to the focusables inside it, the first of which follows it in tree order.
    this.#order = inScope.filter(({ instance }, index) => !isWithin(inScope[index + 1]?.instance, instance));
    const asking = inScope.findLast((focusable) => focusable.requested);
    for (const focusable of inScope) focusable.requested = false;
    const requested = asking && this.#order.find(({ instance }) => isWithin(instance, asking.instance));
    this.#moveTo(requested ?? this.#choose(before));
  }

  /** After layout, tells the ancestors of a newly focused component where it is. */
  reveal(): void {
    if (this.#revealed === this.#focused) return;
    this.#revealed = this.#focused;
    const { holder } = this;
    for (let ancestor = holder?.parent; holder && ancestor; ancestor = ancestor.parent) {
      const tell = this.#focusables.get(ancestor)?.onFocusWithin;
      const area = tell && areaWithin(holder, ancestor);
      if (area) guard(() => tell(area), this.#report);
    }
  }

  /** Moves the focus along the order, wrapping at its ends. Returns false if there is nowhere else to go. */
  move(step: 1 | -1): boolean {
    const order = this.#order;
    if (!this.#focused || order.length < 2) return false;
    const target = order[(order.indexOf(this.#focused) + step + order.length) % order.length];
    this.#moveTo(target);
    guard(() => target.onEnter?.(step), this.#report);
    return true;
  }

  /** The area of the descendant of `container` that a move would reach without wrapping. */
  peek(container: Instance, step: 1 | -1): Rectangle | undefined {
    const target = this.#focused && this.#order[this.#order.indexOf(this.#focused) + step]?.instance;
    return target && target !== container && isWithin(target, container) ? areaWithin(target, container) : undefined;
  }

  #collect(instance: Instance, found: Focusable[]): Focusable[] {
    if (instance.isUnreachable) return found;
    const focusable = this.#focusables.get(instance);
    if (focusable) found.push(focusable);
    for (const child of instance.children) this.#collect(child, found);
    return found;
  }

  #choose(before: readonly Focusable[]): Focusable | undefined {
    const order = this.#order;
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

function areaWithin(instance: Instance, ancestor: Instance): Rectangle | undefined {
  const bounds = instance.firstNode()?.placement.bounds;
  const frame = ancestor.firstNode()?.placement.bounds;
  return bounds && frame && translated(bounds, -frame.x, -frame.y);
}
