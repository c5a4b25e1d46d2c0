import { compareText, required } from '../../market/basics/collections';
import type { Statistic } from '../../market/statistics/statistics';
import type { Measure, StatisticMeasure } from '../trace';

export function statisticMeasure(
  scale: Omit<Measure, 'of'>,
  compute: (ticker: string) => Statistic | undefined,
): StatisticMeasure {
  const known = new Map<string, Statistic | null>();
  const statistic = (ticker: string): Statistic | undefined => {
    let found = known.get(ticker);
    if (found === undefined) known.set(ticker, (found = compute(ticker) ?? null));
    return found ?? undefined;
  };
  return { ...scale, statistic, of: (ticker) => statistic(ticker)?.value };
}

/** The measure of a stock that an earlier step has shown to have it. */
export const measured = ({ of, measure }: Measure, ticker: string): number =>
  required(of(ticker), `the ${measure} of ${ticker}`);

/** Largest first, by each measure in turn. Ties that remain go by ticker. */
export function inOrderOf(tickers: readonly string[], measures: readonly Measure[]): string[] {
  const rows = tickers.map((ticker) => ({
    ticker,
    values: measures.map(({ of, ascending }) => (ascending ? -(of(ticker) ?? Infinity) : (of(ticker) ?? -Infinity))),
  }));
  rows.sort((a, b) => {
    const deciding = a.values.findIndex((value, position) => value !== b.values[position]);
    if (deciding < 0) return compareText(a.ticker, b.ticker);
    return Number(b.values[deciding]) - Number(a.values[deciding]);
  });
  return rows.map((row) => row.ticker);
}
