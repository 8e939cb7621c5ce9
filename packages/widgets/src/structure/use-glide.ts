import { type ReadonlySignal, useAnimation, useComputed, useMemo } from "@glowworm/renderer";
import { useTheme } from "../theme/index.ts";

/**
 * A scroll position in whole pixels that follows `target` and never lags by more than `reach`. A longer way is a jump,
 * and so is a change of `reach`, which means a new layout.
 */
export function useGlide(target: number, reach: number): ReadonlySignal<number> {
  const { animationMs } = useTheme();
  const last = useMemo(() => ({ target, reach, jumps: false }), []);
  if (target !== last.target || reach !== last.reach) {
    Object.assign(last, { target, reach, jumps: reach !== last.reach || Math.abs(target - last.target) > reach });
  }
  // Each pixel of movement uncovers a row that must be sent, so an even pace has the cheapest worst frame.
  const position = useAnimation(target, { durationMs: last.jumps ? 0 : animationMs, easing: "linear" });
  return useComputed(() => Math.min(Math.max(Math.round(position.value), target - reach), target + reach));
}
