import { type MaybeSignal, unwrap } from "@glowworm/renderer";

/** What stands in for a missing value. */
export const MISSING = "--";

/** The present text of a prop that may be missing, on one line. */
export function readText(given: MaybeSignal<string | number | undefined>): string {
  return String(unwrap(given) ?? "").replace(/[\n-\r\u0085\u2028\u2029]+/g, " ");
}
