// The one place where native code is loaded.

import { createRequire } from "node:module";
import { GlowwormError } from "@glowworm/errors";

/** The optional packages that are compiled as they are installed, one for each bus. */
export type BusPackage = "i2c-bus" | "spi-device";

/** The part of koffi that is used. Its own declaration of `poll` leaves out the callback's status. */
export interface Koffi {
  load(path: null): { func<Bound>(prototype: string): Bound };
  address(memory: ArrayBufferView): bigint;
  errno(): number;
  node: {
    poll(descriptor: number, options: { readable: true }, callback: (status: number) => void): { close(): void };
  };
}

/** Loads a module only when it is needed. Unlike `import()`, this does not wait. */
export function loadNow<Exports>(name: string): Exports {
  return createRequire(import.meta.url)(name);
}

/** A bus's package, or undefined if it is absent, was never compiled, or was compiled for another Node. */
export function findBusPackage<Exports>(name: BusPackage): Exports | undefined {
  try {
    return loadNow(name);
  } catch {
    return undefined;
  }
}

/** koffi, or the error that says why it cannot be had and what to do. */
export function findKoffi(): Koffi | GlowwormError {
  // npm calls both ARMv6 and ARMv7 "arm", so it installs a binary that would kill the process as it loads.
  if (isArmV6()) {
    return new GlowwormError(
      "missing-module",
      "The package koffi, needed for GPIO pins, does not run on ARMv6 (Pi 1, Zero and Zero W).",
      "Wire the panel by I2C with its reset pin tied high, and read buttons with evdev and the gpio-key overlay.",
    );
  }
  try {
    return loadNow<Koffi>("koffi");
  } catch (cause) {
    return explainLoadFailure(cause);
  }
}

/** koffi, for what cannot be done without it. */
export function loadKoffi(): Koffi {
  const koffi = findKoffi();
  if (koffi instanceof GlowwormError) throw koffi;
  return koffi;
}

/** Whether this is a Pi 1, Zero or Zero W, where binaries for ARMv7 die of an illegal instruction. */
export function isArmV6(): boolean {
  const builtFor = Number(Reflect.get(process.config.variables, "arm_version"));
  if (process.arch !== "arm" && builtFor !== 6) return false;
  // The 32-bit Raspberry Pi OS builds its Node for ARMv6 on every Pi, so the kernel's word comes first.
  const machine = loadNow<typeof import("node:os")>("node:os").machine();
  return /^(arm|aarch)/.test(machine) ? /^armv[56]/.test(machine) : builtFor === 6;
}

function explainLoadFailure(cause: unknown): GlowwormError {
  const [reason] = (cause instanceof Error ? cause.message : String(cause)).split("\n");
  const [state, remedy] = /Cannot find (module|the native)/.test(reason)
    ? [
        "is not installed for this computer",
        "In the project's folder, run `npm install --include=optional`, or with pnpm `pnpm install`. " +
          "A built app needs building again, with this computer's --arch.",
      ]
    : [`does not load (${reason})`, "It needs a 64-bit system, or a 32-bit one from Raspberry Pi OS Bookworm on."];
  return new GlowwormError("missing-module", `The package koffi, needed for GPIO pins, ${state}.`, remedy, { cause });
}
