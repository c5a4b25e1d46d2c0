import { median, range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { sumOf } from '../../market/basics/collections';
import type { Market } from '../../market/market';
import { priceMove } from '../../market/statistics/price-moves';
import type { Security } from '../../market/securities/security';
import { firstPriced, isPriced, pricedCounts } from '../../market/prices/series';
import { tradingOn } from '../../market/prices/trading';
import { itemAt, required } from '../../text/required';

/** In trading days. Months are counted back from the last price, so that none is a part of one. */
export const MONTH = 21;
const QUARTER = 3 * MONTH;
const MONTHS = 12;
export const STEPS = MONTHS - 1;
/** Two months give one step from month to month. */
export const FEWEST_DAYS = 2 * MONTH;
/** A month with fewer trades says nothing of how a level of trading moves. */
const FEWEST_TRADES = 5;
/** A day on which fewer stocks than this share of the usual have a row is a gap in the data. */
const FULL_DAY = 0.8;

/** How one stock has behaved over the recent days. */
export interface RecentTrading {
  /** For each recent day: its close over the one before, with the trend taken out. */
  growth: Float64Array;
  /** For each recent day: its matched and put-through value, as multiples of that month's level. */
  matched: Float64Array;
  putThrough: Float64Array;
  /** The last month's median matched value over the days with a trade. NaN where the data give no trading. */
  level: number;
  /** The last month's medians over all its days, in shares. */
  usual: { matched: number; putThrough: number };
  /** The logarithm of each month's level over that of the month before. */
  steps: Float64Array;
}

/** The calendar positions of the last year's days that the data cover properly. */
export function recentDays({ calendar, prices }: Market): number[] {
  const { length } = calendar.days;
  const all = range(Math.max(0, length - MONTH * MONTHS), length);
  const rows = pricedCounts(prices.series.values(), length).subarray(all[0]);
  // Against the days around it, since the number of stocks may grow.
  return all.filter((_, at) => {
    const quarter = rows.slice(Math.max(0, at - QUARTER), at + 1);
    return itemAt(rows, at) >= FULL_DAY * required(median(quarter), 'the usual number of rows');
  });
}

function growthOn(security: Security, days: readonly number[]): number[] {
  const logs = days.map((at) => {
    const move = priceMove(security, at);
    // A move beyond the daily limit is an event that the data lack.
    return move && !move.beyondLimit ? Math.log1p(move.change) : 0;
  });
  const trend = sumOf(logs, (log) => log) / logs.length;
  return logs.map((log) => Math.exp(log - trend));
}

function recentTradingOf(security: Security, recent: readonly number[]): RecentTrading | undefined {
  const { series, calendar } = security;
  if (!series || !recent.slice(-MONTH).some((at) => isPriced(series, at))) return undefined;
  const lastDay = required(calendar.last, 'the last day with prices');
  const listed = calendar.positionFrom(security.listedAsOf(lastDay));
  const first = Math.max(listed, firstPriced(series));
  const days = recent.filter((at) => at >= first);
  if (days.length === 0) return undefined;

  const valuesOf = (trading: 'matchedValue' | 'tradingValue'): number[] =>
    days.map((at) => (isPriced(series, at) ? tradingOn(series, trading, at) : 0));
  const matched = valuesOf('matchedValue');
  const putThrough = valuesOf('tradingValue').map((value, at) => value - itemAt(matched, at));
  const months = range(MONTHS).map((back) =>
    matched.slice(-MONTH * (back + 1), -MONTH * back || undefined).filter((value) => value > 0),
  );
  const levels = months.map((values) => median(values) ?? 0);
  const levelAt = (at: number): number => itemAt(levels, Math.floor((days.length - 1 - at) / MONTH));
  const relative = (values: readonly number[]): number[] =>
    values.map((value, at) => (value > 0 ? value / levelAt(at) : 0));
  // A newer stock has fewer days, and repeats them in place of those that it lacks.
  const filled = (values: readonly number[]): Float64Array =>
    Float64Array.from(recent, (_, at) => {
      const daysBack = (recent.length - 1 - at) % values.length;
      const value = itemAt(values, values.length - 1 - daysBack);
      return Number.isFinite(value) ? value : 0;
    });
  const adjustedCloseAt = (at: number): number => {
    const day = itemAt(calendar.days, itemAt(days, at));
    return required(security.closeOn(day, lastDay), 'a close after the first price');
  };
  const lastMonth = range(Math.max(0, days.length - MONTH), days.length);
  const usually = (values: readonly number[]): number =>
    median(lastMonth, (at) => itemAt(values, at) / adjustedCloseAt(at)) ?? NaN;
  const stepAt = (back: number): number => {
    const trades = Math.min(itemAt(months, back).length, itemAt(months, back + 1).length);
    return trades < FEWEST_TRADES ? NaN : Math.log(itemAt(levels, back) / itemAt(levels, back + 1));
  };

  const given = days.slice(-MONTH).some((at) => isPriced(series, at) && tradingOn(series, 'matchedValue', at) >= 0);
  return {
    growth: filled(growthOn(security, days)),
    matched: filled(relative(matched)),
    putThrough: filled(relative(putThrough)),
    level: given ? itemAt(levels, 0) : NaN,
    usual: { matched: given ? usually(matched) : NaN, putThrough: usually(putThrough) || 0 },
    steps: Float64Array.from(range(STEPS), stepAt),
  };
}

/** Each stock that has a row in the last month. For a month that it lacks, its level moves as much as a typical stock's. */
export function recentTrading(market: Market, days: readonly number[]): Map<Security, RecentTrading> {
  const stocks = new Map(
    market.securities.flatMap((security) => {
      const stockTrading = recentTradingOf(security, days);
      return stockTrading ? [[security, stockTrading] as const] : [];
    }),
  );
  const typical =
    median(stocks.values(), ({ steps }) => {
      const known = steps.filter(Number.isFinite);
      return Math.sqrt(sumOf(known, (step) => step * step) / known.length);
    }) ?? 0;
  const random = randomLcg(0);
  for (const stockTrading of stocks.values())
    stockTrading.steps = stockTrading.steps.map((step) =>
      Number.isNaN(step) ? (random() < 0.5 ? -typical : typical) : step,
    );
  return stocks;
}
