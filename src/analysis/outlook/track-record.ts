import { sum } from 'd3-array';
import type { RunContext } from '../../engine/rulebook';
import { reviewsEffectiveIn } from '../../engine/timeline/schedule';
import { statedFamily } from '../../engine/timeline/stated-baskets';
import { marketAsOf } from '../../market/as-of';
import { tickersOf } from '../../market/basics/collections';
import { addMonths, lastDayOf, monthOf, shiftMonth, type Day, type Month } from '../../market/calendar/day';
import { tickersOn } from '../../engine/basket';
import { chosenAt } from '../review/review';
import { Forecast } from './outlook';

const HORIZONS = [3, 2, 1];
const RUNS = 200;
const MOST_REVIEWS = 6;
/** A review is left out unless the prices start so many months before its data date. */
const SHORTEST_PAST = 9;

export interface PastCall {
  month: Month;
  ticker: string;
  member: boolean;
  chosen: boolean;
  /** For each horizon. */
  odds: number[];
}

export interface TrackRecord {
  reviews: Month[];
  /** Months before the data date. */
  horizons: number[];
  runs: number;
  /** The stocks that entered or left, or were given a real chance of it. */
  calls: PastCall[];
  /** The sums of (odds − outcome)². A plain preview counts as odds of 0 or 1. */
  error: { outlook: number; preview: number };
}

/** What happened: the basket that the data state from the effective date, else the review on all the data. */
function outcomeOf(runContext: RunContext, index: string, month: Month, effective: Day): Set<string> {
  const stated = statedFamily(runContext, effective).get(index);
  return new Set(
    stated?.date === effective && !stated.partial
      ? tickersOn(stated.members.keys(), effective)
      : chosenAt(runContext, month, index).tickers,
  );
}

/** The odds that past reviews would have been given, each from the data as they stood at a month's end. */
export function* trackRecord(runContext: RunContext, index: string): Generator<number, TrackRecord> {
  const { market } = runContext;
  const { first = '', last = '' } = market.calendar;
  const reviews = (first ? reviewsEffectiveIn(runContext, { from: first, to: addMonths(last, 2) }) : [])
    .filter(({ kind, dates }) => kind === 'review' && dates.data <= last)
    .filter(({ dates }) => dates.data >= addMonths(first, SHORTEST_PAST))
    .slice(-MOST_REVIEWS);
  const record: TrackRecord = {
    reviews: reviews.map(({ month }) => month),
    horizons: HORIZONS,
    runs: RUNS,
    calls: [],
    error: { outlook: 0, preview: 0 },
  };

  for (const [number, { month, dates }] of reviews.entries()) {
    const outcome = outcomeOf(runContext, index, month, dates.effective);
    const calls = new Map<string, PastCall>();
    for (const [at, months] of HORIZONS.entries()) {
      const known = marketAsOf(market, lastDayOf(shiftMonth(monthOf(dates.data), -months)));
      const forecast = new Forecast({ runContext: { ...runContext, market: known }, month, index });
      const work = forecast.after(RUNS);
      let step = work.next();
      for (; !step.done; step = work.next()) yield (number + (at + step.value) / HORIZONS.length) / reviews.length;

      const named = (ticker: string): string => market.security(ticker).tickerOn(dates.effective);
      const odds = new Map(step.value.stocks.map((stock) => [named(stock.ticker), stock]));
      const plain = new Set(tickersOf(forecast.previewed.members).map(named));
      const all = new Set([...odds.keys(), ...outcome, ...plain]);
      const error = (chance: (ticker: string) => number): number =>
        sum(all, (ticker) => (chance(ticker) - Number(outcome.has(ticker))) ** 2);
      record.error.outlook += error((ticker) => odds.get(ticker)?.odds ?? 0);
      record.error.preview += error((ticker) => Number(plain.has(ticker)));
      for (const ticker of all) {
        const call = calls.get(ticker) ?? { month, ticker, chosen: outcome.has(ticker), odds: HORIZONS.map(() => 0) };
        call.odds[at] = odds.get(ticker)?.odds ?? 0;
        calls.set(ticker, { ...call, member: odds.get(ticker)?.member ?? false });
      }
    }
    record.calls.push(
      ...[...calls.values()].filter(
        ({ member, chosen, odds }) =>
          member !== chosen || odds.some((chance) => Math.abs(chance - Number(chosen)) >= 0.2),
      ),
    );
  }
  return record;
}
