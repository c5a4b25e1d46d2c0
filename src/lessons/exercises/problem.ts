import type { Random } from '../../sample/random';
import type { Note, Quantity } from '../../text/note';

export type Cell = string | Note | Quantity | undefined;

/** A figure counts as right if it is within `tolerance`, which leaves room for rounding on the way. */
export type Answer = { figure: Quantity; tolerance: number } | { tickers: string[]; among: string[] };

export interface Question {
  asks: Note;
  /** The engine's own. */
  answer: Answer;
  /** The way to it, from the engine's record. */
  solution: Note[];
}

export interface Problem {
  given: Note[];
  table?: { columns: Note[]; rows: Cell[][] };
  questions: Question[];
}

/** A whole multiple of `step` from `low` to `high`, which keeps the sums easy. */
export const draw = (random: Random, low: number, high: number, step = 1): number =>
  Number((low + step * Math.floor(random.between(0, Math.round((high - low) / step) + 1))).toPrecision(12));

export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
  const left = [...items];
  return items.map(() => left.splice(draw(random, 0, left.length - 1), 1)[0]!);
}

export const exactly = (value: number, unit: Quantity['unit']): Quantity => ({ value, unit, exact: true });
