import type { TextMetrics, TextStyle } from "@glowworm/core";
import type { TimeSource } from "@glowworm/drivers-core";
import type { Display } from "../display/index.ts";
import { hookScope } from "../tree/hook-state.ts";

/**
 * The display that the app runs on: its size and depth, and its contrast, inversion and sleep.
 *
 * @example
 * ```tsx
 * import { Text, useDisplay } from "glowworm";
 *
 * export default function Size() {
 *   const { width, height } = useDisplay();
 *   return <Text>{width} x {height}</Text>;
 * }
 * ```
 * @category Hooks
 */
export function useDisplay(): Display {
  return hookScope().services.display;
}

/**
 * The app's clock. Use it in place of `Date` and `setTimeout`, and tests can run the component on virtual time.
 *
 * @example
 * ```tsx
 * import { Text, useClock, useEffect, useSignal } from "glowworm";
 *
 * export default function Splash() {
 *   const clock = useClock();
 *   const ready = useSignal(false);
 *   useEffect(() => clock.after(2000, () => (ready.value = true)), []);
 *   return <Text>{ready.value ? "Ready" : "Starting"}</Text>;
 * }
 * ```
 * @category Hooks
 */
export function useClock(): TimeSource {
  return hookScope().services.clock;
}

/**
 * A function that measures a string as `Text` would set it on this panel, without wrapping.
 *
 * @example
 * ```tsx
 * import { Text, useDisplay, useMeasureText } from "glowworm";
 *
 * export default function Title() {
 *   const fits = useMeasureText()("Temperature", { font: "heading" }).width <= useDisplay().width;
 *   return <Text font={fits ? "heading" : "tiny"}>Temperature</Text>;
 * }
 * ```
 * @category Hooks
 */
export function useMeasureText(): (text: string, style?: TextStyle) => TextMetrics {
  const { typesetter } = hookScope().services;
  return (text, style) => typesetter.measure(text, style);
}
