import { readFile } from "node:fs/promises";
import { setTimeout as realDelay } from "node:timers/promises";
import { delay } from "@glowworm/drivers-core";
import { VirtualClock } from "@glowworm/emulator";
import { expect, test } from "vitest";

function every(clock: VirtualClock, ms: number, tick = () => {}) {
  clock.after(ms, () => {
    tick();
    every(clock, ms, tick);
  });
}

test("timers fire in order, and promises settle between them", async () => {
  const clock = new VirtualClock();
  const seen: string[] = [];
  const note = (name: string) => () => seen.push(`${name} at ${clock.now()}`);
  clock.after(30, note("first"));
  clock.after(30, note("second"));
  clock.after(5, note("cancelled"))();
  void delay(clock, 10).then(async () => delay(clock, 10).then(note("chained")));
  const start = clock.date().getTime();
  await clock.advance(50);
  expect(seen).toEqual(["chained at 20", "first at 30", "second at 30"]);
  expect(clock.date().getTime() - start).toBe(50);
});

test("background timers fire but do not count as pending", async () => {
  const clock = new VirtualClock();
  let fired = false;
  clock.after(10, () => (fired = true), { background: true });
  clock.after(20, () => {});
  expect(clock.pendingTimers).toBe(1);
  await clock.advance(10);
  expect(fired).toBe(true);
});

test("runUntil goes only as far as the promise needs, and passes on its outcome", async () => {
  const clock = new VirtualClock();
  every(clock, 7);
  expect(await clock.runUntil(delay(clock, 100).then(() => "done"))).toBe("done");
  expect(clock.now()).toBe(100);
  await expect(clock.runUntil(Promise.reject(new Error("no")))).rejects.toThrow("no");
});

test("time stands still while a file is read", async () => {
  const clock = new VirtualClock();
  clock.after(1000, () => {});
  await clock.runUntil(readFile(new URL(import.meta.url)));
  expect(clock.now()).toBe(0);
});

test("an interval does not race ahead while the promise waits for something real", async () => {
  const clock = new VirtualClock();
  every(clock, 10);
  clock.after(30_000, () => {}, { background: true });
  await clock.runUntil(realDelay(30).then(() => delay(clock, 25)));
  expect(clock.now()).toBe(35);
});

test("a promise that does wait for an interval still settles", async () => {
  const clock = new VirtualClock();
  await clock.runUntil(new Promise<void>((resolve) => every(clock, 10, () => clock.now() === 500 && resolve())));
  expect(clock.now()).toBe(500);
});
