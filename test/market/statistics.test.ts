import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { medianOf } from '../../src/market/basics/median';
import { averageMarketCap, meanOfMonthlyMedians } from '../../src/market/statistics/statistics';
import { marketOf } from '../markets';

const YEAR = { from: '2024-01-01', to: '2024-12-31' };
const month = (number, values, ticker = 'AAA') =>
  values.map((value, at) => ({ date: `2024-${number}-${String(at + 10)}`, ticker, close: 10, value }));
const stock = (tables) => marketOf(tables).security('AAA');

describe('the mean of monthly medians', () => {
  const [odd, even, last] = [
    [5000, 4500, 4250, 4000, 3750],
    [6520, 6500, 5500, 4000],
    [7800, 7750, 7500, 6200, 6110],
  ];

  test("HOSE's appendix, example 1: the middle day, or the mean of the two middle days", () => {
    const statistic = meanOfMonthlyMedians(
      stock({ prices: [...month('01', odd), ...month('02', even), ...month('12', last)] }),
      'matchedValue',
      YEAR,
    );
    expect(statistic.months().map(({ value }) => value)).toEqual([4250, 6000, 7500]);
    expect(statistic.value).toBeCloseTo(17_750 / 3, 9);
  });

  test("HOSE's appendix, example 2: a stock listed in May is averaged over eight months", () => {
    const others = ['01', '02', '03', '04'].flatMap((number) => month(number, [1], 'BBB'));
    const summer = ['07', '08', '09', '10', '11'].flatMap((number) => month(number, [1000]));
    const prices = [...others, ...month('05', odd), ...month('06', even), ...summer, ...month('12', last)];
    expect(meanOfMonthlyMedians(stock({ prices }), 'matchedValue', YEAR).value).toBe(22_750 / 8);
  });

  test('a trading day without a row counts as zero', () => {
    const prices = [...month('01', [900, 800]), ...month('01', [1, 1, 1, 1], 'BBB')];
    expect(meanOfMonthlyMedians(stock({ prices }), 'matchedValue', YEAR).value).toBe(400);
  });

  test('a missing value is close × volume, and put-through trades count only in the trading value', () => {
    const security = stock({
      prices: [{ date: '2024-01-10', ticker: 'AAA', close: 20, volume: 100, put_through_volume: 5 }],
    });
    expect(meanOfMonthlyMedians(security, 'matchedValue', YEAR).value).toBe(2000);
    expect(meanOfMonthlyMedians(security, 'tradingValue', YEAR).value).toBe(2100);
  });

  test('a part of a month is not taken for the whole, whichever is asked for first', () => {
    const security = stock({ prices: month('01', [1, 2, 3, 40, 50]) });
    const over = (from, to) => meanOfMonthlyMedians(security, 'matchedValue', { from, to }).value;
    expect([
      over('2024-01-01', '2024-01-12'),
      over('2024-01-01', '2024-01-31'),
      over('2024-01-12', '2024-01-31'),
      over('2024-01-01', '2024-01-31'),
    ]).toEqual([2, 3, 40, 3]);
  });

  test('rows that give no volume leave it unknown, not zero', () => {
    expect(meanOfMonthlyMedians(stock({ prices: month('01', [5, 6]) }), 'matchedVolume', YEAR)).toBeUndefined();
  });
});

test('the average market cap carries the last close, and follows the share count through a split', () => {
  const security = stock({
    securities: [{ ticker: 'AAA', shares: 200 }],
    events: [{ date: '2024-01-12', ticker: 'AAA', type: 'split', held: 1, received: 2 }],
    prices: [
      { date: '2024-01-10', ticker: 'AAA', close: 10 },
      { date: '2024-01-13', ticker: 'AAA', close: 9 },
      ...month('01', [1, 1, 1, 1], 'BBB'),
    ],
  });
  // 10 × 100, carried; then 5 × 200 on the ex-date, and 9 × 200.
  expect(averageMarketCap(security, YEAR).value).toBe((1000 + 1000 + 1000 + 1800) / 4);
});

test('a median is the middle of the sorted values, however many are equal', () => {
  const value = fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e15, noNaN: true }));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 40, size: 'max' }), (values) => {
      const sorted = values.toSorted((a, b) => a - b);
      const middle = (sorted[Math.ceil(values.length / 2) - 1] + sorted[Math.floor(values.length / 2)]) / 2;
      expect(medianOf(Float64Array.of(...values, 99), values.length)).toBe(middle);
    }),
    { numRuns: 1000 },
  );
});
