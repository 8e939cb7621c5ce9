import { closeSync, openSync, readdirSync } from "node:fs";
import { GlowwormError, quote } from "@glowworm/errors";
import { type DeviceFile, explainDeviceError } from "./device-errors.ts";
import { type Ioctl, loadIoctl } from "./system-calls.ts";
import { CHIP_INFO, IOCTL } from "./uapi.ts";

/** A GPIO controller. */
export interface GpioChip {
  readonly path: string;
  readonly label: string;
  /** How many lines it has. */
  readonly lines: number;
}

/** The chip behind a Pi's header. Its number changes between boards and kernels; its label does not. */
const HEADER_LABELS = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

const NO_CHIP_REMEDY = "GPIO needs Linux 5.10 or later on a board with pins. In a container, pass the device in.";

/** The header's chip: the one that GLOWWORM_GPIO_CHIP names, or a Pi's, or the only one there is. */
export function findGpioChip(): GpioChip {
  const ioctl = loadIoctl();
  const chips: GpioChip[] = [];
  let failure: GlowwormError | undefined;
  for (const path of chipPaths()) {
    try {
      chips.push(describeChip(path, ioctl));
    } catch (error) {
      failure ??= explainDeviceError(error, chipFile(path));
    }
  }
  const wanted = process.env.GLOWWORM_GPIO_CHIP;
  const chosen = wanted
    ? chips.find(({ path, label }) => wanted === path || wanted === label)
    : (chips.find(({ label }) => HEADER_LABELS.includes(label)) ?? (chips.length === 1 && !failure && chips[0]));
  if (chosen) return chosen;
  if (failure) throw failure;
  if (chips.length === 0)
    throw new GlowwormError("missing-device", "There is no /dev/gpiochip device.", NO_CHIP_REMEDY);
  throw new GlowwormError(
    "missing-device",
    wanted ? `There is no GPIO chip ${quote(wanted)}.` : "None of the GPIO chips is a Raspberry Pi's.",
    `Set GLOWWORM_GPIO_CHIP to one of: ${chips.map(({ path, label }) => `${path} (${label})`).join(", ")}.`,
  );
}

/** A chip's device file, for error messages. */
export function chipFile(path: string): DeviceFile {
  return { path, group: "gpio", whenMissing: NO_CHIP_REMEDY };
}

function chipPaths(): string[] {
  if (process.platform !== "linux") return [];
  return readdirSync("/dev")
    .filter((name) => /^gpiochip\d+$/.test(name))
    .map((name) => `/dev/${name}`);
}

function describeChip(path: string, ioctl: Ioctl): GpioChip {
  const info = Buffer.alloc(CHIP_INFO.size);
  const descriptor = openSync(path, "r+");
  try {
    ioctl(descriptor, IOCTL.chipInfo, info);
  } finally {
    closeSync(descriptor);
  }
  const [label] = info.toString("latin1", CHIP_INFO.label, CHIP_INFO.lines).split("\0");
  return { path, label, lines: info.readUInt32LE(CHIP_INFO.lines) };
}
