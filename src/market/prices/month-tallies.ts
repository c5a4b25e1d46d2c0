import type { MonthSlice, TradingCalendar } from '../calendar/calendar';
import type { Series } from './series';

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
 * out once. They are packed because a long history has hundreds of thousands of them. Only the months of a stock's
 * rows are kept, and none if those lie far apart: the others take little work, and would outweigh the prices.
 */
export class MonthTallies {
  readonly figures: Float64Array;
  private readonly first: number = 0;
  private readonly months: number = 0;

  constructor(
    calendar: TradingCalendar,
    series: Series | undefined,
    private readonly tally: Tally,
  ) {
    if (series && !series.positions && series.close.length > 0) {
      const { start = 0, close } = series;
      this.first = calendar.monthAt(start);
      this.months = calendar.monthAt(start + close.length - 1) + 1 - this.first;
    }
    // The last place is for a month, or a part of one, that is not kept.
    this.figures = new Float64Array((this.months + 1) * WIDTH);
  }

  forgetFrom(month: number): void {
    this.figures.fill(0, Math.max(0, month - this.first) * WIDTH);
  }

  /** Where a month's figures start. Those that are not kept last until the next are asked for. */
  find(slice: MonthSlice): number {
    const month = slice.position - this.first;
    if (!slice.whole || month < 0 || month >= this.months) {
      this.tally(slice, this.figures, this.months * WIDTH);
      return this.months * WIDTH;
    }
    const at = month * WIDTH;
    if (!this.figures[at + DONE]) {
      this.tally(slice, this.figures, at);
      this.figures[at + DONE] = 1;
    }
    return at;
  }
}
