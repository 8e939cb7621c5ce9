import type { Rectangle } from "glowworm";
import type { FrameMessage, OutlinesMessage } from "../../src/protocol.ts";
import { themeColor } from "../dom.ts";
import type { Cell } from "./cell.ts";

/** How long a frame's windows linger once a newer frame has come. */
export const FADE_MS = 400;

/** Outlines every node of the layout, with text in a colour of its own. */
export function drawOutlines(
  context: CanvasRenderingContext2D,
  outlines: OutlinesMessage["outlines"],
  cell: Cell,
): void {
  const [box, text] = [themeColor("box"), themeColor("text-box")];
  context.globalAlpha = 0.9;
  for (const { name, area } of outlines) {
    context.strokeStyle = name === "Text" ? text : box;
    trace(context, area, cell);
    context.stroke();
  }
}

/** Marks what the newest frame wrote, and more faintly what those just before it did. */
export function drawWindows(
  context: CanvasRenderingContext2D,
  frames: readonly FrameMessage[],
  cell: Cell,
  now: number,
): void {
  context.strokeStyle = context.fillStyle = themeColor("window");
  for (const frame of frames) {
    const isNewest = frame === frames.at(-1);
    const strength = isNewest ? 1 : 0.4 * (1 - (now - frame.at) / FADE_MS);
    if (strength <= 0) continue;
    for (const area of frame.windows) {
      trace(context, area, cell);
      context.globalAlpha = strength;
      context.stroke();
      context.globalAlpha = 0.25;
      if (isNewest) context.fill();
    }
  }
}

/** A path whose stroke lies just inside the area. */
function trace(context: CanvasRenderingContext2D, { x, y, width, height }: Rectangle, cell: Cell): void {
  const line = Math.max(Math.round(devicePixelRatio), 1);
  context.lineWidth = line;
  context.beginPath();
  context.rect(
    x * cell.width + line / 2,
    y * cell.height + line / 2,
    width * cell.width - line,
    height * cell.height - line,
  );
}
