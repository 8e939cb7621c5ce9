import { type Action, useInput } from "@glowworm/renderer";
import { DIRECTIONS, goesRound } from "../scrolling/directions.ts";
import type { RowList } from "./row-list.ts";

/** What a page does with the actions that lead off it. */
export interface Edges {
  /** Hears what the rows have no use for, and returns whether the action stops here. */
  onUnused(action: Action): boolean;
  /** Hears the `next` or `previous` that would take the cursor round, and returns whether the user has left. */
  onWrap?(action: Action): boolean;
}

/** Moves a page's cursor and selects its rows. An edit or an inner page, being a descendant, hears actions first. */
export function useCursorInput(list: RowList, wrap: boolean | undefined, edges: Edges): void {
  useInput((action) => {
    const cursor = list.cursor.value;
    if (cursor && (action === "select" || (action === "right" && cursor.behaviour.opens))) {
      cursor.behaviour.onSelect?.();
      return true;
    }
    const direction = DIRECTIONS[action];
    if (direction && list.step(direction)) return true;
    if (!direction || !goesRound(action, wrap)) return edges.onUnused(action);
    const hasLeft = (action === "next" || action === "previous") && edges.onWrap?.(action);
    if (!hasLeft) list.restart(direction);
    return true;
  });
}
