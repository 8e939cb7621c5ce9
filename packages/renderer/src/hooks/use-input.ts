import type { Action, ActionDetail } from "@glowworm/drivers-core";
import { type HookScope, useHookState } from "../tree/hook-state.ts";
import type { Listener } from "../tree/input-router.ts";
import type { Instance } from "../tree/instance.ts";

class InputState implements Listener {
  readonly instance: Instance;
  readonly dispose: () => void;
  handle: Listener["handle"] = () => false;

  constructor({ instance, services }: HookScope) {
    this.instance = instance;
    this.dispose = services.input.add(this);
  }
}

/**
 * Calls `handler` once for each action. Returning true stops the action there.
 *
 * An action goes to the focused component first and then bubbles: children hear it before their parents. A
 * component that uses {@link useFocus} hears nothing unless the focus is on it or inside it. A direction that
 * nobody takes moves the focus.
 *
 * @example
 * ```tsx
 * import { Text, useInput, useSignal } from "glowworm";
 *
 * export default function Volume() {
 *   const volume = useSignal(50);
 *   useInput((action, { acceleration }) => {
 *     if (action !== "next" && action !== "previous") return false;
 *     volume.value += action === "next" ? acceleration : -acceleration;
 *     return true;
 *   });
 *   return <Text>Volume {volume}</Text>;
 * }
 * ```
 * @category Hooks
 */
export function useInput(handler: (action: Action, detail: ActionDetail) => unknown): void {
  useHookState(InputState).handle = handler;
}
