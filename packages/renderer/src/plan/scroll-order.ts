import { type RamWindow, ramWindow } from "@glowworm/drivers-core";
import type { StrayPixels, Strays } from "./stray-pixels.ts";
import type { Wire } from "./wire.ts";

/** A window is cut at the edge of the glass only for a hidden part of this many bytes, which dwarfs the cut's price. */
const MIN_HIDDEN_BYTES = 192;

/** The windows of a scroll in the order of sending. The start line moves after the first `moveAt` of them. */
export interface ScrollOrder {
  readonly windows: readonly RamWindow[];
  readonly moveAt: number;
  /** Stray pixels times the milliseconds for which they show. */
  readonly strayMs: number;
}

/** Some rows of a window, with their bus time and the pixels that stray if they are written early or late. */
interface Piece extends Strays {
  readonly window: RamWindow;
  readonly rows: readonly Strays[];
  readonly ms: number;
  /** The pixels that stray on its better side of the move, for each millisecond that it takes. */
  readonly harm: number;
}

/**
 * Ways to order a scroll's windows, those with the fewest stray pixels first. A window is wrong from its write until
 * the start line moves if it goes before the move, and from the move until its write if it goes after. The last order
 * is the plain one: hidden windows, the move, and the rest as they were found. The others may take more addressing.
 */
export function scrollOrders(
  windows: readonly RamWindow[],
  startLine: number,
  strayPixels: StrayPixels,
  wire: Wire,
): ScrollOrder[] {
  const hidden: Piece[] = [];
  const shown: Piece[] = [];
  for (let at = 0; at < windows.length; at++) {
    const pieces = cutOffHidden(pieceOf(windows[at], strayPixels.count(windows[at], startLine), wire), wire);
    for (let piece = 0; piece < pieces.length; piece++) (pieces[piece].isHidden ? hidden : shown).push(pieces[piece]);
  }
  const plain = orderOf(hidden, [], shown);
  if (plain.strayMs === 0) return [plain];
  const whole = aroundTheMove(hidden, shown);
  const halved = aroundTheMove(hidden, withWorstHalved(shown, wire));
  const best = halved.strayMs < whole.strayMs ? halved : whole;
  const second = best === halved ? whole : halved;
  if (second.strayMs < plain.strayMs) return [best, second, plain];
  return best.strayMs < plain.strayMs ? [best, plain] : [plain];
}

/** One large window, half before the move and half after, is wrong for as long but by half as much. */
function withWorstHalved(pieces: readonly Piece[], wire: Wire): Piece[] {
  let worst = pieces[0];
  for (let at = 1; at < pieces.length; at++) {
    if (pieces[at].late * pieces[at].ms > worst.late * worst.ms) worst = pieces[at];
  }
  const middle = worst.rows.length >> 1;
  const halved: Piece[] = [];
  for (let at = 0; at < pieces.length; at++) {
    if (pieces[at] !== worst || middle === 0) halved.push(pieces[at]);
    else halved.push(part(worst, 0, middle, wire), part(worst, middle, worst.rows.length, wire));
  }
  return halved;
}

/** Puts the pieces that are most wrong for their length next to the move, each on the side where it does less harm. */
function aroundTheMove(hidden: readonly Piece[], shown: readonly Piece[]): ScrollOrder {
  const ranked = mostHarmfulFirst(shown);
  const before: Piece[] = [];
  const after: Piece[] = [];
  for (let at = 0, beforeMs = 0, afterMs = 0; at < ranked.length; at++) {
    const { early, late, ms } = ranked[at];
    if (early * (beforeMs + ms / 2) < late * (afterMs + ms / 2)) {
      before.push(ranked[at]);
      beforeMs += ms;
    } else {
      after.push(ranked[at]);
      afterMs += ms;
    }
  }
  return orderOf(hidden, before, after);
}

/** An insertion sort, which for so few pieces is over before the built-in one has been set up. */
function mostHarmfulFirst(pieces: readonly Piece[]): Piece[] {
  const ranked: Piece[] = [];
  for (let at = 0; at < pieces.length; at++) {
    let place = at;
    for (; place > 0 && ranked[place - 1].harm < pieces[at].harm; place--) ranked[place] = ranked[place - 1];
    ranked[place] = pieces[at];
  }
  return ranked;
}

/** Both `before` and `after` run outwards from the move. */
function orderOf(hidden: readonly Piece[], before: readonly Piece[], after: readonly Piece[]): ScrollOrder {
  const windows: RamWindow[] = [];
  let strayMs = 0;
  for (let at = 0; at < hidden.length; at++) windows.push(hidden[at].window);
  for (let at = before.length - 1, strays = 0; at >= 0; at--) {
    const { window, early, ms } = before[at];
    windows.push(window);
    strayMs += (strays + early / 2) * ms;
    strays += early;
  }
  for (let at = 0, sinceMove = 0; at < after.length; at++) {
    const { window, late, ms } = after[at];
    windows.push(window);
    strayMs += late * (sinceMove + ms / 2);
    sinceMove += ms;
  }
  return { windows, moveAt: hidden.length + before.length, strayMs };
}

function cutOffHidden(piece: Piece, wire: Wire): Piece[] {
  const { window, rows } = piece;
  const minRows = MIN_HIDDEN_BYTES / ((window.right - window.left) * wire.cellBytes);
  if (piece.isHidden || rows.length < minRows) return [piece];
  let start = 0;
  let end = rows.length;
  while (rows[start].isHidden) start++;
  while (rows[end - 1].isHidden) end--;
  if (start < minRows) start = 0;
  if (rows.length - end < minRows) end = rows.length;
  if (end - start === rows.length) return [piece];
  const pieces = start > 0 ? [part(piece, 0, start, wire)] : [];
  pieces.push(part(piece, start, end, wire));
  if (end < rows.length) pieces.push(part(piece, end, rows.length, wire));
  return pieces;
}

/** The rows of a piece from `start` up to `end`. */
function part({ window, rows }: Piece, start: number, end: number, wire: Wire): Piece {
  const { left, top, right } = window;
  const spare = end === rows.length ? window.spare : 0;
  return pieceOf(ramWindow(left, top + start, right, top + end, spare), rows.slice(start, end), wire);
}

function pieceOf(window: RamWindow, rows: readonly Strays[], wire: Wire): Piece {
  let early = 0;
  let late = 0;
  let isHidden = true;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    early += row.early;
    late += row.late;
    isHidden &&= row.isHidden;
  }
  const ms = (window.right - window.left) * rows.length * wire.cellMs + wire.addressMs;
  return { window, rows, ms, early, late, isHidden, harm: Math.min(early, late) / ms };
}
