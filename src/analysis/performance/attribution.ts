import { indexShares } from '../../engine/basket';
import type { IndexRecord } from '../../engine/levels/index-record';
import { cached, groupBy, sumOf } from '../../market/basics/collections';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { closeAt } from '../../market/prices/series';
import type { Sector } from '../../market/schema/tables';
import type { Window } from './performance';
import { priceAt } from './positions';

/** Parts of the index's return over a period. Each kind adds up to the whole. */
export interface Contribution {
  price: number;
  total: number;
  /** The mean weight over the period. */
  weight: number;
}

export interface Attribution {
  stocks: (Contribution & { ticker: string; name?: string; sector?: Sector })[];
  sectors: (Contribution & { sector?: Sector })[];
}

/**
 * Each day, a member adds its change in value over that day's divisor. The points add up to the change in the price
 * index. For total return they are grown by the dividends reinvested so far, and the member's own dividends are added.
 */
export function attributionOf(market: Market, record: IndexRecord, [first, last]: Window): Attribution {
  const { price, totalReturn, divisor } = record;
  const { days } = market.calendar;
  const parts = new Map<Security, Contribution>();
  const partOf = (security: Security): Contribution =>
    cached(parts, security, () => ({ price: 0, total: 0, weight: 0 }));
  const grown = (points: number, at: number): number =>
    (points * totalReturn[at - 1]!) / price[at - 1]! / totalReturn[first]!;
  const credit = (part: Contribution, points: number, at: number): void => {
    part.price += points / price[first]!;
    part.total += grown(points, at);
  };

  for (const position of record.positions) {
    const start = Math.max(position.start - record.first, first + 1);
    const end = Math.min(position.end - record.first, last + 1);
    if (start >= end) continue;
    const part = partOf(position.security);
    let previous = priceAt(position, record.first + start - 1);
    for (let at = start; at < end; at++) {
      const close = closeAt(position.security.series, record.first + at) || previous;
      const perDong = indexShares(position) / divisor[at]!;
      credit(part, (close - previous) * perDong, at);
      part.weight += (previous * perDong) / price[at - 1]! / (last - first);
      previous = close;
    }
  }
  for (const { at, security, points } of record.writeDowns) {
    if (at - record.first > first && at - record.first <= last) credit(partOf(security), points, at - record.first);
  }
  for (const { date, stock } of record.log) {
    const at = market.calendar.positionUpTo(date) - record.first;
    if (stock?.dividend && at > first && at <= last)
      partOf(market.security(stock.ticker)).total += grown(stock.dividend / divisor[at]!, at);
  }

  const day = days[record.first + last]!;
  const stocks = [...parts]
    .map(([security, part]) => ({
      ticker: security.tickerOn(day),
      name: security.fact('name', day),
      sector: security.fact('sector', day),
      ...part,
    }))
    .sort((a, b) => b.price - a.price);
  const sectors = [...groupBy(stocks, (stock) => stock.sector)].map(([sector, members]) => ({
    sector,
    price: sumOf(members, (stock) => stock.price),
    total: sumOf(members, (stock) => stock.total),
    weight: sumOf(members, (stock) => stock.weight),
  }));
  return { stocks, sectors: sectors.sort((a, b) => b.price - a.price) };
}
