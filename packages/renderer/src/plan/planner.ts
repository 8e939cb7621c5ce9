import type { ChangedArea, Rectangle, Surface } from "@glowworm/core";
import {
  type BusCost,
  type BusWrite,
  type Controller,
  costOfWrites,
  type FrameCost,
  type Panel,
  type Pointer,
  type RamWindow,
  ramWindow,
  type Transfer,
} from "@glowworm/drivers-core";
import { FrameSearch } from "./frame-search.ts";
import type { Orientation } from "./orientation.ts";
import { Picture } from "./picture.ts";
import { Shadow } from "./shadow.ts";
import { Sweep } from "./sweep.ts";
import { UrgentCells } from "./urgent-cells.ts";
import { fitted, route, type Step, Wire } from "./wire.ts";

/** What a planner works for. */
export interface PlannerSetup {
  readonly panel: Panel;
  readonly controller: Controller;
  readonly orientation: Orientation;
  readonly cost: BusCost;
  readonly hardwareScroll: boolean;
}

/** A frame, or one pass of a frame that newer pictures kept taking over. */
export interface SentFrame {
  readonly cost: FrameCost;
  /** Works out the areas of the display that were rewritten. */
  windows(): Rectangle[];
}

/** Writes to send, in order, and the steps that they spell out. */
export interface Slice {
  readonly steps: readonly Step[];
  readonly writes: readonly BusWrite[];
}

/**
 * Works out the cheapest writes that turn what the chip holds into the wanted picture. It counts on each slice being
 * sent. After one has failed, nothing about the chip is known, and the next must be `everything`.
 */
export class Planner {
  readonly picture: Picture;
  readonly wire: Wire;
  /** The RAM that can ever be on the glass. */
  readonly reach: RamWindow;
  /** The bus time of all the RAM behind the glass. */
  readonly pictureMs: number;

  readonly #controller: Controller;
  readonly #shadow: Shadow;
  readonly #search: FrameSearch;
  readonly #urgent: UrgentCells;
  readonly #sweep: Sweep;
  /** The RAM that is darkened at the start. */
  readonly #cleared: RamWindow;
  #pointer: Pointer | undefined;
  /** What the slices of the present frame have sent so far. */
  #sent: Slice | undefined;

  constructor({ panel, controller, orientation, cost, hardwareScroll }: PlannerSetup) {
    this.#controller = controller;
    this.picture = new Picture(orientation, controller.ram.depth);
    this.wire = new Wire(controller, cost);
    this.#shadow = new Shadow(panel, controller.ram, orientation, this.picture);
    const { left, right } = this.#shadow.reach;
    const { cellWidth, cellHeight, pixelsPerLine } = controller.ram;
    const top = this.#shadow.lineBehind(0, 0);
    const behindGlass = ramWindow(
      left,
      Math.floor(top / cellHeight),
      right,
      Math.ceil((top + orientation.lines) / cellHeight),
    );
    // Some modules have less RAM than their chip's name promises, and an address beyond it may fold back onto the glass.
    this.reach = hardwareScroll ? this.#shadow.reach : behindGlass;
    this.#cleared = hardwareScroll ? ramWindow(0, 0, pixelsPerLine / cellWidth, this.reach.bottom) : behindGlass;
    this.pictureMs = this.resendMs(behindGlass);
    this.#search = new FrameSearch(controller, this.wire, this.picture, this.#shadow, hardwareScroll);
    this.#urgent = new UrgentCells(this.picture, this.#shadow, this.wire);
    this.#sweep = new Sweep(this.picture, this.#shadow, this.#search, this.wire, this.#urgent.cells);
  }

  /** The start line that the chip should have. */
  get startLine(): number {
    return this.#shadow.startLine;
  }

  /** Whether a frame has sent some of its slices and has more. */
  get isMidFrame(): boolean {
    return this.#sweep.isUnderWay;
  }

  /** Whether the slices so far leave some of the picture unsent, as it was when the last of them was made. */
  get isBehind(): boolean {
    return this.#sweep.isBehind;
  }

  /** Takes in a surface: all of it, or its `changed` areas. What it changes in the `urgent` ones is sent first. */
  copy(surface: Surface, changed?: readonly ChangedArea[], urgent?: readonly Rectangle[]): void {
    if (urgent && urgent.length > 0) this.#copyUrgently(surface, changed, urgent);
    else this.picture.copy(surface, changed);
  }

  /** What to send next. It has no writes if a new picture changes nothing, and is undefined if none is waiting. */
  nextSlice(): Slice | undefined {
    const sweep = this.#sweep;
    const { isBehind } = sweep;
    const { isFresh } = this.picture;
    if (!isFresh && !isBehind) return undefined;
    if (isFresh || !sweep.isUnderWay) {
      if (isBehind) this.picture.touchAll();
      const cheapest = this.#search.find(this.#pointer);
      if (!cheapest) return this.#whole(this.startLine, []);
      if (!sweep.plan(cheapest, this.#pointer)) return this.#whole(cheapest.startLine, cheapest.steps);
      this.picture.settle();
    }
    return this.#encode(sweep.next(this.#pointer));
  }

  /** A whole frame that assumes nothing about RAM or the pointer. It leaves setting the start line to the caller. */
  everything(): Slice {
    this.picture.touchAll();
    this.#sent = undefined;
    return this.#whole(this.startLine, this.#fill(this.reach));
  }

  /** Counts the slice that was just made towards its frame, and returns the frame if that was its last. */
  account(slice: Slice): SentFrame | undefined {
    const earlier = this.#sent;
    const sent = earlier
      ? { steps: earlier.steps.concat(slice.steps), writes: earlier.writes.concat(slice.writes) }
      : slice;
    this.#sent = this.isMidFrame ? sent : undefined;
    if (this.#sent) return undefined;
    const { startLine } = this;
    const { orientation } = this.picture;
    const windows = (): Rectangle[] =>
      sent.steps
        .flatMap(({ window, cells }) => (cells > 0 ? this.#shadow.areasOnGlass(window, startLine) : []))
        .map((area) => orientation.toDisplay(area));
    return { cost: costOfWrites(sent.writes, this.wire.cost), windows };
  }

  /** The writes that send a block of RAM again as it should be already, wherever the pointer has strayed. */
  resend(block: RamWindow): readonly BusWrite[] {
    return this.#encode(this.#fill(block)).writes;
  }

  /** The bus time of `resend`. */
  resendMs(block: RamWindow): number {
    return this.wire.stepsMs(this.#fill(block));
  }

  /** The writes that darken RAM. Only for a planner that has not yet had a picture. */
  blank(): BusWrite[] {
    const transfers = this.#fill(this.#cleared);
    this.#pointer = transfers.at(-1)?.pointer;
    return this.wire.encodeSteps(transfers);
  }

  /** For when other commands may have moved the pointer. */
  forgetPointer(): void {
    this.#pointer = undefined;
  }

  #fill(block: RamWindow): Transfer[] {
    const [mode] = this.#controller.modes;
    return route(mode, fitted(mode, block), undefined);
  }

  #copyUrgently(surface: Surface, changed: readonly ChangedArea[] | undefined, urgent: readonly Rectangle[]): void {
    const { picture } = this;
    const areas = urgent.map((area) => picture.orientation.toLines(area));
    if (picture.isFresh || this.isBehind) {
      this.#urgent.addChange(areas, this.#sweep.startLine, () => picture.copy(surface, changed));
    } else {
      this.#urgent.addAreas(areas);
      picture.copy(surface, changed);
    }
  }

  /** A slice that leaves nothing of the picture unsent. */
  #whole(startLine: number, steps: readonly Step[]): Slice {
    this.#shadow.adopt(startLine);
    this.#sweep.clear();
    return this.#encode(steps);
  }

  #encode(steps: readonly Step[]): Slice {
    if (steps.length > 0) this.#pointer = steps[steps.length - 1].pointer ?? this.#pointer;
    return { steps, writes: this.wire.encodeSteps(steps, this.#shadow) };
  }
}
