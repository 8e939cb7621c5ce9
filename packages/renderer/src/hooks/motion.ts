import { checkChoice, checkNumber } from "@glowworm/errors";

/**
 * How a tween spends its time: by name, or as a function from 0…1 to 0…1.
 *
 * @category Hooks
 */
export type Easing = "linear" | "ease-in" | "ease-out" | "ease-in-out" | ((progress: number) => number);

/**
 * A spring of unit mass. It overshoots when `damping` is below twice the square root of `stiffness`.
 *
 * @category Hooks
 */
export interface Spring {
  /** How hard it pulls. Default 170. */
  stiffness?: number;
  /** How soon it calms down. Default 26. */
  damping?: number;
}

/** A movement as a function of the milliseconds since it began, so that skipped frames change nothing. */
export type Motion = (elapsedMs: number) => { value: number; velocity: number; done: boolean };

const EASINGS = {
  linear: (progress: number) => progress,
  "ease-in": (progress: number) => progress ** 2,
  "ease-out": (progress: number) => 1 - (1 - progress) ** 2,
  "ease-in-out": (progress: number) => progress ** 2 * (3 - 2 * progress),
};

/** A spring rests once it cannot again stray further than this share of its journey. */
const REST = 0.002;

/** Moves between two values in a fixed time; over and over, if it repeats. */
export function tween(from: number, to: number, durationMs: number, easing: Easing, repeat: boolean): Motion {
  checkNumber("An animation's durationMs", durationMs, { min: 0 });
  const names = Object.keys(EASINGS) as (keyof typeof EASINGS)[];
  const ease = typeof easing === "function" ? easing : EASINGS[checkChoice("An animation's easing", easing, names)];
  return (elapsedMs) => {
    if (durationMs === 0 || (elapsedMs >= durationMs && !repeat)) return { value: to, velocity: 0, done: true };
    return { value: from + (to - from) * ease((elapsedMs / durationMs) % 1), velocity: 0, done: false };
  };
}

/** The exact solution for a damped spring, with `velocity` in units a second. */
export function spring(from: number, to: number, velocity: number, { stiffness = 170, damping = 26 }: Spring): Motion {
  const natural = Math.sqrt(checkNumber("A spring's stiffness", stiffness, { min: 0.01 }));
  const decay = checkNumber("A spring's damping", damping, { min: 0.01 }) / 2;
  const start = from - to;
  const discriminant = decay ** 2 - stiffness;
  // The floor stands in for critical damping, where both forms below divide by zero.
  const rate = Math.max(Math.sqrt(Math.abs(discriminant)), 1e-6);
  const threshold = REST * Math.hypot(start, velocity / natural);
  return (elapsedMs) => {
    const time = elapsedMs / 1000;
    const [slow, fast] = [Math.exp((rate - decay) * time), Math.exp((-rate - decay) * time)];
    const envelope = Math.exp(-decay * time);
    const even = discriminant < 0 ? envelope * Math.cos(rate * time) : (slow + fast) / 2;
    const odd = (discriminant < 0 ? envelope * Math.sin(rate * time) : (slow - fast) / 2) / rate;
    const offset = start * even + (velocity + decay * start) * odd;
    const speed = velocity * even - (decay * velocity + stiffness * start) * odd;
    const done = Math.hypot(offset, speed / natural) <= threshold;
    return done ? { value: to, velocity: 0, done } : { value: to + offset, velocity: speed, done };
  };
}
