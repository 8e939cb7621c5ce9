import { type RamWindow, ramWindow } from "@glowworm/drivers-core";

/** A window is cut in two only for a hidden part of at least this many bytes, which dwarfs the price of the cut. */
const WORTH_A_CUT = 192;

/**
 * Sorts a scroll's windows into those that can be written unseen, before the start line moves, and those that show.
 * The picture is wrong from the first write that shows until the last, so the less of those the better. `seen` says
 * for each row of cells whether writing it shows.
 */
export function sortBySight(
  windows: readonly RamWindow[],
  seen: readonly boolean[],
  cellBytes: number,
): { hidden: RamWindow[]; shown: RamWindow[] } {
  const hidden: RamWindow[] = [];
  const shown: RamWindow[] = [];
  for (const window of windows) {
    const { left, right, top, bottom, spare } = window;
    const first = seen.indexOf(true, top);
    if (first < 0 || first >= bottom) {
      hidden.push(window);
      continue;
    }
    const end = seen.lastIndexOf(true, bottom - 1) + 1;
    const leastRows = WORTH_A_CUT / ((right - left) * cellBytes);
    const cutsTop = first - top >= leastRows;
    const cutsBottom = bottom - end >= leastRows;
    if (cutsTop) hidden.push(ramWindow(left, top, right, first));
    if (cutsBottom) hidden.push(ramWindow(left, end, right, bottom, spare));
    shown.push(ramWindow(left, cutsTop ? first : top, right, cutsBottom ? end : bottom, cutsBottom ? 0 : spare));
  }
  return { hidden, shown };
}
