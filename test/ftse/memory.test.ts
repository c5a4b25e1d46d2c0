import { describe, expect, test } from 'vitest';
import { range, reviewOf, runOf, S } from '../markets';
import { findingOf, stepOf } from '../rulebooks/explained';
import { ALL_SHARE, basketOf, bothBaskets, FTSE, ftseMarket, VIETNAM } from './market';

const stated = (date, tickers) =>
  [VIETNAM, ALL_SHARE].flatMap((index) => basketOf(index, tickers).map((row) => ({ ...row, date })));
const JUNE = bothBaskets().baskets;
/** S001 is seen to leave in September. */
const LEFT = [...JUNE, ...stated('2025-09-22', range(2, 20))];

const review = (month, tables, changes = {}, overrides = {}) =>
  reviewOf(ftseMarket(changes, { baskets: JUNE, to: `${month}-07`, ...tables }), month, FTSE, overrides);
/** S001's daily volume in the windows of September, December and March, against everyone else's 100,000. */
const trading =
  (...volumes) =>
  (ticker, date) =>
    ticker === S(1) ? volumes[['2025-08-29', '2025-11-28', '2026-02-28'].findIndex((end) => date < end)] : undefined;
const held = (rank, date, foreign_held) => ({ ticker: S(rank), date, foreign_held });
const reEntry = (result) => findingOf(result, 're-entry', S(1));
const ONE_OF_TWO = /^failed: .*1 of 2/;

describe('5.4.3: a member that fails on liquidity', () => {
  test('is still barred at the first review that it passes, though only from the FTSE Vietnam Index', () => {
    const result = review('2025-12', { volume: trading(15_000) });
    expect(reEntry(result)).toMatch(ONE_OF_TWO);
    expect(result.tickers(ALL_SHARE)).toContain(S(1));
  });

  test('is barred even if an earlier step had put it out', () => {
    const securities = [{ ticker: S(1), date: '2025-10-01', free_float: 0.5 }];
    expect(reEntry(review('2025-12', { volume: trading(15_000), securities }, { 1: { free_float: 0.04 } }))).toMatch(
      ONE_OF_TWO,
    );
  });

  test('needs a newcomer’s 40% for a review to count as passed', () => {
    const volume = (daily) => (ticker, date) =>
      ticker === S(1) && date <= '2025-11-28' ? (date < '2025-08-29' ? 10_000 : daily) : undefined;
    expect(reEntry(review('2026-03', { volume: volume(40_000) }))).toBe('passed');
    expect(reEntry(review('2026-03', { volume: volume(39_999) }))).toMatch(ONE_OF_TWO);
  });

  test('starts again from nothing if it fails in between', () =>
    expect(reEntry(review('2026-06', { volume: trading(15_000, 100_000, 15_000) }))).toMatch(ONE_OF_TWO));

  test('is not barred once a stated basket holds it again', () => {
    const baskets = [...LEFT, ...stated('2025-10-13', range(1, 20))];
    expect(reEntry(review('2025-12', { volume: trading(15_000), baskets }))).toBe('passed');
  });

  test('is forgiven by a review whose stated basket takes it back, whatever happens later', () => {
    const baskets = [...LEFT, ...stated('2025-12-22', range(1, 20)), ...stated('2026-01-12', range(2, 20))];
    expect(
      reEntry(review('2026-03', { volume: trading(15_000), baskets }, {}, { 'liquidity.passesToReturn': 3 })),
    ).toBe('passed');
  });
});

describe('5.4.3: a member that the stated baskets show leaving', () => {
  test('is barred if it was under 20% of the index’s average, and not at 20%', () => {
    // S002 makes up what S001 lacks, so that the members' average stays at 100,000.
    const after = (daily) => {
      const volume = (ticker, date) =>
        date <= '2025-08-29' ? { [S(1)]: daily, [S(2)]: 200_000 - daily }[ticker] : undefined;
      return reEntry(review('2025-12', { volume, baskets: LEFT }));
    };
    expect([after(19_999), after(20_000)]).toEqual([expect.stringMatching(ONE_OF_TWO), 'passed']);
  });

  test('is barred if it was under 10% of the All-Share’s average, and not at 10%', () => {
    // With 19 million a day for S021, the All-Share's 21 members average a million.
    const after = (daily) =>
      reEntry(review('2025-12', { baskets: [...LEFT, ...basketOf(ALL_SHARE, [S(21)])] }, { 21: { daily } }));
    expect([after(19_000_021), after(19_000_000)]).toEqual([expect.stringMatching(ONE_OF_TWO), 'passed']);
  });

  test('is told apart from a thin member that the review’s basket kept, and that left later', () => {
    const baskets = [...JUNE, ...stated('2025-09-22', range(1, 20)), ...stated('2025-10-13', range(2, 20))];
    expect(reEntry(review('2025-12', { volume: trading(15_000), baskets }))).toBe('passed');
  });

  test('is not barred where only the All-Share is stated', () => {
    const baskets = LEFT.filter(({ index }) => index === ALL_SHARE);
    expect(reEntry(review('2025-12', { volume: trading(15_000), baskets }))).toBe('passed');
  });

  test('is told apart from a thin stock that was no member', () =>
    expect(reEntry(review('2025-12', { volume: trading(15_000), baskets: stated('2025-06-23', range(2, 20)) }))).toBe(
      'passed',
    ));
});

describe('6.3.2: a barred stock that takes over a member', () => {
  const enters = (passesToReturn) => {
    const events = [{ date: '2025-11-24', ticker: S(5), type: 'merger', other: S(1) }];
    const market = ftseMarket({}, { baskets: JUNE, events, volume: trading(15_000), to: '2025-11-25' });
    const request = { from: '2025-11-20', to: '2025-11-25' };
    return runOf(market, request, FTSE, { 'liquidity.passesToReturn': passesToReturn }).tickers(VIETNAM).includes(S(1));
  };

  test('stays out, since a merger is no review to pass', () => expect([enters(2), enters(1)]).toEqual([false, false]));

  test('stays out of the FTSE Vietnam Index with 10% of room, if it was shut out before', () => {
    const events = [{ date: '2025-11-24', ticker: S(5), type: 'merger', other: S(1) }];
    const entersWith = (foreign_held) => {
      const securities = [held(1, '2025-08-01', 0.99), held(1, '2025-11-03', foreign_held)];
      const market = ftseMarket({}, { baskets: JUNE, events, securities, to: '2025-11-25' });
      return runOf(market, { from: '2025-11-20', to: '2025-11-25' }, FTSE).tickers(VIETNAM).includes(S(1));
    };
    expect([entersWith(0.9), entersWith(0.89)]).toEqual([false, true]);
  });

  test('enters where the bar is set to no reviews', () => expect(enters(0)).toBe(true));
});

describe('5.8.4: a stock with 5% of room in December', () => {
  const december = (rank, september, tables) =>
    review('2025-12', {
      securities: [held(rank, '2025-08-01', september), held(rank, '2025-11-03', 0.95)],
      ...tables,
    }).check('foreign-room', S(rank)).outcome;

  test('is out if a review shut it out at 2%, even as no member', () =>
    expect([december(21, 0.98), december(1, 0.98)]).toEqual(['failed', 'failed']));

  test('is out if the stated baskets show it leaving with 2%, and in if it left with 3%', () =>
    expect([december(1, 0.98, { baskets: LEFT }), december(1, 0.97, { baskets: LEFT })]).toEqual(['failed', 'passed']));

  test('is in if it was no member, since stated baskets do not show why it stayed out', () =>
    expect(december(21, 0.98, { baskets: LEFT })).toBe('passed'));

  test('is in if the stated basket kept it through that review', () => {
    const baskets = [...LEFT, ...stated('2025-10-13', range(1, 20))];
    expect(december(1, 0.98, { baskets })).toBe('passed');
  });
});

describe('5.8.4: the higher bar', () => {
  /** S001 is shut out in September, stays out of December's stated basket, and has 5% of room in March. */
  const march = (december, tickers = range(2, 20)) =>
    review('2026-03', {
      baskets: [...LEFT, ...stated('2025-12-22', tickers), ...stated('2026-01-12', range(2, 20))],
      securities: [held(1, '2025-08-01', 0.99), held(1, '2025-11-03', december), held(1, '2026-02-02', 0.95)],
    }).check('foreign-room', S(1)).outcome;

  test('is lifted by a review at which the room is over 10%', () =>
    expect([march(0.89), march(0.9)]).toEqual(['passed', 'failed']));

  test('stays while the room is unknown', () => expect(march(null)).toBe('failed'));

  test('is lifted by a return to the index', () => expect(march(0.95, range(1, 20))).toBe('passed'));

  test('is not asked of a member, even where every newcomer must clear it', () => {
    const result = review('2025-09', {}, { 1: { foreign_held: 0.95 } }, { 'foreign.askEveryNewcomer': true });
    expect(result.check('foreign-room', S(1))).toMatchObject({ outcome: 'passed', threshold: 0.02 });
  });

  test('is not shown where nobody has to clear it', () =>
    expect(stepOf(review('2025-09'), 'foreign-room')).toMatchObject({ threshold: 0.02, memberThreshold: undefined }));
});
