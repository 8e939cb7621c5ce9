import { type ReadonlySignal, useAnimation, useClock, useComputed, useDisplay, useMemo } from "@glowworm/renderer";
import { clamp } from "../sizing/geometry.ts";
import { useTheme } from "../theme/index.ts";

/** How {@link useGlide} follows its target. Distances are in pixels. */
interface GlideOptions {
  /** The most that it lags by. */
  reach: number;
  /** The distance to cover in the theme's `animationMs`. By default, however far the target moved. */
  unit?: number;
  /** Whether this move is a jump. By default one beyond `reach` is, and so is a change of `reach`: a new layout. */
  jumps?: boolean;
}

const FRAME_MS = 1000 / 60;

/**
 * A scroll position in whole pixels that follows `target` at an even speed. In a hardware scroll each pixel of a
 * frame's step costs two lines on the bus, one uncovered and one hidden, so the speed is the least that will do: a
 * `unit` in `animationMs`, twice that when far behind, and more only to keep up with a target that keeps moving.
 */
export function useGlide(target: number, { reach, unit, jumps }: GlideOptions): ReadonlySignal<number> {
  const { animationMs } = useTheme();
  const { depth } = useDisplay();
  const clock = useClock();
  // The animation covers only the part of each move that is not jumped, so its `goal` drifts from the target.
  const last = useMemo(
    () => ({ target, reach, atMs: -Infinity, goal: 0, durationMs: 0, covered: (): number => 0 }),
    [],
  );
  if (target !== last.target || reach !== last.reach) {
    const [added, left] = [target - last.target, last.goal - last.covered()];
    const isJump = animationMs === 0 || (jumps ?? (reach !== last.reach || Math.abs(added) > reach));
    const lag = isJump ? 0 : clamp(left + added, -reach, reach);
    const usual = unit ?? Math.abs(added);
    const even = (usual * FRAME_MS) / animationMs;
    // A grey panel pays for its longest step, which a fraction would make a whole pixel longer.
    const leisurely = (depth > 1 && even > 1 ? Math.floor(even) : even) * (Math.abs(lag) > 2 * usual ? 2 : 1);
    const frames = Math.round((clock.now() - last.atMs) / FRAME_MS);
    const step = Math.max(leisurely, left === 0 ? 0 : stepToKeepUp(Math.abs(added), reach - Math.abs(lag), frames));
    Object.assign(last, { target, reach, atMs: clock.now(), goal: last.covered() + lag });
    last.durationMs = lag === 0 ? 0 : (Math.abs(lag) / step) * FRAME_MS;
  }
  const { goal, durationMs } = last;
  const covered = useAnimation(goal, { durationMs, easing: "linear" });
  last.covered = () => covered.peek();
  return useComputed(() => target - Math.round(goal - covered.value));
}

/** The whole pixels a frame that match a target's rate: rounded down only if there is `slack` for the rest. */
function stepToKeepUp(added: number, slack: number, frames: number): number {
  // With room to fall behind there is no hurry, and a target that moves in every frame drags the picture along.
  if (slack >= 2 * added || frames < 2) return 0;
  const step = Math.round(added / frames);
  return added - step * frames > slack + 0.5 ? step + 1 : step;
}
