import type { Painter } from "@glowworm/core";
import type { Theme } from "../../theme/index.ts";
import { fractionOf, type Range, type Sample } from "../scale.ts";
import { bucketsOf, type Series, spreadBars } from "./series.ts";

type Position = [x: number, y: number];

/** The row of a plot on which a sample lies. */
export function rowOf(sample: Sample, range: Range, height: number): number {
  return (1 - fractionOf(sample, range)) * (height - 1);
}

/** Draws a series as a line across the canvas, shaded beneath on a grey panel. Missing samples leave gaps. */
export function drawLine(painter: Painter, series: Series, range: Range, theme: Theme): void {
  const { width, height } = painter;
  const buckets = bucketsOf(series, width);
  const runs: Position[][] = [[]];
  for (const [index, { min, max }] of buckets.entries()) {
    const run = runs[runs.length - 1];
    const x = buckets.length === 1 ? width - 1 : Math.round((index * (width - 1)) / (buckets.length - 1));
    const rows = (min === max ? [min] : [min, max]).map((sample) => Math.round(rowOf(sample, range, height)));
    // Going to the nearer extreme first keeps a steady slope from turning into a zigzag.
    const lastY = run.at(-1)?.[1] ?? 0;
    rows.sort((first, second) => Math.abs(first - lastY) - Math.abs(second - lastY));
    if (!Number.isNaN(min)) run.push(...rows.map((y): Position => [x, y]));
    else if (run.length > 0) runs.push([]);
  }
  for (const run of runs.filter(({ length }) => length > 0)) {
    if (painter.depth > 1) shade(painter, run, theme.faint - 1);
    if (run.length === 1) painter.pixel(...run[0], theme.foreground);
    else painter.polyline(run, { stroke: theme.foreground });
  }
}

/** Draws a series as bars that grow from zero, or from the end of the range that is nearest to it. */
export function drawBars(painter: Painter, series: Series, range: Range, theme: Theme): void {
  const { width, height } = painter;
  const buckets = bucketsOf(series, width);
  const { left, pitch, breadth } = spreadBars(buckets.length, width);
  const base = Math.round(rowOf(0, range, height));
  for (const [index, { min, max }] of buckets.entries()) {
    const rows = [base, Math.round(rowOf(min, range, height)), Math.round(rowOf(max, range, height))];
    const [x, top, bottom] = [left + index * pitch, Math.min(...rows), Math.max(...rows)];
    painter.rectangle(x, top, breadth, bottom - top + 1, { fill: theme.muted });
    painter.rectangle(x, top < base ? top : bottom, breadth, 1, { fill: theme.foreground });
  }
}

/** Draws rules at the top and bottom of a plot, and at zero or else, in a tall one, halfway. */
export function drawGrid(painter: Painter, range: Range, { faint }: Theme): void {
  const { width, height, depth } = painter;
  const between = range.min * range.max < 0 ? [0] : height < 40 ? [] : [range.min / 2 + range.max / 2];
  for (const y of [0, height - 1, ...between.map((sample) => Math.round(rowOf(sample, range, height)))]) {
    if (depth > 1) painter.rectangle(0, y, width, 1, { fill: faint + 1 });
    else for (let x = 0; x < width; x += 4) painter.pixel(x, y, faint);
  }
}

function shade(painter: Painter, run: readonly Position[], fill: number): void {
  const [[left], [right]] = [run[0], run[run.length - 1]];
  const top = run.map(([x, y]): Position => [x === left ? x : x === right ? x + 1 : x + 0.5, y + 0.5]);
  painter.polygon([...top, [right + 1, painter.height], [left, painter.height]], { fill });
}
