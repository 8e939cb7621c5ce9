export type { FillRule } from "../raster/index.ts";
export { createPainter } from "./create-painter.ts";
export type { Painter } from "./painter.ts";
export type {
  LineStyle,
  PathStyle,
  PlacedPathStyle,
  PlacedTextStyle,
  Point,
  RectangleStyle,
  RingStyle,
  ShapeStyle,
  StrokeStyle,
} from "./styles.ts";
