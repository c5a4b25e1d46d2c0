import { expect, test } from 'vitest';
import { largeFive } from '../docs/example-rulebook';
import { RULEBOOKS } from '../src/rulebooks';
import { basketRows, flatPrices, marketOf, range, reviewOf, runOf, soundStocks, weekdays } from './markets';

// The one line in the list.
RULEBOOKS.push(largeFive);

const market = marketOf({
  securities: soundStocks(9, { 1: { shares: 2e10 }, 2: { free_float: 0.199 }, 3: { free_float: 0.2 } }),
  prices: [
    ...flatPrices(range(1, 9), weekdays('2025-06-27', '2025-07-21')),
    { date: '2025-07-22', ticker: 'S001', close: 11_000 },
  ],
  baskets: basketRows('LARGE5', '2025-01-02', ['S001', 'S002', 'S003', 'S004', 'S007']),
});

test('the example rulebook screens, buffers and caps', () => {
  const review = reviewOf(market, '2025-07', 'large-five');
  expect(review.tickers('LARGE5')).toEqual(['S001', 'S003', 'S004', 'S005', 'S007']);
  expect(review.member('LARGE5', 'S001').weight).toBeCloseTo(0.3, 9);
});

test('it takes parameters and has a history with no more code', () => {
  const run = runOf(market, { from: '2025-06-27', to: '2025-07-22' }, 'large-five', { 'weighting.stockCap': 0.25 });
  // A quarter of the index rises by a tenth.
  expect(run.indices.get('LARGE5').price.at(-1)).toBeCloseTo(1025, 6);
});
