import { describe, expect, test } from 'vitest';
import { monthsBetween } from '../../src/market/calendar/day';
import { flatPrices, marketOf, weekdays } from '../markets';

const prices = flatPrices(['AAA'], weekdays('2025-01-06', '2025-01-31'));
const bonus = { date: '2025-01-15', ticker: 'AAA', type: 'stock_dividend', held: 10, received: 1 };

test('a fact holds from its date, a blank changes nothing and none clears it', () => {
  const security = marketOf({
    securities: [
      { ticker: 'AAA', date: '2025-03-01', group: null },
      { ticker: 'AAA', group: 'Alpha', free_float: 0.2 },
      { ticker: 'AAA', date: '2025-02-01', free_float: 0.3 },
    ],
  }).security('AAA');
  expect(
    ['2025-01-31', '2025-02-01', '2025-03-01'].map((day) => [
      security.fact('free_float', day),
      security.fact('group', day),
    ]),
  ).toEqual([
    [0.2, 'Alpha'],
    [0.3, 'Alpha'],
    [0.3, undefined],
  ]);
});

describe('a share count', () => {
  const around = (row) => {
    const security = marketOf({ prices, events: [bonus], securities: [{ ticker: 'AAA', ...row }] }).security('AAA');
    return ['2025-01-14', '2025-01-15'].map((day) => Math.round(security.sharesOn(day)));
  };
  test('is carried forward through later events', () =>
    expect(around({ date: '2025-01-14', shares: 1000 })).toEqual([1000, 1100]));
  test('already includes the events of its own date', () =>
    expect(around({ date: '2025-01-15', shares: 1100 })).toEqual([1000, 1100]));
  test('without a date is that of the last day with prices', () =>
    expect(around({ shares: 2200 })).toEqual([2000, 2200]));
});

test('with no listing date, a stock lists on its first price, or long ago if the data start then', () => {
  const market = marketOf({ prices: [...prices, ...flatPrices(['BBB'], ['2025-01-20'])] });
  expect(market.security('BBB').listedAsOf('2025-06-30')).toBe('2025-01-20');
  expect(market.security('AAA').listedAsOf('2025-06-30') < '1900').toBe(true);
});

test('trading days are the dates with prices, and beyond them weekdays less holidays', () => {
  const { calendar } = marketOf({
    prices: prices.filter(({ date }) => date !== '2025-01-22'),
    holidays: [{ date: '2025-02-03' }],
  });
  expect(calendar.shift('2025-01-21', 1)).toBe('2025-01-23');
  expect(calendar.shift('2025-01-31', 1)).toBe('2025-02-04');
  expect(calendar.shift('2025-01-06', -1)).toBe('2025-01-03');
});

test('months are counted from anniversary to anniversary', () => {
  expect(monthsBetween('2024-12-30', '2025-06-30')).toBe(6);
  expect(monthsBetween('2024-12-31', '2025-06-30')).toBe(6);
  expect(monthsBetween('2025-01-01', '2025-06-30')).toBeCloseTo(5 + 29 / 30);
});
