// Grid fitting for outlines without usable hints. Along each axis it finds the strokes, gives them whole widths and
// places, and stretches everything between them to match. The heights that letters share are rounded once per size.

import type { Path } from "../raster/index.ts";

/** A flat or turning part of an outline: where it lies on the axis, and the stretch across the axis that it spans. */
interface Side {
  readonly at: number;
  readonly from: number;
  readonly to: number;
  /** Whether the ink lies towards higher coordinates. */
  readonly opens: boolean;
}

/** Two sides with ink between them. */
type Stem = readonly [low: number, high: number];

/** A coordinate, and where it goes. */
type Anchor = readonly [from: number, to: number];

const X = 0;
const Y = 1;

/** The steepest that a side may lean, as a slope. */
const LEAN = 0.2;

// In ems.
const SHORTEST_SIDE = 0.04;
const THICKEST_STEM = 0.26;
const OVERSHOOT = 0.025;

/** Stems within this share of the font's usual width get that width, so that none rounds the other way. */
const LIKE_USUAL = 0.3;

/** Fits the outlines of one font at one size to the pixel grid. */
export class Autohinter {
  readonly #size: number;
  readonly #usualStems: (number | undefined)[];
  readonly #heights: Anchor[] = [[0, 0]];

  /** `outlineOf` gives the unfitted outline of a character, if the font has it. */
  constructor(size: number, outlineOf: (character: string) => Path | undefined) {
    this.#size = size;
    const round = outlineOf("o") ?? outlineOf("0");
    this.#usualStems = [X, Y].map((axis) => {
      const [stem] = round ? this.#stems(this.#sides(round, axis)) : [];
      return stem && stem[1] - stem[0];
    });
    // Small letters gain from rounding up, since three bars and two gaps must fit in an e.
    for (const [character, edge, bias] of [
      ["x", Math.min, 0.2],
      ["H", Math.min, 0],
      ["l", Math.min, 0],
      ["p", Math.max, 0],
    ] as const) {
      const ys = outlineOf(character)?.contours.flatMap(({ points }) => points.filter((_, index) => index % 2 === Y));
      const height = ys?.reduce((most, y) => edge(most, y), 0);
      if (height) this.#heights.push([height, Math.sign(height) * Math.round(Math.abs(height) + bias)]);
    }
  }

  /** Moves the points of the path. */
  fit(path: Path): Path {
    const anchors = [X, Y].map((axis) => this.#anchors(path, axis));
    for (const { points } of path.contours) {
      for (const [index, value] of points.entries()) points[index] = stretch(value, anchors[index % 2]);
    }
    return path;
  }

  #anchors(path: Path, axis: number): Anchor[] {
    const sides = this.#sides(path, axis);
    const shared = (at: number): number | undefined =>
      axis === Y ? this.#heights.find(([height]) => Math.abs(height - at) <= OVERSHOOT * this.#size)?.[1] : undefined;
    const anchors: Anchor[] = [];
    for (const { at } of sides) {
      const height = shared(at);
      if (height !== undefined) addAnchors(anchors, [[at, height]]);
    }
    // Stems on a shared height come first, then the rest in order, each keeping a pixel clear of the one before.
    const isShared = ([low, high]: Stem): number => Number((shared(low) ?? shared(high)) !== undefined);
    const placed: { high: number; end: number }[] = [];
    for (const [low, high] of this.#stems(sides).sort((a, b) => isShared(b) - isShared(a) || a[0] - b[0])) {
      const width = this.#wholeWidth(high - low, axis);
      const clear = placed.reduce((most, stem) => (stem.high < low ? Math.max(most, stem.end + 1) : most), -Infinity);
      const nearest = Math.round((low + high - width) / 2);
      const free = nearest + 1 === clear ? clear : nearest;
      const start = shared(low) ?? (shared(high) ?? free + width) - width;
      if (
        addAnchors(anchors, [
          [low, start],
          [high, start + width],
        ])
      )
        placed.push({ high, end: start + width });
    }
    return anchors.sort((first, second) => first[0] - second[0]);
  }

  #wholeWidth(width: number, axis: number): number {
    const usual = this.#usualStems[axis] ?? width;
    return Math.max(1, Math.round((Math.abs(width - usual) <= usual * LIKE_USUAL ? usual : width) - 0.1));
  }

  #sides(path: Path, axis: number): Side[] {
    const turn = Math.sign(signedArea(path)) * (axis === X ? -1 : 1);
    const sides: Side[] = [];
    for (const { points } of path.contours) {
      let isContinued = false;
      for (let index = 0; index < points.length; index += 2) {
        const next = (index + 2) % points.length;
        const [at, nextAt] = [points[index + axis], points[next + axis]];
        const [across, nextAcross] = [points[index + 1 - axis], points[next + 1 - axis]];
        if (at === nextAt && across === nextAcross) continue;
        const isFlat = Math.abs(nextAt - at) <= LEAN * Math.abs(nextAcross - across);
        if (isFlat) {
          const opens = (nextAcross - across) * turn > 0;
          const side = {
            at: (at + nextAt) / 2,
            from: Math.min(across, nextAcross),
            to: Math.max(across, nextAcross),
            opens,
          };
          sides.push(isContinued && sides.at(-1)?.opens === opens ? joined(sides.pop() as Side, side) : side);
        }
        isContinued = isFlat;
      }
    }
    return sides.filter(({ from, to }) => to - from >= SHORTEST_SIDE * this.#size);
  }

  /** Pairs each side with the nearest that faces it through the ink. */
  #stems(sides: readonly Side[]): Stem[] {
    return sides.flatMap((low): Stem[] => {
      const facing = sides.filter(
        (high) => !high.opens && high.at > low.at && high.from < low.to && high.to > low.from,
      );
      const high = facing.reduce((nearest, { at }) => Math.min(nearest, at), Infinity);
      return low.opens && high - low.at <= THICKEST_STEM * this.#size ? [[low.at, high]] : [];
    });
  }
}

function joined(first: Side, second: Side): Side {
  const [firstLength, secondLength] = [first.to - first.from, second.to - second.from];
  const at = (first.at * firstLength + second.at * secondLength) / (firstLength + secondLength);
  return { at, from: Math.min(first.from, second.from), to: Math.max(first.to, second.to), opens: first.opens };
}

/** Adds all of the anchors, or none if one would fold the outline over. */
function addAnchors(anchors: Anchor[], added: readonly Anchor[]): boolean {
  const folds = ([from, to]: Anchor): boolean =>
    anchors.some((other) => (other[0] === from ? other[1] !== to : (other[0] - from) * (other[1] - to) < 0));
  if (added.some(folds)) return false;
  anchors.push(...added);
  return true;
}

function stretch(value: number, anchors: readonly Anchor[]): number {
  if (anchors.length === 0) return value;
  const above = anchors.findIndex(([from]) => from > value);
  const [low, high] = [anchors[above < 0 ? anchors.length - 1 : Math.max(above - 1, 0)], anchors.at(above) as Anchor];
  if (low === high) return value + low[1] - low[0];
  return low[1] + ((value - low[0]) * (high[1] - low[1])) / (high[0] - low[0]);
}

/** Its sign tells which way round the outer contours run, which differs between TrueType and CFF. */
function signedArea({ contours }: Path): number {
  let area = 0;
  for (const { points } of contours) {
    for (let index = 0; index < points.length; index += 2) {
      const next = (index + 2) % points.length;
      area += points[index] * points[next + 1] - points[next] * points[index + 1];
    }
  }
  return area;
}
