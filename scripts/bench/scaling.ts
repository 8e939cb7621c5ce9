import type { Timing } from "./harness/meter.ts";
import type { Installation } from "./installation.ts";
import { median } from "./median.ts";

const PROCESSES = 5;

/** The median of each of several measurements. They take turns, so that a busy spell on the machine slows them all. */
export function inTurn<Figure extends number | undefined>(measurements: readonly (() => Figure)[]): Figure[] {
  const rounds = Array.from({ length: PROCESSES }, () => measurements.map((measure) => measure()));
  return rounds[0].map(
    (first, index) => (first === undefined ? first : median(rounds.map((round) => Number(round[index])))) as Figure,
  );
}

/** Times a probe at a large and a small size. */
export function timeAtSizes(
  installation: Installation,
  probe: string,
  variant: string,
  sizes: readonly [large: number, small: number],
): [largeMs: number, smallMs: number] {
  const [large, small] = inTurn(sizes.map((size) => () => installation.probe<Timing>(probe, variant, size).meanMs));
  return [large, small];
}
