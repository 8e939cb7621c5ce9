import { delay, type SupplySwitch, type TimeSource } from "@glowworm/drivers-core";

/** How long the glass's supply takes to rise before lighting, or to fall before the logic supply may. */
export const SUPPLY_SETTLE_MS = 100;

/** How to open the switch of each supply that has one. Both start off. */
export interface SupplyWiring {
  readonly clock: TimeSource;
  openVdd(): Promise<SupplySwitch> | undefined;
  openVcc(): Promise<SupplySwitch> | undefined;
}

/** The supplies that are ours to switch, which may be none. The glass's is never on without the logic's. */
export class Supplies {
  readonly #clock: TimeSource;
  readonly #vdd: SupplySwitch | undefined;
  readonly #vcc: SupplySwitch | undefined;

  private constructor(clock: TimeSource, vdd: SupplySwitch | undefined, vcc: SupplySwitch | undefined) {
    this.#clock = clock;
    this.#vdd = vdd;
    this.#vcc = vcc;
  }

  static async open(wiring: SupplyWiring): Promise<Supplies> {
    // Opening turns a supply off, and an earlier program may have left both on.
    const vcc = await wiring.openVcc();
    try {
      return new Supplies(wiring.clock, await wiring.openVdd(), vcc);
    } catch (error) {
      vcc?.close();
      throw error;
    }
  }

  /** Turns on the logic supply, and waits until the chip takes commands. */
  async powerLogic(powerUpMs: number): Promise<void> {
    if (!this.#vdd) return;
    this.#vdd.set(true);
    await delay(this.#clock, powerUpMs);
  }

  /** Switches the glass's supply. Returns whether there was a switch to do it. */
  powerGlass(on: boolean): boolean {
    this.#vcc?.set(on);
    return this.#vcc !== undefined;
  }

  /** Gives up the switches, after turning both supplies off if `powersDown`. */
  async release(powersDown: boolean): Promise<void> {
    try {
      if (!powersDown) return;
      this.#vcc?.set(false);
      if (this.#vdd) await delay(this.#clock, SUPPLY_SETTLE_MS);
      this.#vdd?.set(false);
    } finally {
      this.#vcc?.close();
      this.#vdd?.close();
    }
  }
}
