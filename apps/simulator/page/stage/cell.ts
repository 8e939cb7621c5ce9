import type { PanelView } from "../../src/protocol.ts";

/** For true size, where no datasheet gives the pitch: about that of a 0.96-inch 128x64 module. */
const ASSUMED_PITCH_MM = 0.17;

/** The room that one pixel of a panel gets, in device pixels. */
export interface Cell {
  readonly width: number;
  readonly height: number;
}

/** The distance between a panel's pixels. */
export function pitchOf({ pitchMm }: PanelView): NonNullable<PanelView["pitchMm"]> {
  return pitchMm ?? [ASSUMED_PITCH_MM, ASSUMED_PITCH_MM];
}

/** Whole device pixels, so that the grid is even, in the nearest shape to the real pixel's. */
export function enlargedCell(view: PanelView, devicePixels: number): Cell {
  const [across, down] = pitchOf(view);
  const width = Math.max(Math.round(devicePixels), 1);
  return { width, height: Math.max(Math.round((width * down) / across), 1) };
}

/** The size of the real pixel, on a screen with so many CSS pixels to the millimetre. */
export function trueCell(view: PanelView, pixelsPerMm: number): Cell {
  const [across, down] = pitchOf(view);
  return { width: across * pixelsPerMm * devicePixelRatio, height: down * pixelsPerMm * devicePixelRatio };
}
