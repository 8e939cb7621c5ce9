import type { Action } from "glowworm";
import { mount } from "glowworm/testing";
import { beforeEach, expect, test } from "vitest";
import Settings, { wifi } from "../src/settings.tsx";
import { PANELS } from "./panels.ts";

/** Opens the entry under the cursor, types small letters, and confirms. */
const type = (text: string): Action[] => [
  "select",
  ...[...text].flatMap((letter): Action[] => [...Array(letter.charCodeAt(0) - 96).fill("next"), "select"]),
  "select",
];

beforeEach(() => {
  wifi.value = { name: "", password: "" };
});

test.each(PANELS)("on %s one button enters a network and its password, which never shows", async (panel) => {
  const screen = await mount(<Settings />, { panel });
  await screen.press("select", ...type("cab"), "next", ...type("abaabaab"));
  expect(screen.texts().join()).not.toContain("abaabaab");
  await screen.press("next", "select");
  expect(wifi.value).toEqual({ name: "cab", password: "abaabaab" });
  expect(screen.texts()).toContain("Saved");
});

test("a short password is refused, with the reason", async () => {
  const screen = await mount(<Settings />);
  await screen.press("select", ...type("a"), "next", ...type("ab"), "next", "select");
  expect([screen.texts(), wifi.value.name]).toEqual([["A password needs 8 characters.", "OK"], ""]);
});

test("the light follows the edit, and a reset needs a second, deliberate answer", async () => {
  const screen = await mount(<Settings />);
  await screen.press("next", "select", "select", "next", "next");
  expect(screen.emulator.contrast).toBe(153);
  await screen.press("select", "back", "next", "select", "select");
  expect(screen.emulator.contrast).toBe(153);
  await screen.press("select", "next", "select");
  expect(screen.emulator.contrast).toBe(128);
});
