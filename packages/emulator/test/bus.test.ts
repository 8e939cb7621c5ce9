import { type BusWrite, costOfWrites, i2cCost } from "@glowworm/drivers-core";
import { nullTransport, VirtualClock } from "@glowworm/emulator";
import { expect, test } from "vitest";
import { bench, bytesOf, panelNamed } from "./bench.ts";

const frame: BusWrite[] = [
  { kind: "command", bytes: bytesOf("15 00 3F") },
  { kind: "data", bytes: new Uint8Array(8192) },
];

test.each([
  ["i2c", [3, 4095, 4095, 2]],
  ["spi", [3, 4096, 4096]],
  ["6800", [3, 8192]],
] as const)("%s splits, counts and paces a frame as the cost model does", async (bus, lengths) => {
  const { emulator, connection, clock } = await bench("ssd1327-128x128", { bus, paced: true });
  const seen: number[] = [];
  emulator.onTransaction(({ bytes }) => seen.push(bytes.length));
  const start = clock.now();
  await clock.runUntil(connection.write(frame));
  const cost = costOfWrites(frame, connection.cost);
  expect(seen).toEqual(lengths);
  expect(emulator.totals).toEqual({ ...cost, busMs: expect.closeTo(cost.busMs) });
  expect(clock.now() - start).toBeCloseTo(cost.busMs);
});

test("the null transport costs like 400 kHz I2C", async () => {
  const connection = await nullTransport().open(panelNamed("ssd1327-128x128"), new VirtualClock());
  await connection.write(frame);
  expect(connection.cost).toEqual(i2cCost(400_000));
});
