import type { Connection, TimeSource } from "@glowworm/drivers-core";
import { GlowwormError } from "@glowworm/errors";
import { LineRequest } from "./line-request.ts";
import { pinName } from "./pins.ts";
import { hold } from "./registry.ts";
import { type Reset, ResetLine } from "./reset-line.ts";
import { inTurn, type Queue, queueFor } from "./turns.ts";
import { FLAG } from "./uapi.ts";

/** Output lines that are set together. Bit n is the level of the nth pin. */
export interface Outputs {
  write(levels: number): void;
}

/** What a transport adds to its wires to make a connection. */
export type Link = Pick<Connection, "cost" | "write">;

/** Everything that one panel is wired to. Panels that have any of it in common take turns. */
export class PanelWires {
  readonly #queues: Queue[] = [];
  readonly #releases: (() => void)[] = [];
  #closed = false;

  /** Makes a connection from the wires that `wire` takes. If that fails, none of them stays held. */
  static async connect(
    { reset, resetMs }: Reset,
    clock: TimeSource,
    wire: (wires: PanelWires) => Link,
  ): Promise<Connection> {
    const wires = new PanelWires();
    try {
      const { cost, write } = wire(wires);
      return {
        cost,
        write: wires.#takingTurns(write),
        close: () => inTurn(wires.#queues, async () => wires.#release()),
        ...(reset !== undefined && { reset: wires.#holdReset(reset, clock, resetMs) }),
      };
    } catch (error) {
      wires.#release();
      throw error;
    }
  }

  /** Takes output lines, which another panel may also take in the same role. */
  outputs(role: string, pins: readonly number[], levels: number): Outputs {
    return this.share(pins.map(pinName), role, () => new LineRequest(pins, FLAG.output, levels));
  }

  /** Takes an active-low chip select, which is never shared. The result runs a task with the panel selected. */
  chipSelect(pin: number | undefined): (task: () => Promise<void>) => Promise<void> {
    if (pin === undefined) return (task) => task();
    const line = new LineRequest([pin], FLAG.output | FLAG.pullUp, 1);
    this.onClose(() => line.close());
    return async (task) => {
      line.write(0);
      try {
        await task();
      } finally {
        line.write(1);
      }
    };
  }

  /** Takes any resource, under the rules of `outputs`. */
  share<Resource extends { close(): void }>(names: readonly string[], role: string, open: () => Resource): Resource {
    const { resource, release } = hold(names, role, open);
    this.onClose(release);
    this.takeTurnsOn(names[0]);
    return resource;
  }

  /** Keeps this panel's writes apart from those of other panels that give the same name. */
  takeTurnsOn(name: string): void {
    this.#queues.push(queueFor(name));
  }

  /** Adds something to do as the connection closes. */
  onClose(release: () => void): void {
    this.#releases.push(release);
  }

  #holdReset(pin: number, clock: TimeSource, resetMs: number): () => Promise<void> {
    const line = this.share([pinName(pin)], "reset", () => new ResetLine(pin));
    this.onClose(() => line.started.delete(this));
    return this.#takingTurns<void>(() => line.pulse(this, clock, resetMs));
  }

  /** The same task, made to wait for its turn, and refused if the wires have been released by then. */
  #takingTurns<Input>(task: (input: Input) => Promise<void>): (input: Input) => Promise<void> {
    return (input) => inTurn(this.#queues, () => (this.#closed ? refuseAsClosed() : task(input)));
  }

  /** In reverse, so that the chip select is the last to go. */
  #release(): void {
    this.#closed = true;
    for (const release of this.#releases.splice(0).reverse()) release();
  }
}

async function refuseAsClosed(): Promise<never> {
  throw new GlowwormError("closed", "The connection to the panel is closed.", "Open it again.");
}
