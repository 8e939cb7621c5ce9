import { GlowwormError } from "@glowworm/errors";
import type { Instance } from "./instance.ts";

/** A bad prop is found long after its JSX ran, so the user's lines are missing from the stack. This adds them. */
export function addElementStack(error: unknown, instance: Instance): void {
  if (!(error instanceof GlowwormError)) return;
  for (let ancestor: Instance | undefined = instance; ancestor; ancestor = ancestor.parent) {
    const { source } = ancestor.element;
    const frame = source && `\n    at ${source.fileName}:${source.lineNumber}:${source.columnNumber}`;
    if (frame && !error.stack?.includes(frame)) error.stack += frame;
  }
}
