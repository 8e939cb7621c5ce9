import { enlarged, type Glyph, type GlyphSource } from "./glyph.ts";

/** Takes each character from the first source that has it. Only the leading source kerns. */
export function chain(leading: GlyphSource, ...fallbacks: GlyphSource[]): GlyphSource {
  return {
    glyph: (codePoint: number): Glyph | undefined =>
      fallbacks.reduce((found, fallback) => found ?? fallback.glyph(codePoint), leading.glyph(codePoint)),
    kerning: leading.kerning,
  };
}

/** The source at a whole multiple of its size. */
export function magnified(source: GlyphSource, factor: number): GlyphSource {
  if (factor === 1) return source;
  const { kerning } = source;
  return {
    ...altered(source, (glyph) => enlarged(glyph, factor)),
    kerning: kerning && ((left: number, right: number): number => kerning(left, right) * factor),
  };
}

/** The source with each glyph changed, or withheld, and without kerning. */
export function altered(
  source: GlyphSource,
  change: (glyph: Glyph, codePoint: number) => Glyph | undefined,
): GlyphSource {
  return {
    glyph(codePoint: number): Glyph | undefined {
      const glyph = source.glyph(codePoint);
      return glyph && change(glyph, codePoint);
    },
  };
}

/** The whole multiple of a pixel font's size that is nearest to `size`. A tie goes to the smaller, which fits. */
export function nearestMultiple(size: number, nativeSize: number): number {
  return Math.max(1, Math.ceil(size / nativeSize - 0.5));
}
