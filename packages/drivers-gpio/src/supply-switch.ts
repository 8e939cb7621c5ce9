import type { SupplySwitch } from "@glowworm/drivers-core";
import { LineRequest } from "./line-request.ts";
import { checkPins, pinName } from "./pins.ts";
import { hold } from "./registry.ts";
import { FLAG } from "./uapi.ts";

class SupplyLine extends LineRequest {
  /** The switches that want the supply on. */
  readonly demands = new Set<SupplySwitch>();
}

/** Takes an active-high enable line, off at first. Where panels share it, it is on while any of them wants it on. */
export async function openSupplySwitch(pin: number): Promise<SupplySwitch> {
  checkPins("A supply switch", { enable: pin }, ["enable"]);
  const { resource: line, release } = hold([pinName(pin)], "a supply switch", () => new SupplyLine([pin], FLAG.output));
  let open = true;
  const supply: SupplySwitch = {
    set(on: boolean): void {
      if (!open) return;
      if (on) line.demands.add(supply);
      else line.demands.delete(supply);
      line.write(Number(line.demands.size > 0));
    },
    // The level is left as it is, since a panel may be closed with its picture kept.
    close(): void {
      open = false;
      release();
    },
  };
  return supply;
}
