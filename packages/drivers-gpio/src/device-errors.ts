import { GlowwormError } from "@glowworm/errors";

/** A device file, and what to tell someone who cannot open it. */
export interface DeviceFile {
  readonly path: string;
  /** The group that owns it on Raspberry Pi OS. */
  readonly group: string;
  /** The remedy when the file does not exist. */
  readonly whenMissing: string;
}

/** The name of the errno behind an error from Node or a native module, such as `"ENOENT"`. */
export function errnoOf(error: unknown): string {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : String(error);
}

/** Turns a failure to open or use a device file into its cause and remedy. */
export function explainDeviceError(cause: unknown, { path, group, whenMissing }: DeviceFile): GlowwormError {
  if (cause instanceof GlowwormError) return cause;
  const errno = errnoOf(cause);
  if (errno === "ENOENT" || errno === "ENODEV" || errno === "ENXIO") {
    return new GlowwormError("missing-device", `${path} does not exist.`, whenMissing, { cause });
  }
  if (errno === "EACCES" || errno === "EPERM") {
    const remedy = `Join the ${group} group with \`sudo usermod -aG ${group} $USER\`, then log in again.`;
    return new GlowwormError("permission-denied", `Permission to use ${path} was denied.`, remedy, { cause });
  }
  if (errno === "EBUSY") {
    const remedy = `Stop the program that holds it; \`sudo fuser -v ${path}\` names it.`;
    return new GlowwormError("device-busy", `${path} is busy.`, remedy, { cause });
  }
  return new GlowwormError("bus-fault", `${path} failed with ${errno}.`, "Check the wiring, and see `dmesg`.", {
    cause,
  });
}
