import type { LineMetrics } from "./face.ts";
import type { GlyphSource } from "./glyph.ts";

/** What a font file holds, whatever its format. A pixel font is only asked for its native size. */
export interface Typeface {
  readonly name: string;
  readonly nativeSize: number | undefined;
  metrics(size: number): LineMetrics;
  glyphs(size: number, antialias: boolean): GlyphSource;
}

/**
 * A font from {@link loadFont}, for the `font` of a `Text`. One font serves every size and display.
 *
 * @category Text
 */
export class Font {
  /** The family name that the file gives. */
  readonly name: string;
  /** For a pixel font, the size at which one dot is one pixel. Undefined for a font that scales freely. */
  readonly nativeSize: number | undefined;
  /** @internal */
  readonly typeface: Typeface;

  /** @internal */
  constructor(typeface: Typeface) {
    this.name = typeface.name;
    this.nativeSize = typeface.nativeSize;
    this.typeface = typeface;
  }
}
