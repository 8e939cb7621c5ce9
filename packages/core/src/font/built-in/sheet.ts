import { COVERED } from "../../raster/index.ts";
import { type Glyph, type GlyphSource, ordinaryForm, trimmed } from "../glyph.ts";

/** Glyphs drawn side by side in text, with `#` for ink and a space between neighbours. */
export interface Sheet {
  readonly characters: string;
  /** How many rows of the picture lie above the baseline. */
  readonly ascent: number;
  readonly picture: string;
}

/** The glyphs of a sheet, each followed by one pixel of space. */
export function sheetGlyphs({ characters, ascent, picture }: Sheet): GlyphSource {
  return {
    glyph(codePoint: number): Glyph | undefined {
      const index = characters.indexOf(String.fromCodePoint(ordinaryForm(codePoint)));
      if (index < 0) return undefined;
      const lines = picture.trim().split("\n");
      const rows = lines.map((line) => line.trim().split(" ")[index]);
      const coverage = Uint8Array.from(rows.join(""), (dot) => (dot === "#" ? COVERED : 0));
      const width = rows[0].length;
      return trimmed({ x: 0, y: -ascent, width, height: rows.length, coverage }, width + 1);
    },
  };
}
