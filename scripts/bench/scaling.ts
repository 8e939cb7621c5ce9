import type { Timing } from "./harness/meter.ts";
import type { Installation } from "./installation.ts";
import { median } from "./median.ts";

const PROCESSES = 3;

/** Times a probe at a large and a small size. They take turns, so that a busy spell on the machine slows both. */
export function timeAtSizes(
  installation: Installation,
  probe: string,
  variant: string,
  sizes: readonly [large: number, small: number],
): [largeMs: number, smallMs: number] {
  const rounds = Array.from({ length: PROCESSES }, () =>
    sizes.map((size) => installation.probe<Timing>(probe, variant, size).meanMs),
  );
  return [median(rounds.map(([large]) => large)), median(rounds.map(([, small]) => small))];
}
