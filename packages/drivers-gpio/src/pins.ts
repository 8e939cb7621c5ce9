import { checkNumber, GlowwormError } from "@glowworm/errors";

/** The kernel numbers a chip's lines in 16 bits. Whether this chip has the line is found when it is opened. */
const PIN_RANGE = { min: 0, max: 65_535, whole: true };

/** Checks pins by option name: that each is a line number, and that no two are the same. Only `required` must be given. */
export function checkPins(owner: string, pins: Record<string, unknown>, required: readonly string[] = []): void {
  const uses = new Map<number, string>();
  for (const [name, value] of Object.entries(pins)) {
    if (value === undefined) {
      if (!required.includes(name)) continue;
      throw new GlowwormError("invalid-option", `${owner} needs the pin ${name}.`, "Give its BCM number.");
    }
    const pin = checkNumber(`The ${name} pin of ${owner}`, value, PIN_RANGE);
    if (uses.has(pin)) {
      const problem = `${owner} has GPIO ${pin} as both ${uses.get(pin)} and ${name}.`;
      throw new GlowwormError("invalid-option", problem, "Give each its own pin.");
    }
    uses.set(pin, name);
  }
}

/** A pin as the registry and error messages know it. */
export function pinName(pin: number): string {
  return `GPIO ${pin}`;
}
