/**
 * Where Glowworm gets its time and timers, so that tests can run on a virtual clock.
 *
 * @category Hooks
 */
export interface TimeSource {
  /** Milliseconds from an arbitrary start. Never runs backwards. */
  now(): number;
  /** The date and time of day. May jump, as it does when a Pi without a real-time clock finds the network. */
  date(): Date;
  /**
   * Calls back once after `delayMs`, or at the end of this turn of the event loop for 0. Returns a function that
   * cancels the call. A `background` timer does not keep the process alive.
   */
  after(delayMs: number, callback: () => void, options?: { background?: boolean }): () => void;
}

/** Node fires a timer with a longer delay at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** The global `performance` would give the same, and load a dozen of Node's modules to do so. */
function now(): number {
  const time = process.hrtime();
  return time[0] * 1000 + time[1] / 1e6;
}

/** Real time, and Node's timers. */
export const systemClock: TimeSource = {
  now,
  date: () => new Date(),
  after(delayMs, callback, options) {
    if (delayMs <= 0 && !options?.background) {
      const immediate = setImmediate(callback);
      return () => clearImmediate(immediate);
    }
    const due = now() + delayMs;
    let timeout: NodeJS.Timeout;
    const wait = (remainingMs: number): void => {
      timeout = setTimeout(check, Math.min(Math.ceil(remainingMs), MAX_TIMEOUT_MS));
      if (options?.background) timeout.unref();
    };
    // Node's timers can fire up to a millisecond early, and a datasheet's delays are minimums.
    const check = (): void => (now() < due ? wait(due - now()) : callback());
    wait(Math.max(delayMs, 0));
    return () => clearTimeout(timeout);
  },
};

/** Resolves after `delayMs` on the given clock. */
export function delay(clock: TimeSource, delayMs: number): Promise<void> {
  return new Promise((resolve) => clock.after(delayMs, resolve));
}
