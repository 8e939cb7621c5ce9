import { type BusWrite, type Command, type Connection, delay, type TimeSource } from "@glowworm/drivers-core";
import { Planner, type SentFrame, type Slice } from "../plan/index.ts";
import type { DisplaySetup } from "./settings.ts";
import { SUPPLY_SETTLE_MS, type Supplies } from "./supplies.ts";

/** The open devices that a display drives. */
export interface Hardware {
  readonly connection: Connection;
  readonly clock: TimeSource;
  readonly supplies: Supplies;
}

/** What a chip is to be doing, besides holding the picture. */
export interface ChipState {
  readonly contrast: number;
  readonly inverted: boolean;
  readonly asleep: boolean;
}

/** The sequences that move one chip between states, in the datasheets' order. One runs at a time. */
export class Chip {
  readonly planner: Planner;
  /** The frame that the last update or restart completed, if it did. */
  completedFrame: SentFrame | undefined;
  /** Whether it left some of its picture for later slices. */
  isBehind = false;

  readonly #setup: DisplaySetup;
  readonly #hardware: Hardware;
  #state: ChipState;
  /** Whether the chip has had all its settings, and has been told to light the glass since. */
  #isLit = false;
  /** When the chip takes commands again after being told so. */
  #listensAt = Number.NEGATIVE_INFINITY;
  /** While nothing that the chip holds is trusted: the opcodes of any raw commands that it has had. */
  #distrusted: Set<number> | undefined;

  constructor(setup: DisplaySetup, hardware: Hardware) {
    this.#setup = setup;
    this.#hardware = hardware;
    this.#state = { contrast: setup.contrast, inverted: false, asleep: false };
    this.planner = new Planner({ ...setup, cost: hardware.connection.cost });
  }

  /** What the chip was last told. */
  get state(): ChipState {
    return this.#state;
  }

  /** Whether the next update can build on what the chip holds. Nothing repairs a sleeping chip, so it cannot then. */
  get isTrusted(): boolean {
    return !this.#distrusted && !this.#state.asleep;
  }

  /** Has the next update send everything, after a failed write or after raw commands with these opcodes. */
  distrust(rawOpcodes: Iterable<number> = []): void {
    this.#distrusted = new Set([...(this.#distrusted ?? []), ...rawOpcodes]);
  }

  /** Takes the chip from any state to a lit, blank glass. One that `isLate` may have only just got its power. */
  async start(isLate: boolean): Promise<void> {
    await this.#darken(isLate);
    await this.send(this.settings());
    await this.write(this.planner.blank());
    await this.#powerUp(this.#hardware.clock.now());
  }

  /** Starts a chip that has been away, with the newest picture. */
  async restart(state: ChipState): Promise<void> {
    await this.#darken(true);
    await this.#restore(state);
  }

  /** Sends what differs, or the next slice of it. */
  update(state: ChipState): Promise<void> {
    this.completedFrame = undefined;
    this.isBehind = false;
    if (state !== this.#state || !this.isTrusted) return this.#change(state);
    return this.#sendSlice(this.planner.nextSlice());
  }

  /** Closes the devices, after turning off whichever supplies are ours to switch if `powersDown`. */
  async release(powersDown: boolean): Promise<void> {
    try {
      await this.#hardware.connection.close();
    } finally {
      await this.#hardware.supplies.release(powersDown);
    }
  }

  /** Every register as it should be now, from any state, but for those that a lit chip must not be sent. */
  settings(): Command[] {
    const { controller, panel, gamma, pumpVolts } = this.#setup;
    const { contrast, inverted, asleep } = this.#state;
    const startLine = controller.startLine(this.planner.startLine);
    const { unlisted = [], onlyWhileOff = [] } = controller;
    const tuning = controller.withGreyTable?.(panel.settings, gamma) ?? panel.settings;
    return [
      ...controller.resynchronise,
      ...(asleep ? [controller.light(false)] : []),
      // These go first: if a chip does not know one, its argument runs as a command, which the rest then undo. That
      // could move a lit picture, so the start line is joined on where no slice of repair can end between the two.
      ...tuning.map((command) => (this.#isLit && unlisted.includes(command[0]) ? [...command, ...startLine] : command)),
      startLine,
      ...controller.geometry(panel),
      controller.contrast(contrast),
      controller.inversion(inverted),
      ...controller.pump(asleep ? undefined : pumpVolts),
    ].filter(([opcode]) => !(this.#isLit && onlyWhileOff.includes(opcode)));
  }

  /** Turns the display on. A chip that was dark may then be deaf for a while. */
  async light(): Promise<void> {
    const { controller } = this.#setup;
    this.#isLit = true;
    await this.send([controller.light(true)]);
    this.#listensAt = this.#hardware.clock.now() + controller.displayOnMs;
  }

  send(commands: readonly Command[]): Promise<void> {
    return this.write(this.planner.wire.encodeCommands(commands));
  }

  write(writes: readonly BusWrite[]): Promise<void> {
    return this.#hardware.connection.write(writes);
  }

  async #change(state: ChipState): Promise<void> {
    const { controller } = this.#setup;
    const before = this.#state;
    if (this.#distrusted) return this.#restore(state);
    if (before.asleep) return state.asleep ? undefined : this.#restore(state);
    this.#state = state;
    if (state.asleep) {
      this.#isLit = false;
      await this.send([controller.light(false), ...controller.pump(undefined)]);
      this.#hardware.supplies.powerGlass(false);
      return;
    }
    if (state.contrast !== before.contrast) await this.send([controller.contrast(state.contrast)]);
    if (state.inverted !== before.inverted) await this.send([controller.inversion(state.inverted)]);
    await this.#sendSlice(this.planner.nextSlice());
  }

  /** The frame's accounts are made up once the bus is busy, so that it does not wait for them. */
  #sendSlice(slice: Slice | undefined): Promise<void> {
    if (!slice) return Promise.resolve();
    const sending = slice.writes.length > 0 ? this.#hardware.connection.write(slice.writes) : Promise.resolve();
    this.completedFrame = this.planner.account(slice);
    this.isBehind = this.planner.isBehind;
    return sending;
  }

  /** Sends everything again, trusting nothing that the chip holds. A chip that was right does not blink. */
  async #restore(state: ChipState): Promise<void> {
    const { afterRawCommands = [], onlyWhileOff = [], resynchronise } = this.#setup.controller;
    const wasSent = (opcode: number): boolean => this.#distrusted?.has(opcode) ?? false;
    this.#state = state;
    await this.#waitUntil(this.#listensAt);
    if (state.asleep) this.#isLit = false;
    else if (onlyWhileOff.some(wasSent)) await this.#darken(false);
    const undoing = afterRawCommands.filter(([opcode]) => wasSent(opcode));
    if (undoing.length > 0) await this.send([...resynchronise, ...undoing]);
    await this.send(this.settings());
    const pumpStarted = this.#hardware.clock.now();
    if (state.asleep) this.#hardware.supplies.powerGlass(false);
    await this.#sendSlice(this.planner.everything());
    if (!state.asleep) await this.#powerUp(pumpStarted);
    this.#distrusted = undefined;
  }

  async #darken(isLate: boolean): Promise<void> {
    const { controller } = this.#setup;
    const { connection, supplies, clock } = this.#hardware;
    this.#isLit = false;
    try {
      await connection.reset?.();
      await this.send([...controller.resynchronise, controller.light(false)]);
    } finally {
      supplies.powerGlass(false);
    }
    // Only an answer shows that the chip has power, so its time to start up is counted from the first.
    if (isLate) await delay(clock, controller.powerUpMs);
  }

  async #powerUp(pumpStarted: number): Promise<void> {
    const { clock, supplies } = this.#hardware;
    await this.#waitUntil((supplies.powerGlass(true) ? clock.now() : pumpStarted) + SUPPLY_SETTLE_MS);
    await this.light();
    await this.#waitUntil(this.#listensAt);
  }

  async #waitUntil(time: number): Promise<void> {
    const { clock } = this.#hardware;
    if (time > clock.now()) await delay(clock, time - clock.now());
  }
}
