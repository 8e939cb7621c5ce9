const NONE = 0;
const LEFT = 1;
const ABOVE = 2;
const AVERAGE = 3;
const PAETH = 4;

/**
 * Restores a row of a PNG in place. The byte at `start` names its filter, and each of the `length` after it is the
 * difference from a guess, made from the bytes a pixel to the left and above. Returns false for an unknown filter.
 */
export function unfilter(
  data: Uint8Array,
  start: number,
  length: number,
  pixelBytes: number,
  isFirst: boolean,
): boolean {
  const filter = data[start];
  if (filter === NONE || filter > PAETH) return filter === NONE;
  for (let at = start + 1; at <= start + length; at++) {
    const hasLeft = at - pixelBytes > start;
    const left = hasLeft ? data[at - pixelBytes] : 0;
    const above = isFirst ? 0 : data[at - length - 1];
    if (filter === LEFT) data[at] += left;
    else if (filter === ABOVE) data[at] += above;
    else if (filter === AVERAGE) data[at] += (left + above) >> 1;
    else data[at] += nearest(left, above, hasLeft && !isFirst ? data[at - length - 1 - pixelBytes] : 0);
  }
  return true;
}

/** The neighbour that is nearest to what a smooth slope through all three would give. */
function nearest(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}
