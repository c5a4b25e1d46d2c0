import { describe, expect, test } from 'vitest';
import { reviewOf, S } from '../markets';
import { findingOf, ruleOf, statisticOf, stepOf } from '../rulebooks/explained';
import { inForce, VNX, vnxMarket } from './market';

const review = (changes, tables, overrides, month = '2025-09') =>
  reviewOf(vnxMarket(changes, tables), month, VNX, overrides);

describe('each step cites its clause and states its own figures', () => {
  test('at a review', () => {
    const rule = ruleOf.bind(null, review());
    expect(rule('universe')).toMatch(/^1.1: .*29 Aug 2025/);
    expect(rule('ceo')).toMatch(/^1.1: .*29 Aug 2025/);
    expect(rule('data')).toMatch(/^3.1: .*price/);
    expect(rule('quotation')).toMatch(/50%.*1 Sep 2024.*29 Aug 2025/);
    expect(rule('velocity')).toMatch(/5% of the outstanding/);
    expect(rule('buffer', 'VNXWM10')).toMatch(/^4.1: .* 8 .* 11\b.* 10\b/);
    expect(rule('buffer', 'VNXWM25')).toMatch(/^4.1: .* 22 .* 27\b.* 25\b/);
    expect(rule('replacement')).toMatch(/^6.1: .*22 Sep 2025/);
    expect(rule('rounding')).toMatch(/^3.2: .*10%/);
    expect(rule('capping')).toMatch(/^3.2: .*15%/);
  });

  test('at an update', () =>
    expect(ruleOf(review({}, inForce('2025-09-22'), {}, '2025-12'), 'members')).toMatch(/^4.2: .*December/));
});

test('4.1: the announcement is five trading days before the third Friday', () =>
  expect(review().dates.announcement).toBe('2025-09-12'));

describe('why a stock is out', () => {
  test('a man at the head is a failure, and an unknown head is missing data', () => {
    const result = review({ 1: { woman_ceo: 'no' }, 2: { woman_ceo: undefined } });
    expect([1, 2, 3].map((rank) => findingOf(result, 'ceo', S(rank)))).toEqual([
      expect.stringMatching(/^failed: .*not a woman/),
      'no_data: woman_ceo',
      'passed',
    ]);
  });

  test('a tradable index needs a float, something to invest in, and a price by the data date', () => {
    const row = (ticker, date) => (ticker === S(3) && date <= '2025-08-29' ? { close: undefined } : {});
    const result = review({ 1: { free_float: undefined }, 2: { foreign_limit: 0 } }, { row });
    expect([1, 2, 3, 4].map((rank) => findingOf(result, 'free-float', S(rank)))).toEqual([
      'no_data: free_float',
      expect.stringMatching(/^failed: .*zero/),
      'no_data: close',
      'passed',
    ]);
  });

  test('a stock without volumes is not tested on either screen', () => {
    const result = review({}, { row: (ticker) => (ticker === S(1) ? { volume: undefined } : {}) });
    expect(['quotation', 'velocity'].map((step) => findingOf(result, step, S(1)))).toEqual([
      'not_tested: volume',
      'not_tested: volume',
    ]);
  });
});

describe('the figures behind a step', () => {
  test('velocity opens to each month’s volume', () => {
    // S001 trades 2 million of its 200 million shares a day.
    expect(statisticOf(review(), 'velocity', S(1))).toMatchObject({
      value: 0.4,
      unit: 'ratio',
      months: [
        { month: '2025-07', days: 19, value: 38e6 },
        { month: '2025-08', days: 21, value: 42e6 },
      ],
    });
  });

  test('the third by size and by trading has a sum of six', () =>
    expect(review().check('ranking', S(3))).toMatchObject({ value: 3, figure: 6 }));

  test('the trading rank can be switched off, and size alone then decides', () => {
    const row = (ticker) => (ticker === S(1) ? { volume: 300_000 } : {});
    const rank = (overrides) => review({}, { row }, overrides).check('buffer', S(1)).value;
    // Last by trading, its sum is 1 + 40. Stock n has 2n − 1, so S002 to S020 are ahead, and it wins the tie with S021.
    expect([rank(), rank({ 'top.rankByTradingToo': false })]).toEqual([20, 1]);
  });

  test('the foreign limit is named only where it is below the float', () => {
    const result = review({ 1: { foreign_limit: 0.49 }, 2: { foreign_limit: 0.5 }, 3: { foreign_limit: 0.51 } });
    expect([1, 2, 3].map((rank) => findingOf(result, 'rounding', S(rank)))).toEqual([
      expect.stringMatching(/foreign limit of 49%/),
      'passed',
      'passed',
    ]);
  });

  test('the benchmark has one band, which is the whole company', () =>
    expect(stepOf(review(), 'rounding', 'VNXWM').bands).toEqual([1]));
});
