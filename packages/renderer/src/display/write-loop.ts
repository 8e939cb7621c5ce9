import { delay, type TimeSource } from "@glowworm/drivers-core";
import type { GlowwormError } from "@glowworm/errors";
import type { SentFrame } from "../plan/index.ts";
import { Callers, refusal } from "./callers.ts";
import type { Chip, ChipState } from "./chip.ts";
import { asFault, backOffMs, isBusFault, QUICK_ATTEMPTS } from "./faults.ts";
import { PAUSE_MS, type Repair } from "./repair.ts";

/** How long an update takes while the loop is suspended. At once would let a drawing loop starve every timer. */
const SUSPENDED_UPDATE_MS = 16;

/** The display, as its write loop sees it. None of these may throw. */
export interface LoopOwner {
  wanted(): ChipState;
  sent(frame: SentFrame): void;
  failed(error: GlowwormError): void;
  recovered(): void;
}

/** Decides what goes on the bus next: a slice of the newest state, a slice of repair, or another try at a lost panel. */
export class WriteLoop {
  readonly #chip: Chip;
  readonly #repair: Repair;
  readonly #clock: TimeSource;
  readonly #owner: LoopOwner;
  readonly #callers = new Callers();

  #running: Promise<void> = Promise.resolve();
  #isRunning = false;
  #isSuspended = false;
  #isEnding = false;
  /** How many writes in a row have failed, while they are still too few to count as an outage. */
  #failures = 0;
  #outage: { error: GlowwormError; waits: number; retryAt: number } | undefined;
  #timer: { dueAt: number; cancel(): void } | undefined;

  constructor(chip: Chip, repair: Repair, clock: TimeSource, owner: LoopOwner) {
    this.#chip = chip;
    this.#repair = repair;
    this.#clock = clock;
    this.#owner = owner;
    this.#setTimer();
  }

  /** Why the panel is out of reach, while it is. */
  get lastingFault(): GlowwormError | undefined {
    return this.#outage?.error;
  }

  /** Resolves when the chip has what is wanted now, or something newer. */
  update(): Promise<void> {
    if (this.#isSuspended) return delay(this.#clock, SUSPENDED_UPDATE_MS);
    const promise = this.#callers.join();
    this.#start();
    return promise;
  }

  /** Like `update`, but while the panel is out of reach this rejects at once instead of trying it. */
  updateUnlessLost(): Promise<void> {
    return this.#outage ? refusal(this.#outage.error) : this.update();
  }

  /** Takes no more updates until `resume`, and resolves when those that it has have settled and the bus is free. */
  suspend(): Promise<void> {
    this.#isSuspended = true;
    this.#setTimer();
    return this.#running;
  }

  /** Takes the bus back, and updates the chip. */
  resume(): Promise<void> {
    this.#isSuspended = false;
    return this.update();
  }

  /** Ends the repair and the retries, and resolves when every update that was asked for has settled. */
  end(): Promise<void> {
    this.#isEnding = true;
    this.#setTimer();
    return this.#running;
  }

  #start(): void {
    if (this.#isRunning) return;
    this.#isRunning = true;
    this.#running = this.#run();
  }

  /** Frames and slices of repair take turns, so that neither can starve the other. */
  async #run(): Promise<void> {
    do {
      let mayRepair = true;
      if (this.#callers.areWaiting || this.#failures > 0 || (this.#outage && this.#isDue())) {
        try {
          const sending = this.#send();
          // Repair is mostly far off. Finding that out while the bus is busy spares the next frame a look at the clock.
          mayRepair = this.#clock.now() + PAUSE_MS >= this.#dueAt();
          await sending;
          this.#succeed();
        } catch (thrown) {
          mayRepair = false;
          this.#fail(asFault(thrown));
        }
      }
      if (mayRepair && this.#isDue() && !this.#outage && !this.#chip.planner.isMidFrame) {
        await this.#repair.advance().catch(() => this.#tryAgain());
      }
    } while (this.#callers.areWaiting || this.#failures > 0);
    this.#isRunning = false;
    this.#setTimer();
  }

  /** Sends the next slice, or everything if the chip cannot be trusted. */
  #send(): Promise<void> {
    const chip = this.#chip;
    const state = this.#owner.wanted();
    this.#callers.takeUp();
    if (!this.#outage && chip.isTrusted) return chip.update(state);
    return (this.#outage ? chip.restart(state) : chip.update(state)).then(() => this.#repair.postpone());
  }

  /** Answers the callers whose wait the last slice has ended. */
  #succeed(): void {
    const { completedFrame, isBehind } = this.#chip;
    this.#failures = 0;
    if (completedFrame) this.#owner.sent(completedFrame);
    if (this.#outage) {
      this.#outage = undefined;
      this.#owner.recovered();
      // Pictures that were refused during the restart are still to be sent.
      this.#callers.join();
    }
    if (!isBehind) this.#callers.answer();
    else if (completedFrame) this.#callers.endPass();
  }

  #fail(error: GlowwormError): void {
    if (this.#outage || !isBusFault(error) || this.#failures + 1 >= QUICK_ATTEMPTS) this.#backOff(error);
    else this.#tryAgain();
  }

  /** A failed write leaves the parser, the registers and RAM unknown, and may have hidden a loss of power. */
  #tryAgain(): void {
    this.#failures++;
    this.#chip.distrust();
  }

  #backOff(error: GlowwormError): void {
    const waits = this.#outage ? this.#outage.waits + 1 : 0;
    this.#failures = 0;
    this.#outage = { error, waits, retryAt: this.#clock.now() + backOffMs(waits) };
    if (waits === 0) this.#owner.failed(error);
    this.#callers.answer(error);
  }

  /** When there is next something to do unasked. */
  #dueAt(): number {
    if (this.#isEnding || this.#isSuspended) return Infinity;
    if (this.#outage) return this.#outage.retryAt;
    return this.#chip.state.asleep ? Infinity : this.#repair.dueAt;
  }

  #isDue(): boolean {
    return this.#clock.now() >= this.#dueAt();
  }

  #setTimer(): void {
    const dueAt = this.#dueAt();
    if (dueAt === (this.#timer?.dueAt ?? Infinity)) return;
    this.#timer?.cancel();
    this.#timer = undefined;
    if (dueAt === Infinity) return;
    const fire = (): void => {
      this.#timer = undefined;
      this.#start();
    };
    // Rounded up, so that floating point cannot leave the work a hair short of due when the timer fires.
    const delayMs = Math.max(Math.ceil(dueAt - this.#clock.now()), 1);
    this.#timer = { dueAt, cancel: this.#clock.after(delayMs, fire, { background: true }) };
  }
}
