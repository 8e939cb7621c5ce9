import type { Action } from "@glowworm/renderer";

/** The actions that walk down (1) or up (-1) a column. */
export const DIRECTIONS: Partial<Record<Action, 1 | -1>> = { down: 1, next: 1, up: -1, previous: -1 };

/** Whether an action takes a cursor round at an end. One button has only `next`, so that always does. */
export function goesRound(action: Action, wrap: boolean | undefined): boolean {
  return action === "next" || (wrap ?? action === "previous");
}
