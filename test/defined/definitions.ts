import { rulebookFrom } from '../../src/rulebooks/defined';
import { parseDefinition } from '../../src/workspace/definition';
import { flatPrices, marketOf, range, reviewOf, soundStocks, weekdays } from '../markets';

export const BASE = { format: 1, code: 'MINE', reviews: [1, 7], universe: { exchanges: ['HOSE'] } };

export function define(parts = {}) {
  return rulebookFrom(parseDefinition({ ...BASE, ...parts }, 'mine.json'));
}

export const DAYS = weekdays('2025-06-02', '2025-10-31');

/** Sound stocks at 10,000, with 2,000 million shares and then 10 million fewer each. */
export const smallMarket = (changes = {}, tables = {}, count = 6) =>
  marketOf({ securities: soundStocks(count, changes), prices: flatPrices(range(1, count), DAYS), ...tables });

export function reviewUnder(parts, market = smallMarket(), { month = '2025-07', overrides } = {}) {
  const review = reviewOf(market, month, define(parts), overrides);
  const { members, reserve, steps } = review.index('MINE');
  const weights = Object.fromEntries(members.map(({ ticker, weight }) => [ticker, weight]));
  return { ...review, chosen: review.tickers('MINE'), weights, reserve, steps };
}
