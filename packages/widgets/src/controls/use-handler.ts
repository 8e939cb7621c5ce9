import { invalidOption } from "@glowworm/errors";
import { useReportError } from "@glowworm/renderer";

/**
 * Checks an optional handler of the user's, and returns the function that calls it. What it throws or rejects with is
 * reported, so that the widget still finishes what it was doing.
 */
export function useHandler<Arguments extends unknown[]>(
  name: string,
  handler: ((...values: Arguments) => unknown) | undefined,
): (...values: Arguments) => void {
  const report = useReportError();
  if (handler !== undefined && typeof handler !== "function") throw invalidOption(name, handler, "Use a function.");
  return (...values) => {
    try {
      const result = handler?.(...values);
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  };
}
