// What a stock's ex-dates do to its share count, and to its price until it next trades.
import { itemAt } from '../../text/required';
import type { TradingCalendar } from '../calendar/calendar';
import { dayNumber, LONG_AGO, type Day } from '../calendar/day';
import { closeAt, lastPriced, positionOf, repeatsOfClose, type Series } from '../prices/series';
import type { EventRow } from '../schema/tables';
import { adjust, type Adjustment, type Treatment } from './adjustment';

export interface ExDate {
  date: Day;
  events: EventRow[];
}

/** What an ex-date does to the share count. */
export interface CountChange extends Pick<Adjustment, 'multiple' | 'added' | 'recut'> {
  date: Day;
  dayNumber: number;
}

export interface Carried {
  /** The adjusted close that each ex-date opens from, by calendar position. */
  openings: { at: number; price: number }[];
  countChanges: CountChange[];
}

const numberOf = (day: Day): number => (day === LONG_AGO ? -Infinity : dayNumber(day));

/** The last close up to a position, or the price that the latest ex-date since then, up to `through`, made of it. */
export function carriedClose(
  series: Series | undefined,
  openings: Carried['openings'],
  at: number,
  through = at,
): number {
  const priced = lastPriced(series, at);
  for (let next = openings.length - 1; next >= 0; next--) {
    const opening = itemAt(openings, next);
    if (opening.at <= priced) break;
    if (opening.at <= through) return opening.price;
  }
  return closeAt(series, priced);
}

/** Takes a count that holds at the end of `from` to the end of `to`, in either direction. */
export function carriedCount(changes: readonly CountChange[], shares: number, from: Day, to: Day): number {
  if (changes.length === 0 || from === to) return shares;
  const start = numberOf(from);
  const end = numberOf(to);
  let count = shares;
  if (start < end) {
    for (const change of changes)
      if (change.dayNumber > start && change.dayNumber <= end) count = count * change.multiple + change.added;
  } else {
    for (const change of changes.toReversed())
      if (change.dayNumber > end && change.dayNumber <= start) count = (count - change.added) / change.multiple;
  }
  return count;
}

/** Goes through the ex-dates in order. `sharesBefore` gives the count that a tender's cost is spread over. */
export function carryThrough(
  exDates: readonly ExDate[],
  trades: Series | undefined,
  calendar: TradingCalendar,
  treatment: Treatment,
  sharesBefore?: (exDate: ExDate) => number | undefined,
): Carried {
  const { openings, countChanges }: Carried = { openings: [], countChanges: [] };
  for (const exDate of exDates) {
    const { date, events } = exDate;
    const at = calendar.positionFrom(date);
    const close = carriedClose(trades, openings, at - 1, at);
    const { price, multiple, added, recut } = adjust(close, events, treatment, sharesBefore?.(exDate));
    // An event that would leave no price is not applied. A history names it.
    if (price <= 0) continue;
    if (multiple !== 1 || added !== 0) countChanges.push({ date, dayNumber: dayNumber(date), multiple, added, recut });
    openings.push({ at, price });
  }
  return { openings, countChanges };
}

/** The places of the rows with volume 0 that repeat the close from before an ex-date. They are no trades. */
export const stalePlaces = (series: Series, exDates: readonly ExDate[], calendar: TradingCalendar): number[] =>
  exDates.flatMap(({ date }) => repeatsOfClose(series, calendar.positionFrom(date)));

export function withoutStaleCloses(series: Series, exDates: readonly ExDate[], calendar: TradingCalendar): Series {
  const stale = stalePlaces(series, exDates, calendar);
  if (stale.length === 0) return series;
  const close = series.close.slice();
  for (const place of stale) close[place] = NaN;
  return { ...series, close };
}

/** Gives those rows the adjusted close. They stay rows, since they may hold put-through trades. */
export function withAdjustedCloses(given: Series, trades: Series, openings: Carried['openings']): Series {
  const close = given.close.map((stated, place) =>
    stated > 0 ? carriedClose(trades, openings, positionOf(given, place)) : stated,
  );
  return close.every((adjusted, place) => Object.is(adjusted, given.close[place])) ? given : { ...given, close };
}
