import { expect, test } from 'vitest';
import { basketRows, range, S } from '../markets';
import { reviewUnder, smallMarket } from './definitions';

test('a parent that reads corporate actions otherwise than the definition still gives it its members', () => {
  const events = [{ date: '2025-06-10', ticker: S(2), type: 'cash_dividend', amount: 100 }];
  const market = smallMarket({}, { events, baskets: basketRows('VN30', '2025-06-02', range(1, 6)) });
  const { chosen } = reviewUnder({ universe: { index: 'VN30' }, basedOn: 'vnx-women-ceo' }, market);
  expect(chosen).toEqual(range(1, 6));
});
