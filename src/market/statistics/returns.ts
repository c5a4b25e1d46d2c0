import { deviation } from 'd3-array';
import { adjust, type Treatment } from '../securities/adjustment';
import { groupBy } from '../basics/collections';
import { eveOf, type Security } from '../securities/security';
import type { Window } from './statistics';

const TRADING_DAYS_A_YEAR = 250;

/** The sample standard deviation of daily figures, scaled to a year. */
export function yearlyDeviation(daily: Iterable<number>): number | undefined {
  const ofDays = deviation(daily);
  return ofDays && ofDays * Math.sqrt(TRADING_DAYS_A_YEAR);
}

/** Each day's change in price since the listing, adjusted for corporate actions. Regular dividends are not put back. */
function dailyChanges(security: Security, { from, to, exchanges }: Window, treatment: Treatment): number[] {
  const { calendar, exDates } = security;
  const start = Math.max(calendar.positionFrom(from), calendar.positionFrom(security.listedAsOf(to, exchanges)) + 1);
  const eventful = groupBy(exDates, ({ date }) => calendar.positionFrom(date));
  const changes: number[] = [];
  for (let at = start, end = calendar.positionUpTo(to); at <= end; at++) {
    let before = security.lastClose(at - 1);
    for (const { events } of eventful.get(at) ?? []) before = adjust(before, events, treatment).price;
    if (before > 0) changes.push(security.lastClose(at) / before - 1);
  }
  return changes;
}

export function priceReturn(security: Security, window: Window, treatment: Treatment): number | undefined {
  const changes = dailyChanges(security, window, treatment);
  return changes.length > 0 ? changes.reduce((growth, change) => growth * (1 + change), 1) - 1 : undefined;
}

export const volatility = (security: Security, window: Window, treatment: Treatment): number | undefined =>
  yearlyDeviation(dailyChanges(security, window, treatment));

/** The window's cash dividends, for each share as it is at the end, over the close. */
export function dividendYield(security: Security, { from, to }: Window): number | undefined {
  let paid = 0;
  for (const { date, events } of security.exDates) {
    if (date < from || date > to) continue;
    for (const { type, amount = 0 } of events)
      if (type === 'cash_dividend' || type === 'special_dividend') paid += amount;
    paid /= adjust(security.closeOn(eveOf(date)) ?? NaN, events, security.treatment).multiple;
  }
  const close = security.closeOn(to);
  return close && paid / close;
}
