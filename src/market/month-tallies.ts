import type { MonthSlice } from './calendar';

/** What is kept of each month, by position. */
export const VALUE = 0;
export const TOTAL = 1;
/** The trading days behind the value. */
export const DAYS = 2;
/** Those of them whose row gave a figure. */
export const GIVEN = 3;
const DONE = 4;
const WIDTH = 5;

/** Writes a month's four figures into `into`, from `at` on. */
export type Tally = (slice: MonthSlice, into: Float64Array, at: number) => void;

/**
 * One stock's figures of one kind, month by month. Windows of successive reviews overlap, so each whole month is worked
 * out once. They are packed because a long history has hundreds of thousands of them.
 */
export class MonthTallies {
  readonly figures: Float64Array;

  constructor(
    private readonly months: number,
    private readonly tally: Tally,
  ) {
    // The last place is for a part of a month, which is not kept.
    this.figures = new Float64Array((months + 1) * WIDTH);
  }

  forgetFrom(month: number): void {
    this.figures.fill(0, month * WIDTH);
  }

  /** Where a month's figures start. Those of a part of a month last until the next part is asked for. */
  find(slice: MonthSlice): number {
    const at = (slice.whole ? slice.position : this.months) * WIDTH;
    if (!slice.whole || !this.figures[at + DONE]) {
      this.tally(slice, this.figures, at);
      this.figures[at + DONE] = 1;
    }
    return at;
  }
}
