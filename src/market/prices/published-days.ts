import { bisectLeft } from 'd3-array';
import { required } from '../basics/collections';
import { LONGEST_CLOSURE } from '../calendar/calendar';
import { daysBetween, isWeekend, type Day } from '../calendar/day';
import type { PriceBook } from './price-book';
import { relaid } from './series';
import type { RowTables } from '../schema/tables';

/** The days on which an index was published, and so the market was open. */
export function publishedDays({ levels, holidays }: RowTables): Day[] {
  const closed = new Set(holidays.map(({ date }) => date));
  return [...new Set(levels.map(({ date }) => date))].filter((day) => !closed.has(day) && !isWeekend(day)).sort();
}

/** The book with a day of no rows for each published day that it skips. A long gap is missing data, and stays a gap. */
export function withDays(book: PriceBook, published: readonly Day[]): PriceBook {
  const skipped = published.filter((day) => {
    const after = bisectLeft(book.days, day);
    const before = book.days[after - 1];
    const next = book.days[after];
    return before && next && next !== day && daysBetween(before, next) <= LONGEST_CLOSURE;
  });
  if (skipped.length === 0) return book;
  const days = [...book.days, ...skipped].sort();
  const moved = book.days.map((day) => bisectLeft(days, day));
  const positionNow = (at: number): number => required(moved[at], 'the position of a day with prices');
  return { days, series: new Map([...book.series].map(([ticker, series]) => [ticker, relaid(series, positionNow)])) };
}
