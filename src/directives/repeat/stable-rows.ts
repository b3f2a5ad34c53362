/**
 * The largest set of rows that are already in the right order, so that only the others need to move. `positions` has
 * each row's old index, or -1 for a new row. This is the longest increasing subsequence, in O(n log n).
 */
export function stableRows(positions: number[]): Uint8Array {
  /** For each length, the row that ends the best sequence of that length. */
  const ends: number[] = [];
  const before = new Int32Array(positions.length);
  positions.forEach((position, row) => {
    if (position < 0) return;
    let [low, high] = [0, ends.length];
    if (high && positions[ends[high - 1]] < position) low = high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions[ends[middle]] < position) low = middle + 1;
      else high = middle;
    }
    before[row] = low ? ends[low - 1] : -1;
    ends[low] = row;
  });

  const isStable = new Uint8Array(positions.length);
  for (let row = ends.at(-1) ?? -1; row >= 0; row = before[row]) isStable[row] = 1;
  return isStable;
}
