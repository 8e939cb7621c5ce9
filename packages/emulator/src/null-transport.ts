import { type Connection, i2cCost, type Transport } from "@glowworm/drivers-core";

/**
 * A transport for CPU benchmarks: the planner sees the costs of 400 kHz I2C, and the bytes go nowhere.
 *
 * @example
 * ```ts
 * import { openDisplay } from "glowworm";
 * import { nullTransport } from "glowworm/testing";
 *
 * const display = await openDisplay({ panel: "ssd1327-128x128", transport: nullTransport() });
 * await display.close();
 * ```
 * @category Testing
 */
export function nullTransport(): Transport {
  const done = Promise.resolve();
  const connection: Connection = { cost: i2cCost(400_000), write: () => done, close: () => done };
  return { open: async () => connection };
}
