import { GlowwormError } from "glowworm";
import { expect, test } from "vitest";
import { examine } from "../src/doctor/examine.ts";
import type { Machine } from "../src/doctor/machine.ts";
import { readWiring } from "../src/flags/wiring.ts";

const failWith = (error: Error) => () => {
  throw error;
};
const errno = (code: string) => Object.assign(new Error(code), { code });

async function visit(changes: Partial<Machine>, flags = {}) {
  const probed: string[] = [];
  const machine: Machine = {
    devices: () => ["i2c-1", "i2c-20", "spidev0.0"],
    access() {},
    loadModule() {},
    async probeI2c(bus, address) {
      probed.push(`${bus}:${address.toString(16)}`);
      return address === 0x3d;
    },
    readI2cClock: () => 400_000,
    readSpiMessageLimit: () => 4096,
    findGpioChip: () => ({ path: "/dev/gpiochip4", label: "pinctrl-rp1" }),
    ...changes,
  };
  const { sections, isUsable } = await examine(machine, readWiring(flags));
  const lines = Object.values(sections)
    .flat()
    .map(({ verdict, text, remedy = "" }) => `${verdict} ${text} ${remedy}`);
  return { probed, isUsable, report: lines.join("\n") };
}

test("only 0x3c and 0x3d are probed, and only on the header's bus or the one named", async () => {
  const { probed, isUsable, report } = await visit({});
  expect([probed, isUsable]).toEqual([["1:3c", "1:3d"], true]);
  expect(report).toContain("--i2c 1 --address 0x3d");
  expect(report).not.toContain("fault");
  expect((await visit({}, { i2c: "20", address: "0x50" })).probed).toEqual(["20:3c", "20:3d"]);
  expect((await visit({}, { spi: "0.0", dc: "24" })).probed).toEqual([]);
});

const I2C = { i2c: "1", address: "0x3d" };

test.each([
  ["a slow clock", { readI2cClock: () => 100_000 }, I2C, true, /note The clock is 100 kHz.*i2c_arm_baudrate=400000/],
  [
    "a bus that is off",
    { access: failWith(errno("ENOENT")) },
    {},
    false,
    /fault \/dev\/i2c-1 does not exist.*do_i2c 0[\s\S]*do_spi 0/,
  ],
  ["a denied permission", { access: failWith(errno("EACCES")) }, I2C, false, /fault Permission.*usermod -aG i2c/],
  ["the other address", {}, { i2c: "1" }, false, /fault Nothing answers at 0x3c. Pass --address 0x3d/],
  ["a silent bus", { probeI2c: async () => false }, I2C, false, /fault Nothing answers at 0x3c or 0x3d. Check power/],
  [
    "a missing module",
    { loadModule: failWith(new GlowwormError("missing-module", "Absent.", "Install it.")) },
    {},
    false,
    /fault Absent\. Install it\./,
  ],
  [
    "a kernel driver",
    { probeI2c: failWith(new GlowwormError("device-busy", "Owned.", "Remove it.")) },
    I2C,
    false,
    /fault Owned\. Remove it\./,
  ],
])("%s comes with its remedy", async (_, changes, flags, isUsable, report) => {
  expect(await visit(changes, flags)).toMatchObject({ isUsable, report: expect.stringMatching(report) });
});
