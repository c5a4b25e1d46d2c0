import { describe, expect, test } from 'vitest';
import { range, reviewOf, runOf, S } from '../markets';
import { logOf, movesOf } from '../rulebooks/explained';
import { ALL_SHARE, basketOf, bothBaskets, FTSE, ftseMarket, VIETNAM } from './market';

const DAY = '2025-08-11';
const BOTH = [VIETNAM, ALL_SHARE];
const run = (tables, changes = {}, from = '2025-08-01') =>
  runOf(
    ftseMarket({ 1: { date: '2020-01-02' }, ...changes }, { ...bothBaskets(), to: '2025-08-29', ...tables }),
    { from, to: '2025-08-29' },
    FTSE,
  );
const event = (rank, type, more) => ({ date: DAY, ticker: S(rank), type, ...more });
const fact = (rank, facts, date = DAY) => ({ ticker: S(rank), date, ...facts });

describe('5.7.1.E: the float of a member at 50%', () => {
  const split = event(1, 'split', { held: 1, received: 2 });
  const withFloat = (events, free_float, date) => run({ events, securities: [fact(1, { free_float }, date)] });
  const factors = ({ member }) => BOTH.map((index) => member(index, S(1), DAY).freeFloat);

  test.each([
    ['a split', split, 0.2],
    ['a placement of 10%', event(1, 'share_change', { shares: 1e8 }), 0.2],
    ['a placement just under 10%, which waits', event(1, 'share_change', { shares: 1e8 - 1 }), 0.5],
    ['rights under the close', event(1, 'rights', { held: 4, received: 1, price: 9999 }), 0.2],
    ['rights at the close', event(1, 'rights', { held: 4, received: 1, price: 10_000 }), 0.5],
    ['a special dividend', event(1, 'special_dividend', { amount: 500 }), 0.2],
    ['a regular dividend', event(1, 'cash_dividend', { amount: 500 }), 0.5],
  ])('falling to 0.18 with %s', (_, action, factor) =>
    expect(factors(withFloat([action], 0.18))).toEqual([factor, factor]),
  );

  test('goes with a dated count as with the placement', () => {
    const dated = (shares) => factors(run({ securities: [fact(1, { shares, free_float: 0.18 })] }))[0];
    expect([dated(1.1e9), dated(1.09e9)]).toEqual([0.2, 0.5]);
  });

  test('goes with the few new shares of a merger, even with a company that the data do not know', () => {
    const events = [event(1, 'share_change', { shares: 1e6 }), event(99, 'merger', { other: S(1) })];
    expect(factors(withFloat(events, 0.18))).toEqual([0.2, 0.2]);
  });

  test('rises when a placement dilutes a holding that is given in shares', () => {
    // The state's 500 million are 20% of 2,500 million.
    const holdings = [{ ticker: S(1), holder: 'State', holder_type: 'government', shares: 5e8, date: '2020-01-02' }];
    const events = [event(1, 'share_change', { shares: 1.5e9 })];
    expect(factors(run({ events, holdings }, { 1: { date: '2020-01-02', free_float: undefined } }))).toEqual([1, 1]);
  });

  test('goes with the placement that takes the waiting ones to 10%', () => {
    const events = ['2025-08-04', DAY].map((date) => event(1, 'share_change', { date, shares: 5e7 }));
    expect(factors(withFloat(events, 0.18))).toEqual([0.2, 0.2]);
  });

  test.each([
    [0.55, 0.5],
    [0.5501, 0.75],
    [0.35, 0.5],
    [0.3499, 0.4],
    [0.3, 0.3],
    [0.0501, 0.06],
  ])('is subject to F: %d gives %d', (float, factor) =>
    expect(factors(withFloat([split], float))).toEqual([factor, factor]),
  );

  test('costs it its place at 5%', () =>
    expect(BOTH.map((index) => movesOf(withFloat([split], 0.05), index))).toEqual(BOTH.map(() => [[DAY, S(1), '']])));

  test.each(['2025-08-08', '2025-08-12'])('waits for the review if it is dated %s', (date) =>
    expect(withFloat([split], 0.18, date).member(VIETNAM, S(1)).freeFloat).toBe(0.5),
  );

  test('counts if it is given again on the day', () => {
    const securities = ['2025-08-08', DAY].map((date) => fact(1, { free_float: 0.18 }, date));
    expect(logOf(run({ events: [split], securities }), VIETNAM)).toEqual([
      expect.stringMatching(/^2025-08-11 5.7.1.E: S001.*given as 18.00%/),
    ]);
  });

  test('may come from a holder’s report, and is held down by the foreign limit', () => {
    const stake = { ticker: S(1), holder: 'State', holder_type: 'government' };
    const holdings = [
      { ...stake, percent: 0.5 },
      { ...stake, percent: 0.1, date: DAY },
    ];
    const result = run({ events: [split], holdings }, { 1: { free_float: undefined, foreign_limit: 0.6 } });
    expect(factors(result)).toEqual([0.6, 0.6]);
  });

  test('leaves the level alone, and is the previous band at the next review', () => {
    const events = [event(1, 'share_change', { shares: 1e9 })];
    const securities = [fact(1, { free_float: 0.28 }), fact(1, { free_float: 0.34 }, '2025-08-20')];
    expect(run({ events, securities }).indices.get(VIETNAM).price.at(-1)).toBeCloseTo(1000, 9);
    const market = ftseMarket({ 1: { date: '2020-01-02' } }, { ...bothBaskets(), events, securities });
    expect(reviewOf(market, '2025-09', FTSE).member(VIETNAM, S(1)).freeFloat).toBe(0.3);
  });
});

describe('3.2.3: an ICB code of a merger’s day', () => {
  const merger = (rank, into, date = DAY) => [event(rank, 'merger', { other: S(into), date })];

  test.each(['8985', '8995'])('of %s takes the surviving member out of both indices', (icb) => {
    const result = run({ events: merger(2, 1), securities: [fact(1, { icb })] });
    expect(BOTH.map((index) => result.tickers(index, DAY))).toEqual([range(3, 20), range(3, 20)]);
    expect(logOf(result, VIETNAM)[0]).toMatch(/3.2.3, 2.2: .*S001 leaves.*investment company/);
  });

  test('does so too where the company that it absorbs is no member', () =>
    expect(run({ events: merger(25, 1), securities: [fact(1, { icb: '8985' })] }).tickers(VIETNAM)).toEqual(
      range(2, 20),
    ));

  test.each([
    ['another business', '8355', DAY],
    ['the day before', '8985', '2025-08-08'],
    ['the day after', '8985', '2025-08-12'],
  ])('of %s leaves it in until the review', (_, icb, date) =>
    expect(run({ events: merger(2, 1), securities: [fact(1, { icb }, date)] }).tickers(VIETNAM)).toContain(S(1)),
  );

  test('decides whether an acquirer from outside enters', () => {
    const enters = (before, after) =>
      run({ events: merger(2, 21), securities: [fact(21, { icb: after })] }, { 21: { icb: before } })
        .tickers(VIETNAM)
        .includes(S(21));
    expect([enters('2357', '8985'), enters('8985', '2357'), enters('8985', '8985')]).toEqual([false, true, false]);
  });

  test('after the data date keeps the survivor out of the coming basket', () => {
    const tables = { events: merger(2, 1, '2025-09-15'), securities: [fact(1, { icb: '8985' }, '2025-09-15')] };
    expect(reviewOf(ftseMarket({}, { ...bothBaskets(), ...tables }), '2025-09', FTSE).tickers(VIETNAM)).toEqual(
      range(3, 22),
    );
  });
});

describe('6.3.3: a spin-off that has not traded yet', () => {
  const events = [event(1, 'spin_off', { held: 4, received: 1, price: 8000, other: 'KID' })];
  const securities = [{ ticker: 'KID', exchange: 'HOSE', listed: '2025-10-06' }];

  test('is held in both indices at the event’s price, with its parent’s factor', () => {
    const { member } = run({ events, securities });
    for (const index of BOTH)
      expect(member(index, 'KID')).toMatchObject({ close: 8000, shares: 2.5e8, freeFloat: 0.5 });
  });

  test.each([DAY, '2025-08-18'])('has the same price in a basket that is stated for %s', (date) => {
    const later = BOTH.flatMap((index) => basketOf(index, [...range(1, 20), 'KID'], { KID: { shares: 2.5e8 } }));
    const { member, said } = run(
      { events, securities, baskets: later.map((row) => ({ ...row, date })) },
      {},
      '2025-08-20',
    );
    expect(member(VIETNAM, 'KID')).toMatchObject({ close: 8000, shares: 2.5e8 });
    expect(said).not.toMatch(/KID/);
  });

  test('is not held if the data do not name it', () => expect(run({ events }).tickers(VIETNAM)).toEqual(range(1, 20)));
});
