import { describe, expect, test } from 'vitest';
import { verdictOn } from '../../src/analysis/review/reasons';
import { say } from '../../src/text/say';
import { basketRows, BN, hoseMarket, range, reviewOf, S } from '../markets';

const asMember = { baskets: basketRows('VNSMALLCAP', '2025-05-05', [S(10)]) };
/** What a step finds of S010 when its facts are changed. */
const outcome = (step, facts, tables = {}) => reviewOf(hoseMarket({ 10: facts }, tables)).check(step, S(10)).outcome;
const under = (status, from, to) => ({ statuses: [{ ticker: S(10), status, from, to }] });

describe('1.3.1 and 3.1: the universe', () => {
  test.each([
    [{ exchange: 'HNX' }, 'failed'],
    [{ type: 'fund' }, 'failed'],
    [{ listed: '2025-07-01' }, 'failed'],
    [{ exchange: undefined }, 'passed'],
  ])('%o is %s', (facts, expected) => expect(outcome('universe', facts)).toBe(expected));

  test('a stock without a free float is left out, and the field and count are warned of', () => {
    const review = reviewOf(hoseMarket({ 10: { free_float: undefined }, 11: { free_float: undefined } }));
    expect(review.check('data', S(10)).outcome).toBe('no_data');
    expect(review.said).toMatch(/free_float.*2 stocks \(S010, S011\)/);
  });

  test('a stock without a screen’s input passes, marked as not tested', () => {
    const review = reviewOf(hoseMarket({ 10: { net_profit: undefined } }));
    expect(review.check('profit', S(10)).outcome).toBe('not_tested');
    expect(review.tickers('VN30')).toContain(S(10));
  });
});

describe('3.2: status', () => {
  test.each(['disclosure_violation', 'controlled', 'restricted', 'suspended'])(
    '%s counts from the first day of the three months',
    (status) => {
      expect(outcome('status', {}, under(status, '2025-03-03', '2025-03-31'))).toBe('passed');
      expect(outcome('status', {}, under(status, '2025-03-03', '2025-04-01'))).toBe('failed');
      expect(outcome('status', {}, under(status, '2025-06-30'))).toBe('failed');
      expect(outcome('status', {}, under(status, '2025-07-01'))).toBe('passed');
    },
  );

  test('a suspension for a corporate action counts from its 30th trading day', () => {
    // Six weeks of weekdays from Monday 7 April end on Friday 16 May.
    expect(outcome('status', {}, under('suspended_corporate_action', '2025-04-07', '2025-05-15'))).toBe('excepted');
    expect(outcome('status', {}, under('suspended_corporate_action', '2025-04-07', '2025-05-16'))).toBe('failed');
  });

  test('a warning does not keep a stock out of VNAllshare', () =>
    expect(outcome('status', {}, under('warning', '2025-06-02'))).toBe('passed'));
});

describe('3.2: listing age', () => {
  test('six months are needed', () => {
    expect(outcome('listing-age', { listed: '2024-12-30' })).toBe('passed');
    expect(outcome('listing-age', { listed: '2025-01-02' })).toBe('failed');
  });

  test.each([
    [5, '2025-03-28', 'excepted'],
    [6, '2025-03-28', 'failed'],
    [5, '2025-03-30', 'failed'],
  ])('number %i by size, listed on %s, is %s', (rank, listed, expected) => {
    expect(reviewOf(hoseMarket({ [rank]: { listed } })).check('listing-age', S(rank)).outcome).toBe(expected);
  });

  test('the five largest are counted before any screen', () => {
    expect(
      reviewOf(hoseMarket({ 1: { free_float: undefined }, 6: { listed: '2025-03-03' } })).check('listing-age', S(6))
        .outcome,
    ).toBe('failed');
  });
});

describe('3.3.3: free float', () => {
  test.each([
    [0.1, 1000, 'passed'],
    [0.0999, 1000, 'failed'],
    [0.05, 50_000, 'excepted'],
    [0.05, 49_999, 'failed'],
  ])('a newcomer with %d and a market cap of %d bn is %s', (free_float, cap, expected) => {
    expect(outcome('free-float', { free_float, avg_market_cap: cap * BN })).toBe(expected);
  });

  test('a member of any HOSE index needs only 2,000 bn', () => {
    expect(outcome('free-float', { free_float: 0.05, avg_market_cap: 40_000 * BN }, asMember)).toBe('excepted');
    expect(outcome('free-float', { free_float: 0.05, avg_market_cap: 39_999 * BN }, asMember)).toBe('failed');
  });
});

describe('3.4: turnover', () => {
  // 0.55 × 10,000 bn is 5,500.000000000001 bn in binary, which would fail a stock that is exactly on the line.
  const trading = (value) => ({ free_float: 0.55, avg_market_cap: 10_000 * BN, trading_value: value });

  test('a newcomer needs 0.05%', () => {
    expect(outcome('turnover', trading(2.75e9))).toBe('passed');
    expect(outcome('turnover', trading(2.75e9 - 1))).toBe('failed');
  });

  test('a member needs 0.04%', () => {
    expect(outcome('turnover', trading(2.2e9), asMember)).toBe('passed');
    expect(outcome('turnover', trading(2.2e9 - 1), asMember)).toBe('failed');
  });
});

describe('4.3.1.a to d', () => {
  test('a: 300,000 shares are needed', () => {
    expect(outcome('matched-volume', { matched_volume: 300_000 })).toBe('passed');
    expect(outcome('matched-volume', { matched_volume: 299_999 })).toBe('failed');
  });

  test('b: VND 30 bn are needed, and the trace has the margin and the words', () => {
    expect(outcome('matched-value', { matched_value: 30 * BN })).toBe('passed');
    const review = reviewOf(hoseMarket({ 10: { matched_value: 26 * BN }, 11: { matched_value: 29.999 * BN } }));
    expect(review.check('matched-value', S(10))).toEqual({
      ticker: S(10),
      outcome: 'failed',
      value: 26e9,
      threshold: 30e9,
      margin: -4e9,
    });
    const verdict = (ticker) => say(verdictOn(review.index('VN30').steps, ticker, false));
    expect(verdict(S(10))).toBe('Out: order-matched value VND 26.0 bn, 13% short of 30 bn (4.3.1.b)');
    expect(verdict(S(11))).toBe('Out: order-matched value VND 29.999 bn, 0.003% short of 30 bn (4.3.1.b)');
  });

  test('b: the list is filled to 50 by value, then by market cap, from those that passed (a)', () => {
    const thin = Object.fromEntries(range(49, 60).map((_, at) => [49 + at, { matched_value: 10 * BN }]));
    const changes = { ...thin, 55: { matched_value: 20 * BN }, 56: { matched_value: 29 * BN, matched_volume: 1 } };
    const { checks } = reviewOf(hoseMarket(changes, {}, 60))
      .index('VN30')
      .steps.find(({ id }) => id === 'matched-value');
    expect(checks.filter((check) => check.outcome === 'excepted').map(({ ticker }) => ticker)).toEqual([S(49), S(55)]);
  });

  test.each([
    ['2025-03-03', '2025-03-31', 'passed'],
    ['2025-03-03', '2025-04-01', 'failed'],
    ['2025-07-16', undefined, 'failed'],
    ['2025-07-17', undefined, 'passed'],
  ])('c: a warning from %s to %s is %s', (from, to, expected) =>
    expect(outcome('warning', {}, under('warning', from, to))).toBe(expected),
  );

  test('d: a loss is out, and breaking even is not', () => {
    expect(outcome('profit', { net_profit: -1 })).toBe('failed');
    expect(outcome('profit', { net_profit: 0 })).toBe('passed');
  });

  test('d: a qualified opinion is out, and an emphasis goes to the committee', () => {
    expect(outcome('audit', { audit_opinion: 'qualified' })).toBe('failed');
    expect(reviewOf(hoseMarket({ 10: { audit_opinion: 'emphasis' } })).check('audit', S(10))).toMatchObject({
      outcome: 'passed',
      forCommittee: true,
    });
  });
});

describe('3.3.5: rounding', () => {
  test.each([
    [0.07, 0.07],
    [0.0701, 0.08],
    [0.14, 0.14],
    [0.15, 0.15],
    [0.1501, 0.2],
    [0.55, 0.55],
    [0.5501, 0.6],
    [0.9501, 1],
    [1, 1],
  ])('%d counts as %d', (free_float, factor) => {
    expect(
      reviewOf(hoseMarket({ 1: { free_float, avg_market_cap: 90_000 * BN } })).member('VN30', S(1)).freeFloat,
    ).toBe(factor);
  });
});

test('version 3.1 has lower floors, no step (d) and no sector cap', () => {
  const thin = {
    matched_volume: 100_000,
    matched_value: 10 * BN,
    net_profit: -1,
    audit_opinion: 'qualified',
    sector: 'Financials',
  };
  const changes = {
    ...Object.fromEntries(range(1, 20).map((_, at) => [at + 1, thin])),
    21: { matched_volume: 99_999 },
    22: { matched_value: 10 * BN - 1 },
  };
  const { members } = reviewOf(hoseMarket(changes), '2025-07', 'hose-3.1').index('VN30');
  expect(members.map(({ ticker, cappingFactor }) => [ticker, cappingFactor])).toEqual(
    [...range(1, 20), ...range(23, 32)].map((ticker) => [ticker, 1]),
  );
});
