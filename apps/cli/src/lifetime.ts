const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Two whole frames of the largest panel on the slowest bus take under two seconds. */
const CLOSING_MS = 5000;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** The span from a command's start to the signal, crash or finished job that ends it. */
export interface Lifetime {
  /** Ends it in success. */
  end(): void;
  /** Ends it with this error. */
  fail(error: unknown): void;
  /** Registers a step of closing. The last one registered runs first, and a failure does not skip the rest. */
  onEnd(step: () => unknown): void;
}

/**
 * Runs `start`, then stays up until the lifetime ends, and closes in order. A signal is a normal end; after a crash
 * it closes just the same, and then rejects.
 */
export async function live(start: (lifetime: Lifetime) => Promise<void>): Promise<void> {
  const steps: (() => unknown)[] = [];
  const failures: unknown[] = [];
  let end!: () => void;
  const ended = new Promise<void>((resolve) => {
    end = resolve;
  });
  const fail = (error: unknown): void => {
    if (failures.length === 0) failures.push(error);
    end();
  };
  // The handlers stay to the last: under npm, one Ctrl+C arrives twice.
  for (const signal of SIGNALS) process.on(signal, end);
  process.on("uncaughtException", fail).on("unhandledRejection", fail);
  // An idle app has no timer of its own.
  const keepAlive = setInterval(() => {}, LONGEST_TIMEOUT_MS);

  let isOver = false;
  start({ end, fail, onEnd: (step) => void steps.push(step) }).catch((error) => isOver || fail(error));
  await ended;
  isOver = true;
  for (let step = steps.pop(); step; step = steps.pop()) await withinDeadline(step).catch(fail);
  clearInterval(keepAlive);
  if (failures.length > 0) throw failures[0];
}

async function withinDeadline(step: () => unknown): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`Closing did not finish within ${CLOSING_MS / 1000} s.`)), CLOSING_MS);
  });
  try {
    await Promise.race([step(), deadline]);
  } finally {
    clearTimeout(timer);
  }
}
