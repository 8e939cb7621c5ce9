import type { TextMetrics, TextStyle } from "@glowworm/core";
import type { Theme } from "../theme/index.ts";

/** How one page of a menu divides its box. */
export interface Geometry {
  /** The face of the rows. */
  readonly font: Theme["font"];
  /** The face of the title, unless there is no title or no room for it. */
  readonly titleFont: Theme["font"] | undefined;
  /** Where the rows start. */
  readonly top: number;
  readonly rowHeight: number;
  /** The height of the rows that are visible at once: always whole rows. */
  readonly viewport: number;
}

/** The box that a menu was given, and the means to fit text into it. */
export interface Space {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly theme: Theme;
  measure(text: string, style: TextStyle): TextMetrics;
}

/** Rows give up as much as this of their height for the sake of one more row, until there are `ENOUGH_ROWS`. */
const MOST_SQUEEZE = 2;
const ENOUGH_ROWS = 4;

/**
 * A title stands still, so it is sent again in each frame of a hardware scroll. At 4 bits a pixel, this area takes
 * about half of a 60 Hz frame on 400 kHz I2C.
 */
const LARGEST_GREY_TITLE = 900;

/** Fits a title and whole rows into the space. The title is left out unless `leastRows` still fit under it. */
export function fitPage(space: Space, title: string, leastRows: number): Geometry {
  const { width, height, depth, theme, measure } = space;
  const lineOf = (font: Theme["font"]): number => measure("", { font }).height;
  const font = lineOf(theme.font) <= height ? theme.font : theme.smallFont;
  const usual = theme.rowHeight - lineOf(theme.font) + lineOf(font);
  const tightest = Math.max(Math.min(lineOf(font), usual), usual - MOST_SQUEEZE, 1);
  const rowsIn = (room: number): number =>
    Math.max(Math.floor(room / Math.max(usual, 1)), Math.min(Math.floor(room / tightest), ENOUGH_ROWS));

  const faces = (title === "" ? [] : [theme.titleFont, font, theme.smallFont]).filter(
    (face) => rowsIn(height - lineOf(face)) >= (lineOf(face) > lineOf(font) ? ENOUGH_ROWS : leastRows),
  );
  const fits = (face: Theme["font"]): boolean => {
    const size = measure(title, { font: face });
    return size.width <= width && (depth === 1 || size.width * size.height <= LARGEST_GREY_TITLE);
  };
  const titleFont = faces.find(fits) ?? faces.at(-1);

  const titleHeight = titleFont ? lineOf(titleFont) : 0;
  const room = height - titleHeight;
  const rows = Math.max(rowsIn(room), 1);
  const rowHeight = Math.max(Math.min(usual, Math.floor(room / rows)), 1);
  const gap = titleFont ? Math.min(room - rows * rowHeight, theme.gap) : 0;
  return { font, titleFont, top: titleHeight + gap, rowHeight, viewport: rows * rowHeight };
}
