/** The indexes of a longest rising subsequence. Negative values take no part. */
export function longestRise(values: number[]): Set<number> {
  /** For each length, the index of the smallest value that ends a rise so long. */
  const ends: number[] = [];
  const endValues: number[] = [];
  /** For each index, the one before it in the longest rise that ends there. */
  const previous: (number | undefined)[] = [];
  values.forEach((value, index) => {
    if (value < 0) return;
    // A binary search finds the shortest rise that this value can't extend.
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (endValues[middle]! < value) low = middle + 1;
      else high = middle;
    }
    previous[index] = ends[low - 1];
    ends[low] = index;
    endValues[low] = value;
  });
  const rise = new Set<number>();
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) rise.add(index);
  return rise;
}
