import { deviation } from 'd3-array';
import { adjust, PLAIN_TREATMENT } from './adjustment';
import { referencePrice } from './price-moves';
import { eveOf, type Security } from './security';
import type { Window } from './statistics';

const TRADING_DAYS_A_YEAR = 250;

/** The sample standard deviation of daily figures, scaled to a year. */
export function yearlyDeviation(daily: Iterable<number>): number | undefined {
  const ofDays = deviation(daily);
  return ofDays && ofDays * Math.sqrt(TRADING_DAYS_A_YEAR);
}

/** Each day's change in price since the listing, adjusted for corporate actions. Regular dividends are not put back. */
function dailyChanges(security: Security, { from, to, exchanges }: Window): number[] {
  const { calendar, closes, exDates } = security;
  const start = Math.max(calendar.positionFrom(from), calendar.positionFrom(security.listedAsOf(to, exchanges)) + 1);
  const eventful = new Set(exDates.map(({ date }) => calendar.positionFrom(date)));
  const changes: number[] = [];
  for (let at = start, end = calendar.positionUpTo(to); at <= end; at++) {
    const before = eventful.has(at) ? referencePrice(security, at).price : closes[at - 1]!;
    if (before > 0) changes.push(closes[at]! / before - 1);
  }
  return changes;
}

export function priceReturn(security: Security, window: Window): number | undefined {
  const changes = dailyChanges(security, window);
  return changes.length > 0 ? changes.reduce((growth, change) => growth * (1 + change), 1) - 1 : undefined;
}

export const volatility = (security: Security, window: Window): number | undefined =>
  yearlyDeviation(dailyChanges(security, window));

/** The window's cash dividends, for each share as it is at the end, over the close. */
export function dividendYield(security: Security, { from, to }: Window): number | undefined {
  let paid = 0;
  for (const { date, events } of security.exDates) {
    if (date < from || date > to) continue;
    for (const { type, amount = 0 } of events)
      if (type === 'cash_dividend' || type === 'special_dividend') paid += amount;
    paid /= adjust(security.closeOn(eveOf(date)) ?? NaN, events, PLAIN_TREATMENT).multiple;
  }
  const close = security.closeOn(to);
  return close && paid / close;
}
