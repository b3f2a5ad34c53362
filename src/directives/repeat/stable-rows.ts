/**
 * The largest set of rows that are already in the right order, so that only the others need to move. `positions` has
 * each row's old index, or -1 for a new row. This is the longest increasing subsequence, in O(n log n).
 */
export function stableRows(positions: number[]): boolean[] {
  /** For each length, the row that ends the best sequence of that length. */
  const ends: number[] = [];
  const before = positions.map(() => -1);
  positions.forEach((position, row) => {
    if (position < 0) return;
    let [low, high] = [0, ends.length];
    if (high && positions[ends[high - 1]] < position) low = high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions[ends[middle]] < position) low = middle + 1;
      else high = middle;
    }
    if (low) before[row] = ends[low - 1];
    ends[low] = row;
  });

  const isStable = positions.map(() => false);
  for (let row = ends.at(-1) ?? -1; row >= 0; row = before[row]) isStable[row] = true;
  return isStable;
}
