import { describe, expect, test } from 'vitest';
import { afterEvents } from '../history/two-stocks';
import { basketRows, BN, flatPrices, marketOf, range, runOf, S, soundStocks, weekdays } from '../markets';
import { logOf, movesOf } from '../rulebooks/explained';

const DAYS = weekdays('2025-08-01', '2025-09-12');
/** A small series: twelve stocks in VN30, four in VNMidcap and four in VNSmallcap. S021 is in none. */
const BASKETS = [
  ...basketRows('VN30', '2025-08-04', range(1, 12), range(13, 14)),
  ...basketRows('VNMIDCAP', '2025-08-04', range(13, 16), range(17, 18)),
  ...basketRows('VNSMALLCAP', '2025-08-04', range(17, 20)),
];
const run = (tables, changes = {}, overrides = {}) =>
  runOf(
    marketOf({
      securities: soundStocks(21, changes),
      prices: flatPrices(range(1, 21), DAYS),
      baskets: BASKETS,
      ...tables,
    }),
    { from: DAYS[0], to: DAYS.at(-1) },
    'hose-4.0',
    overrides,
  );
const event = (rank, type, more) => ({ date: '2025-09-08', ticker: S(rank), type, ...more });
const status = (rank, kind, from, to) => ({ ticker: S(rank), status: kind, from, to });

describe('4.3.1.g and 4.3.2.b: the first reserve', () => {
  const called = (tables, leaver = 1, index = 'VN30') =>
    movesOf(run({ events: [event(leaver, 'delisting')], ...tables }), index).at(-1)[2];
  const briefly = (rank, kind) => ({ statuses: [status(rank, kind, '2025-08-11', '2025-08-12')] });

  test('is struck off by a suspension for a corporate action, however short', () => {
    expect(called(briefly(13, 'suspended_corporate_action'))).toBe(S(14));
    expect(called(briefly(17, 'suspended_corporate_action'), 15, 'VNMIDCAP')).toBe(S(18));
  });

  test('is not struck off by a breach of disclosure rules', () =>
    expect(called(briefly(13, 'disclosure_violation'))).toBe(S(13)));

  test('is not struck off by a warning that starts after it is called', () =>
    expect(called({ statuses: [status(13, 'warning', '2025-09-09')] })).toBe(S(13)));

  test('is struck off by leaving HOSE', () =>
    expect(called({ securities: [...soundStocks(21), { ticker: S(13), date: '2025-08-18', exchange: 'UPCOM' }] })).toBe(
      S(14),
    ));
});

describe('8.1: a member under control', () => {
  test('is logged with its status and its replacement', () =>
    expect(logOf(run({ statuses: [status(1, 'controlled', '2025-09-01')] }), 'VN30')).toEqual([
      expect.stringMatching(/^2025-09-08 8.1.*: S001 leaves: under control since 1 Sep 2025; S013 enters/),
    ]));

  test('leaves a later stated basket only if the status still lasts', () => {
    const stays = (to) =>
      run({ statuses: [status(20, 'controlled', '2025-06-02', to)] })
        .tickers('VNSMALLCAP')
        .includes(S(20));
    expect([stays(undefined), stays('2025-08-04'), stays('2025-08-01')]).toEqual([false, false, true]);
  });

  test('7.7: leaves a basket that is capped again, and the log says so', () => {
    const result = run(
      { statuses: [status(1, 'controlled', '2025-09-01')] },
      { 1: { shares: 1e8 }, 2: { shares: 9e9 } },
    );
    expect(logOf(result, 'VN30')[0]).toMatch(/^2025-09-08 8.1, 7.7: .*capped again/);
    expect(result.member('VN30', S(2)).weight).toBeCloseTo(0.1, 3);
  });
});

test('8.2: an acquirer takes its new count in every index that holds it', () => {
  const securities = [
    ...soundStocks(21, { 5: { date: '2020-01-02' } }),
    { ticker: S(5), date: '2025-09-08', shares: 2.1e9 },
  ];
  const result = run({ securities, events: [event(20, 'merger', { other: S(5) })] });
  expect(['VN30', 'VN100', 'VNALLSHARE', 'VNFIN'].map((index) => result.member(index, S(5)).shares)).toEqual(
    Array(4).fill(2.1e9),
  );
  expect(logOf(result, 'VNSMALLCAP')[0]).toMatch(/^2025-09-08 8.2.*: S020 leaves/);
});

describe('8.3: a spin-off that takes a tenth of its parent’s price', () => {
  const spin = (rank, changes, tables) =>
    run({ events: [event(rank, 'spin_off', { held: 1, received: 1, price: 1000, other: S(21) })], ...tables }, changes);
  const worth = (billions) => ({ avg_market_cap: billions * BN });

  test('is judged against the smallest other member of the parent’s own tier', () => {
    // S017 keeps 18,000 bn, which is less than any member of VN30 has.
    const tier = (smallest) => spin(17, { 17: worth(20_000), 19: worth(smallest) }).tickers('VNSMALLCAP');
    expect([tier(17_999), tier(18_001)]).toEqual([range(17, 20), range(18, 20)]);
  });

  test('logs both market caps when the parent leaves, and the new company does not enter', () => {
    const result = spin(1);
    expect(logOf(result, 'VN30')[0]).toMatch(/^2025-09-08 8.3.*S001 leaves: .*18,000 bn.*18,900 bn/);
    expect(result.tickers('VNALLSHARE')).toEqual(range(2, 20));
  });

  const spinOff = (rank) => event(rank, 'spin_off', { held: 1, received: 1, price: 1000 });

  test('adds up with another of the same day', () => {
    // Two leave S017 with 16,000 bn.
    const tier = (smallest) =>
      run({ events: [spinOff(17), spinOff(17)] }, { 17: worth(20_000), 19: worth(smallest) }).tickers('VNSMALLCAP');
    expect([tier(15_999), tier(16_001)]).toEqual([range(17, 20), range(18, 20)]);
  });

  test('is judged before another parent of that day leaves', () => {
    // S017 is the smallest and leaves. S018 keeps 9,900 bn, which is more than S017 had.
    const changes = { 17: worth(9000), 18: worth(11_000) };
    expect(run({ events: [spinOff(17), spinOff(18)] }, changes).tickers('VNSMALLCAP')).toEqual(range(18, 20));
  });

  test('does not take out a parent that has its tier to itself', () => {
    const baskets = BASKETS.filter(({ ticker, index }) => index !== 'VNSMALLCAP' || ticker === S(20));
    expect(spin(20, {}, { baskets }).tickers('VNSMALLCAP')).toEqual([S(20)]);
  });

  test('changes nothing where the parent is no member', () =>
    expect(
      run({ events: [event(21, 'spin_off', { held: 1, received: 1, price: 9000 })] }).changes('VNALLSHARE'),
    ).toEqual([]));

  test('is the only corporate action that sets off this test', () =>
    expect(run({ events: [event(20, 'special_dividend', { amount: 5000 })] }).tickers('VNSMALLCAP')).toEqual(
      range(17, 20),
    ));
});

test('9: a cash dividend is special from 10% of the close, whatever it is called', () => {
  const price = (type, amount) => afterEvents([{ type, amount }]).price;
  expect([price('cash_dividend', 10), price('special_dividend', 9.99)]).toEqual([90, 100]);
});
