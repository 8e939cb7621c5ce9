import type { Rectangle } from "@glowworm/core";
import type { Action } from "@glowworm/drivers-core";
import { type Signal, signal } from "@preact/signals-core";
import type { Focusable, FocusManager } from "../tree/focus-manager.ts";
import { type HookScope, useHookState } from "../tree/hook-state.ts";
import { ONE_STEP } from "../tree/input-router.ts";
import type { Instance } from "../tree/instance.ts";

/**
 * Options of {@link useFocus}.
 *
 * @category Hooks
 */
export interface FocusOptions {
  /** Takes the focus when the component first appears. */
  autoFocus?: boolean;
  /** Leaves the component out of the focus order. */
  disabled?: boolean;
  /** Keeps focus and input inside the component, as a dialog does. When it goes, the focus returns to where it was. */
  trap?: boolean;
  /** Called when the focus moves to a descendant, with that one's area as seen from this component's corner. */
  onFocusWithin?: (area: Rectangle) => void;
  /** Called when the focus arrives by moving on (1) or back (-1), so that a list can start at the nearer end. */
  onEnter?: (step: 1 | -1) => void;
}

/**
 * What {@link useFocus} returns.
 *
 * @category Hooks
 */
export interface Focus {
  /** Whether the component has the focus. Reading it subscribes, as reading a signal does. */
  readonly focused: boolean;
  /** Takes the focus, or gives it to the first descendant that can have it, as soon as the component is shown. */
  focus(): void;
  /** Moves the focus on (1) or back (-1), wrapping at the ends. Returns false if nothing else can have it. */
  move(step: 1 | -1): boolean;
  /** The area of the descendant that `move` would reach, from this component's corner; undefined if it would leave. */
  peek(step: 1 | -1): Rectangle | undefined;
  /** Offers an action to the components that hear input after this one, as if this one had let it pass. */
  bubble(action: Action): void;
}

class FocusState implements Focusable {
  readonly instance: Instance;
  readonly focused: Signal<boolean> = signal(false);
  readonly handle: Focus;
  readonly dispose: () => void;
  disabled = false;
  trap = false;
  requested = false;
  lastFocused = 0;
  onFocusWithin: FocusOptions["onFocusWithin"];
  onEnter: FocusOptions["onEnter"];
  readonly #manager: FocusManager;
  #isNew = true;

  constructor({ instance, services }: HookScope) {
    const { focused } = this;
    this.instance = instance;
    this.#manager = services.focus;
    this.dispose = services.focus.addFocusable(this);
    this.handle = {
      get focused(): boolean {
        return focused.value;
      },
      focus: () => {
        this.requested = true;
        services.focus.invalidate();
      },
      move: (step) => services.focus.move(step),
      peek: (step) => services.focus.peek(instance, step),
      bubble: (action) => services.input.dispatch(action, ONE_STEP, instance),
    };
  }

  update({ autoFocus = false, disabled = false, trap = false, onFocusWithin, onEnter }: FocusOptions): void {
    if (this.#isNew) this.requested = autoFocus;
    if (disabled !== this.disabled || trap !== this.trap) this.#manager.invalidate();
    this.#isNew = false;
    this.disabled = disabled;
    this.trap = trap;
    this.onFocusWithin = onFocusWithin;
    this.onEnter = onEnter;
  }
}

/**
 * Lets the component take the focus, in tree order. The first such component starts with it. One that holds other
 * focusable components gives way to them. If the focused component goes, its neighbour takes over.
 *
 * @example
 * ```tsx
 * import { Text, useFocus } from "glowworm";
 *
 * function Choice({ label }: { label: string }) {
 *   const { focused } = useFocus();
 *   return <Text inverted={focused}>{label}</Text>;
 * }
 *
 * export default () => ["Tea", "Coffee"].map((label) => <Choice key={label} label={label} />);
 * ```
 * @category Hooks
 */
export function useFocus(options: FocusOptions = {}): Focus {
  const state = useHookState(FocusState);
  state.update(options);
  return state.handle;
}
