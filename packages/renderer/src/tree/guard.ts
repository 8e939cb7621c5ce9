import { batch, untracked } from "@preact/signals-core";

type Report = (error: unknown) => void;

/**
 * Calls a user's handler so that nothing it does can stop the app: what it throws, or rejects with later, is
 * reported. Returns its result, or true if it threw.
 */
export function guard(handler: () => unknown, report: Report): unknown {
  try {
    const result = untracked(() => batch(handler));
    reportRejection(result, report);
    return result;
  } catch (error) {
    report(error);
    return true;
  }
}

/** An async handler's failure would otherwise end the process as an unhandled rejection. */
export function reportRejection(result: unknown, report: Report): void {
  if (result instanceof Promise) result.catch(report);
}
