import type { Painter } from "@glowworm/core";
import { Canvas, type Children, useMeasureText, useMemo } from "@glowworm/renderer";
import { type Theme, useTheme } from "../theme/index.ts";

/** Props of {@link Track}. */
export interface TrackProps {
  /** Where the thumb stands, from 0 to 1. */
  share: number;
  /** Where the filled part starts, from 0 to 1: a signed range fills outwards from zero. */
  origin: number;
  /** The face that it stands beside. */
  font: Theme["font"];
  color: number;
}

const THUMB_WIDTH = 2;

/** A slider's groove, filled part and thumb, level with the capitals of a face. It takes a row's spare width. */
export function Track({ share, origin, font, color }: TrackProps): Children {
  const { faint } = useTheme();
  const { height, baseline, capHeight } = useMeasureText()("", { font });
  const draw = useMemo(
    () => (painter: Painter) => {
      const top = baseline - capHeight;
      const middle = top + Math.floor(capHeight / 2);
      const thumb = Math.round(share * (painter.width - THUMB_WIDTH));
      const start = Math.round(origin * painter.width);
      const fill = painter.depth === 1 ? 15 : color;
      if (painter.depth === 1) painter.rectangle(0, middle, painter.width, 1, { fill });
      else painter.rectangle(0, middle - 1, painter.width, 3, { fill: faint });
      painter.rectangle(Math.min(start, thumb), middle - 1, Math.abs(thumb - start), 3, { fill });
      painter.rectangle(thumb, top, THUMB_WIDTH, capHeight, { fill });
    },
    [share, origin, font, color, faint],
  );
  return <Canvas width={2 * height} height={height} flexGrow={1} draw={draw} />;
}
