import { describe, expect, test } from 'vitest';
import { weightsOn } from '../../src/analysis/review/weights';
import { basketRows, range, reviewOf, runContextOf, runOf, S } from '../markets';
import { findingOf } from '../rulebooks/explained';
import { ALL_SHARE, basketOf, bothBaskets, FTSE, ftseMarket, VIETNAM } from './market';

const review = (changes, tables, overrides) =>
  reviewOf(ftseMarket(changes, { ...bothBaskets(), ...tables }), '2025-09', FTSE, overrides);

describe('5.9.1: the minimum of ten', () => {
  /** From this rank on, stocks have exactly 2% of room. */
  const shutFrom = (first) => Object.fromEntries(range(first, 25).map((_, at) => [first + at, { foreign_held: 0.98 }]));
  const GIANT = { 1: { shares: 9e9 } };

  test('keeps the largest members without room, marked as exceptions, and gives no warning of a short basket', () => {
    const result = review({ ...shutFrom(9), ...GIANT, 14: { foreign_held: 0.98, shares: 2e9 } });
    expect(result.tickers(VIETNAM)).toEqual([...range(1, 9), S(14)]);
    expect([1, 14].map((rank) => findingOf(result, 'minimum', S(rank)))).toEqual([
      'passed',
      expect.stringMatching(/^excepted: .*10 members/),
    ]);
    expect(result.said).toMatch(/not capped.*S014, S009 without/);
    expect(result.said).not.toMatch(/has only/);
  });

  test('passes over a member that is also too small', () => {
    const small = { shares: 2e9, foreign_limit: 0.02, foreign_held: 0 };
    expect(review({ ...shutFrom(10), 15: small }).tickers(VIETNAM)).toEqual(range(1, 10));
  });

  test('lets no outsider in, so a shorter basket is capped as usual and warned of', () => {
    const baskets = [...basketOf(VIETNAM, range(1, 9)), ...basketOf(ALL_SHARE, range(1, 20))];
    const result = review({ ...shutFrom(10), ...GIANT }, { baskets });
    expect([result.tickers(VIETNAM), result.member(VIETNAM, S(1)).weight]).toEqual([
      range(1, 9),
      expect.closeTo(0.15, 11),
    ]);
    expect(result.said).toMatch(/FTSE-VIETNAM has only 9 of its 10/);
    expect(result.said).not.toMatch(/not capped/);
  });

  test('does not lift the cap for a member whose room is unknown, or where the screen is off', () => {
    const weight = (facts, overrides) => review({ ...GIANT, 2: facts }, {}, overrides).member(VIETNAM, S(1)).weight;
    expect(weight({ foreign_held: undefined })).toBeCloseTo(0.15, 11);
    expect(weight({ foreign_held: 1 }, { 'screens.foreignRoom': false })).toBeCloseTo(0.15, 11);
  });

  test('has nothing to warn of in a full basket with room', () =>
    expect(review().warnings.map(({ code }) => code)).not.toContain('ftse.notCapped'));
});

describe('5.7.1.F: the previous band', () => {
  const factor = (stated, before, now) =>
    review(
      { 1: { shares: 3e9, ...before } },
      { ...bothBaskets({ S001: { free_float: stated } }), securities: [{ ticker: S(1), date: '2025-08-01', ...now }] },
    ).member(ALL_SHARE, S(1)).freeFloat;

  test.each([
    [0.15, 0.16, 0.2],
    [0.2, 0.15, 0.15],
    [0.2, 0.25, 0.2],
    [0.2, 0.2501, 0.3],
    [0.3, 0.1501, 0.3],
    [0.75, 0.8, 0.75],
    [0.75, 0.8001, 1],
    [1, 0.7, 1],
    [1, 0.6999, 0.75],
    [0.75, 0.4, 0.4],
  ])('of %d and a float of %d give %d', (stated, free_float, expected) =>
    expect(factor(stated, {}, { free_float })).toBe(expected),
  );

  test('behind a factor that was the foreign limit is the float’s own, if that is higher', () => {
    const lifted = { foreign_limit: 1, free_float: 0.48 };
    expect(factor(0.49, { foreign_limit: 0.49, free_float: 0.7 }, lifted)).toBe(0.75);
    expect(factor(0.5, { foreign_limit: 0.5, free_float: 0.7 }, lifted)).toBe(0.75);
    expect(factor(0.5, { foreign_limit: 0.6, free_float: 0.7 }, lifted)).toBe(0.5);
  });

  test('behind a factor that is no band is found in the same way, though the data show no such limit', () =>
    expect([0.49, 0.5].map((stated) => factor(stated, { free_float: 0.53 }, {}))).toEqual([0.75, 0.5]));

  test('behind such a factor is no lower than the band that holds it', () =>
    expect(factor(0.49, { foreign_limit: 0.49, free_float: 0.38 }, { foreign_limit: 1 })).toBe(0.5));
});

describe('5.7.1.F: a factor of 40% that is published for one index', () => {
  const BOTH = [VIETNAM, ALL_SHARE];
  const published = (index, date = '2025-06-23') =>
    basketOf(index, range(1, 20), { S001: { free_float: 0.4 } }).map((row) => ({ ...row, date }));
  const blank = (index) => basketRows(index, '2025-06-23', range(1, 20));
  const factors = (free_float, baskets) => {
    const { member } = review({ 1: { shares: 3e9, free_float } }, { baskets });
    return BOTH.map((index) => member(index, S(1)).freeFloat);
  };

  test.each([
    ['is not stated', published(VIETNAM)],
    ['is stated without figures', [...published(VIETNAM), ...blank(ALL_SHARE)]],
    ['is the narrower one', [...published(ALL_SHARE), ...blank(VIETNAM)]],
    ['was stated before', [...published(VIETNAM, '2025-07-01'), ...blank(ALL_SHARE)]],
  ])('is the previous band in the other, which %s', (_, baskets) => {
    expect(factors(0.45, baskets)).toEqual([0.4, 0.4]);
    expect(factors(0.4501, baskets)).toEqual([0.5, 0.5]);
  });

  test('fills the other’s blank for a day’s weights too', () => {
    const market = ftseMarket({ 1: { free_float: 0.45 } }, { baskets: [...published(VIETNAM), ...blank(ALL_SHARE)] });
    const { members } = weightsOn(runContextOf(market, FTSE), ALL_SHARE, '2025-07-01');
    expect(members.find(({ ticker }) => ticker === S(1)).freeFloat).toBe(0.4);
  });
});

describe('4.2.2 and 4.4.3: the figures that a review weighs', () => {
  const dated = (date, facts) => ({ securities: [{ ticker: S(1), date, ...facts }] });
  const since = { 1: { date: '2020-01-02' } };

  test('take a count that is dated up to the third Friday', () => {
    const shares = (date) => review(since, dated(date, { shares: 1.05e9 })).member(VIETNAM, S(1)).shares;
    expect([shares('2025-09-19'), shares('2025-09-22')]).toEqual([1.05e9, 1e9]);
  });

  test('take a fall of more than 1% as they do a rise', () =>
    expect(
      [0.99e9, 0.99e9 - 1].map(
        (shares) =>
          review({ 1: { shares } }, { baskets: basketOf(VIETNAM, range(1, 20)) }, { 'screens.size': false }).member(
            VIETNAM,
            S(1),
          ).shares,
      ),
    ).toEqual([1e9, 0.99e9 - 1]));

  test('take Friday’s count where another is dated on the effective date', () => {
    const securities = [
      { ticker: S(1), date: '2025-09-19', shares: 1.05e9 },
      { ticker: S(1), date: '2025-09-22', shares: 1.08e9 },
    ];
    expect(review(since, { securities }).member(VIETNAM, S(1)).openingShares).toBe(1.05e9);
  });

  test('leave a split on the effective date to that day’s corporate actions', () => {
    const events = [{ date: '2025-09-22', ticker: S(1), type: 'split', held: 1, received: 2 }];
    expect(review(since, { events }).member(VIETNAM, S(1))).toMatchObject({
      openingShares: 1e9,
      weight: expect.closeTo(1 / 22, 12),
    });
  });

  test('take the float of the effective date', () => {
    const factor = (date) => review({}, dated(date, { free_float: 0.7 })).member(VIETNAM, S(1)).freeFloat;
    expect([factor('2025-09-22'), factor('2025-09-23')]).toEqual([0.75, 0.5]);
  });

  test('carry a split that falls after the capping date, without moving the weight', () => {
    const events = [{ date: '2025-09-15', ticker: S(1), type: 'split', held: 1, received: 2 }];
    expect(review(since, { events }).member(VIETNAM, S(1))).toMatchObject({
      close: 5000,
      openingShares: 2e9,
      weight: expect.closeTo(1 / 22, 12),
    });
  });

  test('leave a change of under 1% waiting, so that it adds to a later one', () => {
    const change = (date, shares) => ({ date, ticker: S(1), type: 'share_change', shares });
    const events = [change('2025-08-11', 5e6), change('2025-09-29', 95e6)];
    const { member } = runOf(
      ftseMarket(since, { ...bothBaskets(), events }),
      { from: '2025-09-15', to: '2025-09-30' },
      FTSE,
    );
    expect(['2025-09-22', '2025-09-29'].map((day) => member(VIETNAM, S(1), day).shares)).toEqual([1e9, 1.1e9]);
  });
});
