import type { Painter } from "@glowworm/core";
import type { Theme } from "../../theme/index.ts";
import type { Marks } from "../marks.ts";
import { angleOf, type Dial, hubOf, pointAt, zoneThickness } from "./geometry.ts";

/** Draws a dial that shows a fraction of its scale, or nothing for NaN. */
export function drawDial(painter: Painter, dial: Dial, marks: Marks, fraction: number, theme: Theme): void {
  drawMarks(painter, dial, marks, theme);
  if (dial.hasNeedle) drawNeedle(painter, dial, fraction, theme);
  else drawArc(painter, dial, fraction, theme);
}

/** Draws a line along a radius, between two distances from the centre. */
export function drawRay(
  painter: Painter,
  centre: { x: number; y: number },
  angle: number,
  [near, far]: readonly [number, number],
  style: { stroke: number; strokeWidth?: number; cap?: "round" },
): void {
  // Lines name pixels, whose middles lie half a pixel from the edges that circles are placed by.
  const middle = { x: centre.x - 0.5, y: centre.y - 0.5 };
  painter.line(...pointAt(middle, angle, near), ...pointAt(middle, angle, far), style);
}

function drawMarks(painter: Painter, dial: Dial, { ticks, zones }: Marks, theme: Theme): void {
  const { x, y, radius, inner, tickLength, hasNeedle } = dial;
  const tickEnd = hasNeedle ? inner : inner - 2.5;
  for (const tick of tickLength > 0 ? ticks : []) {
    drawRay(painter, dial, angleOf(dial, tick), [tickEnd - tickLength + 1, tickEnd], { stroke: theme.muted });
  }
  if (hasNeedle) painter.arc(x, y, radius, -dial.reach, dial.reach, { stroke: theme.muted });
  const band = zoneThickness(radius) + (hasNeedle ? 2 : 0);
  for (const { start, end, color = theme.foreground } of zones) {
    painter.ring(x, y, radius - band, radius, angleOf(dial, start), angleOf(dial, end), { fill: color });
  }
}

function drawArc(painter: Painter, dial: Dial, fraction: number, theme: Theme): void {
  const { x, y, inner, outer, reach } = dial;
  const isGrey = painter.depth > 1;
  const cap = isGrey ? "round" : "flat";
  if (isGrey) painter.ring(x, y, inner, outer, -reach, reach, { fill: theme.faint, cap });
  else painter.arc(x, y, outer, -reach, reach, { stroke: theme.muted });
  // A sliver is lit at the very start, to tell the least value from a missing one.
  const end = Math.max(angleOf(dial, fraction), -reach + 60 / outer);
  painter.ring(x, y, inner, outer, -reach, end, { fill: theme.foreground, cap });
}

function drawNeedle(painter: Painter, dial: Dial, fraction: number, theme: Theme): void {
  const { x, y, radius, inner, tickLength } = dial;
  const hub = hubOf(radius) + (x % 1);
  const style = { stroke: theme.foreground, strokeWidth: painter.depth > 1 || radius >= 30 ? 2 : 1 };
  drawRay(painter, dial, angleOf(dial, fraction), [0, inner - Math.max(tickLength, 2) - 1], style);
  painter.circle(x, y, hub, { fill: theme.foreground });
  if (hub >= 4) painter.circle(x, y, hub - 2, { fill: 0 });
}
