/**
 * An area in whole pixels, from its top left corner.
 *
 * @category Drawing
 */
export interface Rectangle {
  /** The left edge. */
  readonly x: number;
  /** The top edge. */
  readonly y: number;
  /** Pixels across. */
  readonly width: number;
  /** Pixels down. */
  readonly height: number;
}

/** Pixels across and down. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The area that holds nothing. */
export const NOWHERE: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

/** Whether the area has no pixels. */
export function isEmpty(area: Rectangle): boolean {
  return area.width <= 0 || area.height <= 0;
}

/** Whether the two have the same position and size. */
export function isSameArea(first: Rectangle, second: Rectangle): boolean {
  return first.x === second.x && first.y === second.y && first.width === second.width && first.height === second.height;
}

/** Whether any pixel lies in both. Unlike `intersection`, it makes no rectangle. */
export function overlaps(first: Rectangle, second: Rectangle): boolean {
  return (
    Math.max(first.y, second.y) < Math.min(first.y + first.height, second.y + second.height) &&
    Math.max(first.x, second.x) < Math.min(first.x + first.width, second.x + second.width)
  );
}

/** The pixels that lie in both. */
export function intersection(first: Rectangle, second: Rectangle): Rectangle {
  const x = Math.max(first.x, second.x);
  const y = Math.max(first.y, second.y);
  const width = Math.min(first.x + first.width, second.x + second.width) - x;
  const height = Math.min(first.y + first.height, second.y + second.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : NOWHERE;
}

/** The smallest area that holds both. */
export function union(first: Rectangle, second: Rectangle): Rectangle {
  if (isEmpty(first)) return second;
  if (isEmpty(second)) return first;
  const x = Math.min(first.x, second.x);
  const y = Math.min(first.y, second.y);
  const width = Math.max(first.x + first.width, second.x + second.width) - x;
  const height = Math.max(first.y + first.height, second.y + second.height) - y;
  return { x, y, width, height };
}

/** The same area, moved. */
export function translated(area: Rectangle, right: number, down: number): Rectangle {
  return { x: area.x + right, y: area.y + down, width: area.width, height: area.height };
}
