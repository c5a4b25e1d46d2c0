import type { Note } from '../../text/note';
import type { Day, Period } from '../calendar/day';
import type { Origin } from './tables';

/** A row of a file, or a stock's price on a day, which leads to one. */
export type Spot = Origin | { ticker: string; day: Day };

/** What a finding could make wrong. Without tickers it is every stock, and without a period every day. */
export interface Reach {
  tickers?: readonly string[];
  period?: Period;
  /** Roughly the share of a stock's value that is at stake, from 0 to 1. */
  size: number;
}

/** A correction that would settle a finding: a sheet's column, or all its ticker columns, read as another field. */
export interface Remedy {
  sheet: { name: string; signature: string };
  column: number | 'wide';
  label: string;
  field: string;
  /** The field is that of adjusted closes. */
  adjusts?: boolean;
}

export interface FindingRow {
  spot: Spot;
  detail?: Note;
  reach?: Reach;
}

/** Something about the data that the user should know, with the first of the rows that show it and all that have a reach. */
export interface Finding {
  what: Note;
  rows?: FindingRow[];
  reach?: Reach;
  remedy?: Remedy;
}

export const MOST_ROWS_LISTED = 100;

export const onDay = (ticker: string, day: Day | undefined, size: number): Reach => ({
  tickers: [ticker],
  period: day ? { from: day, to: day } : undefined,
  size,
});
