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
  let after = 0;
  const skipped = published.filter((day) => {
    while (after < book.days.length && book.days[after]! < day) after++;
    const [before, next] = [book.days[after - 1], book.days[after]];
    return before && next && next !== day && daysBetween(before, next) <= LONGEST_CLOSURE;
  });
  if (skipped.length === 0) return book;
  const days = [...book.days, ...skipped].sort();
  const positions = new Map(days.map((day, at) => [day, at]));
  const moved = book.days.map((day) => positions.get(day)!);
  return { days, series: new Map([...book.series].map(([ticker, own]) => [ticker, relaid(own, (at) => moved[at]!)])) };
}
