import type { IndexHistory } from './history';

export interface DividendGap {
  price: number;
  total: number;
  dividends: number;
  /** Each payer's part of the total return less the price return, the largest first. They add up to it. */
  payers: { ticker: string; part: number }[];
}

/**
 * Total return over price grows only on an ex-date. That growth, carried to the end with the price index, is the
 * day's part of the gap, and the day's payers share it by what they paid.
 */
export function dividendGap(
  { days, price, totalReturn, log }: Pick<IndexHistory, 'days' | 'price' | 'totalReturn' | 'log'>,
  first: number,
  last: number,
): DividendGap {
  const lead = (at: number): number => totalReturn[at]! / totalReturn[first]! / (price[at]! / price[first]!);
  const growth = price[last]! / price[first]!;
  const paid = log.filter(({ date, stock }) => stock?.dividend && date > days[first]! && date <= days[last]!);
  const paidOn = new Map<string, number>();
  for (const { date, stock } of paid) paidOn.set(date, (paidOn.get(date) ?? 0) + stock!.dividend);
  const parts = new Map<string, number>();
  for (const { date, stock } of paid) {
    const at = days.indexOf(date);
    const part = (growth * (lead(at) - lead(at - 1)) * stock!.dividend) / paidOn.get(date)!;
    parts.set(stock!.ticker, (parts.get(stock!.ticker) ?? 0) + part);
  }
  return {
    price: growth - 1,
    total: totalReturn[last]! / totalReturn[first]! - 1,
    dividends: paid.length,
    payers: [...parts].map(([ticker, part]) => ({ ticker, part })).sort((a, b) => b.part - a.part),
  };
}
