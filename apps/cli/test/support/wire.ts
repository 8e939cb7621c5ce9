import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { VirtualClock } from "@glowworm/emulator";
import { type Children, type PanelName, panels } from "glowworm";
import { Emulator, type MountOptions, mount } from "glowworm/testing";

/** The environment in which the command finds a panel at 0x3c on I2C bus 1. */
export const FAKE_I2C = {
  NODE_OPTIONS: `--require ${JSON.stringify(fileURLToPath(new URL("fake-i2c.cjs", import.meta.url)))}`,
};

/** A module that has been sent all that the command, run in this folder, wrote to the bus. */
export async function replay(folder: string, panel: PanelName) {
  const emulator = new Emulator(panels[panel]);
  const clock = new VirtualClock();
  const connection = await emulator.transport.open(panels[panel], clock);
  for (const line of readFileSync(join(folder, "i2c.log"), "utf8").split("\n").slice(0, -1)) {
    const message = Buffer.from(line, "hex");
    await clock.advance(1000);
    await connection.write([{ kind: message[0] === 0 ? "command" : "data", bytes: message.subarray(1) }]);
  }
  return emulator;
}

/** The levels that an element gives on a panel. */
export async function glassOf(element: Children, options: MountOptions) {
  const screen = await mount(element, options);
  const glass = screen.emulator.glass();
  await screen.close();
  return glass;
}
