import { createPainter, type Painter } from "../../src/draw/index.ts";
import { type Depth, type Rectangle, Surface } from "../../src/surface/index.ts";
import { Typesetter } from "../../src/text/index.ts";

const typesetters = {
  1: new Typesetter({ width: 128, height: 64, depth: 1 }),
  4: new Typesetter({ width: 128, height: 64, depth: 4 }),
};

/** Draws on a new surface, by default over all of it. */
export function sketch(
  width: number,
  height: number,
  depth: Depth,
  draw: (painter: Painter) => void,
  options: { area?: Rectangle; clip?: Rectangle; background?: number } = {},
): Surface {
  const whole = { x: 0, y: 0, width, height };
  const surface = new Surface({ width, height, depth });
  surface.pixels.fill(options.background ?? 0);
  draw(createPainter(surface, options.area ?? whole, options.clip ?? whole, typesetters[depth]));
  return surface;
}

/** One string a row: "." is dark, "#" fully lit, and a hexadecimal digit a grey. */
export function rowsOf({ width, height, pixels }: Surface): string[] {
  return Array.from({ length: height }, (_, y) =>
    Array.from(pixels.subarray(y * width, (y + 1) * width), (level) => ".123456789abcde#"[level]).join(""),
  );
}

/** The lit area in pixels. */
export function inkOf({ pixels }: Surface): number {
  return pixels.reduce((sum, level) => sum + level, 0) / 15;
}
