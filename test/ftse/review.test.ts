import { describe, expect, test } from 'vitest';
import { range, reviewOf, runOf, S } from '../markets';
import { ALL_SHARE, basketOf, bothBaskets, FTSE, ftseMarket, VIETNAM } from './market';

const review = (changes, tables = bothBaskets(), overrides) =>
  reviewOf(ftseMarket(changes, tables), '2025-09', FTSE, overrides);
const outcome = (step, rank, changes, tables, overrides) =>
  review({ [rank]: changes }, tables, overrides).check(step, S(rank)).outcome;

test('5.1: the dates', () =>
  expect(review().dates).toEqual({
    data: '2025-08-29',
    capping: '2025-09-05',
    announcement: '2025-09-05',
    effective: '2025-09-22',
  }));

test.each(['8985', '8995'])('2.2: ICB %s is not eligible', (icb) =>
  expect(outcome('business', 1, { icb })).toBe('failed'),
);

describe('5.3: size', () => {
  test('a newcomer may reach 88% and a member 92%', () => {
    expect(review({}, {}).tickers(ALL_SHARE)).toEqual(range(1, 22));
    expect(review({}, { baskets: basketOf(ALL_SHARE, range(1, 25)) }).tickers(ALL_SHARE)).toEqual(range(1, 23));
  });

  test('without its own cap, one more company fits', () =>
    expect(review({}, {}, { 'size.countsItself': false }).tickers(ALL_SHARE)).toEqual(range(1, 23)));
});

describe('5.4: liquidity', () => {
  test.each([
    ['liquidity', 20_000, 'passed'],
    ['liquidity', 19_999, 'failed'],
    ['tradability', 40_000, 'passed'],
    ['tradability', 39_999, 'failed'],
  ])('at %s, a newcomer with %i shares a day against 100,000 is %s', (step, daily, expected) =>
    expect(outcome(step, 21, { daily })).toBe(expected),
  );

  test.each([
    ['liquidity', 10_000],
    ['tradability', 20_000],
  ])('at %s, a member needs %i', (step, needed) => {
    // S002 makes up what S001 lacks, so that the members' average stays at 100,000.
    const at = (daily) => review({ 1: { daily }, 2: { daily: 200_000 - daily } }).check(step, S(1)).outcome;
    expect([at(needed), at(needed - 1)]).toEqual(['passed', 'failed']);
  });

  test('5.4.1.C: a new listing needs three months', () => {
    expect(['2025-05-29', '2025-06-02'].map((listed) => outcome('listing-age', 21, { listed }))).toEqual([
      'passed',
      'failed',
    ]);
  });

  test('5.4.3: a member that fails in September must pass in December and in March', () => {
    const volume = (ticker, date) => (ticker === S(1) && date < '2025-09-01' ? 15_000 : undefined);
    const { tickers } = runOf(
      ftseMarket({}, { ...bothBaskets(), volume, to: '2026-03-31' }),
      { from: '2025-08-01', to: '2026-03-31' },
      FTSE,
    );
    expect(
      ['2025-09-19', '2025-09-22', '2025-12-22', '2026-03-23'].map((day) => tickers(VIETNAM, day).includes(S(1))),
    ).toEqual([true, false, false, true]);
  });
});

describe('5.5: low floats', () => {
  const giants = (count) => Object.fromEntries(range(1, count).map((_, at) => [at + 1, { shares: 6e9 }]));
  const low = (rank, shares, larger, free_float = 0.15) =>
    review({ ...giants(larger), [rank]: { shares, free_float } }).check('free-float', S(rank)).outcome;

  test('over 15% passes, and 5% never does', () =>
    expect([low(20, 3e9, 0, 0.1501), low(20, 9e9, 0, 0.05), low(20, 9e9, 0, 0.0501)]).toEqual([
      'passed',
      'failed',
      'excepted',
    ]));

  test('a member needs both VND 25,000 bn and the top 10', () => {
    expect([low(20, 2.5e9, 9), low(20, 2.5e9 - 1, 9), low(20, 2.5e9, 10)]).toEqual(['excepted', 'failed', 'failed']);
  });

  test('a newcomer needs either over VND 45,000 bn or the top 5', () => {
    expect([low(21, 4.5e9 + 1, 5), low(21, 4.5e9, 5), low(21, 2e9, 4)]).toEqual(['excepted', 'failed', 'excepted']);
  });
});

describe('5.6: foreign room', () => {
  test('the rulebook’s example: 49% less 32% is 17%', () =>
    expect(review({ 1: { foreign_limit: 0.49, foreign_held: 0.32 } }).check('foreign-room', S(1)).value).toBe(0.17));

  test('2% is out, and anything more rounds up to 3%', () => {
    expect(
      [0.47, 0.4699].map((foreign_held) => outcome('foreign-room', 1, { foreign_limit: 0.49, foreign_held })),
    ).toEqual(['failed', 'passed']);
  });

  test('5.8.4: a stock that was shut out needs more than 10% to return', () => {
    const held = (date, foreign_held) => ({ ticker: S(1), date, foreign_held });
    const securities = [held('2025-08-01', 0.99), held('2025-11-03', 0.9), held('2026-02-02', 0.8999)];
    const { tickers } = runOf(
      ftseMarket({}, { ...bothBaskets(), securities, to: '2026-03-31' }),
      { from: '2025-08-01', to: '2026-03-31' },
      FTSE,
    );
    expect(['2025-09-22', '2025-12-22', '2026-03-23'].map((day) => tickers(VIETNAM, day).includes(S(1)))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('that can be asked of every newcomer', () => {
    expect(
      outcome('foreign-room', 21, { foreign_held: 0.9 }, bothBaskets(), { 'foreign.askEveryNewcomer': true }),
    ).toBe('failed');
  });
});

describe('5.7.1: bands', () => {
  test.each([
    [0.1501, 0.2],
    [0.2, 0.2],
    [0.2001, 0.3],
    [0.5, 0.5],
    [0.5001, 0.75],
    [0.75, 0.75],
    [0.7501, 1],
  ])('a newcomer’s %d counts as %d', (free_float, factor) => {
    expect(review({ 21: { free_float } }).member(ALL_SHARE, S(21)).freeFloat).toBe(factor);
  });

  test.each([
    [0.45, 0.4],
    [0.4501, 0.5],
    [0.25, 0.4],
    [0.2499, 0.3],
    [0.5001, 0.75],
    [0.19, 0.2],
  ])('F: a member at 40% whose float is now %d counts as %d', (free_float, factor) => {
    expect(
      review({ 1: { free_float } }, bothBaskets({ S001: { free_float: 0.4 } })).member(ALL_SHARE, S(1)).freeFloat,
    ).toBe(factor);
  });

  test('F: the 15% limit has no threshold, and below it the float rounds up to 1%', () => {
    expect(
      review({ 1: { free_float: 0.1301, shares: 3e9 } }, bothBaskets({ S001: { free_float: 0.2 } })).member(
        ALL_SHARE,
        S(1),
      ).freeFloat,
    ).toBe(0.14);
  });

  test('4.2.1: the factor is no higher than the foreign limit', () =>
    expect(review({ 1: { foreign_limit: 0.49 } }).member(ALL_SHARE, S(1)).freeFloat).toBe(0.49));
});

describe('5.8: insertion and deletion, against an index of VND 100,000 bn', () => {
  const at = (rank, foreign_limit) => outcome('investable-size', rank, { foreign_limit, foreign_held: 0 });
  test('a newcomer needs more than 1%', () => expect([at(21, 0.1), at(21, 0.1001)]).toEqual(['failed', 'passed']));
  test('a member leaves under 0.5%', () => expect([at(1, 0.05), at(1, 0.0499)]).toEqual(['passed', 'failed']));

  test('5.8.6: a chosen stock that is delisted before the effective date is not replaced', () => {
    expect(
      review({}, { ...bothBaskets(), events: [{ date: '2025-09-15', ticker: S(1), type: 'delisting' }] }).tickers(
        VIETNAM,
      ),
    ).toEqual(range(2, 22));
  });
});

describe('4.4 and 5.9: capping, and the minimum of ten', () => {
  const full = (first) => Object.fromEntries(range(first, 25).map((_, at) => [first + at, { foreign_held: 1 }]));

  test('ten stocks with room are capped at 15%, and the All-Share is not', () => {
    const result = review({ ...full(11), 1: { shares: 9e9 } });
    expect([result.member(VIETNAM, S(1)).weight, result.member(ALL_SHARE, S(1)).cappingFactor]).toEqual([
      expect.closeTo(0.15, 11),
      1,
    ]);
  });

  test('with nine, the largest member without room stays, and nothing is capped', () => {
    const result = review({ ...full(10), 1: { shares: 9e9 }, 15: { foreign_held: 1, shares: 2e9 } });
    expect([result.tickers(VIETNAM), result.member(VIETNAM, S(1)).cappingFactor]).toEqual([[...range(1, 9), S(15)], 1]);
    expect(result.said).toMatch(/not capped.*S015/);
  });
});

test('4.2.2: a count only changes at a review if it has moved by more than 1%', () => {
  expect([1.01e9, 1.01e9 + 1].map((shares) => review({ 1: { shares } }).member(VIETNAM, S(1)).shares)).toEqual([
    1e9,
    1.01e9 + 1,
  ]);
});
