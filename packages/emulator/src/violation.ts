import { GlowwormError } from "@glowworm/errors";

/** The error for bytes that a datasheet forbids. `deed` continues the sentence "The emulated SSD1306 …". */
export function violation(chip: string, deed: string): GlowwormError {
  return new GlowwormError(
    "protocol-violation",
    `The emulated ${chip.toUpperCase()} ${deed}.`,
    "If you described or overrode this panel, check it against the datasheet; otherwise report a bug in Glowworm.",
  );
}

/** Bytes as a datasheet prints them. */
export function hex(...bytes: readonly number[]): string {
  return bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");
}
