import { describe, expect, test } from 'vitest';
import { range, reviewOf, runOf, S } from '../markets';
import { logOf, movesOf } from '../rulebooks/explained';
import { ALL_SHARE, basketOf, bothBaskets, FTSE, ftseMarket, VIETNAM } from './market';

const run = (tables, changes = {}, overrides = {}) =>
  runOf(
    ftseMarket(changes, { ...bothBaskets(), to: '2025-08-29', ...tables }),
    { from: '2025-08-01', to: '2025-08-29' },
    FTSE,
    overrides,
  );
const review = (tables, changes = {}) =>
  reviewOf(ftseMarket(changes, { ...bothBaskets(), ...tables }), '2025-09', FTSE);
const event = (rank, type, more) => ({ date: '2025-08-11', ticker: S(rank), type, ...more });
const DATED = { date: '2020-01-02' };

test.each([
  ['6.2.1', 'delisting', undefined],
  ['6.3.1', 'merger', S(2)],
  ['6.3.2', 'merger', S(25)],
  ['6.3.3', 'split_up', undefined],
])('the log cites %s for a %s into %s', (clause, type, other) =>
  expect(logOf(run({ events: [event(1, type, { other })] }), VIETNAM)[0]).toContain(`${clause}: S001 leaves`),
);

describe('4.2.3 and 4.2.4: new shares', () => {
  const small = event(2, 'share_change', { shares: 3e7 });

  test('from a merger count at once, however few, even if the company was no member', () => {
    const events = [small, event(25, 'merger', { other: S(2) })];
    expect(run({ events }, { 2: DATED }).member(VIETNAM, S(2), '2025-08-11').shares).toBe(1.03e9);
  });

  test('from such a merger count as well where only the acquirer’s count of that day shows them', () => {
    const securities = [{ ticker: S(2), date: '2025-08-11', shares: 1.03e9 }];
    const events = [event(25, 'merger', { other: S(2) })];
    expect(run({ events, securities }, { 2: DATED }).member(VIETNAM, S(2), '2025-08-11').shares).toBe(1.03e9);
  });

  test('wait without a dollar rate, and the history says what it could not test', () => {
    const fx = [{ date: '2025-08-01', currency: 'USD', rate: 25_000 }];
    const [without, withRate] = [run({ events: [small] }), run({ events: [small], fx })];
    expect(without.member(VIETNAM, S(2)).shares).toBe(1e9);
    expect(without.said).toMatch(/2025-08-11: with no USD rate/);
    expect(withRate.said).not.toMatch(/USD rate/);
  });
});

test('6.3.2: an acquirer from the All-Share alone enters the FTSE Vietnam Index', () => {
  const baskets = [...basketOf(VIETNAM, range(1, 20)), ...basketOf(ALL_SHARE, range(1, 21))];
  const result = run({ baskets, events: [event(1, 'merger', { other: S(21) })] });
  expect([VIETNAM, ALL_SHARE].map((index) => movesOf(result, index))).toEqual([
    [['2025-08-11', S(1), S(21)]],
    [['2025-08-11', S(1), '']],
  ]);
});

test('6.4.2: a suspension for a corporate action never costs the price', () => {
  const statuses = [{ ticker: S(1), status: 'suspended_corporate_action', from: '2025-08-04' }];
  const result = run({ statuses }, {}, { 'upkeep.suspendedAtZero': true });
  expect([logOf(result, VIETNAM), result.indices.get(VIETNAM).price.at(-1)]).toEqual([
    [expect.stringMatching(/^2025-08-18 6.4.2: S001 leaves/)],
    expect.closeTo(1000, 9),
  ]);
});

describe('6.4 at a review', () => {
  const suspended = (from, to) => review({ statuses: [{ ticker: S(21), status: 'suspended', from, to }] });

  test('a stock whose eleventh day comes by the announcement fails, for the committee to look at', () =>
    expect(suspended('2025-08-22').check('status', S(21))).toMatchObject({ outcome: 'failed', forCommittee: true }));

  test('one whose eleventh day comes later passes the step, and is taken out before the basket is in force', () => {
    const { check, tickers } = suspended('2025-08-25');
    expect([check('status', S(21)).outcome, tickers(ALL_SHARE)]).toEqual(['passed', [...range(1, 20), S(22)]]);
  });

  test('a suspension whose last day is the effective date still counts', () =>
    expect(suspended('2025-08-04', '2025-09-22').check('status', S(21)).outcome).toBe('failed'));
});

describe('a company that enters after the data date stays in the coming basket', () => {
  const late = (type, more) => [event(1, type, { date: '2025-09-15', ...more })];

  test('as an acquirer that the review had not chosen', () => {
    const securities = [{ ticker: S(25), date: '2025-09-01', shares: 2e9 }];
    const result = review({ events: late('merger', { other: S(25) }), securities }, { 25: DATED });
    expect([result.check('size', S(25)).outcome, result.tickers(VIETNAM)]).toEqual([
      'failed',
      [...range(2, 22), S(25)],
    ]);
  });

  test('as a spin-off', () => {
    const events = late('spin_off', { held: 4, received: 1, price: 10_000, other: S(25) });
    expect(review({ events }, { 25: { listed: '2025-09-15' } }).tickers(ALL_SHARE)).toContain(S(25));
  });
});

test('6.2.3: a stock that has moved from HNX needs its three months, but no wait of six', () => {
  const securities = [{ ticker: S(21), date: '2025-05-12', exchange: 'HOSE' }];
  expect(review({ securities }, { 21: { exchange: 'HNX' } }).tickers(VIETNAM)).toContain(S(21));
});
