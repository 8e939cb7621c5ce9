import type { GlowwormError } from "@glowworm/errors";

/** The callers who came between two slices, and share one promise. */
interface Group {
  readonly promise: Promise<void>;
  resolve(): void;
  reject(error: GlowwormError): void;
  /** The group that came before, and is answered at the same time. */
  earlier: Group | undefined;
}

/**
 * Those who wait for the glass. They are answered when it shows the newest picture. While pictures come faster than
 * the bus can send them it never does, so they are also answered after a whole pass that began since they came. Each
 * pixel is then of their picture or a newer one.
 */
export class Callers {
  #arrived: Group | undefined;
  #thisPass: Group | undefined;
  #lastPass: Group | undefined;

  get areWaiting(): boolean {
    return (this.#arrived ?? this.#thisPass ?? this.#lastPass) !== undefined;
  }

  /** The promise for a caller who comes now. */
  join(): Promise<void> {
    this.#arrived ??= newGroup();
    return this.#arrived.promise;
  }

  /** Notes that the next slice is made with what everyone so far has asked for. Only they can be answered by it. */
  takeUp(): void {
    if (!this.#arrived) return;
    this.#arrived.earlier = this.#thisPass;
    this.#thisPass = this.#arrived;
    this.#arrived = undefined;
  }

  /** Notes the end of a pass that a newer picture took over. */
  endPass(): void {
    if (this.#lastPass) answer(this.#lastPass);
    this.#lastPass = this.#thisPass;
    this.#thisPass = undefined;
  }

  /** Answers all who have been taken up: with the error, if there is one. */
  answer(error?: GlowwormError): void {
    if (this.#lastPass) answer(this.#lastPass, error);
    if (this.#thisPass) answer(this.#thisPass, error);
    this.#lastPass = undefined;
    this.#thisPass = undefined;
  }
}

/** A rejected promise that nobody has to catch. */
export function refusal(error: GlowwormError): Promise<void> {
  const group = newGroup();
  answer(group, error);
  return group.promise;
}

function newGroup(): Group {
  let resolve!: Group["resolve"];
  let reject!: Group["reject"];
  const promise = new Promise<void>((onResolve, onReject) => {
    resolve = onResolve;
    reject = onReject;
  });
  return { promise, resolve, reject, earlier: undefined };
}

/** Answers a group, after those that came before it. */
function answer(group: Group, error?: GlowwormError): void {
  if (group.earlier) answer(group.earlier, error);
  if (error) {
    // A loose wire must not end a program that does not await its frames.
    group.promise.catch(() => {});
    group.reject(error);
  } else group.resolve();
}
