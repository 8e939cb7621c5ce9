import { encodeGif, type LevelPicture } from "@glowworm/glowworm/internal";

/** Bounds both the memory of a recording and the pause while it is encoded. */
const LONGEST_RECORDING_MS = 10_000;

/** The pictures that a glass showed over a few seconds. */
export class Recording {
  readonly #first: LevelPicture;
  readonly #pictures: { levels: Uint8Array; at: number }[];
  #endsAt: number;

  constructor(first: LevelPicture, now: number) {
    this.#first = first;
    this.#pictures = [{ levels: first.levels, at: now }];
    this.#endsAt = now + LONGEST_RECORDING_MS;
  }

  /** Whether it has neither been stopped nor reached its limit. */
  isRunning(now: number): boolean {
    return now < this.#endsAt;
  }

  /** From `now` on, the glass shows these levels. */
  show(levels: Uint8Array, now: number): void {
    if (this.isRunning(now)) this.#pictures.push({ levels, at: now });
  }

  /** Ends it, if it has not ended by itself. */
  stop(now: number): void {
    this.#endsAt = Math.min(this.#endsAt, now);
  }

  /** All that was recorded up to `now`, at the pace at which it happened. */
  toGif(scale: number, now: number): Buffer {
    const frames = this.#pictures.map(({ levels, at }, index) => ({
      levels,
      durationMs: (this.#pictures[index + 1]?.at ?? Math.min(this.#endsAt, now)) - at,
    }));
    return encodeGif({ width: this.#first.width, height: this.#first.height, frames }, { scale });
  }
}
