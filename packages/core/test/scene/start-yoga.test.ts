import { afterEach, expect, test, vi } from "vitest";
import { startYoga } from "../../src/scene/flex/start-yoga.ts";

afterEach(() => vi.unstubAllGlobals());

test("Yoga starts without a call of fetch, which other code never finds missing", async () => {
  const spy = vi.fn(fetch);
  vi.stubGlobal("fetch", spy);
  let started = false;
  const starting = startYoga().finally(() => (started = true));
  while (!started) {
    expect(globalThis.fetch).toBe(spy);
    await new Promise(setImmediate);
  }
  expect((await starting).Node.create().getChildCount()).toBe(0);
  expect(spy).not.toHaveBeenCalled();
  expect(globalThis.fetch).toBe(spy);
});

test("Yoga starts where there is no fetch, and adds none", async () => {
  vi.stubGlobal("fetch", undefined);
  Reflect.deleteProperty(globalThis, "fetch");
  await startYoga();
  expect("fetch" in globalThis).toBe(false);
});
