import { type Connection, delay } from "@glowworm/drivers-core";
import { Chip } from "./chip.ts";
import { asFault, backOffMs, isBusFault, QUICK_ATTEMPTS } from "./faults.ts";
import { PanelDisplay } from "./panel-display.ts";
import type { DisplaySetup } from "./settings.ts";
import { Supplies, type SupplyWiring } from "./supplies.ts";

/** How to open each device that a display needs. */
export interface Wiring extends SupplyWiring {
  /** Whether to keep trying for as long as the panel does not answer. */
  readonly waitForPanel: boolean;
  connect(): Promise<Connection>;
}

/** Opens the devices and takes the panel to a lit, blank glass. If that fails, nothing is left open or powered. */
export async function startDisplay(setup: DisplaySetup, wiring: Wiring): Promise<PanelDisplay> {
  const { clock } = wiring;
  const supplies = await Supplies.open(wiring);
  try {
    await supplies.powerLogic(setup.controller.powerUpMs);
    for (let waits = 0; ; waits++) {
      try {
        return new PanelDisplay(setup, await startChip(setup, wiring, supplies, waits > 0), clock);
      } catch (error) {
        if (!wiring.waitForPanel || !isBusFault(error)) throw error;
        await delay(clock, backOffMs(waits));
      }
    }
  } catch (error) {
    await supplies.release(true);
    throw error;
  }
}

async function startChip(setup: DisplaySetup, wiring: Wiring, supplies: Supplies, isLate: boolean): Promise<Chip> {
  const connection = await wiring.connect();
  const chip = new Chip(setup, { connection, supplies, clock: wiring.clock });
  for (let attempt = 1; ; attempt++) {
    try {
      await chip.start(isLate);
      return chip;
    } catch (thrown) {
      const error = asFault(thrown);
      if (isBusFault(error) && attempt < QUICK_ATTEMPTS) continue;
      await connection.close();
      throw error;
    }
  }
}
