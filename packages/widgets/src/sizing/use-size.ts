import { useMemo, useSignal } from "@glowworm/renderer";
import type { Size } from "./geometry.ts";

/** A box's size, and the listener that keeps it current. */
export interface MeasuredSize extends Size {
  /** Give this to the Box or Frame to measure. */
  readonly onLayout: (area: Size) => void;
}

/** The size that layout gave a box. It is 0 by 0 on the first run, and known before anything is painted. */
export function useSize(): MeasuredSize {
  const width = useSignal(0);
  const height = useSignal(0);
  const onLayout = useMemo(
    () => (area: Size) => {
      width.value = area.width;
      height.value = area.height;
    },
    [],
  );
  return { width: width.value, height: height.value, onLayout };
}
