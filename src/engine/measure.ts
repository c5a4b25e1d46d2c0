import { cached, compareText } from '../market/collections';
import type { MonthFigure, Statistic } from '../market/statistics';
import type { Input, Scale } from './trace';

/** Something that can be measured of each stock, as of one review. */
export interface Measure extends Scale {
  /** What to add to the data where `of` has no answer. */
  needs: Input;
  of: (ticker: string) => number | undefined;
  /** Ranks the smallest first. */
  ascending?: boolean;
}

/** A measure that can be opened to show the months behind it. */
export interface StatisticMeasure extends Measure {
  statistic: (ticker: string) => Statistic | undefined;
}

/** One stock's statistic with its months, as plain data. */
export type OpenedStatistic = Scale & Omit<Statistic, 'months'> & { months: MonthFigure[] };

export function opened({ measure, unit, statistic }: StatisticMeasure, ticker: string): OpenedStatistic | undefined {
  const found = statistic(ticker);
  return found && { measure, unit, ...found, months: found.months() };
}

export function statisticMeasure(
  scale: Omit<Measure, 'of'>,
  compute: (ticker: string) => Statistic | undefined,
): StatisticMeasure {
  const known = new Map<string, Statistic | null>();
  const statistic = (ticker: string): Statistic | undefined =>
    cached(known, ticker, () => compute(ticker) ?? null) ?? undefined;
  return { ...scale, statistic, of: (ticker) => statistic(ticker)?.value };
}

/** Largest first, by each measure in turn. Ties that remain go by ticker. */
export function inOrderOf(tickers: readonly string[], measures: readonly Measure[]): string[] {
  const rows = tickers.map((ticker) => ({
    ticker,
    values: measures.map(({ of, ascending }) => (ascending ? -(of(ticker) ?? Infinity) : (of(ticker) ?? -Infinity))),
  }));
  rows.sort((a, b) => {
    const at = a.values.findIndex((value, position) => value !== b.values[position]);
    return at < 0 ? compareText(a.ticker, b.ticker) : b.values[at]! - a.values[at]!;
  });
  return rows.map((row) => row.ticker);
}
