import { closeSync, constants, fstatSync, openSync } from "node:fs";
import { ACTIONS, type Action, checkFlag, type InputSink, type InputSource } from "@glowworm/drivers-core";
import { type DeviceFile, errnoOf, explainDeviceError, loadIoctl, watchRecords } from "@glowworm/drivers-gpio";
import { checkChoice, checkKeys, checkNumber, GlowwormError, invalidOption } from "@glowworm/errors";
import { type AxisState, DEFAULT_KEYS, EvdevDecoder, type EvdevMapping, eventBytes } from "./evdev-decoder.ts";

/**
 * Which Linux input device to read, and how.
 *
 * @category Input
 */
export interface EvdevOptions {
  /** The device file. The names under `/dev/input/by-path` stay the same from boot to boot. */
  readonly path: string;
  /** Actions by Linux key code, besides or in place of the usual ones. `evtest` shows the codes. */
  readonly keys?: Readonly<Record<number, Action>>;
  /** The relative or absolute axis that gives `next` and `previous`. Default: 0, as the rotary-encoder overlay. */
  readonly axis?: number;
  /** Keeps the device's events from the console and from other programs. Default: false. */
  readonly grab?: boolean;
  /** Whether a fast spin makes number editors take larger steps. Default: true. */
  readonly acceleration?: boolean;
}

interface Settings extends EvdevMapping {
  readonly file: DeviceFile;
  readonly grab: boolean;
}

const IOCTL = { grab: 0x40044590, firstAbsoluteAxis: 0x80184540 };
/** The rotary-encoder overlay's own start and range. */
const USUAL_AXIS: AxisState = { position: 0, span: 24 };
const REOPEN_MS = 1000;

/**
 * A Linux input device: a keyboard, an IR remote, or a `gpio-key` or `rotary-encoder` overlay. If it is unplugged,
 * that is reported once, and it is picked up again when it returns.
 *
 * @example
 * ```ts
 * import { evdev } from "glowworm";
 *
 * export const knob = evdev("/dev/input/by-path/platform-rotary@14-event");
 * export const remote = evdev({ path: "/dev/input/event0", keys: { 115: "up", 114: "down" } });
 * ```
 * @category Input
 */
export function evdev(device: string | EvdevOptions): InputSource {
  const settings = readSettings(typeof device === "string" ? { path: device } : device);
  const start = (sink: InputSink): (() => void) => {
    let stop: () => void;
    const reopenLater = (): void => {
      stop = sink.clock.after(REOPEN_MS, () => {
        try {
          stop = listen(settings, sink, lost);
        } catch {
          reopenLater();
        }
      });
    };
    const lost = (error: unknown): void => {
      reopenLater();
      sink.report(error);
    };
    stop = listen(settings, sink, lost);
    return () => stop();
  };
  return { start };
}

function listen(settings: Settings, sink: InputSink, lost: (error: unknown) => void): () => void {
  const { file } = settings;
  let descriptor: number | undefined;
  const closeFile = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
  };
  try {
    descriptor = openSync(file.path, constants.O_RDONLY | constants.O_NONBLOCK);
    // Without bigint, Node reuses this result in its next realpath, which then stops early if the file is a pipe.
    const status = fstatSync(descriptor, { bigint: true });
    if (status.isFile() || status.isDirectory()) {
      throw new GlowwormError("invalid-option", `${file.path} is not an input device.`, file.whenMissing);
    }
    // The kernel asks only whether the argument is zero.
    if (settings.grab) loadIoctl()(descriptor, IOCTL.grab, new Uint8Array(4));
    const decoder = new EvdevDecoder(settings, readAxis(descriptor, settings.axis), sink);
    const watch = watchRecords(descriptor, eventBytes(process.arch), {
      record: (event) => decoder.take(event),
      failure(error: unknown): void {
        closeFile();
        lost(explainDeviceError(error, file));
      },
    });
    return () => {
      watch.close();
      closeFile();
    };
  } catch (error) {
    closeFile();
    throw explainDeviceError(error, file);
  }
}

function readAxis(descriptor: number, axis: number): AxisState {
  const info = new Int32Array(6);
  try {
    loadIoctl()(descriptor, IOCTL.firstAbsoluteAxis + axis, new Uint8Array(info.buffer));
  } catch (error) {
    if (errnoOf(error) === "EINVAL" || errnoOf(error) === "ENOTTY") return USUAL_AXIS;
    throw error;
  }
  const [position, least, most] = info;
  return { position, span: most - least };
}

function readSettings(options: EvdevOptions): Settings {
  checkKeys("evdev()", options, ["path", "keys", "axis", "grab", "acceleration"]);
  const { path, keys = {} } = options;
  if (typeof path !== "string" || path === "" || path.includes("\0")) {
    throw invalidOption("The path of evdev()", path, 'Name a device file, such as "/dev/input/event0".');
  }
  if (typeof keys !== "object" || keys === null) {
    throw invalidOption("The keys of evdev()", keys, 'Map key codes to actions, as in { 115: "up" }.');
  }
  for (const [code, action] of Object.entries(keys)) {
    if (!/^\d+$/.test(code)) throw invalidOption("A key code", code, "Use the number that `evtest` shows for the key.");
    checkChoice(`The action of key ${code}`, action, ACTIONS);
  }
  return {
    file: { path, group: "input", whenMissing: "`ls /dev/input/by-path` lists the devices that are present." },
    keys: { ...DEFAULT_KEYS, ...keys },
    axis: checkNumber("axis", options.axis ?? 0, { min: 0, max: 63, whole: true }),
    grab: checkFlag("grab", options.grab ?? false),
    accelerates: checkFlag("acceleration", options.acceleration ?? true),
  };
}
