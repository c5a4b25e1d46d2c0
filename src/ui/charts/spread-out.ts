import { itemAt } from '../../text/required';

const PASSES = 200;

/** Moves labels apart, as little as it takes, so that each has `room` within the range. */
export function spreadOut(positions: readonly number[], room: number, [low, high]: [number, number]): number[] {
  const placed = [...positions];
  for (let pass = 0; pass < PASSES; pass++) {
    for (let position = 1; position < placed.length; position++) {
      const earlier = itemAt(placed, position - 1);
      const later = itemAt(placed, position);
      const push = (room - (later - earlier)) / 2;
      if (push <= 0) continue;
      placed[position - 1] = Math.max(low, earlier - push);
      placed[position] = Math.min(high, later + push);
    }
  }
  return placed;
}
