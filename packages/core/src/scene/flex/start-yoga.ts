import type { Yoga } from "yoga-layout/load";

/**
 * Starts Yoga's WebAssembly. Its loader gets the binary from a data URL through `fetch` if there is one, and Node
 * then loads a whole HTTP client, which costs more than the rest of an app's first frame. Without `fetch` it decodes
 * the binary itself. It looks before it first yields, so no other code can find `fetch` missing.
 */
export async function startYoga(): Promise<Yoga> {
  const { loadYoga } = await import("yoga-layout/load");
  const original = Object.getOwnPropertyDescriptor(globalThis, "fetch");
  if (!original?.configurable) return loadYoga();
  Object.defineProperty(globalThis, "fetch", { value: undefined });
  try {
    return loadYoga();
  } finally {
    Object.defineProperty(globalThis, "fetch", original);
  }
}
