import { mount } from "glowworm/testing";
import { expect, test } from "vitest";
import Player from "../src/now-playing.tsx";
import { PANELS } from "./panels.ts";

test.each(PANELS)("on %s it plays, pauses and skips", async (panel) => {
  const screen = await mount(<Player />, { panel });
  await screen.advance(2100);
  expect(screen.texts().join()).toMatch(/Clair de lune.+Claude Debussy.+0:02/);
  await screen.press("select");
  await screen.advance(2000);
  expect(screen.texts()).toContain("0:02");
  await screen.press("previous");
  expect(screen.texts().join()).toMatch(/Erik Satie.+0:00/);
});

test("the next track follows the end of one", async () => {
  const screen = await mount(<Player />, { panel: "ssd1309-72x32" });
  await screen.press("previous");
  await screen.advance(186_100);
  expect(screen.texts()).toEqual(["Clair de lune", "Claude Debussy", "0:01", "5:02"]);
});
