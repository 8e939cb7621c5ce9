import { expect, test } from "vitest";
import { bench, runningSsd1306 } from "./bench.ts";

test("failAt lets transactions through, delivers part of the next, and then is spent", async () => {
  const { emulator, data, lit } = await runningSsd1306();
  emulator.failAt(1, 1);
  await data("01");
  await expect(data("02 02")).rejects.toMatchObject({ code: "bus-fault" });
  await data("04");
  expect(lit()).toEqual(["0,0", "1,1", "2,2"]);
});

test("filler that completes a torn command takes effect but is not a violation; the next bad command is", async () => {
  const { emulator, command } = await runningSsd1306();
  emulator.failAt(0, 1);
  await expect(command("8D 14")).rejects.toMatchObject({ code: "bus-fault" });
  await command("E3 E3");
  expect([emulator.on, emulator.violations]).toEqual([false, []]);
  await expect(command("8D E3")).rejects.toMatchObject({ code: "protocol-violation" });
});

test("an unplugged panel does not answer on I2C, and returns needing a full start", async () => {
  const { emulator, command } = await runningSsd1306();
  emulator.unplug();
  await expect(command("E3")).rejects.toMatchObject({ code: "no-answer" });
  emulator.plug();
  expect(emulator.on).toBe(false);
  await expect(command("8D 14 AF")).rejects.toThrow(/before all visible RAM/);
});

test.each(["spi", "8080"] as const)("a power loss on %s is silent, so the sender is not blamed", async (bus) => {
  const { emulator, command, lit } = await runningSsd1306({ bus });
  await command("20 00");
  emulator.unplug();
  await command("8D 14 AF");
  expect(emulator.on).toBe(false);
  emulator.plug();
  await command("21 00 7F 8D 14 AF");
  expect(lit().length).toBeGreaterThan(3000);
});

test("after a scramble, mixing modes is excused only until the mode is set again", async () => {
  const { emulator, command } = await runningSsd1306();
  emulator.scramble();
  await command("B0 21 00 7F 20 00");
  await expect(command("B0")).rejects.toMatchObject({ code: "protocol-violation" });
});

test("noise follows the seed", async () => {
  const noise = async (seed: number) => {
    const { emulator, command } = await runningSsd1306({ seed });
    emulator.scramble();
    await command("A4 8D 14 AF");
    return emulator.glass().join("");
  };
  expect(await noise(7)).toBe(await noise(7));
  expect(await noise(7)).not.toBe(await noise(8));
});

test("a chip that was left locked ignores everything until it is unlocked", async () => {
  const { emulator, command } = await bench("ssd1327-128x128", { earlierState: { locked: true } });
  const before = emulator.contrast;
  await command("81 05");
  expect(emulator.contrast).toBe(before);
  await command("FD 12 81 05");
  expect(emulator.contrast).toBe(5);
});

test("a chip that was left halfway through a command swallows the next bytes", async () => {
  const { emulator, command } = await bench("ssd1306-128x64", { earlierState: { halfCommand: [0x81] } });
  await command("AE");
  expect(emulator.contrast).toBe(0xae);
});

test("a scroll that was left running must be stopped, or reset", async () => {
  const { connection, data } = await bench("ssd1306-128x64", { earlierState: { scrolling: true }, resetLine: true });
  await expect(data(1)).rejects.toThrow(/continuous scroll/);
  await connection.reset?.();
  await data(1);
});
