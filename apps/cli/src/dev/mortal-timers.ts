import timers from "node:timers";
import timerPromises from "node:timers/promises";
import { promisify } from "node:util";
import type { SuppliedModules } from "../app/compile.ts";

/** The name of the supplied module whose timers replace the global ones. */
export const GLOBAL_TIMERS = "glowworm:timers";

type Callback = (...values: unknown[]) => void;

/**
 * Node's timer modules, for one version of an app. Once `retired` has aborted, no callback runs again, each interval
 * clears itself at its next tick, and a loop that awaits a delay never resumes.
 */
export function mortalTimers(retired: AbortSignal): SuppliedModules {
  const untilRetired = <Value>(promise: Promise<Value>): Promise<Value> =>
    promise.then((value) => (retired.aborted ? new Promise<never>(() => {}) : value));
  const promised = {
    setTimeout: (...values: Parameters<typeof timerPromises.setTimeout>) =>
      untilRetired(timerPromises.setTimeout(...values)),
    setImmediate: (...values: Parameters<typeof timerPromises.setImmediate>) =>
      untilRetired(timerPromises.setImmediate(...values)),
    async *setInterval(...values: Parameters<typeof timerPromises.setInterval>): AsyncGenerator<unknown> {
      for await (const value of timerPromises.setInterval(...values)) {
        if (retired.aborted) break;
        yield value;
      }
      await untilRetired(Promise.resolve());
    },
  };

  const mortal =
    <Timer>(set: (callback: Callback, ...values: never[]) => Timer, clear: (timer: Timer) => void): typeof set =>
    (callback, ...values) => {
      const timer = set((...given) => (retired.aborted ? clear(timer) : callback(...given)), ...values);
      return timer;
    };
  const called = {
    setTimeout: Object.assign(mortal<NodeJS.Timeout>(setTimeout, clearTimeout), {
      [promisify.custom]: promised.setTimeout,
    }),
    setImmediate: Object.assign(mortal<NodeJS.Immediate>(setImmediate, clearImmediate), {
      [promisify.custom]: promised.setImmediate,
    }),
    setInterval: mortal<NodeJS.Timeout>(setInterval, clearInterval),
  };

  const asModule = (exports: object) => async (): Promise<object> => ({ ...exports, default: exports });
  const [callbacks, promises] = [asModule({ ...timers, ...called }), asModule({ ...timerPromises, ...promised })];
  return {
    [GLOBAL_TIMERS]: async () => called,
    timers: callbacks,
    "node:timers": callbacks,
    "timers/promises": promises,
    "node:timers/promises": promises,
  };
}
