import { groupBy, sumOf } from '../../market/basics/collections';
import { daysBetween, type Day, type Period } from '../../market/calendar/day';
import { yearlyDeviation } from '../../market/statistics/returns';
import type { IndexHistory, Levels } from './history';

const DAYS_A_YEAR = 365.25;

/** Offsets into a history: the close that a period starts from, and the one that it ends on. */
export type Window = readonly [first: number, last: number];

export interface Performance extends Period {
  priceReturn: number;
  totalReturn: number;
  /** The total return as a yearly rate, for a year or more. */
  yearlyReturn?: number;
  /** Of daily price returns, scaled to a year. */
  volatility?: number;
  drawdown: { depth: number; peak: Day; trough: Day };
  /** What reinvested dividends added over the period. */
  dividendYield: number;
  /** One way, summed over the period's changes of basket. */
  turnover: number;
  years: number;
}

export function windowOf(days: readonly Day[], period: Partial<Period> = {}): Window {
  const closeOf = (day: Day): number =>
    Math.max(
      0,
      days.findLastIndex((candidate) => candidate <= day),
    );
  const first = period.from ? closeOf(period.from) : 0;
  return [first, Math.max(first, period.to ? closeOf(period.to) : days.length - 1)];
}

export function dailyReturns(levels: Float64Array, [first, last]: Window): Float64Array {
  return levels.subarray(first + 1, last + 1).map((level, at) => level / levels[first + at]! - 1);
}

function drawdownOf({ days, price }: Levels, [first, last]: Window): Performance['drawdown'] {
  let worst = { depth: 0, peak: days[first]!, trough: days[first]! };
  for (let at = first, peak = first; at <= last; at++) {
    if (price[at]! > price[peak]!) peak = at;
    const depth = price[at]! / price[peak]! - 1;
    if (depth < worst.depth) worst = { depth, peak: days[peak]!, trough: days[at]! };
  }
  return worst;
}

export function performanceOf(history: Levels & Pick<IndexHistory, 'log'>, window: Window): Performance {
  const [first, last] = window;
  const from = history.days[first]!;
  const to = history.days[last]!;
  const growthOf = (levels: Float64Array): number => levels[last]! / levels[first]!;
  const price = growthOf(history.price);
  const total = growthOf(history.totalReturn);
  const years = daysBetween(from, to) / DAYS_A_YEAR;
  return {
    from,
    to,
    years,
    priceReturn: price - 1,
    totalReturn: total - 1,
    yearlyReturn: daysBetween(from, to) >= 365 ? total ** (1 / years) - 1 : undefined,
    volatility: yearlyDeviation(dailyReturns(history.price, window)),
    drawdown: drawdownOf(history, window),
    dividendYield: total / price - 1,
    turnover: sumOf(history.log, ({ date, basket }) => (basket && date > from && date <= to ? basket.turnover : 0)),
  };
}

/** Each calendar year, from the last close of the year before, as far as the window reaches. */
export function performanceByYear(history: IndexHistory, [first, last]: Window): (Performance & { year: string })[] {
  const closes = Array.from({ length: last - first }, (_, at) => first + 1 + at);
  return [...groupBy(closes, (at) => history.days[at]!.slice(0, 4))].map(([year, ofYear]) => ({
    year,
    ...performanceOf(history, [Math.min(...ofYear) - 1, Math.max(...ofYear)]),
  }));
}
