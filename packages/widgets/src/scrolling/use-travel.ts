import { type ReadonlySignal, useClock, useEffect, useSignal, useVisible } from "@glowworm/renderer";

/** Counts from 0 to `distance` over and over, at `speed` steps a second. It wakes once a step, and skips when late. */
export function useTravel(distance: number, speed: number, pauseMs: number): ReadonlySignal<number> {
  const clock = useClock();
  const offset = useSignal(0);
  const isVisible = useVisible();
  useEffect(() => {
    offset.value = 0;
    if (distance === 0 || !isVisible) return undefined;
    const began = clock.now();
    const stepMs = 1000 / speed;
    const cycleMs = 2 * pauseMs + (distance + 1) * stepMs;
    let cancel: () => void;
    const advance = (): void => {
      const elapsed = (clock.now() - began) % cycleMs;
      const steps = Math.min(Math.max(Math.floor((elapsed - pauseMs) / stepMs), 0), distance);
      const due = steps === distance ? cycleMs : pauseMs + (steps + 1) * stepMs;
      // Rounded up, so that the timer cannot fire a hair before the step is due.
      cancel = clock.after(Math.floor(due - elapsed) + 1, advance);
      offset.value = steps;
    };
    advance();
    return () => cancel();
  }, [distance, speed, pauseMs, isVisible]);
  return offset;
}
