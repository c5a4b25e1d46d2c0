import { describe, expect, test } from 'vitest';
import { basketRows, range, reviewOf, runOf, S, weekdays } from '../markets';
import { logOf, movesOf } from '../rulebooks/explained';
import { hnxMarket } from './market';

const HNX30 = 'HNX30';
const basket = (size = 30, date = '2025-04-30') => basketRows(HNX30, date, range(1, size), range(31, 35));
const run = (tables, changes = {}, overrides = {}) =>
  runOf(
    hnxMarket(changes, { baskets: basket(), count: 40, ...tables }),
    { from: '2025-04-30', to: '2025-06-06' },
    'hnx30-2012',
    overrides,
  );
const moves = (...given) => movesOf(run(...given), HNX30);
const event = (rank, type, more) => ({ date: '2025-05-12', ticker: S(rank), type, ...more });
const banks = (...ranks) => Object.fromEntries(ranks.map((rank) => [rank, { industry: 'Banks' }]));

describe('V.2.b.xi: a provisional stock that is called', () => {
  const called = (tables, changes, overrides) =>
    moves({ events: [event(1, 'delisting')], ...tables }, changes, overrides)[0][2];
  const under = (status, from, to) => ({ statuses: [{ ticker: S(31), status, from, to }] });

  test('must still have a float of over 5%', () =>
    expect([0.05, 0.0501].map((free_float) => called({}, { 31: { free_float } }))).toEqual([S(32), S(31)]));

  test('must have a clean three months', () => {
    const until = (to) => called(under('controlled', '2025-02-10', to));
    expect([until('2025-02-28'), until('2025-03-03')]).toEqual([S(31), S(32)]);
  });

  test('must not be suspended that very day, unless statuses are switched off', () => {
    const today = under('suspended', '2025-05-12');
    expect([called(today), called(today, {}, { 'screens.status': false })]).toEqual([S(32), S(31)]);
    expect(called(under('suspended', '2025-05-13'))).toBe(S(31));
  });

  test('keeps its turn when it is passed over for its industry', () => {
    const events = [event(1, 'delisting'), event(2, 'delisting', { date: '2025-05-19' })];
    expect(moves({ events }, banks(2, 3, 4, 5, 6, 7, 31)).map(([, , added]) => added)).toEqual([S(32), S(31)]);
  });
});

describe('V.2.b.iv: an acquirer from outside', () => {
  const events = [event(1, 'merger', { other: S(40) })];

  test('needs fewer than six thin months', () =>
    // By May the window has lost April and May 2024, the first two of its thin months.
    expect([7, 8].map((thin) => moves({ events }, { 40: { thin } })[0][2])).toEqual([S(40), S(31)]));

  test('needs room in its industry', () => expect(moves({ events }, banks(2, 3, 4, 5, 6, 7, 40))[0][2]).toBe(S(31)));

  test('has no claim where the company was no member', () =>
    expect(moves({ events: [event(39, 'merger', { other: S(40) })] })).toEqual([]));
});

test.each([
  ['V.2.b.i, V.2.b.xi', 'delisting', undefined],
  ['V.2.b.iii, V.2.b.xi', 'merger', S(2)],
  ['V.2.b.iv', 'merger', S(40)],
  ['V.2.b.v, V.2.b.xi', 'split_up', undefined],
])('the log cites %s for a %s into %s', (clauses, type, other) =>
  expect(logOf(run({ events: [event(1, type, { other })] }), HNX30)[0]).toContain(` ${clauses}: S001 leaves`),
);

describe('V.2.b.v: a company that is split off a member', () => {
  const spinOff = (parent = 1, other = 40) => [
    event(parent, 'spin_off', { held: 10, received: 1, price: 100, other: S(other) }),
  ];
  const large = { listed: '2025-05-12', shares: 4e8 };

  test('is logged with the member that makes way, and is no new issue to flag', () => {
    const result = run({ events: spinOff() }, { 40: large });
    expect(logOf(result, HNX30)).toEqual([
      expect.stringMatching(/^2025-05-13 V.2.b.v: S030 leaves: .*way for S040; S040 enters: .*S001/),
    ]);
    expect(result.said).not.toMatch(/would be number/);
  });

  test('displaces the smallest by size, wherever it stands in the basket', () =>
    expect(moves({ events: spinOff() }, { 12: { shares: 1e8 }, 40: large })).toEqual([['2025-05-13', S(12), S(40)]]));

  test('displaces the smallest of its own industry if that is full, even with a place open', () => {
    const changes = { ...banks(2, 3, 4, 5, 6, 7), 40: { ...large, industry: 'BANKS' } };
    expect(moves({ events: spinOff(), baskets: basket(29) }, changes)).toEqual([['2025-05-13', S(7), S(40)]]);
  });

  test('takes an open place, however small it is', () =>
    expect(moves({ events: spinOff(), baskets: basket(29) })).toEqual([['2025-05-13', '', S(40)]]));

  test.each([
    [{ free_float: 0.05 }, []],
    [{ free_float: 0.0501 }, [['2025-05-13', S(30), S(40)]]],
    [{ exchange: 'UPCOM' }, []],
  ])('with %o makes these changes: %j', (facts, expected) =>
    expect(moves({ events: spinOff() }, { 40: { ...large, shares: 4e9, ...facts } })).toEqual(expected),
  );

  test('displaces nobody if it is a member already', () => expect(moves({ events: spinOff(1, 2) })).toEqual([]));

  test('has no claim, and is no new issue, if its parent is no member', () =>
    expect(moves({ events: spinOff(39) }, { 40: large }, { 'upkeep.fastEntry': true })).toEqual([]));
});

describe('V.2.b.vi: a new issue', () => {
  // The ninth member has 292 million shares, and the tenth 291.
  const listing = (facts, overrides) => run({}, { 40: { listed: '2025-05-12', shares: 291.5e6, ...facts } }, overrides);

  test('is flagged if it would be tenth, and not if eleventh', () => {
    expect(listing().said).toMatch(/S040, listed on 2025-05-12, would be number 10 in HNX30.*V.2.b.vi/);
    expect(listing({ shares: 290.5e6 }).said).not.toMatch(/would be number/);
  });

  test('is not flagged with a float of 5%, however large', () =>
    expect(listing({ shares: 9e9, free_float: 0.05 }).said).not.toMatch(/would be number/));

  test('is logged with its listing date and rank where fast entry is on', () =>
    expect(logOf(listing({}, { 'upkeep.fastEntry': true }), HNX30)).toEqual([
      expect.stringMatching(/^2025-05-27 V.2.b.vi: S030 leaves.*S040 enters: .*12 May 2025.*number 10/),
    ]));
});

test('V.2.b.x: a suspended member can be taken out at zero', () => {
  const statuses = [{ ticker: S(1), status: 'suspended', from: '2025-05-12' }];
  // S001 has 300 of the basket's 8,565 million shares.
  expect(run({ statuses }, {}, { 'upkeep.suspendedAtZero': true }).indices.get(HNX30).price.at(-1)).toBeCloseTo(
    (1000 * 8265) / 8565,
    9,
  );
});

describe('V.2.c: capping again', () => {
  const days = weekdays('2025-05-12', '2025-06-30');
  const priced = (closeAfter) => ({
    close: (ticker, date) => (ticker === S(1) && date >= days[0] ? closeAfter(days.indexOf(date) + 1) : 10_000),
  });
  // The other 29 have 8,265 million shares, so S001's 300 million weigh 20% at 68,875 and 25% at 91,833.
  const log = (...given) => logOf(run(...given), HNX30);

  test('names the stock, its weight and the run of rises', () =>
    expect(log(priced((day) => 91_833 - 1000 * Math.max(0, 10 - day)))).toEqual([
      expect.stringMatching(/^2025-05-26 V.2.c: .*S001 weighs 25.00%.* 10 days/),
    ]));

  test('follows a fall in shares of 10% as it does a rise', () => {
    const events = [event(1, 'share_change', { date: '2025-06-02', shares: -30e6 })];
    expect(log({ ...priced(() => 100_000), events }, { 1: { date: '2024-01-02' } })).toEqual([
      expect.stringMatching(/^2025-06-03 V.2.c: .*−10.00% in its shares/),
    ]);
  });

  test('needs no cause where that reading is switched off, but still more than 20%', () => {
    const at = (close) =>
      log(
        priced(() => close),
        {},
        { 'upkeep.recapNeedsCause': false },
      );
    expect([at(68_875), at(68_876)]).toEqual([[], [expect.stringMatching(/^2025-05-13 V.2.c: .*at the close/)]]);
  });

  test('does not follow a run that a day without trades breaks', () =>
    expect(log(priced((day) => (day === 6 ? undefined : 80_000 + 1000 * Math.min(day, 11))))).toEqual([]));
});

describe('between the data date and the effective date', () => {
  const review = (events, changes) =>
    reviewOf(hnxMarket(changes, { baskets: basket(30, '2025-01-31'), count: 40, events }), '2025-04', 'hnx30-2012');
  const late = (rank, type, more) => event(rank, type, { date: '2025-04-14', ...more });

  test('a leaver’s place goes to the head of the new provisional list', () =>
    expect(review([late(1, 'delisting')], { 31: { thin: 6 } }).index(HNX30)).toMatchObject({
      added: [S(32)],
      removed: [S(1)],
      reserve: range(33, 40),
    }));

  test('an acquirer that has entered stays in', () =>
    expect(review([late(1, 'merger', { other: S(40) })]).tickers(HNX30)).toEqual([...range(2, 30), S(40)]));

  test('a split-off company stays in, and the smallest of the coming basket makes way', () => {
    // S030 is too thin to stay, and S031 would have come in for it.
    const events = [late(1, 'spin_off', { held: 10, received: 1, price: 100, other: S(40) })];
    const changes = { 30: { thin: 8 }, 40: { listed: '2025-04-14', shares: 4e8 } };
    expect(review(events, changes).tickers(HNX30)).toEqual([...range(1, 29), S(40)]);
  });
});

test('VI: treasury shares that are handed out raise the count, and other events stay as they are', () => {
  const events = [
    event(1, 'treasury_dividend', { held: 4, received: 1 }),
    event(2, 'other_company_dividend', { held: 4, received: 1, price: 1000 }),
  ];
  const { member } = run({ events }, { 1: { date: '2024-01-02' }, 2: { date: '2024-01-02' } });
  expect([1, 2].map((rank) => member(HNX30, S(rank)).shares)).toEqual([375e6, 299e6]);
});
