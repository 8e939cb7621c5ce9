import { invalidOption } from "@glowworm/errors";

/** Checks an optional handler of the user's, and returns the function that calls it. */
export function useHandler<Arguments extends unknown[]>(
  name: string,
  handler: ((...values: Arguments) => unknown) | undefined,
): (...values: Arguments) => void {
  if (handler !== undefined && typeof handler !== "function") throw invalidOption(name, handler, "Use a function.");
  return (...values) => void handler?.(...values);
}
