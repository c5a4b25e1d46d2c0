import { describe, expect, test } from 'vitest';
import { indexOf } from '../../src/engine/timeline/schedule';
import { rulebookOf } from '../../src/rulebooks';
import { basketRows, hoseMarket, range, refusalOf, reviewOf, S } from '../markets';
import { inForce, VNX, vnxMarket } from './market';

const review = (changes, tables, overrides, month = '2025-09') =>
  reviewOf(vnxMarket(changes, tables), month, VNX, overrides);

test('4.1 and 4.4: the dates', () =>
  expect(review().dates).toMatchObject({ data: '2025-08-29', capping: '2025-09-19', effective: '2025-09-22' }));

test('1.1: the benchmark holds every company led by a woman on either exchange, at its full market cap', () => {
  const result = review({
    1: { woman_ceo: 'no' },
    2: { woman_ceo: undefined },
    3: { exchange: 'UPCOM' },
    4: { free_float: undefined, shares: 9e10 },
  });
  expect(result.tickers('VNXWM')).toEqual(range(4, 40));
  expect(result.member('VNXWM', S(4))).toMatchObject({ freeFloat: 1, cappingFactor: 1 });
  expect(result.tickers('VNXWM10')).toEqual(range(5, 14));
});

test('data without its inputs get the list of what to add', async () => {
  expect(await refusalOf(() => reviewOf(hoseMarket(), '2025-09', VNX))).toMatch(/woman_ceo.*foreign_limit/);
  expect(await refusalOf(() => reviewOf(hoseMarket(), '2025-10', 'hnx30-2012'))).toMatch(
    /stocks listed on HNX.*industry/,
  );
});

describe('the overview’s screens', () => {
  test('a stock must trade on half of the days, put-through trades included', () => {
    const quoted = (days, traded) =>
      review(
        {},
        {
          row: (ticker, _, day) =>
            ticker === S(1) ? { volume: 0, put_through_volume: 0, ...(day < days && traded) } : {},
        },
      ).check('quotation', S(1)).outcome;
    expect([quoted(20, { volume: 1 }), quoted(19, { volume: 1 }), quoted(20, { put_through_volume: 1 })]).toEqual([
      'passed',
      'failed',
      'passed',
    ]);
  });

  test('the period’s volume must be 5% of the shares, or of the float if so switched', () => {
    const velocity = (volume, overrides) =>
      review({}, { row: (ticker) => (ticker === S(1) ? { volume } : {}) }, overrides).check('velocity', S(1)).outcome;
    expect([velocity(250_000), velocity(249_999), velocity(125_000, { 'eligibility.velocityOfFloat': true })]).toEqual([
      'passed',
      'failed',
      'passed',
    ]);
  });

  test('stocks rank by the sum of two ranks, and a tie goes to the larger', () => {
    // S001 becomes the fourth most traded. Its sum of 5 is then behind S002's 3, and level with S003's.
    const { check } = review({}, { row: (ticker) => (ticker === S(1) ? { volume: 1_965_000 } : {}) });
    expect([1, 2, 3, 4].map((rank) => check('ranking', S(rank)).value)).toEqual([2, 1, 3, 4]);
  });
});

describe('4.1: the rule of 10%', () => {
  const changes = (index, tickers) => {
    const { added, removed } = review({}, { baskets: basketRows(index, '2025-03-24', tickers) }).index(index);
    return [added, removed];
  };

  test('a member of the Top 10 stays at 11 and leaves at 12', () => {
    expect(changes('VNXWM10', [...range(1, 9), S(11)])).toEqual([[], []]);
    expect(changes('VNXWM10', [...range(1, 9), S(12)])).toEqual([[S(10)], [S(12)]]);
  });

  test('an outsider enters the Top 10 at 8 and not at 9', () => {
    expect(changes('VNXWM10', [...range(1, 7), ...range(9, 11)])).toEqual([[S(8)], [S(11)]]);
    expect(changes('VNXWM10', [...range(1, 8), S(10), S(11)])).toEqual([[], []]);
  });

  test('for the Top 25 the ranks are 22 and 28', () => {
    expect(changes('VNXWM25', [...range(1, 22), ...range(25, 27)])).toEqual([[], []]);
    expect(changes('VNXWM25', [...range(1, 21), ...range(23, 25), S(28)])).toEqual([[S(22)], [S(28)]]);
  });
});

describe('3.2: factors', () => {
  test('the rulebook’s example: blocks of 39% leave 61%, the limit makes it 49%, and rounding 50%', () => {
    const holdings = [
      ['government', 0.15],
      ['individual', 0.09],
      ['company', 0.04],
      ['company', 0.15],
      ['company', 0.04],
    ].map(([holder_type, percent], at) => ({ ticker: S(1), holder: `H${at}`, holder_type, percent }));
    expect(
      review({ 1: { free_float: undefined, foreign_limit: 0.49 } }, { holdings }).check('rounding', S(1)),
    ).toMatchObject({ value: 0.61, threshold: 0.5 });
  });

  test('a float rounds up to 10%, and a weight is capped at 15%', () => {
    const { member } = review({ 1: { free_float: 0.7, shares: 5e8 }, 2: { free_float: 0.7001 } });
    expect([member('VNXWM10', S(1)), member('VNXWM10', S(2))]).toMatchObject([
      { freeFloat: 0.7, weight: expect.closeTo(0.15, 11) },
      { freeFloat: 0.8 },
    ]);
  });
});

test('4.2: December renews the shares, and leaves members, floats and caps, unless capping is quarterly', () => {
  const securities = [{ ticker: S(1), date: '2025-11-03', shares: 8e8, free_float: 0.58 }];
  const update = (overrides) =>
    review(
      {},
      { ...inForce('2025-09-22', [...range(1, 9), S(30)]), securities },
      { 'upkeep.recapOnTriggers': false, ...overrides },
      '2025-12',
    );
  expect(update().index('VNXWM10')).toMatchObject({ added: [], removed: [] });
  expect(update().member('VNXWM10', S(1))).toMatchObject({ shares: 8e8, freeFloat: 0.5, cappingFactor: 1 });
  expect(update({ 'weighting.capQuarterly': true }).member('VNXWM10', S(1)).weight).toBeCloseTo(0.15, 11);
});

test('8: each of the 24 series codes names an index and a currency', () => {
  const rulebook = rulebookOf(VNX);
  expect(new Set(rulebook.indices.flatMap(({ series }) => Object.keys(series))).size).toBe(24);
  expect(indexOf(rulebook, 'VNXWM10TRUSD')).toMatchObject({
    code: 'VNXWM10',
    series: {
      VNXWM10TRUSD: { currency: 'USD', totalReturn: true },
      VNXWM10PRJPY: { currency: 'JPY', totalReturn: false },
    },
  });
});
