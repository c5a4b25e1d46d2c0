import { describe, expect, test } from 'vitest';
import { afterEvents, DAYS } from '../history/two-stocks';
import { range, runOf, S } from '../markets';
import { inForce, VNX, vnxMarket } from './market';

const run = (tables, changes = {}, overrides = {}) =>
  runOf(
    vnxMarket({ 40: { woman_ceo: 'no' }, ...changes }, { ...inForce('2025-09-22'), ...tables }),
    { from: '2025-09-22', to: '2026-01-09' },
    VNX,
    overrides,
  );
const dates = (result, clause, index = 'VNXWM10') =>
  result
    .changes(index)
    .filter((change) => change.clause.includes(clause))
    .map(({ date }) => date);
const event = (type, more) => ({ date: '2025-10-13', ticker: S(1), type, ...more });
const after = (events, index, options) => afterEvents(events, { rulebook: VNX, index, ...options });

describe('4.2 to 4.4: triggers', () => {
  test('4.2: a change in shares applies at once only above 10%', () => {
    expect([100, 101].map((shares) => after([{ type: 'share_change', shares }], 'VNXWM10').shares)).toEqual([
      1000, 1101,
    ]);
  });

  test('4.3: a float that moves more than 10 points applies two trading days later', () => {
    const moved = (free_float) => run({ securities: [{ ticker: S(1), date: '2025-10-13', free_float }] });
    expect([dates(moved(0.6), '4.3'), dates(moved(0.6001), '4.3')]).toEqual([[], ['2025-10-15']]);
    expect(moved(0.6001).member('VNXWM10', S(1)).freeFloat).toBe(0.7);
  });

  test('4.4: a weight that moves more than 2 points from its cap is capped again the next day', () => {
    // At 15%, a rise of 16.06% makes 17%.
    const rising = (close, overrides) =>
      run(
        { row: (ticker, date) => (ticker === S(1) && date >= '2025-10-13' ? { close } : {}) },
        { 1: { shares: 8e8 } },
        overrides,
      );
    expect([dates(rising(11_606), '4.4'), dates(rising(11_607), '4.4')]).toEqual([[], ['2025-10-14']]);
    expect(dates(rising(12_000, { 'upkeep.recapOnTriggers': false }), '4.4')).toEqual([]);
  });

  test('4.4: a change that turns over more than 10% is capped again at once', () => {
    const leaves = (rank) =>
      run({ events: [event('delisting', { ticker: S(rank) })] }, { 1: { shares: 8e8 }, 2: { shares: 8e8 } }).member(
        'VNXWM10',
        S(1),
        '2025-10-13',
      ).weight;
    expect(leaves(2)).toBeCloseTo(0.15, 11);
    // S010 weighs 70% × 191 ÷ 1,556, which is under 10%.
    expect(leaves(10)).toBeCloseTo(0.15 / (1 - (0.7 * 191) / 1556), 9);
  });
});

describe('5.7: rights', () => {
  const rights = [{ type: 'rights', held: 4, received: 1, price: 50, issued: DAYS[2] }];

  test('count from the ex-date in the tradable indices', () =>
    expect(after(rights, 'VNXWM10')).toMatchObject({ price: 90, shares: 1250 }));

  test('count from the day of issue in the benchmark, though the price adjusts on the ex-date', () => {
    expect([1, 2].map((day) => after(rights, 'VNXWM', { day }))).toMatchObject([
      { price: 90, shares: 1000, divisor: 190, level: 1000 },
      { price: 90, shares: 1250, divisor: 212.5, level: 1000 },
    ]);
  });

  test('are not counted twice when an update falls before the issue', () => {
    const { member } = run({
      events: [event('rights', { date: '2025-12-01', held: 4, received: 1, price: 5000, issued: '2026-01-05' })],
    });
    expect(['2026-01-02', '2026-01-05'].map((day) => member('VNXWM', S(1), day).shares)).toEqual([2e8, 2.5e8]);
  });
});

describe('section 6', () => {
  test('6.1: a leaver is not replaced', () =>
    expect(run({ events: [event('delisting')] }).tickers('VNXWM10')).toEqual(range(2, 10)));

  test('6.2: a suspended member stays, flagged for the committee', () => {
    const { tickers, said } = run({ statuses: [{ ticker: S(1), status: 'suspended', from: '2025-10-13' }] });
    expect([tickers('VNXWM10'), said]).toEqual([range(1, 10), expect.stringMatching(/S001 is suspended.*committee/)]);
  });

  test('6.3: the survivor of a merger takes the place if it qualifies', () => {
    expect([30, 40].map((rank) => run({ events: [event('merger', { other: S(rank) })] }).tickers('VNXWM10'))).toEqual([
      [...range(2, 10), S(30)],
      range(2, 10),
    ]);
  });

  test('6.4: a new listing joins the benchmark after its first day, and the others only by fast entry', () => {
    const listing = { 40: { listed: '2025-10-13', shares: 3e8 } };
    const result = run({}, listing);
    expect([dates(result, '6.4', 'VNXWM'), dates(result, '6.4'), result.said]).toEqual([
      ['2025-10-14'],
      [],
      expect.stringContaining('committee admits'),
    ]);
    expect(dates(run({}, listing, { 'upkeep.fastEntry': true }), '6.4')).toEqual(['2025-10-27']);
  });

  test.each(['spin_off', 'split_up'])('6.5, 6.6: the company from a %s is a member for one day', (type) => {
    const { tickers } = run(
      { events: [event(type, { held: 10, received: 1, price: 10_000, other: S(40) })] },
      { 40: { listed: '2025-10-13', woman_ceo: 'no' } },
    );
    expect(['2025-10-10', '2025-10-13', '2025-10-14'].map((day) => tickers('VNXWM10', day).includes(S(40)))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('6.5: a spin-off that has still not traded keeps its price and count through an update', () => {
    const events = [event('spin_off', { held: 4, received: 1, price: 8000, other: 'KID' })];
    const { member } = run({ events, securities: [{ ticker: 'KID', listed: '2026-02-02' }] });
    expect(member('VNXWM10', 'KID')).toMatchObject({ close: 8000, shares: 5e7, freeFloat: 0.5 });
  });

  test('6.7: a change of CEO counts from its date, and an update does not undo it', () => {
    const securities = [
      { ticker: S(1), date: '2025-12-08', woman_ceo: 'no' },
      { ticker: S(40), date: '2025-12-08', woman_ceo: 'yes' },
    ];
    const { tickers } = run({ securities });
    expect([
      tickers('VNXWM', '2025-12-05'),
      tickers('VNXWM', '2025-12-08'),
      tickers('VNXWM'),
      tickers('VNXWM10'),
    ]).toEqual([range(1, 39), range(2, 40), range(2, 40), range(2, 10)]);
  });
});

test('5.7: a history that starts between the ex-date and the issue counts the shares from the issue', () => {
  const { member } = run({
    events: [event('rights', { date: '2025-09-01', held: 4, received: 1, price: 5000, issued: '2025-10-11' })],
  });
  expect(['2025-10-10', '2025-10-13'].map((day) => member('VNXWM', S(1), day).shares)).toEqual([2e8, 2.5e8]);
});

test('an index that the data cannot fill at a review keeps its basket, with a warning', () => {
  const baskets = inForce('2025-07-07').baskets.map((row) => ({ ...row, free_float: 0.5 }));
  const floatless = Object.fromEntries(range(1, 40).map((_, at) => [at + 1, { free_float: undefined }]));
  const { tickers, said } = runOf(vnxMarket(floatless, { baskets }), { from: '2025-08-01', to: '2025-10-01' }, VNX);
  expect([tickers('VNXWM10'), said]).toEqual([
    range(1, 10),
    expect.stringMatching(/2025-09 is skipped for VNXWM25, VNXWM10/),
  ]);
});
