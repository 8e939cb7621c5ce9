import { type ButtonsOptions, buttons } from "@glowworm/drivers-input";
import { describe, expect, test, vi } from "vitest";
import { startOnPins } from "./fake-pins.ts";

vi.mock("@glowworm/drivers-gpio", { spy: true });

const keys: ButtonsOptions = {
  up: 17,
  down: { pin: 27, repeat: false },
  select: 5,
  next: { pin: 6, long: "back", double: "previous" },
  oneButton: 4,
};

describe.each([
  ["on time", false],
  ["long after the event", true],
])("with edges read %s", (_, late) => {
  test.each([
    ["a press acts before its release", "+5 10", "select"],
    ["bounce on both edges is one press", "+5 1 -5 1 +5 2 -5 1 +5 80 -5 1 +5 1 -5 50", "select"],
    ["a spike is no press", "+5 2 -5 50", ""],
    ["select does not repeat", "+5 2000 -5 50", "select"],
    ["repeat can be turned off", "+27 2000 -27 50", "down"],
    ["presses of several buttons keep their order", "+5 3 +17 30 -5 -17 30 +5 30 -5 30", "select up select"],
    ["one button: short is next", "+4 100 -4 20", "next"],
    ["one button: long is select, while still held", "+4 500", "select"],
    ["one button: the release of a long press does nothing", "+4 900 -4 50 +4 50 -4 50", "select next"],
    ["a single press waits to see whether it is double", "+6 50 -6 200", ""],
    ["a single press comes once it cannot be double", "+6 50 -6 250", "next"],
    ["two quick presses are one double press", "+6 50 -6 100 +6 900 -6 500", "previous"],
    ["two slow presses are two presses", "+6 50 -6 300 +6 50 -6 300", "next next"],
    ["a long press is not also a short one", "+6 600 -6 500", "back"],
  ])("%s", async (_rule, script, expected) => {
    const { play, actions } = await startOnPins(buttons(keys));
    await play(script, late);
    expect(actions.join(" ")).toBe(expected);
  });
});

test("a held movement repeats after a delay, until it is released", async () => {
  const { play, actions } = await startOnPins(buttons(keys));
  await play("+17 399");
  expect(actions).toHaveLength(1);
  await play("251 -17 1000");
  expect(actions).toEqual(["up", "up", "up", "up"]);
});

test("repeats that fell in a stall are not made up in a burst", async () => {
  const { play, actions } = await startOnPins(buttons(keys));
  await play("+17 20");
  await play("3000", true);
  expect(actions).toEqual(["up", "up"]);
});

test("a short press whose release fell in a stall is not taken for a long one", async () => {
  const { play, actions } = await startOnPins(buttons(keys));
  await play("+4 50");
  await play("50 -4 2000", true);
  expect(actions).toEqual(["next"]);
});

test("a button that is held at the start does nothing until it is pressed again", async () => {
  const { play, actions } = await startOnPins(buttons(keys), [4]);
  await play("900 -4 50 +4 50 -4 50");
  expect(actions).toEqual(["next"]);
});

test("no timer runs while idle or after stopping", async () => {
  const { play, clock, stop, watches } = await startOnPins(buttons(keys));
  await play("+17 600 -17 10");
  expect(clock.pendingTimers).toBe(0);
  await play("+17 600");
  stop();
  expect([clock.pendingTimers, watches.size]).toEqual([0, 0]);
});

test.each([
  [{}, /no pins/],
  [{ selct: 5 }, /Did you mean "select"/],
  [{ up: 5, down: { pin: 5 } }, /GPIO 5 as both up and down/],
  [{ up: "17" }, /up pin of buttons\(\) cannot be "17"/],
  [{ up: { long: "back" } }, /needs the pin up/],
  [{ up: { pin: 5, long: "exit" } }, /long press of up cannot be "exit"/],
  [{ up: { pin: 5, long: "back", repeat: true } }, /cannot repeat/],
  [{ up: 5, repeatMs: 0 }, /repeatMs cannot be 0/],
  [{ up: 5, activeLow: "no" }, /true or false/],
])("%j is refused at the call", (options, message) => {
  expect(() => buttons(options as never)).toThrow(message);
});
