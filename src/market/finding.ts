import type { Note } from '../text/note';
import type { Day } from './day';
import type { Origin } from './tables';

/** A row of a file, or a stock's price on a day, which leads to one. */
export type Spot = Origin | { ticker: string; day: Day };

/** Something about the data that the user should know, with the first of the rows that show it. */
export interface Finding {
  what: Note;
  rows?: { spot: Spot; detail?: Note }[];
}

export const MOST_ROWS_LISTED = 100;
