import type { Yoga } from "yoga-layout/load";

/**
 * Starts Yoga's WebAssembly. Its loader gets the binary from a data URL through `fetch`, for which Node would load a
 * whole HTTP client, at more than the cost of an app's first frame. So it is lent a `fetch` that only decodes. It
 * makes that call before it first yields, so no other code can meet the stand-in.
 */
export async function startYoga(): Promise<Yoga> {
  const { loadYoga } = await import("yoga-layout/load");
  const original = Object.getOwnPropertyDescriptor(globalThis, "fetch");
  if (!original?.configurable) return loadYoga();
  Object.defineProperty(globalThis, "fetch", { value: decodeDataUrl });
  try {
    return loadYoga();
  } finally {
    Object.defineProperty(globalThis, "fetch", original);
  }
}

async function decodeDataUrl(url: string): Promise<{ ok: true; arrayBuffer(): Uint8Array }> {
  return { ok: true, arrayBuffer: () => Buffer.from(url.slice(url.indexOf(",") + 1), "base64") };
}
