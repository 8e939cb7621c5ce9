import type { Painter, Rectangle } from "@glowworm/core";
import { Canvas, type Children, type ReadonlySignal } from "@glowworm/renderer";
import { at, type Size } from "../../sizing/geometry.ts";
import { useTheme } from "../../theme/index.ts";
import type { Marks } from "../marks.ts";
import { drawDial, tickLines } from "./draw-dial.ts";
import { type Dial, sweptArea } from "./geometry.ts";

interface DialCanvasProps {
  size: Size;
  dial: Dial;
  marks: Marks;
  fraction: ReadonlySignal<number>;
}

/** The picture of a dial. When its value moves, only the part swept over is painted again. */
export function DialCanvas({ size, dial, marks, fraction }: DialCanvasProps): Children {
  const theme = useTheme();
  const drawnMarks = { ticks: tickLines(dial, marks), zones: marks.zones };
  let drawn = Number.NaN;
  const draw = (painter: Painter): void => {
    drawn = fraction.value;
    drawDial(painter, dial, drawnMarks, drawn, theme);
  };
  const damage = (): Rectangle => sweptArea(dial, drawn, fraction.peek());
  return <Canvas {...at({ ...size, x: 0, y: 0 })} draw={draw} damage={damage} />;
}
