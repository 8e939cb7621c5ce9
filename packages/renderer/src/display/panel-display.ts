import type { ChangedArea, Depth, Rectangle, Surface } from "@glowworm/core";
import { checkFlag, type FrameCost, type Panel, type TimeSource } from "@glowworm/drivers-core";
import { checkKeys, checkNumber } from "@glowworm/errors";
import { type Signal, signal } from "@preact/signals-core";
import { Orientation, type Rotation, type SentFrame } from "../plan/index.ts";
import type { Chip, ChipState } from "./chip.ts";
import type { Display, DisplayEvent } from "./display.ts";
import { closedError, isBusFault } from "./faults.ts";
import { RawAccess, type RawChip } from "./raw-access.ts";
import { Repair } from "./repair.ts";
import {
  type CloseOptions,
  CONTRAST,
  checkOnClose,
  checkRotation,
  checkSurface,
  type DisplaySetup,
} from "./settings.ts";
import { WriteLoop } from "./write-loop.ts";

/**
 * The display that `openDisplay` makes, with the extra members that an app's frame loop needs. Its size, `rotation`,
 * `asleep` and `closed` read signals, so a component or effect that reads them follows them.
 */
export class PanelDisplay implements Display {
  readonly depth: Depth;
  readonly panel: Panel;
  readonly pictureMs: number;
  /** The source of all its timing. */
  readonly clock: TimeSource;

  readonly #setup: DisplaySetup;
  readonly #chip: Chip;
  readonly #loop: WriteLoop;
  readonly #rawAccess: RawAccess;
  readonly #listeners = new Set<(event: DisplayEvent) => void>();
  readonly #wakeListeners = new Set<(wasAsleep: boolean) => void>();
  readonly #orientation: Signal<Orientation>;
  readonly #asleep = signal(false);
  readonly #closed = signal(false);
  #state: ChipState;
  #lastFrame: FrameCost = { bytes: 0, transactions: 0, busMs: 0 };
  #lastSurface: Surface | undefined;
  #closing: Promise<void> | undefined;

  /** Takes over a chip that has been started. `startDisplay` makes both. */
  constructor(setup: DisplaySetup, chip: Chip, clock: TimeSource) {
    this.depth = setup.controller.ram.depth;
    this.panel = setup.panel;
    this.#orientation = signal(setup.orientation);
    this.pictureMs = chip.planner.pictureMs;
    this.clock = clock;
    this.#setup = setup;
    this.#chip = chip;
    this.#state = chip.state;
    this.#loop = new WriteLoop(chip, new Repair(chip, setup.controller, clock, setup.refreshMs), clock, {
      wanted: () => this.#state,
      sent: (frame) => this.#record(frame),
      failed: (error) => this.#emit({ type: "fault", error }),
      recovered: () => this.#emit({ type: "recovered" }),
    });
    this.#rawAccess = new RawAccess(chip, this.#loop);
  }

  get width(): number {
    return this.#orientation.value.width;
  }

  get height(): number {
    return this.#orientation.value.height;
  }

  get rotation(): Rotation {
    return this.#orientation.value.rotation;
  }

  get contrast(): number {
    return this.#state.contrast;
  }

  get inverted(): boolean {
    return this.#state.inverted;
  }

  get asleep(): boolean {
    return this.#asleep.value;
  }

  /** Whether `close` has been called. */
  get closed(): boolean {
    return this.#closed.value;
  }

  get lastFrame(): FrameCost {
    return this.#lastFrame;
  }

  show(surface: Surface): Promise<void> {
    return this.#whileOpen(() => {
      this.#copy(surface);
      return this.#loop.update();
    });
  }

  /**
   * Like `show`, for a surface that differs only in the `changed` areas from when it was last given. Those that are
   * `urgent` are sent first. During a lasting fault it keeps the picture and rejects at once, so that an animation does
   * not defeat the back-off.
   */
  present(surface: Surface, changed: readonly ChangedArea[], urgent: readonly Rectangle[] = []): Promise<void> {
    return this.#whileOpen(() => {
      this.#copy(surface, surface === this.#lastSurface ? changed : undefined, urgent);
      return this.#loop.updateUnlessLost();
    });
  }

  setContrast(contrast: number): Promise<void> {
    return this.#whileOpen(() => this.#change({ contrast: checkNumber("contrast", contrast, CONTRAST) }));
  }

  setInverted(inverted: boolean): Promise<void> {
    return this.#whileOpen(() => this.#change({ inverted: checkFlag("inverted", inverted) }));
  }

  setRotation(rotation: Rotation): Promise<void> {
    return this.#whileOpen(() => {
      const turned = new Orientation(this.panel, this.#setup.controller.ram, checkRotation(rotation));
      if (rotation !== this.#orientation.peek().rotation) this.#turn(turned);
      return this.#loop.update();
    });
  }

  raw<Result>(use: (chip: RawChip) => Result | Promise<Result>): Promise<Result> {
    return this.#whileOpen(() => this.#rawAccess.lend(use));
  }

  sleep(): Promise<void> {
    return this.#whileOpen(() => this.#change({ asleep: true }));
  }

  wake(): Promise<void> {
    return this.#whileOpen(() => {
      const wasAsleep = this.#state.asleep;
      this.#asleep.value = false;
      for (const listener of this.#wakeListeners) listener(wasAsleep);
      return this.#change({ asleep: false });
    });
  }

  /** Calls `listener` at the start of each `wake`, in time to present a picture, until the result is called. */
  beforeWake(listener: (wasAsleep: boolean) => void): () => void {
    this.#wakeListeners.add(listener);
    return () => this.#wakeListeners.delete(listener);
  }

  async close(options: CloseOptions = {}): Promise<void> {
    checkKeys("close", options, ["onClose"]);
    this.#closing ??= this.#shutDown(this.#prepareToClose(options));
    this.#closed.value = true;
    return this.#closing;
  }

  /**
   * Calls `listener` for each frame sent, lasting fault and recovery, until the returned function is called. It also
   * hears of a fault that began earlier and still lasts.
   */
  subscribe(listener: (event: DisplayEvent) => void): () => void {
    this.#listeners.add(listener);
    const error = this.#loop.lastingFault;
    if (error) queueMicrotask(() => listener({ type: "fault", error }));
    return () => this.#listeners.delete(listener);
  }

  /** Not `async`, which would wrap the loop's promise in one that counts as unhandled when a frame fails. */
  #whileOpen<Result>(act: () => Promise<Result>): Promise<Result> {
    // Refusing any sooner could end a drawing loop's program before the glass has been left as it should be.
    if (this.#closing) return this.#closing.then(refuseAsClosed, refuseAsClosed);
    try {
      return act();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #copy(surface: Surface, changed?: readonly ChangedArea[], urgent?: readonly Rectangle[]): void {
    const { planner } = this.#chip;
    planner.copy(checkSurface(surface, planner.picture), changed, urgent);
    this.#lastSurface = surface;
  }

  #turn(orientation: Orientation): void {
    this.#chip.planner.picture.orientation = orientation;
    this.#lastSurface = undefined;
    this.#orientation.value = orientation;
  }

  #change(change: Partial<ChipState>): Promise<void> {
    this.#state = { ...this.#state, ...change };
    const updated = this.#loop.update();
    if (change.asleep !== undefined) this.#asleep.value = change.asleep;
    return updated;
  }

  #record({ cost, windows }: SentFrame): void {
    this.#lastFrame = cost;
    if (cost.bytes > 0 && this.#listeners.size > 0) this.#emit({ type: "frame", cost, windows });
  }

  #emit(event: DisplayEvent): void {
    // In a task of its own, a listener that throws cannot be mistaken for a fault of the bus.
    for (const listener of this.#listeners) queueMicrotask(() => listener(event));
  }

  #prepareToClose({ onClose }: CloseOptions): DisplaySetup["onClose"] {
    if (onClose !== undefined && onClose !== null) return checkOnClose(onClose, this.#chip.planner.picture);
    // A farewell picture that was given to `openDisplay` was drawn for the rotation that was given with it.
    if (typeof this.#setup.onClose === "object") this.#turn(this.#setup.orientation);
    return this.#setup.onClose;
  }

  async #shutDown(onClose: DisplaySetup["onClose"]): Promise<void> {
    if (typeof onClose === "object") this.#copy(onClose);
    try {
      const ended = this.#loop.end();
      await this.#rawAccess.close();
      await ended;
      await this.#change(onClose === "keep" ? {} : { asleep: onClose === "off" });
    } catch (error) {
      // Nothing more can be done for a panel that is out of reach.
      if (!isBusFault(error)) throw error;
    } finally {
      this.#listeners.clear();
      await this.#chip.release(onClose === "off");
    }
  }
}

function refuseAsClosed(): never {
  throw closedError();
}
