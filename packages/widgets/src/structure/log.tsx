import type { Rectangle, TextStyle } from "@glowworm/core";
import { checkNumber, invalidOption } from "@glowworm/errors";
import {
  Box,
  type Children,
  type LayoutProps,
  type MaybeSignal,
  Text,
  unwrap,
  useAnimation,
  useComputed,
  useMeasureText,
  useMemo,
  useSignal,
} from "@glowworm/renderer";
import { useSize } from "../sizing/use-size.ts";
import { useTheme } from "../theme/index.ts";
import { Viewport } from "./viewport.tsx";

/**
 * Props of {@link Log}.
 *
 * @category Structure
 */
export interface LogProps extends LayoutProps, Pick<TextStyle, "font" | "size" | "color"> {
  /** The lines, oldest first. To add one, give a new array; old lines may be dropped from its start meanwhile. */
  lines: MaybeSignal<readonly string[]>;
  /** The most lines to show. By default, as many as fit. */
  maxLines?: number;
  /** Set to false to end long lines in an ellipsis. By default they wrap. */
  wrap?: boolean;
}

/** Pixels a millisecond: two a frame at 60 Hz, which leaves a grey panel on I2C the time to send a title again. */
const TOP_SPEED = 0.12;

/** No window shows more of one line than this, and typesetting the rest would only stall the app. */
const MOST_CHARACTERS = 2000;

/**
 * Lines of text with the newest at the bottom. New lines slide in, and only those on the glass are kept. It takes
 * no focus.
 *
 * @example
 * ```tsx
 * import { Log, useInterval, useSignal } from "glowworm";
 *
 * export default function Readings() {
 *   const lines = useSignal(["Started"]);
 *   useInterval(() => (lines.value = [...lines.value.slice(-99), `Up ${process.uptime().toFixed(0)} s`]), 1000);
 *   return <Log lines={lines} />;
 * }
 * ```
 * @category Structure
 */
export function Log(props: LogProps): Children {
  const theme = useTheme();
  const { lines, maxLines, wrap = true, font = theme.font, size, color = theme.foreground, ...layout } = props;
  const all = unwrap(lines);
  if (!Array.isArray(all)) throw invalidOption("The lines of a Log", all, "Use an array of strings.");
  if (maxLines !== undefined) checkNumber("The maxLines of a Log", maxLines, { min: 1, whole: true });
  const lineHeight = useMeasureText()("", { font, size }).height;
  const { width, height, onLayout } = useSize();
  const rows = Math.max(Math.floor(height / lineHeight), 1);
  const viewport = Math.min(rows * lineHeight, height);
  // A slide can start a whole window back, so twice what fits may be on show.
  const shown = all.slice(-Math.min(maxLines ?? Infinity, 2 * rows)).map(String);

  const seen = useMemo(() => ({ shown, length: all.length, newest: 0, measured: 0, rows }), []);
  const added = rows === seen.rows ? countAdded(seen.shown, shown, all.length - seen.length) : 0;
  Object.assign(seen, { shown, length: all.length, newest: seen.newest + added, rows });
  const [scrollY, push] = useSlide(viewport);
  const arrive = (number: number, area: Rectangle): void => {
    if (number <= seen.measured) return;
    seen.measured = number;
    push(area.height);
  };
  return (
    <Viewport layout={layout} contentHeight={(maxLines ?? Infinity) * lineHeight} onLayout={onLayout}>
      <Box position="absolute" bottom={0} width={width} height={viewport} overflow="hidden" scrollY={scrollY}>
        <Box position="absolute" bottom={0} width={width}>
          {width > 0 &&
            shown.map((line, index) => {
              const number = seen.newest - (shown.length - 1 - index);
              return (
                <Text
                  key={number}
                  {...{ font, size, color, wrap }}
                  minHeight={lineHeight}
                  maxLines={wrap ? rows : 1}
                  onLayout={(area) => arrive(number, area)}
                >
                  {line.slice(0, MOST_CHARACTERS)}
                </Text>
              );
            })}
        </Box>
      </Box>
    </Viewport>
  );
}

/** How many lines at the end of `after` are new. Repeated lines leave that open, so the array's growth is tried first. */
function countAdded(before: readonly string[], after: readonly string[], growth: number): number {
  for (let added = Math.max(growth, 0); added < after.length; added++) {
    const kept = after.slice(0, after.length - added).slice(-before.length);
    if (kept.every((line, index) => line === before.at(index - kept.length))) return added;
  }
  return after.length;
}

/** The scrolling that holds pushed lines back at first and then lets them in. More than `reach` behind, it jumps. */
function useSlide(reach: number): [scrollY: MaybeSignal<number>, push: (pixels: number) => void] {
  const { animationMs } = useTheme();
  const slide = useSignal({ target: 0, durationMs: 0 });
  const { target, durationMs } = slide.value;
  const position = useAnimation(target, { durationMs, easing: "linear" });
  const push = (pixels: number): void => {
    const target = slide.peek().target + pixels;
    const lag = target - position.peek();
    slide.value = { target, durationMs: animationMs === 0 || lag > reach ? 0 : Math.max(animationMs, lag / TOP_SPEED) };
  };
  return [useComputed(() => Math.round(position.value) - target), push];
}
