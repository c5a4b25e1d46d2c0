import { describe, expect, test } from 'vitest';
import { basketRows, range, reviewOf, S } from '../markets';
import { hnxMarket } from './market';

const review = (changes, tables, overrides, month = '2025-04') =>
  reviewOf(hnxMarket(changes, tables), month, 'hnx30-2012', overrides);
const members = (tickers, reserves) => ({ baskets: basketRows('HNX30', '2025-01-31', tickers, reserves) });

test('V.1.a: the dates', () => {
  expect(review().dates).toEqual({
    data: '2025-03-31',
    capping: '2025-04-18',
    announcement: '2025-04-21',
    effective: '2025-04-30',
  });
});

describe('IV: eligibility', () => {
  test('six months of listing are needed, and a large newcomer is flagged for the committee', () => {
    const { check } = review({ 1: { listed: '2024-09-30' }, 2: { listed: '2024-10-01' } });
    expect([check('listing-age', S(1)).outcome, check('listing-age', S(2))]).toMatchObject([
      'passed',
      { outcome: 'failed', forCommittee: true },
    ]);
  });

  test('control or suspension in the three months is out, and a warning is not', () => {
    const spell = (rank, status, to) => ({ ticker: S(rank), status, from: '2024-12-02', to });
    const { check } = review(
      {},
      { statuses: [spell(1, 'controlled', '2025-01-01'), spell(2, 'suspended', '2024-12-31'), spell(3, 'warning')] },
    );
    expect([1, 2, 3].map((rank) => check('status', S(rank)).outcome)).toEqual(['failed', 'passed', 'passed']);
  });

  test('III.3.b: a float of 5% is out, and the rest round up to 5%', () => {
    const big = { shares: 4e9 };
    const { check, member } = review({
      1: { free_float: 0.05 },
      2: { free_float: 0.0501, ...big },
      3: { free_float: 0.55 },
      4: { free_float: 0.5501 },
    });
    expect(check('free-float', S(1)).outcome).toBe('failed');
    expect([2, 3, 4].map((rank) => member('HNX30', S(rank)).freeFloat)).toEqual([0.1, 0.55, 0.6]);
  });

  test('V.2.b.ii: a stock that was taken over and trades on waits six months', () => {
    const merged = (date) =>
      review({}, { events: [{ date, ticker: S(1), type: 'merger' }] }).check('waiting', S(1)).outcome;
    expect([merged('2024-09-30'), merged('2024-10-01')]).toEqual(['passed', 'failed']);
  });
});

describe('V.1.b: selection', () => {
  test('a first selection takes the 30 largest, and the rest of the Top 70 is provisional', () => {
    const result = review();
    expect([result.tickers('HNX30'), result.index('HNX30').reserve]).toEqual([range(1, 30), range(31, 70)]);
  });

  test('a member needs the Top 100 by trading, but not the Top 70', () => {
    expect(review({}, members([...range(1, 23), S(100), S(101)])).index('HNX30')).toMatchObject({
      added: range(24, 29),
      removed: [S(101)],
    });
  });

  test('only 25 members go first, and the others compete for five places', () => {
    expect(review({}, members(range(11, 40))).tickers('HNX30')).toEqual([...range(1, 5), ...range(11, 35)]);
  });

  test('a newcomer is out with six thin months, and a member with eight', () => {
    const { check } = review({ 1: { thin: 5 }, 2: { thin: 6 }, 3: { thin: 7 }, 4: { thin: 8 } }, members(range(3, 4)));
    expect([1, 2, 3, 4].map((rank) => check('liquidity', S(rank)).outcome)).toEqual([
      'passed',
      'failed',
      'passed',
      'failed',
    ]);
  });

  test('the reading that keeps a stock at exactly the limit can be switched on', () => {
    const { check } = review({ 1: { thin: 6 }, 2: { thin: 7 } }, {}, { 'liquidity.removeAtLimit': false });
    expect([1, 2].map((rank) => check('liquidity', S(rank)).outcome)).toEqual(['passed', 'failed']);
  });

  test('a short record is judged by its share of thin months', () => {
    // Listed in August: of its eight months, August to November are thin.
    expect(review({ 1: { listed: '2024-08-01', thin: 8 } }).check('liquidity', S(1))).toMatchObject({
      value: 6,
      outcome: 'failed',
    });
  });

  test('a 26th member faces the stricter test in step 4', () => {
    expect(review({ 26: { thin: 6 } }, members(range(1, 30))).index('HNX30')).toMatchObject({
      added: [S(31)],
      removed: [S(26)],
    });
  });

  test('the seventh of an industry waits, at the head of the provisional list', () => {
    const result = review(Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((rank) => [rank, { industry: 'Banks' }])));
    expect([result.tickers('HNX30'), result.index('HNX30').reserve[0]]).toEqual([
      [...range(1, 6), ...range(8, 31)],
      S(7),
    ]);
  });
});

test('III.4: weights are capped at 15%, with factors that are not rounded', () => {
  const equal = Object.fromEntries(range(1, 30).map((_, at) => [at + 1, { shares: at === 0 ? 7e8 : 1e8 }]));
  expect(review(equal, { count: 30 }).member('HNX30', S(1)).cappingFactor).toBeCloseTo((0.15 * 29) / (0.85 * 7), 11);
});

test('V.1.c and d: an update keeps the members, save one whose float is now too low', () => {
  const result = review(
    { 2: { free_float: 0.05 }, 3: { thin: 12 } },
    { baskets: basketRows('HNX30', '2025-04-30', range(1, 30), [S(40)]) },
    {},
    '2025-07',
  );
  expect(result.index('HNX30')).toMatchObject({ added: [S(40)], removed: [S(2)] });
});

test('V.2.b.x: a chosen stock that will have been suspended for over ten days is replaced', () => {
  const removed = (from) =>
    review({}, { ...members(range(1, 30)), statuses: [{ ticker: S(1), status: 'suspended', from }] }).index('HNX30')
      .removed;
  expect([removed('2025-04-16'), removed('2025-04-17')]).toEqual([[S(1)], []]);
});
