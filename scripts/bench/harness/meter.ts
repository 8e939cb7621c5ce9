import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { median } from "../median.ts";

/** The CPU time of something that is done over and over. */
export interface Timing {
  /** The mean while warming up, which includes compiling. */
  readonly coldMs: number;
  /** The median, over the batches after that, of their means. */
  readonly meanMs: number;
  /** The median, over the same batches, of their slowest timed stretch. */
  readonly worstMs: number;
}

const BATCHES = 5;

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

/** Repeats `pass` until it has counted `size` to warm up, and then for five batches of that size. */
export async function measure(size: number, pass: (meter: Meter) => Promise<void>): Promise<Timing> {
  const meters = Array.from({ length: 1 + BATCHES }, () => new Meter());
  for (const meter of meters) {
    while (meter.count < size) {
      const before = meter.count;
      await pass(meter);
      if (meter.count === before) throw new Error("A pass did nothing that could be timed.");
    }
  }
  const [coldMs, ...means] = meters.map(({ totalMs, count }) => totalMs / count);
  return { coldMs, meanMs: median(means), worstMs: median(meters.slice(1).map(({ worstMs }) => worstMs)) };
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
