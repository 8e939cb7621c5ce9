import type { Action, ActionDetail } from "@glowworm/drivers-core";
import type { FocusManager } from "./focus-manager.ts";
import { guard } from "./guard.ts";
import type { Instance } from "./instance.ts";

/** A component's `useInput`. */
export interface Listener {
  readonly instance: Instance;
  handle(action: Action, detail: ActionDetail): unknown;
}

/** The detail of an ordinary press. */
export const ONE_STEP: ActionDetail = { acceleration: 1 };

const FOCUS_STEPS: Partial<Record<Action, 1 | -1>> = { down: 1, right: 1, next: 1, up: -1, left: -1, previous: -1 };

/** Decides in what order components hear an action. */
export class InputRouter {
  readonly #focus: FocusManager;
  readonly #report: (error: unknown) => void;
  readonly #listeners = new Map<Instance, Listener[]>();

  constructor(focus: FocusManager, report: (error: unknown) => void) {
    this.#focus = focus;
    this.#report = report;
  }

  /** Returns the function to call when the listener's component goes. */
  add(listener: Listener): () => void {
    const { instance } = listener;
    this.#listeners.set(instance, [...(this.#listeners.get(instance) ?? []), listener]);
    return () => this.#listeners.delete(instance);
  }

  /**
   * Offers the action to each listener until one takes it, leaving out those up to and within `after`. If none does,
   * directions move the focus.
   */
  dispatch(action: Action, detail: ActionDetail, after?: Instance): void {
    const path = new Set<Instance>();
    for (let instance = this.#focus.holder; instance; instance = instance.parent) path.add(instance);
    const audience: Listener[] = [];
    // Children before parents, the focused branch first, and nothing in a branch that could have the focus but has not.
    const visit = (instance: Instance): void => {
      const onPath = path.has(instance);
      if (instance.isUnreachable || (!onPath && this.#focus.isFocusable(instance))) return;
      const first = onPath ? instance.children.find((child) => path.has(child)) : undefined;
      if (first) visit(first);
      for (const child of instance.children) if (child !== first) visit(child);
      if (instance === after) audience.length = 0;
      else audience.push(...(this.#listeners.get(instance) ?? []));
    };
    visit(this.#focus.scope);
    for (const listener of audience) {
      if (guard(() => listener.handle(action, detail), this.#report) === true) return;
    }
    const step = FOCUS_STEPS[action];
    if (step) this.#focus.move(step);
  }
}
