const GOLDEN = 40_503;

/**
 * The median of the first `count` values, which it reorders. It selects and does not sort, and moves values without a
 * branch: a history takes some 200,000 medians, of figures in no predictable order.
 */
export function medianOf(values: Float64Array, count: number): number {
  if (count === 0) return NaN;
  const middle = count >> 1;
  for (let low = 0, high = count, turn = 1; high - low > 1; turn++) {
    // Steps of the golden ratio, so that no run or valley in the values makes the search slow.
    const pivot = values[low + Math.floor((((turn * GOLDEN) & 0xff_ff) * (high - low)) / 0x1_00_00)]!;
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
  let lower = count % 2 === 1 ? upper : values[0]!;
  for (let at = 1; count % 2 === 0 && at < middle; at++) if (values[at]! > lower) lower = values[at]!;
  return (lower + upper) / 2;
}
