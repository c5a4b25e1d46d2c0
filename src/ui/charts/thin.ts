const MOST_POINTS = 800;

/** Positions to draw out of `first` to `last`: the ends, and each stretch's high and low of every line, so peaks survive. */
export function thin(lines: readonly ArrayLike<number>[], first: number, last: number): number[] {
  const count = last - first + 1;
  if (count <= MOST_POINTS) return Array.from({ length: count }, (_, offset) => first + offset);
  const stretch = Math.ceil((count * 2 * Math.min(lines.length, 2)) / MOST_POINTS);
  const kept = new Set([first, last]);
  for (const line of lines) {
    for (let start = first; start <= last; start += stretch) {
      let low = start;
      let high = start;
      for (let position = start; position < start + stretch && position <= last; position++) {
        const value = line[position] ?? NaN;
        if (value < (line[low] ?? NaN)) low = position;
        if (value > (line[high] ?? NaN)) high = position;
      }
      kept.add(low).add(high);
    }
  }
  return [...kept].sort((a, b) => a - b);
}
