import { resolvePanel } from "@glowworm/glowworm/internal";
import type { BusKind, Panel, Rotation } from "glowworm";
import type { TargetFlags } from "./definitions.ts";
import { ifGiven, mistake, readChoice, readHz, readWhole } from "./values.ts";
import { readWiring, type Wiring } from "./wiring.ts";

/** The panel that a command works on, checked. */
export interface Target {
  readonly panel: Panel;
  readonly rotation: Rotation;
  readonly contrast: number | undefined;
  /** Absent when no transport is named, and the panel is to be emulated. */
  readonly wiring: Wiring | undefined;
  /** The bus and clock for an emulator to model. */
  readonly bus: BusKind;
  readonly hz: number | undefined;
}

const DEFAULT_PANEL = "ssd1306-128x64";
const FAST_MODE_HZ = 400_000;

/** The one panel that the flags describe. */
export function readTarget(flags: TargetFlags): Target {
  const [target, another] = readTargets(flags);
  if (another) throw mistake("--panel was given more than once.", "Name one: only `glowworm dev` shows several.");
  return target;
}

/** A target for each `--panel`. */
export function readTargets(flags: TargetFlags): Target[] {
  const wiring = readWiring(flags);
  if (wiring && !flags.panel) {
    throw mistake("A panel on hardware needs --panel or --board.", "`glowworm panels` lists the names.");
  }
  const rotation = ifGiven(flags.rotate, (text) => readChoice("--rotate", text, ["0", "90", "180", "270"]));
  return (flags.panel ?? [DEFAULT_PANEL]).map((name) => {
    const panel = withColumnOffset(resolvePanel(name), flags.columnOffset);
    const bus = wiring?.bus ?? (panel.interfaces.includes("i2c") ? "i2c" : panel.interfaces[0]);
    const usualHz: Partial<Record<BusKind, number>> = { i2c: FAST_MODE_HZ, spi: panel.spiHz };
    return {
      panel,
      rotation: Number(rotation ?? 0) as Rotation,
      contrast: ifGiven(flags.contrast, (text) => readWhole("--contrast", text, { max: 255 })),
      wiring,
      bus,
      hz: ifGiven(flags.hz, readHz) ?? usualHz[bus],
    };
  });
}

function withColumnOffset(panel: Panel, text: string | undefined): Panel {
  return text === undefined ? panel : resolvePanel({ ...panel, columnOffset: readWhole("--column-offset", text) });
}
