import { checkNumber, invalidOption } from "@glowworm/errors";
import { clamp } from "../sizing/geometry.ts";

/** A double holds this many decimal digits exactly. */
const EXACT_DIGITS = 15;

/**
 * The values from `min` to `max` by `step`. Each is worked out from `min` and rounded to the decimals that the three
 * were written with, so no error builds up. `max` is a value even where the steps miss it.
 */
export class Steps {
  readonly min: number;
  readonly max: number;
  readonly #step: number;
  readonly #decimals: number;

  constructor(owner: string, min: number, max: number, step: number) {
    checkNumber(`The min of a ${owner}`, min);
    checkNumber(`The max of a ${owner}`, max, { min });
    if (checkNumber(`The step of a ${owner}`, step) <= 0) {
      throw invalidOption(`The step of a ${owner}`, step, "Use a number above 0.");
    }
    if (Math.max(-min, max, 1) / step > 10 ** EXACT_DIGITS) {
      const remedy = `Numbers have ${EXACT_DIGITS} exact digits: use a larger step or a narrower range.`;
      throw invalidOption(`The step of a ${owner} from ${min} to ${max}`, step, remedy);
    }
    this.#step = step;
    this.#decimals = Math.max(decimalsOf(min), decimalsOf(max), decimalsOf(step));
    this.min = this.#round(min);
    this.max = this.#round(max);
  }

  /** The value that many steps away, stopping at the ends. From between two values, the first step is a short one. */
  move(from: number, steps: number): number {
    if (Number.isNaN(from)) return this.clamp(0);
    const start = this.#round(from);
    if (start < this.min || start > this.max) return this.clamp(start);
    const nearest = Math.round((start - this.min) / this.#step);
    const isAhead = Math.sign(this.#at(nearest) - start) === Math.sign(steps);
    return this.clamp(this.#at(nearest + steps - (isAhead ? Math.sign(steps) : 0)));
  }

  /** How far along the value lies, from 0 to 1. */
  share(value: number): number {
    return (this.clamp(value) - this.min) / (this.max - this.min) || 0;
  }

  /** The value with as many decimals as the steps have. */
  format(value: number): string {
    return this.#round(value).toFixed(this.#decimals);
  }

  #at(position: number): number {
    return this.#round(this.min + position * this.#step);
  }

  /** The nearest value within the range. */
  clamp(value: number): number {
    return clamp(value, this.min, this.max);
  }

  #round(value: number): number {
    // Adding zero turns -0 into 0.
    return Number(value.toFixed(this.#decimals)) + 0;
  }
}

/** The decimals of a number as it was meant: 0.1 + 0.2 has one. */
function decimalsOf(value: number): number {
  const [digits, exponent] = Number(value.toPrecision(EXACT_DIGITS)).toExponential().split("e");
  return Math.min(Math.max((digits.split(".")[1]?.length ?? 0) - Number(exponent), 0), EXACT_DIGITS);
}
