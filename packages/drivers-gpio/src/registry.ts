import { GlowwormError } from "@glowworm/errors";

interface Closable {
  close(): void;
}

interface Entry {
  readonly names: readonly string[];
  readonly role: string;
  readonly resource: Closable;
  holders: number;
}

// The kernel grants a line to one request only, so panels that share wires must share them here, process-wide.
const entries = new Map<string, Entry>();

/** One holder's share of a resource. */
export interface Hold<Resource> {
  readonly resource: Resource;
  /** Closes the resource if this was its last holder. Further calls do nothing. */
  release(): void;
}

/** Opens the resource that takes up `names`, or joins those who already hold exactly these in the same role. */
export function hold<Resource extends Closable>(
  names: readonly string[],
  role: string,
  open: () => Resource,
): Hold<Resource> {
  for (const name of names) {
    const other = entries.get(name);
    if (!other || (other.role === role && other.names.join() === names.join())) continue;
    const problem = `${name} is wanted for ${role}, but this program already uses it for ${other.role}.`;
    throw new GlowwormError("device-busy", problem, "Choose another, or close whatever holds it first.");
  }
  const entry = entries.get(names[0]) ?? { names, role, resource: open(), holders: 0 };
  for (const name of names) entries.set(name, entry);
  entry.holders++;
  let released = false;
  return {
    resource: entry.resource as Resource,
    release(): void {
      if (released) return;
      released = true;
      if (--entry.holders > 0) return;
      for (const name of names) entries.delete(name);
      entry.resource.close();
    },
  };
}
