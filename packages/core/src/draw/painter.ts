import type { ImageSource, PlacedImageStyle } from "../image/index.ts";
import type { Depth } from "../surface/index.ts";
import type { TextMetrics, TextStyle } from "../text/paragraph-types.ts";
import type {
  LineStyle,
  PathStyle,
  PlacedPathStyle,
  PlacedTextStyle,
  Point,
  RectangleStyle,
  RingStyle,
  ShapeStyle,
} from "./styles.ts";

/**
 * What a `Canvas` draws with. Everything is clipped to the canvas, and a shape with a coordinate that is not finite
 * is left out.
 *
 * Coordinates are pixels from the canvas's top left corner, and may have fractions. Shapes are placed by the edges
 * between pixels, as in SVG: `circle(width / 2, height / 2, width / 2)` just fills a square canvas. `pixel`, `line`
 * and `polyline` name the pixels themselves, so that whole numbers give crisp lines: for them, the middle of the
 * canvas is at `(width - 1) / 2`. Angles are degrees clockwise from 12 o'clock.
 *
 * @example
 * ```tsx
 * import { Canvas, type Painter } from "glowworm";
 *
 * function drawDial(painter: Painter) {
 *   const [x, y] = [painter.width / 2, painter.height / 2];
 *   const radius = Math.min(x, y);
 *   painter.ring(x, y, radius - 5, radius, -135, 135, { fill: 4 });
 *   painter.ring(x, y, radius - 5, radius, -135, 40, { fill: 15 });
 *   painter.text("65", x, y, { textAlign: "center", verticalAlign: "middle" });
 * }
 *
 * export default () => <Canvas flexGrow={1} draw={drawDial} />;
 * ```
 * @category Drawing
 */
export interface Painter {
  /** The canvas's pixels across. */
  readonly width: number;
  /** The canvas's pixels down. */
  readonly height: number;
  /** Bits per pixel of the panel. Shapes are antialiased at 4. */
  readonly depth: Depth;
  /** Sets one pixel to a level, by default 15. On a 1-bit panel every level above 0 is lit. */
  pixel(x: number, y: number, level?: number): void;
  /** Draws a line from one pixel to another, both included. */
  line(fromX: number, fromY: number, toX: number, toY: number, style?: LineStyle): void;
  /** Draws lines through pixels in turn. A point that is not finite leaves a gap. */
  polyline(points: readonly Point[], style?: LineStyle): void;
  /** Draws a rectangle, with its outline inside it. */
  rectangle(x: number, y: number, width: number, height: number, style?: RectangleStyle): void;
  /** Turns each level in a rectangle into 15 minus that level. */
  invert(x: number, y: number, width: number, height: number, style?: Pick<RectangleStyle, "radius">): void;
  /** Draws a circle around `x`, `y`, with its outline inside it. */
  circle(x: number, y: number, radius: number, style?: ShapeStyle): void;
  /**
   * Draws part of a circle's outline, inside `radius`, going clockwise from `start` to `end`: both `-90, 90` and
   * `270, 90` give the upper half. Equal angles give nothing.
   */
  arc(x: number, y: number, radius: number, start: number, end: number, style?: LineStyle): void;
  /** Fills between two radii, going clockwise from `start` to `end` as `arc` does. Inner radius 0 gives a pie slice. */
  ring(
    x: number,
    y: number,
    innerRadius: number,
    outerRadius: number,
    start: number,
    end: number,
    style?: RingStyle,
  ): void;
  /** Draws a closed shape through the points, with its outline centred on its edge. */
  polygon(points: readonly Point[], style?: PathStyle): void;
  /** Draws SVG path data, the `d` attribute of a `path` element, with its outline centred on its edge. */
  path(data: string, style?: PlacedPathStyle): void;
  /** Draws text, by default with its top left corner at `x`, `y`. Lines break only at `\n`. */
  text(text: string | number, x: number, y: number, style?: PlacedTextStyle): void;
  /** The room that `text` would take. */
  measureText(text: string | number, style?: TextStyle): TextMetrics;
  /** Draws a picture with its top left corner at `x`, `y`, by default at its own size. */
  image(source: ImageSource, x: number, y: number, style?: PlacedImageStyle): void;
}
