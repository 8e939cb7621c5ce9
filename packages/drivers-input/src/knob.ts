import type { InputSink } from "@glowworm/drivers-core";

/** Detents that follow each other within this time make a spin. */
const SPIN_GAP_MS = 50;
/** How many detents into a spin each acceleration begins. A short flick stays exact. */
const ACCELERATIONS = [
  { after: 18, factor: 10 },
  { after: 12, factor: 5 },
  { after: 6, factor: 2 },
];

/** Gives one action for each detent of a rotary control, along with how hard it is being spun. */
export class Knob {
  #direction = 0;
  #time = -Infinity;
  #spin = 0;
  readonly #sink: InputSink;
  readonly #accelerates: boolean;

  constructor(sink: InputSink, accelerates: boolean) {
    this.#sink = sink;
    this.#accelerates = accelerates;
  }

  /** `direction` is 1 or -1. `time` is when the detent was passed, on any steady clock. */
  turn(direction: number, time: number): void {
    const spinning = this.#accelerates && direction === this.#direction && Math.abs(time - this.#time) <= SPIN_GAP_MS;
    this.#spin = spinning ? this.#spin + 1 : 0;
    this.#direction = direction;
    this.#time = time;
    const acceleration = ACCELERATIONS.find(({ after }) => this.#spin >= after)?.factor ?? 1;
    this.#sink.press(direction > 0 ? "next" : "previous", { acceleration });
  }
}
