import { expect, test } from "vitest";
import { explainLoadFailure } from "../src/native.ts";

test.each([
  ["i2c-bus", "Could not locate the bindings file. Tried:\n → build/i2c.node", /never compiled.*pnpm approve-builds/],
  [
    "spi-device",
    "compiled against a different Node.js version using\nNODE_MODULE_VERSION 108",
    /npm rebuild spi-device/,
  ],
  ["i2c-bus", "Module did not self-register: 'i2c.node'.", /another thread/],
  ["koffi", "Cannot find the native Koffi module", /ARMv7/],
] as const)("%s failing with %j gets its own remedy", (name, message, remedy) => {
  const cause = new Error(message);
  expect(explainLoadFailure(name, cause)).toMatchObject({
    code: "missing-module",
    message: expect.stringMatching(remedy),
    cause,
  });
});
