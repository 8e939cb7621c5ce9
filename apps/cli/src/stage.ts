import { type Display, type DisplayOptions, openDisplay } from "glowworm";
import type { Target } from "./flags/target.ts";
import type { Lifetime } from "./lifetime.ts";

/** How a command wants its display. */
export interface StageOptions extends Pick<DisplayOptions, "onClose" | "hardwareScroll"> {
  /** The line under a moving picture in the terminal. Without one, only the last picture is printed. */
  readonly hint?: string;
}

/** Opens the target's panel, or an emulated one that the terminal shows, until the lifetime ends. */
export async function openStage(target: Target, options: StageOptions, lifetime: Lifetime): Promise<Display> {
  const { panel, rotation, contrast, wiring, bus, hz } = target;
  const { hint, ...settings } = options;
  const open = (more: Omit<DisplayOptions, "panel">): Promise<Display> => {
    const opening = openDisplay({ panel, rotation, contrast, ...settings, ...more });
    // Registered at once, so that a signal during power-up still powers down.
    lifetime.onEnd(async () => (await opening.catch(() => undefined))?.close());
    return opening;
  };
  if (wiring) return open({ transport: wiring.transport });

  const [{ Emulator }, { followGlass, printGlass }] = await Promise.all([
    import("glowworm/testing"),
    import("./terminal/view.ts"),
  ]);
  const isLive = hint !== undefined && process.stdout.isTTY;
  const emulator = new Emulator(panel, { bus, hz, rotation, paced: isLive });
  const display = await open({ transport: emulator.transport, refreshMs: false });
  const subject = { target, emulator, display };
  lifetime.onEnd(isLive ? followGlass(subject, hint) : () => printGlass(subject));
  return display;
}
