import { bisector } from 'd3-array';
import { required } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { note, Refusal } from '../../text/note';
import { warning, type Warning } from '../../engine/warning';

export const HOME_CURRENCY = 'VND';

/** What each day's VND level is multiplied by: the first day's rate over that day's. */
export function conversion(
  market: Market,
  currency: string,
  days: readonly Day[],
): { factors: Float64Array; warnings: Warning[] } {
  const factors = new Float64Array(days.length).fill(1);
  if (currency === HOME_CURRENCY) return { factors, warnings: [] };
  const rates = market.rates(currency);
  const firstDay = required(days[0], 'the first day');
  const first = market.rateOn(currency, firstDay);
  if (first === undefined) {
    const given = rates[0]
      ? note('refusal.ratesStart', { currency, day: rates[0].date })
      : note('refusal.noRates', { currency });
    throw new Refusal(note('refusal.missingRate', { currency, day: firstDay, given }));
  }
  const carried: Day[] = [];
  const byDate = bisector((row: (typeof rates)[number]) => row.date);
  days.forEach((day, at) => {
    const latest = required(rates[byDate.right(rates, day) - 1], 'a rate after the first');
    if (latest.date !== day) carried.push(day);
    factors[at] = first / latest.rate;
  });
  const what = note('warning.carriedRates', { currency, count: carried.length, days: carried });
  return { factors, warnings: carried.length > 0 ? [warning(what, { days: carried, weightsOnly: true })] : [] };
}
