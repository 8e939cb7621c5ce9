import { type Contour, Path } from "../raster/index.ts";
import { isEmpty } from "../surface/index.ts";
import { extentOf } from "./contours.ts";
import { type Glyph, moved, overlaid, trimmed } from "./glyph.ts";
import { rasterizeMonochrome } from "./monochrome.ts";

const Y = 1;

/** The contours that float clear above all the others, as the dot of an i does. Most glyphs have none. */
export function floatingContours(contours: readonly Contour[]): Contour[] {
  const parts = contours.map((contour) => ({ contour, extent: extentOf([contour], Y) }));
  parts.sort((first, second) => first.extent[0] - second.extent[0]);
  let bottom = -Infinity;
  for (const [index, { extent }] of parts.entries()) {
    if (index > 0 && extent[0] > bottom) return parts.slice(0, index).map(({ contour }) => contour);
    bottom = Math.max(bottom, extent[1]);
  }
  return [];
}

/** The 1-bit glyph of an outline, with a dark row under its `floating` contours even where rounding has closed it. */
export function drawApart(path: Path, floating: readonly Contour[], advance: number): Glyph {
  const draw = (isFloating: boolean): Glyph => {
    const part = new Path();
    part.contours.push(...path.contours.filter((contour) => floating.includes(contour) === isFloating));
    return trimmed(rasterizeMonochrome(part), advance);
  };
  const body = draw(false);
  if (floating.length === 0) return body;
  const top = draw(true);
  if (isEmpty(body) || isEmpty(top)) return isEmpty(top) ? body : top;
  return overlaid(body, moved(top, 0, Math.min(body.y - 1 - top.height - top.y, 0)));
}
