import type { Action } from "@glowworm/drivers-core";

/** What one button does. */
export interface Gestures {
  readonly short: Action;
  readonly long?: Action;
  readonly double?: Action;
  readonly repeats: boolean;
}

/** The times that tell gestures apart. */
export interface Timing {
  readonly debounceMs: number;
  readonly longPressMs: number;
  readonly doublePressMs: number;
  readonly repeatDelayMs: number;
  readonly repeatMs: number;
}

type Wait = "long" | "double" | "repeat";

/**
 * Turns one contact's edges into actions. It goes by the edges' own times, so it gives the same answer however late
 * they are read.
 */
export class Button {
  /** The contact as last reported, and as debounced. */
  #closed: boolean;
  #down: boolean;
  #edgeAt = -Infinity;
  /** What happens at `waitEnd` unless the button moves first. */
  #waiting: Wait | undefined;
  #waitEnd = Infinity;
  /** A press has begun whose meaning is not yet known. */
  #undecided = false;
  readonly #gestures: Gestures;
  readonly #timing: Timing;
  readonly #emit: (action: Action) => void;

  /** A button that is held from the start does nothing until it is pressed anew. */
  constructor(gestures: Gestures, timing: Timing, held: boolean, emit: (action: Action) => void) {
    this.#gestures = gestures;
    this.#timing = timing;
    this.#emit = emit;
    this.#closed = this.#down = held;
  }

  /** When the button next needs `meetDeadline`: Infinity while it is idle. */
  get deadline(): number {
    return this.#closed === this.#down ? this.#waitEnd : this.#edgeAt + this.#timing.debounceMs;
  }

  /** Takes an edge. All deadlines before it must have been met first. */
  edge(closed: boolean, time: number): void {
    this.#closed = closed;
    this.#edgeAt = time;
  }

  /** Meets the present deadline. `now` may be much later; repeats that were missed meanwhile are dropped. */
  meetDeadline(now: number): void {
    if (this.#closed !== this.#down) {
      this.#down = this.#closed;
      if (this.#down) this.#pressed();
      else this.#released();
    } else if (this.#waiting === "repeat") {
      this.#wait("repeat", now + this.#timing.repeatMs);
      this.#emit(this.#gestures.short);
    } else this.#decide(this.#waiting === "long" ? this.#gestures.long : this.#gestures.short);
  }

  #pressed(): void {
    const { short, long, double, repeats } = this.#gestures;
    if (this.#waiting === "double") this.#decide(double);
    else if (long || double) {
      this.#undecided = true;
      if (long) this.#wait("long", this.#edgeAt + this.#timing.longPressMs);
    } else {
      if (repeats) this.#wait("repeat", this.#edgeAt + this.#timing.repeatDelayMs);
      this.#emit(short);
    }
  }

  #released(): void {
    if (this.#undecided && this.#gestures.double) this.#wait("double", this.#edgeAt + this.#timing.doublePressMs);
    else this.#decide(this.#undecided ? this.#gestures.short : undefined);
  }

  #wait(waiting: Wait | undefined, end: number): void {
    this.#waiting = waiting;
    this.#waitEnd = end;
  }

  #decide(action: Action | undefined): void {
    this.#undecided = false;
    this.#wait(undefined, Infinity);
    if (action) this.#emit(action);
  }
}
