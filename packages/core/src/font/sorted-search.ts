/** The index of the first of `count` rising keys that is at least `wanted`, if there is one. */
export function firstReaching(count: number, wanted: number, keyAt: (index: number) => number): number | undefined {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (keyAt(middle) < wanted) low = middle + 1;
    else high = middle;
  }
  return low < count ? low : undefined;
}
