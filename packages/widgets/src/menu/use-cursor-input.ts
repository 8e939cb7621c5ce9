import { type Action, useInput } from "@glowworm/renderer";
import type { MenuSettings } from "./context.ts";
import type { RowList } from "./row-list.ts";

/** What a page does with the actions that take the user off it. Each returns whether the action stops there. */
export interface Edges {
  /** `back`, `left`, or a `right` that opens nothing. */
  onSideways(action: Action): boolean;
  /** The cursor is about to go round. It does so unless this returns true. */
  onWrap?(action: Action, direction: 1 | -1): boolean;
  /** Whether a direction that runs off the list stops here all the same. */
  readonly isModal: boolean;
}

const DIRECTIONS: Partial<Record<Action, 1 | -1>> = { down: 1, next: 1, up: -1, previous: -1 };

/** Moves a page's cursor and selects its rows. An edit or an inner page, being a descendant, hears actions first. */
export function useCursorInput({ wrap }: MenuSettings, list: RowList, edges: Edges): void {
  useInput((action) => {
    const cursor = list.cursor.value;
    if (cursor && (action === "select" || (action === "right" && cursor.opens))) {
      cursor.select();
      return true;
    }
    const direction = DIRECTIONS[action];
    if (!direction) return edges.onSideways(action);
    if (list.step(direction)) return true;
    // One button has only `next`, so that must always go round.
    const wraps = action === "next" || (wrap ?? action === "previous");
    if (wraps && edges.onWrap?.(action, direction)) return true;
    if (wraps) list.restart(direction);
    return edges.isModal || (wraps && (action === "down" || action === "up"));
  });
}
