import { useReportError } from "@glowworm/renderer";

/**
 * The function that calls an optional handler of the user's. What it throws or rejects with is reported,
 * so that the widget still finishes what it was doing.
 */
export function useHandler<Arguments extends unknown[]>(
  handler: ((...values: Arguments) => unknown) | undefined,
): (...values: Arguments) => void {
  const report = useReportError();
  return (...values) => {
    try {
      const result = handler?.(...values);
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  };
}
