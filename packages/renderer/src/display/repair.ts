import { type Controller, type RamWindow, ramWindow, type TimeSource } from "@glowworm/drivers-core";
import type { Planner } from "../plan/index.ts";
import type { Chip } from "./chip.ts";
import { SUPPLY_SETTLE_MS } from "./supplies.ts";

/** The most bus time that a slice may take, and so the longest that a frame waits behind one. */
const SLICE_MS = 5;
/** Leaves the bus to others between slices, and lets a finished script exit. */
export const PAUSE_MS = 1;

/** A slice to send, or a time to wait for. */
type Step = (() => Promise<unknown>) | number;

/** Sends the settings and RAM again, a slice at a time, in case noise or a loss of power has changed them. */
export class Repair {
  /** When the next slice is wanted. */
  dueAt = Infinity;

  readonly #chip: Chip;
  readonly #controller: Controller;
  readonly #clock: TimeSource;
  readonly #periodMs: number;
  #steps: Iterator<Step, never>;

  constructor(chip: Chip, controller: Controller, clock: TimeSource, refreshMs: number | false) {
    this.#chip = chip;
    this.#controller = controller;
    this.#clock = clock;
    this.#periodMs = refreshMs === false ? Infinity : refreshMs;
    this.#steps = this.#passes();
    this.postpone();
  }

  /** Starts the period again, as everything has just been sent. */
  postpone(): void {
    this.#steps = this.#passes();
    this.dueAt = this.#clock.now() + this.#periodMs;
  }

  /** Sends the next slice, if any is left before a wait. */
  async advance(): Promise<void> {
    const step = this.#steps.next().value;
    if (typeof step === "function") await step();
    this.dueAt = Math.max(this.#clock.now() + PAUSE_MS, typeof step === "number" ? step : 0);
  }

  *#passes(): Generator<Step, never> {
    const chip = this.#chip;
    for (;;) {
      const started = this.#clock.now();
      yield* this.#settings();
      const pumpStarted = this.#clock.now();
      for (const block of slicesOfRam(chip.planner, this.#controller))
        yield () => chip.write(chip.planner.resend(block));
      // A chip that lost power is dark until now, and must be lit as at start: last, and with its supply settled.
      yield pumpStarted + SUPPLY_SETTLE_MS;
      yield () => chip.light();
      yield started + this.#periodMs;
    }
  }

  *#settings(): Generator<Step> {
    const chip = this.#chip;
    for (let start = 0; ; ) {
      // Asked for afresh, because a frame between two slices can move the start line.
      const rest = chip.settings().slice(start);
      if (rest.length === 0) return;
      const count = mostThatFit(rest.length, (count) => chip.planner.wire.commandsMs(rest.slice(0, count)));
      start += count;
      chip.planner.forgetPointer();
      yield () => chip.send(rest.slice(0, count));
    }
  }
}

/** Tiles RAM with the largest blocks that fit a slice. They are long in the direction that the pointer runs. */
function* slicesOfRam(planner: Planner, controller: Controller): Generator<RamWindow> {
  const { left, top, right, bottom } = planner.reach;
  const ms = (columns: number, rows: number): number =>
    planner.resendMs(ramWindow(left, top, left + columns, top + rows));
  const runsDown = controller.modes[0].shape === "column";
  const leastRows = runsDown ? mostThatFit(bottom - top, (rows) => ms(1, rows)) : 1;
  const columns = mostThatFit(right - left, (columns) => ms(columns, leastRows));
  const rows = mostThatFit(bottom - top, (rows) => ms(columns, rows));
  for (let y = top; y < bottom; y += rows) {
    for (let x = left; x < right; x += columns) {
      yield ramWindow(x, y, Math.min(x + columns, right), Math.min(y + rows, bottom));
    }
  }
}

/** The largest count, from 1 to `most`, whose bus time fits a slice. */
function mostThatFit(most: number, ms: (count: number) => number): number {
  let count = most;
  while (count > 1 && ms(count) > SLICE_MS) count--;
  return count;
}
