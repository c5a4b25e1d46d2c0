/** Moves labels apart, as little as it takes, so that each has `room` within the range. */
export function spreadOut(positions: readonly number[], room: number, [low, high]: [number, number]): number[] {
  const placed = [...positions];
  for (let pass = 0; pass < 200; pass++) {
    for (let at = 1; at < placed.length; at++) {
      const push = (room - (placed[at]! - placed[at - 1]!)) / 2;
      if (push <= 0) continue;
      placed[at - 1] = Math.max(low, placed[at - 1]! - push);
      placed[at] = Math.min(high, placed[at]! + push);
    }
  }
  return placed;
}
