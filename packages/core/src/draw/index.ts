export type { FillRule } from "../raster/index.ts";
export { createPainter } from "./create-painter.ts";
export type { Painter } from "./painter.ts";
export type {
  AnchoredTextStyle,
  LineStyle,
  PathStyle,
  PlacedPathStyle,
  Point,
  RectangleStyle,
  RingStyle,
  ShapeStyle,
  StrokeStyle,
} from "./styles.ts";
