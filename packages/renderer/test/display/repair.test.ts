import { Surface } from "@glowworm/core";
import { describe, expect, test } from "vitest";
import { ALL_PANELS, disturb, EACH_CHIP, fill, noise, openBench, seeded, spell, view } from "./support.ts";

describe.each(ALL_PANELS)("%s", (panel) => {
  test("is mended after noise, and after a silent loss of power", async () => {
    const { display, emulator, clock, expectGlass, expectContrast } = await openBench(
      panel,
      { refreshMs: 1000 },
      { bus: "spi" },
    );
    await display.show(noise(display, 1));
    await display.setContrast(77);
    await clock.advance(500);
    for (const spoil of [() => emulator.scramble(), () => emulator.plug(), () => emulator.scramble()]) {
      spoil();
      await clock.advance(1000);
      expectGlass(noise(display, 1));
      expectContrast(77);
    }
  });
});

describe.each(EACH_CHIP)("%s", (panel) => {
  test.each([100_000, 400_000])("is repaired in slices of at most 5 ms at %i Hz, and never blinks", async (hz) => {
    const { display, emulator, clock, log } = await openBench(panel, { refreshMs: 5000 }, { hz });
    const page = noise({ width: 260, height: 131, depth: display.depth }, 1);
    await display.show(view(page, display, 0, 0));
    const surface = view(page, display, 0, 3);
    await display.show(surface);
    let blinks = 0;
    emulator.onTransaction(({ kind }) => {
      if (kind === "command" && log.length < 60 && Buffer.compare(emulator.glass(), surface.pixels) !== 0) blinks++;
    });
    log.length = 0;
    await clock.advance(6000);
    const slices = new Map();
    for (const { at, bytes } of log)
      slices.set(at, (slices.get(at) ?? 0) + 0.06 + (9 * bytes.length + 20) / (hz / 1000));
    expect(slices.size).toBeGreaterThan(3);
    expect(Math.max(...slices.values())).toBeLessThanOrEqual(5);
    expect([blinks, Buffer.compare(emulator.glass(), surface.pixels)]).toEqual([0, 0]);
  });
});

test("repair goes on while frames leave the bus no rest, and delays none by more than a slice", async () => {
  const options = { refreshMs: 2000 };
  const { display, emulator, clock, show, expectGlass } = await openBench("ssd1315-72x40", options, { paced: true });
  const surface = noise(display, 1);
  const random = seeded(1);
  emulator.scramble();
  while (clock.now() < 3000) {
    const asked = clock.now();
    await show(disturb(surface, random));
    expect(clock.now() - asked).toBeLessThanOrEqual(display.lastFrame.busMs + 5.001);
  }
  expectGlass(surface);
});

test("on a bus that frames keep busy, one slice of repair follows each frame", async () => {
  const { display, clock } = await openBench("ssd1327-128x128", { refreshMs: 1000 }, { paced: true });
  const surface = new Surface(display);
  // The settings go first. After them, each slice of repair is nearly 5 ms of RAM.
  await clock.advance(1020);
  const waits = [];
  const draw = async () => {
    for (let frame = 0; frame < 10; frame++) {
      const asked = clock.now();
      await display.show(fill(surface, 0, 0, 16, 16, frame + 1));
      waits.push(clock.now() - asked - display.lastFrame.busMs);
    }
  };
  await clock.runUntil(draw());
  expect(waits.slice(1).map(Math.ceil)).toEqual(Array(9).fill(5));
});

test("hidden lines are mended too, since scrolling counts on them", async () => {
  const { display, emulator, clock, expectGlass } = await openBench("ssd1315-72x40", { refreshMs: 1000 });
  const page = noise({ width: 72, height: 60, depth: 1 }, 1);
  for (const y of [0, 16]) await display.show(view(page, display, 0, y));
  emulator.scramble();
  await clock.advance(1500);
  await display.show(view(page, display, 0, 0));
  expectGlass(view(page, display, 0, 0));
});

test("a pass starts every refreshMs, 30 seconds by default, on timers that keep no process alive", async () => {
  const { clock, log, events } = await openBench("ssd1312-96x16", { refreshMs: undefined });
  const opened = clock.now();
  await clock.advance(95_000);
  const starts = log.filter(({ at }, index) => index === 0 || at - log[index - 1].at > 1000);
  expect(starts.map(({ at }) => at - opened)).toEqual([30_000, 60_000, 90_000]);
  expect([clock.pendingTimers, events]).toEqual([0, []]);
});

test("nothing is sent with refreshMs off, during sleep, or after closing", async () => {
  const off = await openBench("ssd1312-96x16", { refreshMs: false });
  const asleep = await openBench("ssd1312-96x16", { refreshMs: 1000 });
  const closed = await openBench("ssd1312-96x16", { refreshMs: 1000, onClose: "keep" });
  await asleep.display.sleep();
  await closed.display.close();
  for (const { clock, log } of [off, asleep, closed]) {
    log.length = 0;
    await clock.advance(100_000);
    expect(log).toEqual([]);
  }
});

test("repair notices a panel that has gone while nothing changes", async () => {
  const { display, emulator, clock, events, expectGlass } = await openBench("sh1106-128x64", { refreshMs: 1000 });
  await display.show(noise(display, 1));
  emulator.unplug();
  await clock.advance(5000);
  emulator.plug();
  await clock.advance(1500);
  expectGlass(noise(display, 1));
  expect(events.map(({ type }) => type)).toEqual(["frame", "fault", "frame", "recovered"]);
});

test("a frame that comes between two slices of repair gives its whole address", async () => {
  const { display, clock, log } = await openBench("ssd1327-96x96", { refreshMs: 1000 });
  const surface = noise(display, 1);
  const showBlock = async (level) => {
    log.length = 0;
    await display.show(fill(surface, 8, 8, 8, 4, level));
    return spell(log);
  };
  for (const level of [1, 2]) await showBlock(level);
  expect(await showBlock(3)).toEqual(["<16>"]);
  await clock.advance(1000);
  expect(log.at(-1).kind).toBe("command");
  expect(await showBlock(4)).toEqual(["15 0c 0f 75 08 0b", "<16>"]);
});

test("the period starts again when a fault or a wake has had everything sent", async () => {
  const { display, emulator, clock, log, show } = await openBench("ssd1312-96x16", { refreshMs: 1000 });
  const afterFault = () => {
    emulator.failAt(0);
    return show(noise(display, 1));
  };
  const afterSleep = () => clock.runUntil(display.sleep().then(() => display.wake()));
  for (const resend of [afterFault, afterSleep]) {
    await clock.advance(500);
    await resend();
    const resent = clock.now();
    log.length = 0;
    await clock.advance(1200);
    expect(log[0].at - resent).toBe(1000);
  }
});

test.each(["sh1106-128x64", "ch1115-128x64"])("%s has its converter set only while it is dark", async (panel) => {
  const { display, emulator, clock, show, expectGlass } = await openBench(panel, { refreshMs: 1000 });
  const litWhenSet = [];
  emulator.onTransaction((write) => spell([write])[0].includes("ad 8") && litWhenSet.push(emulator.on));
  await clock.advance(1500);
  emulator.failAt(0);
  await show(noise(display, 1));
  await display.sleep();
  emulator.failAt(0);
  await clock.runUntil(display.wake());
  expect(new Set(litWhenSet)).toEqual(new Set([false]));
  expectGlass(noise(display, 1));
});

test("a setting that the SSD1309 may take for a start line is undone by the very next byte", async () => {
  const { clock, log } = await openBench("ssd1309-72x32", { refreshMs: 1000 }, { hz: 20_000 });
  await clock.advance(1500);
  expect(spell(log).filter((commands) => commands.includes("ad 48"))).toEqual([expect.stringContaining("ad 48 40")]);
});
