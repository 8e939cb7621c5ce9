import { type AddressingMode, type Controller, type Pointer, type RamWindow, ramWindow } from "@glowworm/drivers-core";
import { CellGrid } from "./cell-grid.ts";
import { ExhaustiveScrollSearch } from "./exhaustive-scroll-search.ts";
import type { Picture } from "./picture.ts";
import { SampledScrollSearch } from "./sampled-scroll-search.ts";
import { scrollOrders } from "./scroll-order.ts";
import type { Shadow } from "./shadow.ts";
import { MAX_WHOLE_FRAME_MS } from "./slices.ts";
import { StrayPixels } from "./stray-pixels.ts";
import { WindowSearch } from "./window-search.ts";
import { fitted, route, type Step, type Wire } from "./wire.ts";

/** Moving the start line shows a wrong picture for a moment, so it has to save a quarter of the bus time. */
const MAX_SCROLL_SHARE = 0.75;
/** A frame that costs less than opening this many windows is not worth searching for movement. */
const MIN_WINDOWS_TO_SCROLL = 4;
/** A step is repeated without weighing it while its cost, for the size of the change, grows by at most this factor. */
const MAX_REPEAT_DRIFT = 1.15;
/** The most bus time that is spent on showing fewer stray pixels, as a share of the frame's. */
const MAX_STEADYING_SHARE = 0.03;
/** The same for a frame that also pays for being sliced. */
const MAX_SLICED_STEADYING_SHARE = 0.02;
/** A panel takes about 10 ms to scan its glass, so the order of a scroll as short as this does not show. */
const UNSEEN_SCROLL_MS = 2;

/** One way of getting the picture onto the glass. */
export interface Candidate {
  readonly startLine: number;
  readonly mode: AddressingMode;
  readonly windows: readonly RamWindow[];
  /** How many of the windows go before the start line moves. */
  readonly moveAt: number;
  readonly steps: readonly Step[];
  readonly ms: number;
}

/** Weighs start lines and addressing modes against each other for one frame. It changes neither picture nor shadow. */
export class FrameSearch {
  /** The cells that the last `find` would write if it left the start line alone. */
  readonly changes: CellGrid;

  readonly #controller: Controller;
  readonly #wire: Wire;
  readonly #picture: Picture;
  readonly #shadow: Shadow;
  readonly #windowSearches: readonly WindowSearch[];
  readonly #scrollSearch: ExhaustiveScrollSearch | SampledScrollSearch | undefined;
  readonly #strayPixels: StrayPixels;
  readonly #scrolledChanges: CellGrid;
  /** The last step that was weighed and chosen, and what it cost for each cell that would have changed without it. */
  #lastScroll: { readonly step: number; readonly msPerChange: number } | undefined;

  constructor(controller: Controller, wire: Wire, picture: Picture, shadow: Shadow, hardwareScroll: boolean) {
    this.#controller = controller;
    this.#wire = wire;
    this.#picture = picture;
    this.#shadow = shadow;
    this.#windowSearches = controller.modes.map((mode) => new WindowSearch(mode, wire, shadow.reach));
    const ScrollSearch = controller.ram.cellHeight > 1 ? ExhaustiveScrollSearch : SampledScrollSearch;
    this.#scrollSearch = hardwareScroll ? new ScrollSearch(picture, shadow) : undefined;
    this.changes = new CellGrid(shadow.columns, shadow.rows);
    this.#strayPixels = new StrayPixels(picture, shadow);
    this.#scrolledChanges = new CellGrid(shadow.columns, shadow.rows);
  }

  /** The cheapest way from what the chip holds to the picture. Nothing if they are the same. */
  find(pointer: Pointer | undefined): Candidate | undefined {
    const { cellMs } = this.#wire;
    const changedCells = this.#shadow.compare(this.#shadow.startLine, this.changes);
    if (changedCells === 0) return undefined;

    // No plan beats the time of its own data, which often settles a comparison without planning both sides.
    const leastStillMs = changedCells * cellMs;
    const smallFrameMs = MIN_WINDOWS_TO_SCROLL * this.#windowSearches[0].prices.fresh * cellMs;
    const still = leastStillMs < smallFrameMs ? this.#withoutScrolling(pointer) : undefined;
    if (still && still.ms < smallFrameMs) return still;
    return this.#scrollAgain(changedCells, pointer) ?? this.#weighScrolls(changedCells, still, pointer);
  }

  /** The cheapest way to write these cells without moving the start line. */
  inPlace(cells: CellGrid, pointer: Pointer | undefined): Candidate {
    return this.#cheapestMode(cells, this.#shadow.startLine, pointer);
  }

  /** A list mostly scrolls as it did last time. If that is again the likeliest step, and as cheap, nothing is weighed. */
  #scrollAgain(changedCells: number, pointer: Pointer | undefined): Candidate | undefined {
    const last = this.#lastScroll;
    if (!last) return undefined;
    const startLine = this.#shadow.wrap(this.#shadow.startLine + last.step);
    const { scrolledBy = 0 } = this.#picture;
    const isKnown = this.#shadow.wrap(last.step) === scrolledBy || this.#shadow.wrap(-last.step) === scrolledBy;
    if (!isKnown && this.#scrollSearch?.candidates(changedCells)[0] !== startLine) return undefined;
    const mostMs = MAX_REPEAT_DRIFT * last.msPerChange * changedCells;
    if (!this.#mightCost(startLine, mostMs)) return undefined;
    const scrolled = this.#cheapestMode(this.#scrolledChanges, startLine, pointer);
    return scrolled.ms <= mostMs ? this.#steadied(scrolled, pointer) : undefined;
  }

  /** The best of the likely start lines, if it saves enough. `still` is the alternative, if that is known already. */
  #weighScrolls(changedCells: number, still: Candidate | undefined, pointer: Pointer | undefined): Candidate {
    const leastStillMs = changedCells * this.#wire.cellMs;
    let scrolled: Candidate | undefined;
    const startLines = this.#scrollSearch?.candidates(changedCells) ?? [];
    for (let at = 0; at < startLines.length; at++) {
      const startLine = startLines[at];
      const bestMs = scrolled?.ms ?? Infinity;
      if (!this.#mightCost(startLine, Math.min(bestMs, MAX_SCROLL_SHARE * (still?.ms ?? leastStillMs)))) {
        if (still || bestMs <= MAX_SCROLL_SHARE * leastStillMs) continue;
        still = this.#withoutScrolling(pointer);
        if (!this.#mightCost(startLine, Math.min(bestMs, MAX_SCROLL_SHARE * still.ms))) continue;
      }
      scrolled = cheaper(scrolled, this.#cheapestMode(this.#scrolledChanges, startLine, pointer));
    }
    this.#lastScroll = undefined;
    if (!scrolled || scrolled.ms > MAX_SCROLL_SHARE * leastStillMs) {
      still ??= this.#withoutScrolling(pointer);
      if (!scrolled || scrolled.ms > MAX_SCROLL_SHARE * still.ms) return still;
    }
    // Where cells are pages, a step's cost depends on how the picture falls across them, so each one is weighed.
    if (this.#shadow.ram.cellHeight > 1) return this.#steadied(scrolled, pointer);
    this.#lastScroll = { step: scrolled.startLine - this.#shadow.startLine, msPerChange: scrolled.ms / changedCells };
    return this.#steadied(scrolled, pointer);
  }

  /** Whether the data alone for this start line fits the time. If so, its cells are left in `#scrolledChanges`. */
  #mightCost(startLine: number, ms: number): boolean {
    const most = ms / this.#wire.cellMs;
    return this.#shadow.compare(startLine, this.#scrolledChanges, most) <= most;
  }

  /** Searches go by average prices, and a scrolled picture can straddle an extra page, so a whole frame may win. */
  #withoutScrolling(pointer: Pointer | undefined): Candidate {
    const shadow = this.#shadow;
    const changesOnly = this.inPlace(this.changes, pointer);
    const { cellHeight } = shadow.ram;
    const rows = Math.ceil(this.#picture.lines / cellHeight);
    if (changesOnly.ms < rows * shadow.columns * this.#wire.cellMs) return changesOnly;

    const fillsRam = rows === shadow.rows;
    const topLine = shadow.lineBehind(0, shadow.startLine);
    const isOneBlock = topLine % cellHeight === 0 && topLine + this.#picture.lines <= shadow.ram.lines;
    const startLine = fillsRam || isOneBlock ? shadow.startLine : 0;
    const top = fillsRam ? 0 : shadow.lineBehind(0, startLine) / cellHeight;
    const [mode] = this.#controller.modes;
    const windows = fitted(mode, ramWindow(shadow.reach.left, top, shadow.reach.right, top + rows));
    const whole = this.#candidate(startLine, mode, windows, pointer, 0);
    // Returning to line 0 shifts the old picture until it is overwritten, which a slight saving does not justify.
    const share = startLine === shadow.startLine ? 1 : 1 - MAX_STEADYING_SHARE;
    return whole.ms < share * changesOnly.ms ? whole : changesOnly;
  }

  #cheapestMode(changes: CellGrid, startLine: number, pointer: Pointer | undefined): Candidate {
    const searches = this.#windowSearches;
    let best = this.#candidate(startLine, searches[0].mode, searches[0].find(changes), pointer, 0);
    for (let at = 1; at < searches.length; at++) {
      best = cheaper(best, this.#candidate(startLine, searches[at].mode, searches[at].find(changes), pointer, 0));
    }
    return best;
  }

  /** The same scroll, in the affordable order that shows the fewest stray pixels for the shortest time. */
  #steadied(scroll: Candidate, pointer: Pointer | undefined): Candidate {
    const { startLine, mode, windows, ms } = scroll;
    // Hidden lines are always worth writing before the move, since that costs nothing.
    if (ms < UNSEEN_SCROLL_MS && this.#picture.lines === this.#shadow.ram.lines) return scroll;
    const orders = scrollOrders(windows, startLine, this.#strayPixels, this.#wire);
    const plain = orders[orders.length - 1];
    let fallback = plain.moveAt === 0 ? scroll : undefined;
    for (let at = 0; orders[at] !== plain; at++) {
      const candidate = this.#candidate(startLine, mode, orders[at].windows, pointer, orders[at].moveAt);
      if (candidate.ms <= affordableMs(ms)) return candidate;
      fallback ??= this.#candidate(startLine, mode, plain.windows, pointer, plain.moveAt);
      if (candidate.ms <= affordableMs(fallback.ms)) return candidate;
    }
    return fallback ?? this.#candidate(startLine, mode, plain.windows, pointer, plain.moveAt);
  }

  #candidate(
    startLine: number,
    mode: AddressingMode,
    windows: readonly RamWindow[],
    pointer: Pointer | undefined,
    moveAt: number,
  ): Candidate {
    const steps: Step[] = route(mode, windows, pointer);
    if (startLine !== this.#shadow.startLine) this.#wire.insertStartLine(steps, moveAt, startLine, pointer);
    return { startLine, mode, windows, moveAt, steps, ms: this.#wire.stepsMs(steps) };
  }
}

/** The most that a frame may take for the sake of fewer stray pixels. One that keeps up with 60 Hz still must. */
function affordableMs(ms: number): number {
  if (ms > MAX_WHOLE_FRAME_MS) return (1 + MAX_SLICED_STEADYING_SHARE) * ms;
  return Math.min((1 + MAX_STEADYING_SHARE) * ms, MAX_WHOLE_FRAME_MS);
}

function cheaper(best: Candidate | undefined, rival: Candidate): Candidate {
  return best && best.ms <= rival.ms ? best : rival;
}
