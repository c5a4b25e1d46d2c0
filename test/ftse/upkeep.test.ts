import { describe, expect, test } from 'vitest';
import { afterEvents, DAYS } from '../history/two-stocks';
import { range, reviewOf, runOf, S } from '../markets';
import { ALL_SHARE, bothBaskets, FTSE, ftseMarket, VIETNAM } from './market';

const run = (tables, changes = {}, overrides = {}) =>
  runOf(
    ftseMarket(changes, { ...bothBaskets(), ...tables }),
    { from: '2025-07-01', to: '2025-08-29' },
    FTSE,
    overrides,
  );
const event = (type, more) => ({ date: '2025-08-11', ticker: S(1), type, ...more });
const after = (events, options) => afterEvents(events, { rulebook: FTSE, index: VIETNAM, ...options });

describe('4.2.4: changes in shares between reviews', () => {
  const change = (shares, date = DAYS[1]) => ({ type: 'share_change', shares, date });

  test('apply from 10%', () =>
    expect([99, 100, -100].map((shares) => after([change(shares)]).shares)).toEqual([1000, 1100, 900]));

  test('add up until they reach it', () =>
    expect([39, 40].map((more) => after([change(60), change(more, DAYS[2])], { day: 2 }).shares)).toEqual([
      1000, 1100,
    ]));

  test('apply from USD 2 billion', () => {
    const atRate = (rate) => after([change(20)], { fx: [{ date: DAYS[0], currency: 'USD', rate }] }).shares;
    expect([atRate(1e-6), atRate(1.001e-6)]).toEqual([1020, 1000]);
  });
});

test('a dividend is special when it is called so, and is then taken off net of tax', () => {
  expect([
    after([{ type: 'cash_dividend', amount: 30 }]).price,
    after([{ type: 'special_dividend', amount: 2, tax: 0.05 }]).price,
  ]).toEqual([100, 98.1]);
});

describe('section 6', () => {
  test('6.2.1, 6.3.1: a member that is delisted or absorbed by another is not replaced', () => {
    for (const events of [[event('delisting')], [event('merger', { other: S(2) })]])
      expect(run({ events }).tickers(VIETNAM)).toEqual(range(2, 20));
  });

  test('6.3.2: an acquirer from outside enters if it would qualify', () => {
    const events = [event('merger', { other: S(21) })];
    expect(run({ events }).tickers(VIETNAM)).toEqual(range(2, 21));
    const { tickers } = run({ events }, { 21: { foreign_held: 1 } });
    expect([tickers(VIETNAM), tickers(ALL_SHARE)]).toEqual([range(2, 20), range(2, 21)]);
  });

  test('6.3.3: a company that is split off stays until the next review, and the divisor ends where it was', () => {
    const { member, indices } = run({
      events: [event('spin_off', { held: 4, received: 1, price: 10_000, other: S(25) })],
    });
    expect(member(VIETNAM, S(25))).toMatchObject({ shares: 2.5e8, freeFloat: 0.5 });
    const { divisor } = indices.get(VIETNAM);
    expect(divisor.at(-1) / divisor[0]).toBeCloseTo(1, 12);
  });

  test('6.4.2: a suspension into the tenth day deletes on the eleventh, at the last close or at zero', () => {
    const suspended = (to, overrides) =>
      run({ statuses: [{ ticker: S(1), status: 'suspended', from: '2025-08-04', to }] }, {}, overrides);
    expect(suspended('2025-08-14').changes(VIETNAM)).toEqual([]);
    expect(suspended('2025-08-15').changes(VIETNAM)[0].date).toBe('2025-08-18');
    expect(
      [{}, { 'upkeep.suspendedAtZero': true }].map((overrides) =>
        suspended(undefined, overrides).indices.get(VIETNAM).price.at(-1),
      ),
    ).toEqual([expect.closeTo(1000, 9), expect.closeTo(950, 9)]);
  });

  test('6.2.3: a stock that was taken over and trades on waits six months', () => {
    const waits = (date) =>
      reviewOf(ftseMarket({}, { events: [event('merger', { date })] }), '2025-09', FTSE).check('waiting', S(1)).outcome;
    expect([waits('2025-02-28'), waits('2025-03-03')]).toEqual(['passed', 'failed']);
  });

  test('6.5.1: a stock cannot enter while it is suspended, and can once it trades again', () => {
    const status = (to) =>
      reviewOf(
        ftseMarket({}, { statuses: [{ ticker: S(1), status: 'suspended', from: '2025-08-04', to }] }),
        '2025-09',
        FTSE,
      ).check('status', S(1)).outcome;
    expect([status(undefined), status('2025-09-19')]).toEqual(['failed', 'passed']);
  });
});

test('4.2: changes that were waiting before a history starts go on waiting, and add up', () => {
  const events = [event('share_change', { date: '2025-06-25', shares: 6e7 }), event('share_change', { shares: 4e7 })];
  const { member } = run({ events });
  expect(['2025-08-08', '2025-08-11'].map((day) => member(VIETNAM, S(1), day).shares)).toEqual([1e9, 1.1e9]);
});

test('5.7.1.E: an acquirer’s band is subject to the five points', () => {
  expect(
    run({ events: [event('merger', { other: S(2) })] }, { 2: { free_float: 0.52, shares: 2e9 } }).member(VIETNAM, S(2)),
  ).toMatchObject({ shares: 2e9, freeFloat: 0.5 });
});

test('6.4.2: suspensions that adjoin count as one', () => {
  const statuses = [
    { ticker: S(1), status: 'suspended_corporate_action', from: '2025-08-04', to: '2025-08-08' },
    { ticker: S(1), status: 'suspended', from: '2025-08-11', to: '2025-08-15' },
  ];
  expect(run({ statuses }).changes(VIETNAM)[0].date).toBe('2025-08-18');
});
