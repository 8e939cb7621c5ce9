import type { Rectangle, Size } from "../surface/index.ts";

/**
 * The `part` that shows of a picture stretched over `placed`. Each pixel is the mean of what it covers, weighted by
 * area: fine lines fade instead of vanishing, and whole multiples stay sharp.
 */
export function resample(plane: Uint8Array, size: Size, placed: Rectangle, part: Rectangle): Uint8Array {
  const result = new Uint8Array(part.width * part.height);
  const [left, top] = [part.x - placed.x, part.y - placed.y];
  if (placed.width === size.width && placed.height === size.height) {
    for (let y = 0, from = top * size.width + left; y < part.height; y++, from += size.width) {
      result.set(plane.subarray(from, from + part.width), y * part.width);
    }
    return result;
  }
  const columns = boundaries(left, part.width, size.width, placed.width);
  const rows = boundaries(top, part.height, size.height, placed.height);
  const firstColumn = Math.floor(columns[0]);
  const endColumn = Math.ceil(columns[part.width]);
  const sums = new Float64Array(endColumn - firstColumn);
  for (let y = 0; y < part.height; y++) {
    sums.fill(0);
    for (let row = Math.floor(rows[y]); row < rows[y + 1]; row++) {
      const weight = overlap(rows, y, row);
      const start = row * size.width + firstColumn;
      for (let index = 0; index < sums.length; index++) sums[index] += plane[start + index] * weight;
    }
    for (let x = 0; x < part.width; x++) {
      let mean = 0;
      for (let column = Math.floor(columns[x]); column < columns[x + 1]; column++) {
        mean += sums[column - firstColumn] * overlap(columns, x, column);
      }
      result[y * part.width + x] = mean + 0.5001;
    }
  }
  return result;
}

/** Where in the source each of `count` new pixels begins, and where the last one ends. */
function boundaries(first: number, count: number, sourceLength: number, newLength: number): Float64Array {
  const positions = new Float64Array(count + 1);
  for (let index = 0; index <= count; index++) {
    positions[index] = Math.min(((first + index) * sourceLength) / newLength, sourceLength);
  }
  return positions;
}

/** The share of a new pixel that one source pixel fills. */
function overlap(positions: Float64Array, index: number, sourceIndex: number): number {
  const start = positions[index];
  const end = positions[index + 1];
  return (Math.min(end, sourceIndex + 1) - Math.max(start, sourceIndex)) / (end - start);
}
