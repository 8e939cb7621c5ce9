import { evdev } from "@glowworm/drivers-input";
import { VirtualClock } from "@glowworm/emulator";
import { describe, expect, test } from "vitest";
import { DEFAULT_KEYS, EvdevDecoder, eventBytes } from "../src/evdev-decoder.ts";

const TYPES = { key: 1, rel: 2, abs: 3, msc: 4 };

/** Decodes events written as "type code value", `gapMs` apart. */
function decode(size: number, events: string, gapMs = 100) {
  const heard: string[] = [];
  const decoder = new EvdevDecoder(
    { keys: DEFAULT_KEYS, axis: 0, accelerates: true },
    { position: 22, span: 24 },
    {
      clock: new VirtualClock(),
      press: (action, { acceleration } = { acceleration: 1 }) =>
        heard.push(acceleration > 1 ? `${action}×${acceleration}` : action),
      report: () => {},
    },
  );
  for (const [index, text] of events.split(", ").entries()) {
    const [type, code, value] = text.split(" ");
    const event = new DataView(new ArrayBuffer(size));
    event.setUint32(0, 1_700_000_000 + Math.floor((index * gapMs) / 1000), true);
    event.setUint32(size === 16 ? 4 : 8, ((index * gapMs) % 1000) * 1000, true);
    event.setUint16(size - 8, TYPES[type], true);
    event.setUint16(size - 6, Number(code), true);
    event.setInt32(size - 4, Number(value), true);
    decoder.take(event);
  }
  return heard.join(" ");
}

describe.each([
  ["arm", 16],
  ["ia32", 16],
  ["arm64", 24],
])("on %s", (architecture, size) => {
  test(`a record has ${size} bytes`, () => expect(eventBytes(architecture)).toBe(size));

  test.each([
    ["keys act on press", "msc 4 458834, key 103 1, key 103 0, key 30 1, key 352 1", "up select"],
    ["only movements repeat", "key 108 1, key 108 2, key 28 1, key 28 2", "down down select"],
    ["shift reverses tab", "key 42 1, key 15 1, key 42 0, key 15 1", "previous next"],
    ["a relative axis gives an action a step", "rel 0 1, rel 0 -2, rel 1 5", "next previous previous"],
    [
      "an absolute axis is followed over its rollover",
      "abs 0 23, abs 0 0, abs 0 23, abs 0 21",
      "next next previous previous previous",
    ],
  ])("%s", (_rule, events, expected) => expect(decode(size, events)).toBe(expected));

  test("acceleration follows the events' own times", () => {
    const spin = Array(7).fill("rel 0 1").join(", ");
    expect(decode(size, spin, 10)).toMatch(/next×2$/);
    expect(decode(size, spin, 100)).not.toContain("×");
  });
});

test.each([
  [{}, /path of evdev\(\) cannot be undefined/],
  [{ path: "/dev/input/event0", keys: { KEY_UP: "up" } }, /key code cannot be "KEY_UP"/],
  [{ path: "/dev/input/event0", keys: { 115: "louder" } }, /key 115 cannot be "louder"/],
])("%j is refused at the call", (options, message) => {
  expect(() => evdev(options as never)).toThrow(message);
});
