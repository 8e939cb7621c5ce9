import type { Painter, Point } from "@glowworm/core";
import type { Theme } from "../../theme/index.ts";
import type { Marks } from "../marks.ts";
import { angleOf, type Dial, hubOf, pointAt, zoneThickness } from "./geometry.ts";

const GAP: Point = [Number.NaN, Number.NaN];

/** A dial's marks, with the ticks from {@link tickLines}. */
interface DrawnMarks {
  readonly ticks: readonly Point[];
  readonly zones: Marks["zones"];
}

/** Draws a dial that shows a fraction of its scale, or nothing for NaN. */
export function drawDial(painter: Painter, dial: Dial, marks: DrawnMarks, fraction: number, theme: Theme): void {
  drawMarks(painter, dial, marks, theme);
  if (dial.hasNeedle) drawNeedle(painter, dial, fraction, theme);
  else drawArc(painter, dial, fraction, theme);
}

/** Draws a line along a radius, between two distances from the centre. */
export function drawRay(
  painter: Painter,
  centre: { x: number; y: number },
  angle: number,
  reach: readonly [number, number],
  style: { stroke: number; strokeWidth?: number; cap?: "round" },
): void {
  painter.polyline(rayEnds(centre, angle, reach), style);
}

/** The ticks of a dial as one polyline with gaps, worked out once so that a moving value does not pay for them. */
export function tickLines(dial: Dial, { ticks }: Marks): Point[] {
  const { inner, tickLength, hasNeedle } = dial;
  const end = hasNeedle ? inner : inner - 2.5;
  if (tickLength <= 0) return [];
  return ticks.flatMap((tick) => [...rayEnds(dial, angleOf(dial, tick), [end - tickLength + 1, end]), GAP]);
}

function rayEnds(centre: { x: number; y: number }, angle: number, reach: readonly [number, number]): Point[] {
  // Lines name pixels, whose middles lie half a pixel from the edges that circles are placed by.
  const middle = { x: centre.x - 0.5, y: centre.y - 0.5 };
  return reach.map((distance) => pointAt(middle, angle, distance));
}

function drawMarks(painter: Painter, dial: Dial, { ticks, zones }: DrawnMarks, theme: Theme): void {
  const { x, y, radius, hasNeedle } = dial;
  painter.polyline(ticks, { stroke: theme.muted });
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
