import { type Depth, Surface } from "../../src/surface/index.ts";
import { type ParagraphStyle, type TextBlock, type TextRun, type TextStyle, Typesetter } from "../../src/text/index.ts";

export type Style = TextStyle & ParagraphStyle;

const typesetters = {
  1: new Typesetter({ width: 128, height: 64, depth: 1 }),
  4: new Typesetter({ width: 128, height: 128, depth: 4 }),
};

/** Lays text out as a 128x64 panel would, or a 128x128 grey one. */
export function set(text: string | TextRun[], style: Style = {}, width = Infinity, depth: Depth = 1): TextBlock {
  const runs = typeof text === "string" ? [{ ...style, text }] : text.map((run) => ({ ...style, ...run }));
  return typesetters[depth].paragraph(runs, style).layout(width);
}

/** The block's box as text: `.` is dark, `#` fully lit, and greys are hexadecimal digits. */
export function picture(block: TextBlock, depth: Depth = 4, width = block.width): string {
  const surface = new Surface({ width: Math.max(width, 1), height: block.height, depth });
  block.draw(surface, { x: 0, y: 0, width: surface.width, height: surface.height }, 0, 0);
  const dots = Array.from(surface.pixels, (level) => ".123456789abcde#"[level]).join("");
  return `\n${dots.match(new RegExp(`.{${surface.width}}`, "g"))?.join("\n")}\n`;
}

/** The picture of a text on a 1-bit panel. */
export function look(text: string | TextRun[], style: Style = {}, width = Infinity): string {
  return picture(set(text, style, width));
}
