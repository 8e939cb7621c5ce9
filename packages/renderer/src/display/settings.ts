import { type Depth, Surface } from "@glowworm/core";
import {
  type AddressingMode,
  type Controller,
  checkFlag,
  checkPumpVolts,
  type Panel,
  withWholeAddresses,
} from "@glowworm/drivers-core";
import { checkChoice, checkKeys, checkNumber, GlowwormError, invalidOption } from "@glowworm/errors";
import { Orientation, type Rotation } from "../plan/index.ts";

/**
 * How the glass gets its high voltage, and which pins switch the module's supplies.
 *
 * @category Display
 */
export interface PowerOptions {
  /** The chip's charge pump, or a supply on the board. By default the pump, on a panel that uses one. */
  readonly supply?: "internal" | "external";
  /** What to set the charge pump to, in place of the panel's own value. */
  readonly pumpVolts?: number;
  /** A pin that is driven high to turn on the logic supply. */
  readonly vdd?: number;
  /** A pin that is driven high to turn on the glass's supply: VCC, or VBAT with the charge pump. */
  readonly vcc?: number;
}

/**
 * How a display leaves the glass.
 *
 * @category Display
 */
export interface CloseOptions {
  /**
   * `"off"` powers the panel down, `"keep"` leaves the last picture lit, and a surface is left lit as a farewell
   * screen. The default is `"off"`, or for `close` whatever `openDisplay` was given.
   */
  readonly onClose?: "off" | "keep" | Surface;
}

/**
 * The options of `openDisplay` that do not depend on how the panel is wired.
 *
 * @category Display
 */
export interface DisplaySettings extends CloseOptions {
  /** How far to turn the picture, clockwise. The default is 0. */
  readonly rotation?: Rotation;
  /** How often the settings and all pixels are sent again in the background, or `false`. The default is 30,000. */
  readonly refreshMs?: number | false;
  /**
   * Whether to move the chip's start line when that saves a quarter of a frame's bus time. The default is the panel's
   * own, which is true for most.
   */
  readonly hardwareScroll?: boolean;
  /**
   * How writes are steered into the chip's RAM. `"auto"`, the default, leaves out whatever part of an address the chip
   * should still hold. For a module that then draws in the wrong places, `"plain"` sends the whole address of every
   * window. `"page"` does so in page mode alone, which is all that some modules sold as SSD1306 have.
   */
  readonly addressing?: "auto" | "plain" | "page";
  /** The contrast at start, 0 to 255. The default is the panel's own. */
  readonly contrast?: number;
  /** Bends the grey levels of a 4-bit panel, from 0.2 to 5: above 1 darkens the middle ones. */
  readonly gamma?: number;
  /** The charge pump and supply switches. */
  readonly power?: PowerOptions;
}

/** The names of the settings, for refusing any other. */
export const DISPLAY_SETTINGS: readonly (keyof DisplaySettings)[] = [
  "rotation",
  "refreshMs",
  "hardwareScroll",
  "addressing",
  "contrast",
  "gamma",
  "power",
  "onClose",
];

/** A panel with its settings checked and their defaults filled in. */
export interface DisplaySetup extends Required<Omit<DisplaySettings, "rotation" | "addressing" | "gamma" | "power">> {
  readonly panel: Panel;
  /** With only the addressing modes that the settings allow. */
  readonly controller: Controller;
  /** At the start. */
  readonly orientation: Orientation;
  readonly gamma: number | undefined;
  /** Absent when the pump stays off. */
  readonly pumpVolts: number | undefined;
}

/** The values of the contrast register. */
export const CONTRAST = { min: 0, max: 255, whole: true };

/** Throws for any setting that is impossible on this panel. It opens nothing. */
export function checkSettings(settings: DisplaySettings, panel: Panel, controller: Controller): DisplaySetup {
  const { refreshMs = 30_000, contrast = panel.contrast, gamma, power = {} } = settings;
  const { hardwareScroll = panel.hardwareScroll ?? true } = settings;
  const rotation = checkRotation(settings.rotation ?? 0);
  const addressing = checkChoice("addressing", settings.addressing ?? "auto", ["auto", "plain", "page"]);
  if (refreshMs !== false && !(Number.isFinite(refreshMs) && refreshMs > 0)) {
    throw invalidOption("refreshMs", refreshMs, "Use a number of milliseconds above 0, or false for no repair.");
  }
  if (gamma !== undefined && !controller.withGreyTable) {
    const reason = controller.ram.depth === 1 ? "has no grey levels" : "has fixed grey levels";
    throw invalidOption("gamma", gamma, `Leave it out: ${panel.name} ${reason}.`);
  }
  const modes =
    addressing === "auto" ? controller.modes : [withWholeAddresses(onlyMode(addressing, panel, controller))];
  const orientation = new Orientation(panel, controller.ram, rotation);
  return {
    panel,
    controller: { ...controller, modes },
    orientation,
    refreshMs,
    hardwareScroll: checkFlag("hardwareScroll", hardwareScroll),
    contrast: checkNumber("contrast", contrast, CONTRAST),
    gamma: gamma === undefined ? undefined : checkNumber("gamma", gamma, { min: 0.2, max: 5 }),
    pumpVolts: checkPower(power, panel, controller),
    onClose: checkOnClose(settings.onClose ?? "off", { depth: controller.ram.depth, orientation }),
  };
}

/** Returns `rotation` if it is one, and throws otherwise. */
export function checkRotation(rotation: unknown): Rotation {
  return checkChoice("rotation", rotation, [0, 90, 180, 270]);
}

/** What a surface must suit to be shown. */
interface Target {
  readonly depth: Depth;
  readonly orientation: Orientation;
}

/** Returns `onClose` if the display can close that way, and throws otherwise. */
export function checkOnClose(onClose: unknown, target: Target): DisplaySetup["onClose"] {
  if (onClose === "off" || onClose === "keep") return onClose;
  if (onClose instanceof Surface) return checkSurface(onClose, target);
  throw invalidOption("onClose", onClose, 'Use "off", "keep", or a Surface to leave on the glass.');
}

/** Returns `surface` if the display can show it, and throws otherwise. */
export function checkSurface(surface: unknown, { depth, orientation }: Target): Surface {
  if (!(surface instanceof Surface)) {
    throw invalidOption("The picture", surface, "Pass a Surface, such as Surface.from makes.");
  }
  const { width, height } = orientation;
  if (surface.width !== width || surface.height !== height) {
    const problem = `The picture is ${surface.width}x${surface.height}, but the display is ${width}x${height}.`;
    throw new GlowwormError("invalid-option", problem, "Make it with display.width and display.height.");
  }
  if (surface.depth > depth) {
    const problem = "The picture has grey levels, but the display has none.";
    throw new GlowwormError("invalid-option", problem, "Make it with { depth: display.depth }.");
  }
  return surface;
}

function onlyMode(addressing: "plain" | "page", panel: Panel, controller: Controller): AddressingMode {
  if (addressing === "plain") return controller.modes[0];
  if (controller.ram.depth === 1) return controller.pageModeAlone ?? controller.modes[0];
  throw invalidOption("addressing", addressing, `Use "plain": ${panel.name} has no page mode.`);
}

/** Returns what the pump is to be set to. */
function checkPower(power: PowerOptions, panel: Panel, controller: Controller): number | undefined {
  checkKeys("power", power, ["supply", "pumpVolts", "vdd", "vcc"]);
  const { supply, pumpVolts, vdd, vcc } = power;
  if (vdd !== undefined) checkNumber("power.vdd", vdd, { min: 0, whole: true });
  if (vcc !== undefined) checkNumber("power.vcc", vcc, { min: 0, whole: true });
  if (vcc !== undefined && vcc === vdd) {
    throw invalidOption("power.vcc", vcc, "Use another pin than power.vdd: the two are switched in turn.");
  }
  if (supply !== undefined && checkChoice("power.supply", supply, ["internal", "external"]) === "external") {
    if (pumpVolts === undefined) return undefined;
    throw invalidOption("power.pumpVolts", pumpVolts, "Leave it out: with an external supply the pump is off.");
  }
  if (supply === "internal" && panel.pumpVolts === undefined) {
    throw invalidOption("power.supply", supply, `Leave it out: ${panel.name} has no charge pump to choose.`);
  }
  return pumpVolts === undefined ? panel.pumpVolts : checkPumpVolts("power.pumpVolts", pumpVolts, controller);
}
