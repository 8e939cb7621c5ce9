import { intersection, NOWHERE, type Rectangle } from "../surface/index.ts";
import type { Path } from "./path.ts";

/** A side of an outline that is not horizontal, from its upper end to its lower one. */
export interface Edge {
  readonly topX: number;
  readonly top: number;
  readonly bottomX: number;
  readonly bottom: number;
  /** How far it moves to the right for each pixel down. */
  readonly slope: number;
  /** 1 if the outline runs down here, -1 if up. */
  readonly winding: number;
  /** Where the edge crosses the line that was last scanned. */
  crossing: number;
  /** Between the heights `since` and `until`, the shape begins (1) or ends (-1) at this edge, or does neither (0). */
  side: number;
  since: number;
  until: number;
}

function edgeBetween(topX: number, top: number, bottomX: number, bottom: number, winding: number): Edge {
  const slope = (bottomX - topX) / (bottom - top);
  return { topX, top, bottomX, bottom, slope, winding, crossing: topX, side: 0, since: top, until: top };
}

/** The edges that reach into the rows from `top` to `bottom`, highest first. */
export function edgesWithin(path: Path, top: number, bottom: number): Edge[] {
  const edges: Edge[] = [];
  for (const { points } of path.contours) {
    let fromX = points[points.length - 2];
    let fromY = points[points.length - 1];
    for (let index = 0; index < points.length; index += 2) {
      const x = points[index];
      const y = points[index + 1];
      if (fromY < y && y > top && fromY < bottom) edges.push(edgeBetween(fromX, fromY, x, y, 1));
      if (y < fromY && fromY > top && y < bottom) edges.push(edgeBetween(x, y, fromX, fromY, -1));
      fromX = x;
      fromY = y;
    }
  }
  return edges.sort((first, second) => first.top - second.top);
}

/** Where the edge is at height `y`, or its nearer end if it does not reach so far. */
export function edgeAt(edge: Edge, y: number): number {
  if (y <= edge.top) return edge.topX;
  if (y >= edge.bottom) return edge.bottomX;
  return edge.topX + edge.slope * (y - edge.top);
}

/** The whole pixels that the path touches, within `window` if there is one. */
export function boundsOf(path: Path, window?: Rectangle): Rectangle {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { points } of path.contours) {
    for (let index = 0; index < points.length; index += 2) {
      left = Math.min(left, points[index]);
      right = Math.max(right, points[index]);
      top = Math.min(top, points[index + 1]);
      bottom = Math.max(bottom, points[index + 1]);
    }
  }
  if (!(left < right && top < bottom)) return NOWHERE;
  const x = Math.floor(Math.max(left, window?.x ?? left));
  const y = Math.floor(Math.max(top, window?.y ?? top));
  const bounds = { x, y, width: Math.ceil(right) - x, height: Math.ceil(bottom) - y };
  return window ? intersection(bounds, window) : bounds;
}

/** Walks down an outline, keeping the edges that cross the present line in order from left to right. */
export class Sweep {
  /** The edges that cross the line last scanned. */
  readonly active: Edge[] = [];
  readonly #edges: readonly Edge[];
  #waiting = 0;

  constructor(edges: readonly Edge[]) {
    this.#edges = edges;
  }

  /** Moves to the line at height `y`, which must not be above the last one. */
  scan(y: number): void {
    const { active } = this;
    const edges = this.#edges;
    while (this.#waiting < edges.length && edges[this.#waiting].top <= y) active.push(edges[this.#waiting++]);
    let kept = 0;
    for (const edge of active) {
      if (edge.bottom <= y) continue;
      edge.crossing = edgeAt(edge, y);
      active[kept++] = edge;
    }
    while (active.length > kept) active.pop();
    sortByCrossing(active);
  }

  /** The first height below the line last scanned at which an edge starts or ends. */
  nextCorner(): number {
    let corner = this.#waiting < this.#edges.length ? this.#edges[this.#waiting].top : Infinity;
    for (const edge of this.active) corner = Math.min(corner, edge.bottom);
    return corner;
  }
}

/** Up to this many edges, insertion beats the built-in sort, since they are nearly in order already. */
const FEW_EDGES = 128;

function sortByCrossing(edges: Edge[]): void {
  if (edges.length > FEW_EDGES) {
    edges.sort(compareCrossings);
    return;
  }
  for (let index = 1; index < edges.length; index++) {
    const edge = edges[index];
    let place = index;
    for (; place > 0 && compareCrossings(edges[place - 1], edge) > 0; place--) edges[place] = edges[place - 1];
    edges[place] = edge;
  }
}

/** Ties are broken by direction, so that the order does not depend on the row where the sweep began. */
function compareCrossings(first: Edge, second: Edge): number {
  return first.crossing - second.crossing || first.slope - second.slope || first.winding - second.winding;
}
