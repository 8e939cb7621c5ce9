import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { median } from "../median.ts";

/** The CPU time of something that is done over and over. */
export interface Timing {
  /** The mean of the very first batch, which includes most of the compiling. */
  readonly coldMs: number;
  /** The median, over the batches after the warm-up, of their means. */
  readonly meanMs: number;
  /** The median, over the same batches, of their slowest timed stretch. */
  readonly worstMs: number;
}

const WARM_UP_BATCHES = 3;
const BATCHES = 3;

/** Adds up the CPU time of the whole process, with the threads that compile and collect garbage. */
export class Meter {
  count = 0;
  totalMs = 0;
  worstMs = 0;

  /** Times `work`, which resolves to the number of times that it did the thing being measured. */
  async time(work: () => Promise<number>): Promise<void> {
    const start = process.cpuUsage();
    const count = await work();
    const { user, system } = process.cpuUsage(start);
    const ms = (user + system) / 1000;
    this.count += count;
    this.totalMs += ms;
    this.worstMs = Math.max(this.worstMs, ms);
  }
}

/** Repeats `pass` in batches that each count at least `size`: three to warm up, and three more. */
export async function measure(size: number, pass: (meter: Meter) => Promise<void>): Promise<Timing> {
  const meters = Array.from({ length: WARM_UP_BATCHES + BATCHES }, () => new Meter());
  for (const meter of meters) {
    while (meter.count < size) {
      const before = meter.count;
      await pass(meter);
      if (meter.count === before) throw new Error("A pass did nothing that could be timed.");
    }
  }
  const meanOf = ({ totalMs, count }: Meter): number => totalMs / count;
  const warm = meters.slice(WARM_UP_BATCHES);
  return {
    coldMs: meanOf(meters[0]),
    meanMs: median(warm.map(meanOf)),
    worstMs: median(warm.map(({ worstMs }) => worstMs)),
  };
}

/** The bytes still in use after collecting garbage: the heap, typed arrays and WebAssembly memory. */
export function retainedBytes(): number {
  setFlagsFromString("--expose-gc");
  // Typed arrays are freed by the collection after the one that finds them dead.
  runInNewContext("gc(); gc()");
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Hands a probe's result to the benchmark. */
export function report<Result>(result: Result): void {
  console.log(JSON.stringify(result));
}
