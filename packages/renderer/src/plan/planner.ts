import type { Rectangle } from "@glowworm/core";
import {
  type AddressingMode,
  type BusCost,
  type BusWrite,
  bytesPerCell,
  type Controller,
  type Panel,
  type Pointer,
  type RamWindow,
  type Transfer,
} from "@glowworm/drivers-core";
import { CellGrid } from "./cell-grid.ts";
import type { Orientation } from "./orientation.ts";
import { Picture } from "./picture.ts";
import { sortBySight } from "./scroll-order.ts";
import { ScrollSearch } from "./scroll-search.ts";
import { Shadow } from "./shadow.ts";
import { WindowSearch } from "./window-search.ts";
import { fitted, route, type Step, Wire } from "./wire.ts";

/** Moving the start line shows a wrong picture for a moment, so it has to save a quarter of the bus time. */
const SCROLL_MUST_COST = 0.75;
/** A frame that costs less than opening this many windows is not worth searching for movement. */
const TRIFLING_WINDOWS = 4;

/** What a planner works for. */
export interface PlannerSetup {
  readonly panel: Panel;
  readonly controller: Controller;
  readonly orientation: Orientation;
  readonly cost: BusCost;
  readonly hardwareScroll: boolean;
}

/** Writes to send, in order. */
export interface Plan {
  readonly writes: BusWrite[];
  /** The areas of the display that they rewrite. */
  windows(): Rectangle[];
}

interface Candidate {
  readonly startLine: number;
  readonly transfers: readonly Step[];
  readonly ms: number;
}

/**
 * Works out the cheapest writes that turn what the chip holds into the wanted picture. It counts on each of its plans
 * being carried out. After one has failed, nothing about the chip is known, and the next must be `everything`.
 */
export class Planner {
  readonly picture: Picture;
  readonly wire: Wire;
  /** The RAM that can ever be on the glass. */
  readonly reach: RamWindow;

  readonly #controller: Controller;
  readonly #orientation: Orientation;
  readonly #shadow: Shadow;
  readonly #searches: readonly WindowSearch[];
  readonly #scrollSearch: ScrollSearch | undefined;
  readonly #changes: CellGrid;
  readonly #scrolledChanges: CellGrid;
  #pointer: Pointer | undefined;

  constructor({ panel, controller, orientation, cost, hardwareScroll }: PlannerSetup) {
    this.#controller = controller;
    this.#orientation = orientation;
    this.picture = new Picture(orientation, controller.ram.depth);
    this.wire = new Wire(controller, cost);
    this.#shadow = new Shadow(panel, controller.ram, orientation, this.picture);
    const { columns, rows, firstColumn } = this.#shadow;
    this.reach = { left: firstColumn, top: 0, right: firstColumn + columns, bottom: rows };
    this.#searches = controller.modes.map((mode) => new WindowSearch(mode, this.wire, columns, rows));
    this.#scrollSearch = hardwareScroll ? new ScrollSearch(this.picture, this.#shadow) : undefined;
    this.#changes = new CellGrid(columns, rows);
    this.#scrolledChanges = new CellGrid(columns, rows);
  }

  /** The start line that the chip should have. */
  get startLine(): number {
    return this.#shadow.startLine;
  }

  /** The plan for what has changed in the picture. It has no writes if nothing has. */
  changes(): Plan {
    const { startLine, transfers } = this.#choose();
    this.#shadow.adopt(startLine);
    return this.#commit(transfers);
  }

  /** The plan that assumes nothing about RAM or the pointer. It leaves setting the start line to the caller. */
  everything(): Plan {
    this.#shadow.adopt(this.startLine);
    return this.resend(this.reach);
  }

  /** The plan that sends a block of RAM again as it should be already, wherever the pointer has strayed. */
  resend(block: RamWindow): Plan {
    return this.#commit(this.#fill(block));
  }

  /** The bus time of `resend`. */
  resendMs(block: RamWindow): number {
    return this.wire.transfersMs(this.#fill(block));
  }

  /** The writes that darken all of RAM, hidden parts too. Only for a planner that has not yet had a picture. */
  blank(): BusWrite[] {
    const { pixelsPerLine, cellWidth } = this.#controller.ram;
    const transfers = this.#fill({ ...this.reach, left: 0, right: pixelsPerLine / cellWidth });
    this.#pointer = transfers.at(-1)?.pointer;
    return this.wire.encodeTransfers(transfers);
  }

  /** For when other commands may have moved the pointer. */
  forgetPointer(): void {
    this.#pointer = undefined;
  }

  #fill(block: RamWindow): Transfer[] {
    const [mode] = this.#controller.modes;
    return route(mode, fitted(mode, block), undefined);
  }

  #choose(): Candidate {
    const { startLine } = this;
    this.#shadow.compare(startLine, this.#changes);
    const changed = this.#changes.count();
    if (changed === 0) return { startLine, transfers: [], ms: 0 };

    // No plan beats the time of its own data, which often settles a comparison without planning both sides.
    const { cellMs } = this.wire;
    let still: Candidate | undefined;
    const withoutScrolling = (): Candidate => {
      still ??= this.#orWholeFrame(this.#cheapest(this.#changes, startLine));
      return still;
    };
    const savesEnough = (ms: number): boolean =>
      ms <= SCROLL_MUST_COST * changed * cellMs || ms <= SCROLL_MUST_COST * withoutScrolling().ms;

    const triflingMs = TRIFLING_WINDOWS * this.#searches[0].prices.fresh * cellMs;
    if (changed * cellMs < triflingMs && withoutScrolling().ms < triflingMs) return withoutScrolling();

    let scrolled: Candidate | undefined;
    for (const line of this.#scrollSearch?.candidates() ?? []) {
      this.#shadow.compare(line, this.#scrolledChanges);
      const leastMs = this.#scrolledChanges.count() * cellMs;
      if (leastMs >= (scrolled?.ms ?? Infinity) || !savesEnough(leastMs)) continue;
      scrolled = cheaper(scrolled, this.#cheapest(this.#scrolledChanges, line));
    }
    return scrolled && savesEnough(scrolled.ms) ? scrolled : withoutScrolling();
  }

  #cheapest(changes: CellGrid, startLine: number): Candidate {
    const { firstColumn } = this.#shadow;
    return this.#searches
      .map((search) => {
        const windows = search.find(changes).map((window) => movedRight(window, firstColumn));
        return this.#candidate(search.mode, windows, startLine);
      })
      .reduce(cheaper);
  }

  /** Searches go by average prices, and a scrolled picture can straddle an extra page, so this can be cheaper. */
  #orWholeFrame(candidate: Candidate): Candidate {
    const { ram, modes } = this.#controller;
    const rows = Math.ceil(this.picture.lines / ram.cellHeight);
    if (candidate.ms < rows * this.#shadow.columns * this.wire.cellMs) return candidate;
    const fillsRam = rows === this.reach.bottom;
    const topAt = (startLine: number): number => this.#shadow.lineBehind(0, startLine) / ram.cellHeight;
    const isOneBlock = Number.isInteger(topAt(this.startLine)) && topAt(this.startLine) + rows <= this.reach.bottom;
    const startLine = fillsRam || isOneBlock ? this.startLine : 0;
    const top = fillsRam ? 0 : topAt(startLine);
    const windows = fitted(modes[0], { ...this.reach, top, bottom: top + rows });
    return cheaper(candidate, this.#candidate(modes[0], windows, startLine));
  }

  #candidate(mode: AddressingMode, windows: RamWindow[], startLine: number): Candidate {
    const transfers =
      startLine === this.startLine ? route(mode, windows, this.#pointer) : this.#scroll(mode, windows, startLine);
    return { startLine, transfers, ms: this.wire.transfersMs(transfers) };
  }

  #scroll(mode: AddressingMode, windows: RamWindow[], startLine: number): Step[] {
    const seen = this.#shadow.rowsSeenToChange(startLine);
    const { hidden, shown } = sortBySight(windows, seen, bytesPerCell(this.#controller.ram));
    const transfers: Step[] = route(mode, [...hidden, ...shown], this.#pointer);
    // It rides with the commands of the first window that shows, which saves a transaction.
    const carrier = transfers.at(hidden.length) ?? { commands: [], window: this.reach, cells: 0 };
    transfers[hidden.length] = { ...carrier, commands: [this.#controller.startLine(startLine), ...carrier.commands] };
    return transfers;
  }

  #commit(transfers: readonly Step[]): Plan {
    const { startLine } = this;
    this.#pointer = transfers.findLast(({ pointer }) => pointer)?.pointer ?? this.#pointer;
    return {
      writes: this.wire.encodeTransfers(transfers, this.#shadow),
      windows: () =>
        transfers
          .flatMap(({ window, cells }) => (cells > 0 ? this.#shadow.areasOnGlass(window, startLine) : []))
          .map((area) => this.#orientation.toDisplay(area)),
    };
  }
}

function cheaper(best: Candidate | undefined, rival: Candidate): Candidate {
  return best && best.ms <= rival.ms ? best : rival;
}

function movedRight({ left, top, right, bottom, spare = 0 }: RamWindow, columns: number): RamWindow {
  return { left: left + columns, top, right: right + columns, bottom, spare };
}
