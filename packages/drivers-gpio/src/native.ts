import { createRequire } from "node:module";
import { GlowwormError } from "@glowworm/errors";

/** The optional packages that reach the hardware. */
export type NativeModuleName = "i2c-bus" | "spi-device" | "koffi";

const NEEDED_FOR: Record<NativeModuleName, string> = {
  "i2c-bus": "I2C",
  "spi-device": "SPI",
  koffi: "GPIO pins and input devices",
};

/** Loads an optional native package, or explains why it cannot be had. The caller says what it uses of it. */
export function loadNativeModule<Exports = unknown>(name: NativeModuleName): Exports {
  try {
    return createRequire(import.meta.url)(name);
  } catch (cause) {
    throw explainLoadFailure(name, cause);
  }
}

/** Tells a package that is absent from one that is unbuilt, and from one built for another Node. */
export function explainLoadFailure(name: NativeModuleName, cause: unknown): GlowwormError {
  const message = cause instanceof Error ? cause.message : String(cause);
  const fail = (state: string, remedy: string): GlowwormError =>
    new GlowwormError("missing-module", `The package ${name}, needed for ${NEEDED_FOR[name]}, ${state}.`, remedy, {
      cause,
    });
  const compiler = "`sudo apt install build-essential python3`";
  if (message.includes(`Cannot find module '${name}'`)) {
    if (name === "koffi") return fail("is not installed", "Install Glowworm again without omitting optional packages.");
    return fail(
      "is not installed",
      `It is left out where there is no C++ compiler: run ${compiler}, then \`npm install ${name}\`.`,
    );
  }
  if (message.includes("Could not locate the bindings file")) {
    return fail(
      "is installed but was never compiled",
      `With pnpm, run \`pnpm approve-builds\`; with npm, \`npm rebuild ${name}\`. Both need a C++ compiler: ${compiler}.`,
    );
  }
  if (message.includes("NODE_MODULE_VERSION")) {
    return fail("was compiled for another version of Node", `Run \`npm rebuild ${name}\`.`);
  }
  if (message.includes("did not self-register")) {
    return fail("is already loaded in another thread", "Open all displays from the same thread.");
  }
  return fail(
    `does not load (${message.split("\n")[0]})`,
    name === "koffi"
      ? "It needs a 64-bit system, or ARMv7 with glibc 2.34 or later. I2C without a reset pin works without it."
      : `It needs Linux. There, run \`npm rebuild ${name}\`.`,
  );
}
