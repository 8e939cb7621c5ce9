import { blankContext } from "../dom.ts";
import type { Cell } from "./cell.ts";

const GAP_SHARE = 0.19;

/** Draws a picture as separate pixels on `pixels`, and as it is on `glow`, which the style sheet blurs over them. */
export function drawGlass(pixels: HTMLCanvasElement, glow: HTMLCanvasElement, picture: ImageData, cell: Cell): void {
  blankContext(glow, picture.width, picture.height).putImageData(picture, 0, 0);
  const width = Math.round(picture.width * cell.width);
  const height = Math.round(picture.height * cell.height);
  const context = blankContext(pixels, width, height);
  const isWhole = Number.isInteger(cell.width) && Number.isInteger(cell.height);
  context.imageSmoothingEnabled = !isWhole;
  context.imageSmoothingQuality = "high";
  context.drawImage(glow, 0, 0, width, height);
  if (!isWhole) return;

  // Small cells spare less for the gap, and a gap of less than a device pixel comes out as a fainter one.
  const gap = (cell.width - 1) * GAP_SHARE;
  context.fillStyle = "black";
  for (let x = cell.width; x <= width; x += cell.width) context.fillRect(x - gap, 0, gap, height);
  for (let y = cell.height; y <= height; y += cell.height) context.fillRect(0, y - gap, width, gap);
}
