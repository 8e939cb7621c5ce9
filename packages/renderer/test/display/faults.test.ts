import { openDisplay, panels } from "@glowworm/catalogue";
import { Surface } from "@glowworm/core";
import { Emulator, VirtualClock } from "@glowworm/emulator";
import { describe, expect, test } from "vitest";
import { EACH_CHIP, fill, noise, openBench, view } from "./support.ts";

/** Every place at which these transactions can be cut: anywhere in commands, and at a few places in data. */
function cutPoints(log) {
  return log.flatMap(({ kind, bytes }, transaction) => {
    const cuts = kind === "command" ? [...bytes.keys(), bytes.length] : new Set([0, 1, bytes.length]);
    return [...cuts].map((delivered) => [transaction, delivered]);
  });
}

describe.each(EACH_CHIP)("%s", (panel) => {
  test("ends right wherever a frame is cut", async () => {
    const { display, emulator, log, show, expectGlass, events } = await openBench(panel);
    const page = noise({ width: 260, height: 130, depth: display.depth }, 1);
    const before = view(page, display, 0, 0);
    const step = panel.startsWith("sh1107") ? [2, 0] : [0, 2];
    const after = fill(fill(view(page, display, ...step), 3, 1, 5, 3), 50, 9, 9, 4, 0);
    const rewind = async () => {
      await show(before);
      log.length = 0;
    };
    for (const surface of [before, after]) await show(surface);
    await rewind();
    await show(after);
    for (const [transaction, delivered] of cutPoints(log.splice(0))) {
      await rewind();
      emulator.failAt(transaction, delivered);
      await show(after);
      expectGlass(after);
    }
    expect(events.filter(({ type }) => type !== "frame")).toEqual([]);
  });

  test("ends right wherever its start-up commands are cut", async () => {
    const { startUp } = await openBench(panel);
    const firstPixels = startUp.findIndex(({ kind, bytes }) => kind === "data" && bytes.length > 15);
    for (const [transaction, delivered] of cutPoints(startUp.slice(0, firstPixels))) {
      const clock = new VirtualClock();
      const emulator = new Emulator(panels[panel]);
      emulator.failAt(transaction, delivered);
      const display = await clock.runUntil(openDisplay({ panel, transport: emulator.transport, clock }));
      const surface = fill(new Surface(display), 1, 2, 30, 9);
      await display.show(surface);
      expect([emulator.violations, Buffer.compare(emulator.glass(), surface.pixels)]).toEqual([[], 0]);
      expect(emulator.contrast).toBe(panels[panel].contrast);
    }
  });

  test.each([
    { scrolling: true },
    { locked: true },
    { halfCommand: [0x81] },
    { halfCommand: [0xfd], locked: true },
    { halfCommand: [0x26], scrolling: true },
    { halfCommand: [0xb8, 1] },
  ])("starts right with no reset line after %j", async (earlierState) => {
    const { display, show, expectGlass } = await openBench(panel, {}, { earlierState, seed: 5 });
    await show(noise(display, 1));
    expectGlass(noise(display, 1));
  });

  test("comes back when it lost power during a failure too short to last", async () => {
    const { display, emulator, show, expectGlass } = await openBench(panel);
    await show(noise(display, 1));
    emulator.unplug();
    emulator.plug();
    emulator.failAt(0);
    await show(noise(display, 2));
    expectGlass(noise(display, 2));
  });
});

test("a failed write does not make a lit panel blink", async () => {
  const { display, emulator, show } = await openBench("ssd1306-128x64");
  const lit = new Set();
  emulator.onTransaction(() => lit.add(emulator.on));
  emulator.failAt(0, 0);
  await show(noise(display, 1));
  expect([...lit]).toEqual([true]);
});

test("the filler that completes a cut pump command stops the SSD1312's pump rather than overdriving its glass", async () => {
  const { startUp } = await openBench("ssd1312-96x16");
  const enableBits = 0x06;
  expect(startUp[0].bytes[0] & enableBits).toBe(0);
});

test("a lasting fault is told once, retried ever more slowly, and ends with the newest state", async () => {
  const { display, emulator, clock, events, expectGlass } = await openBench("ssd1315-72x40");
  emulator.unplug();
  await expect(display.show(noise(display, 1))).rejects.toMatchObject({ name: "GlowwormError", code: "no-answer" });
  await expect(display.setContrast(9)).rejects.toMatchObject({ code: "no-answer" });
  const { transactions } = emulator.totals;
  for (let frame = 0; frame < 100; frame++) {
    await expect(display.present(noise(display, 2), [])).rejects.toMatchObject({ code: "no-answer" });
    await clock.advance(100);
  }
  // After 100, 200, 400 and 800 ms, and then each second.
  expect(emulator.totals.transactions - transactions).toBe(12);
  expect(clock.pendingTimers).toBe(0);
  emulator.plug();
  await clock.advance(1200);
  expectGlass(noise(display, 2));
  expect(emulator.contrast).toBe(9);
  expect(events.map(({ type }) => type)).toEqual(["fault", "frame", "recovered"]);
});

test("whoever subscribes during a lasting fault is told of it, and nobody is told twice", async () => {
  const { display, emulator, clock, events } = await openBench("ssd1315-72x40");
  emulator.unplug();
  await expect(display.show(noise(display, 1))).rejects.toMatchObject({ code: "no-answer" });
  const lateEvents = [];
  display.subscribe((event) => lateEvents.push(event));
  await clock.advance(5000);
  expect(lateEvents).toMatchObject([{ type: "fault", error: { code: "no-answer" } }]);
  expect(events).toEqual(lateEvents);
});

test("show tries a lost panel at once, and needs no one to catch its failure", async () => {
  const { display, emulator, clock, show, expectGlass } = await openBench("ssd1327-96x96");
  emulator.unplug();
  display.show(noise(display, 1));
  await clock.advance(5000);
  emulator.plug();
  await show(noise(display, 2));
  expectGlass(noise(display, 2));
});

test.each([
  [1, undefined],
  [3, "bus-fault"],
])("a transport that throws %i times instead of rejecting ends the frame with %s", async (throws, code) => {
  const emulator = new Emulator(panels["ssd1306-128x32"]);
  let left = 0;
  const open = async (panel, clock) => {
    const connection = await emulator.transport.open(panel, clock);
    const write = (writes) => {
      if (left-- > 0) throw new Error("The bridge is busy");
      return connection.write(writes);
    };
    return { ...connection, write };
  };
  const { display, clock } = await openBench("ssd1306-128x32", { transport: { open } });
  left = throws;
  const shown = display.show(noise(display, 1)).catch((error) => error.code);
  await clock.advance(1000);
  expect(await shown).toBe(code);
  expect([emulator.glass(), emulator.violations]).toEqual([noise(display, 1).pixels, []]);
});

test("a panel that was asleep comes back asleep", async () => {
  const { display, emulator, clock } = await openBench("ssd1306-128x32");
  emulator.unplug();
  await expect(display.sleep()).rejects.toMatchObject({ code: "no-answer" });
  emulator.plug();
  await clock.advance(2000);
  expect([emulator.on, emulator.violations]).toEqual([false, []]);
});

test("an absent panel is an error, unless waitForPanel is set", async () => {
  const clock = new VirtualClock();
  const emulator = new Emulator(panels["ssd1327-96x96"]);
  const options = { panel: "ssd1327-96x96", transport: emulator.transport, clock };
  emulator.unplug();
  await expect(openDisplay(options)).rejects.toMatchObject({ code: "no-answer" });
  const opening = openDisplay({ ...options, waitForPanel: true });
  await clock.advance(60_000);
  expect(clock.pendingTimers).toBe(1);
  emulator.plug();
  await clock.runUntil(opening);
  expect([emulator.on, emulator.violations]).toEqual([true, []]);
});
