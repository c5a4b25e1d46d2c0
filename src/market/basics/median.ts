const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * The median of the first `count` values, which it reorders. It selects and does not sort, and moves values without a
 * branch: a history takes some 200,000 medians, of figures in no predictable order.
 */
export function medianOf(values: Float64Array, count: number): number {
  if (count === 0) return NaN;
  const middle = count >> 1;
  for (let low = 0, high = count, turn = 1; high - low > 1; turn++) {
    // Steps of the golden ratio, so that no run or valley in the values makes the search slow.
    const share = turn * GOLDEN_RATIO;
    const pivot = values[low + Math.floor((share - Math.floor(share)) * (high - low))]!;
    let below = low;
    for (let at = low; at < high; at++) {
      const value = values[at]!;
      values[at] = values[below]!;
      values[below] = value;
      below += +(value < pivot);
    }
    if (middle < below) {
      high = below;
      continue;
    }
    // The values that equal the pivot come next.
    low = below;
    for (let at = below; at < high; at++) {
      if (values[at] !== pivot) continue;
      values[at] = values[low]!;
      values[low++] = pivot;
    }
    if (middle < low) break;
  }
  const upper = values[middle]!;
  if (count % 2 === 1) return upper;
  let lower = values[0]!;
  for (let at = 1; at < middle; at++) if (values[at]! > lower) lower = values[at]!;
  return (lower + upper) / 2;
}
