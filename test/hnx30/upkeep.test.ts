import { describe, expect, test } from 'vitest';
import { afterEvents } from '../history/two-stocks';
import { basketRows, range, runOf, S, weekdays } from '../markets';
import { hnxMarket } from './market';

const baskets = basketRows('HNX30', '2025-04-30', range(1, 30), range(31, 40));
const run = (tables, changes = {}, overrides = {}) =>
  runOf(
    hnxMarket(changes, { baskets, count: 60, ...tables }),
    { from: '2025-04-30', to: '2025-06-30' },
    'hnx30-2012',
    overrides,
  );
const moves = (result) =>
  result.changes('HNX30').map(({ date, basket }) => [date, basket.removed.join(), basket.added.join()]);
const event = (rank, type, more) => ({ date: '2025-05-12', ticker: S(rank), type, ...more });

describe('V.2.b: changes to constituents', () => {
  test('i, xi: a delisted member gives its place to the first provisional stock whose industry has room', () => {
    const banks = Object.fromEntries([2, 3, 4, 5, 6, 7, 31].map((rank) => [rank, { industry: 'Banks' }]));
    expect(moves(run({ events: [event(1, 'delisting')] }, banks))).toEqual([['2025-05-12', S(1), S(32)]]);
    expect(moves(run({ events: [event(2, 'delisting')] }, banks))).toEqual([['2025-05-12', S(2), S(31)]]);
  });

  test('iii: a merger of members leaves a vacancy', () =>
    expect(moves(run({ events: [event(1, 'merger', { other: S(2) })] }))).toEqual([['2025-05-12', S(1), S(31)]]));

  test('iv: an acquirer from outside takes the place if it is eligible', () => {
    const events = [event(1, 'merger', { other: S(55) })];
    expect(moves(run({ events }))[0][2]).toBe(S(55));
    expect(moves(run({ events }, { 55: { free_float: 0.04 } }))[0][2]).toBe(S(31));
  });

  test('v: a company that is split off displaces the smallest member, if it is larger', () => {
    const events = [event(1, 'spin_off', { held: 10, received: 1, price: 100, other: S(55) })];
    expect(moves(run({ events }, { 55: { shares: 272e6 } }))).toEqual([['2025-05-13', S(30), S(55)]]);
    expect(moves(run({ events }, { 55: { shares: 271e6 } }))).toEqual([]);
  });

  test('vi: a large new issue is flagged, and enters after 15 days only when fast entry is on', () => {
    const giant = { 55: { listed: '2025-05-12', shares: 4e8 } };
    expect(run({}, giant).said).toMatch(/S055, listed on 2025-05-12, would be number 1/);
    expect(moves(run({}, giant))).toEqual([]);
    expect(moves(run({}, giant, { 'upkeep.fastEntry': true }))).toEqual([['2025-05-27', S(30), S(55)]]);
  });

  test('viii: a company that is born of a merger is no new issue, but one that lists and then absorbs another is', () => {
    const giant = { 55: { listed: '2025-05-12', shares: 4e8 } };
    const close = (ticker, date) => (ticker === S(55) && date < '2025-05-12' ? NaN : 10_000);
    const flagged = (date) =>
      /S055, listed/.test(run({ close, events: [event(60, 'merger', { other: S(55), date })] }, giant).said);
    expect(['2025-05-05', '2025-05-12', '2025-05-13'].map(flagged)).toEqual([false, false, true]);
  });

  test('x: a member leaves on the 11th day of a suspension, not after ten', () => {
    const suspended = (to) => ({ statuses: [{ ticker: S(1), status: 'suspended', from: '2025-05-12', to }] });
    expect(moves(run(suspended('2025-05-23')))).toEqual([]);
    const result = run(suspended('2025-05-26'));
    expect([moves(result), result.indices.get('HNX30').price.at(-1)]).toEqual([
      [['2025-05-26', S(1), S(31)]],
      expect.closeTo(1000, 9),
    ]);
  });
});

describe('V.2.c: capping again above 20%', () => {
  const days = weekdays('2025-05-12', '2025-06-30');
  const rising = (count, step) => ({
    close: (ticker, date) => (ticker === S(1) ? 10_000 + step * Math.min(count, days.indexOf(date) + 1) : 10_000),
  });
  const recaps = (result) => result.changes('HNX30').map(({ date }) => date);

  // The other 29 have 8,265 million shares, so S001's 300 million weigh 20% at a price of 68,875.
  test('follows ten rises in a row', () => {
    const result = run(rising(10, 5888));
    expect(recaps(result)).toEqual(['2025-05-26']);
    expect(result.member('HNX30', S(1)).weight).toBeCloseTo(0.15, 9);
  });

  test('does not follow nine rises, or ten that end at 20% or less', () => {
    expect([recaps(run(rising(9, 9000))), recaps(run(rising(10, 5887)))]).toEqual([[], []]);
  });

  test('follows a change in shares of 10%, but not a smaller one', () => {
    const heavy = (shares) =>
      run(
        { ...rising(1, 90_000), events: [event(1, 'share_change', { date: '2025-06-02', shares })] },
        { 1: { date: '2024-01-02' } },
      );
    expect([recaps(heavy(30e6)), recaps(heavy(30e6 - 1))]).toEqual([['2025-06-03'], []]);
  });
});

describe('VI: the divisor table', () => {
  test.each([
    ['a cash dividend, however large', { type: 'special_dividend', amount: 30 }, [100, 1000, 200]],
    [
      'rights, at the issue price alone',
      { type: 'rights', held: 4, received: 1, price: 50, amount: 10 },
      [90, 1250, 212.5],
    ],
    ['a repurchase, at the previous close', { type: 'repurchase', shares: 200, price: 120 }, [100, 800, 180]],
    ['treasury shares handed out', { type: 'treasury_dividend', held: 4, received: 1 }, [80, 1250, 200]],
    ['a placement, on its date', { type: 'share_change', shares: 10 }, [100, 1010, 201]],
  ])('%s', (_, action, expected) => {
    const { price, shares, divisor } = afterEvents([action], { rulebook: 'hnx30-2012', index: 'HNX30' });
    expect([price, shares, divisor]).toEqual(expected.map((value) => expect.closeTo(value, 9)));
  });
});
