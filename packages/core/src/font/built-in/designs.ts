import type { LineMetrics } from "../face.ts";
import type { GlyphSource } from "../glyph.ts";
import type { FontFiles } from "./font-files.ts";
import { bodyGlyphs, DEJAVU_CAP_HEIGHT, jerseyGlyphs, scalableGlyphs, tinyGlyphs } from "./recipes.ts";

/** A built-in face at the size it is drawn at. */
export interface Design extends LineMetrics {
  /** Designs with one name have the same glyphs. It also names their baked file. */
  readonly name: string;
  /** The font size in pixels. */
  readonly size: number;
  glyphs(files: FontFiles): GlyphSource;
}

// The fonts' own line heights are far too loose for these panels. These leave capitals in the middle of the line.

/** Capitals 5 pixels high in a line of 7. */
export const TINY: Design = { name: "tiny", size: 8, ascent: 6, descent: 1, glyphs: tinyGlyphs };

/** Capitals 7 pixels high in a line of 10. */
export const BODY: Design = { name: "body", size: 10, ascent: 8, descent: 2, glyphs: bodyGlyphs };

/** Bold capitals 10, 15 and 25 pixels high, with room for descenders. */
export const HEADINGS: readonly Design[] = [jersey(10, 56 / 3, 12, 2), jersey(15, 27, 18, 4), jersey(25, 41, 30, 6)];

/** The same, with one pixel above and below the digits. */
export const DIGITS: readonly Design[] = [jersey(10, 56 / 3, 11, 1), jersey(15, 27, 16, 1), jersey(25, 41, 26, 1)];

const DEJAVU_ASCENT = 0.928;
const DEJAVU_DESCENT = 0.236;

/** The scalable face at one size. */
export function scalable(size: number, antialias: boolean): Design {
  return {
    name: `scalable-${size}-${antialias ? "grey" : "mono"}`,
    size,
    ascent: Math.round(size * DEJAVU_ASCENT),
    descent: Math.round(size * DEJAVU_DESCENT),
    glyphs: (files: FontFiles) => scalableGlyphs(files, size, antialias),
  };
}

/** The hard-edged design that goes best with a pixel font whose capitals are this high. */
export function designOfHeight(capHeight: number): Design {
  if (capHeight < 7) return TINY;
  return capHeight < 9 ? BODY : scalable(Math.round(capHeight / DEJAVU_CAP_HEIGHT), false);
}

function jersey(capHeight: number, size: number, ascent: number, descent: number): Design {
  const glyphs = (files: FontFiles): GlyphSource => jerseyGlyphs(files, capHeight);
  return { name: `jersey-${capHeight}`, size, ascent, descent, glyphs };
}
