import type { Action } from "@glowworm/drivers-core";

/** Whether holding a key should repeat this action. Repeating `select` or `back` would run through menus. */
export function isMovement(action: Action): boolean {
  return action !== "select" && action !== "back";
}
