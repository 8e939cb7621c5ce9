import { type Action, useInput } from "@glowworm/renderer";
import type { Edit } from "./binding.ts";

/** Which way each action takes a value that is being edited. */
export const INCREASE: Partial<Record<Action, 1 | -1>> = { up: 1, right: 1, next: 1, down: -1, left: -1, previous: -1 };

/** While the edit is open it takes every action: select confirms, back cancels, and the rest step the value. */
export function useEditInput<Value>(edit: Edit<Value>, stepped: (steps: number, action: Action) => Value): void {
  useInput((action, { acceleration }) => {
    if (!edit.isOpen) return false;
    const direction = INCREASE[action];
    if (direction) edit.change(stepped(direction * Math.max(Math.round(acceleration), 1), action));
    else if (action === "select") edit.confirm();
    else edit.cancel();
    return true;
  });
}
