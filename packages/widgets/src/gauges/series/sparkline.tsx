import type { Painter } from "@glowworm/core";
import { checkChoice } from "@glowworm/errors";
import { Canvas, type Children, type LayoutProps, unwrap, useDisplay } from "@glowworm/renderer";
import { useSize } from "../../sizing/use-size.ts";
import { useTheme } from "../../theme/index.ts";
import { at, Frame } from "../frame.tsx";
import { PERCENT } from "../scale.ts";
import { withEnds, withZero } from "./auto-range.ts";
import { drawBars, drawLine } from "./draw-series.ts";
import { extentOf, seriesOf } from "./series.ts";
import { type PlotProps, usePlot } from "./use-plot.ts";

/**
 * Props of {@link Sparkline}.
 *
 * @category Gauges
 */
export interface SparklineProps extends LayoutProps, PlotProps {}

/**
 * The shape of a series in the height of a row, with no axis. Its least and greatest samples touch the edges.
 *
 * @example
 * ```tsx
 * import { Sparkline, signal } from "glowworm";
 *
 * const history = signal([12, 15, 11, 24, 31, 22, 26]);
 *
 * export default () => <Sparkline label="CPU" values={history} unit="%" />;
 * ```
 * @category Gauges
 */
export function Sparkline(props: SparklineProps): Children {
  const { values, min, max, variant = "line", label, unit, decimals, format, showValue, ...layout } = props;
  checkChoice("The variant of a Sparkline", variant, ["line", "bar"]);
  const display = useDisplay();
  const theme = useTheme();
  const size = useSize();
  const { plot, texts } = usePlot(props, size);
  const draw = (painter: Painter): void => {
    const series = seriesOf(values);
    const extent = extentOf(series);
    const range = withEnds((variant === "bar" ? withZero(extent) : extent) ?? PERCENT, {
      min: unwrap(min),
      max: unwrap(max),
    });
    (variant === "bar" ? drawBars : drawLine)(painter, series, range, theme);
  };
  return (
    <Frame layout={layout} natural={{ width: display.width >> 1, height: theme.rowHeight }} onLayout={size.onLayout}>
      <Canvas {...at(plot)} draw={draw} />
      {texts}
    </Frame>
  );
}
