import { describe, expect, test } from 'vitest';
import { basketRows, BN, flatPrices, marketOf, range, runOf, S, soundStocks, weekdays } from '../markets';

const DAYS = weekdays('2025-08-01', '2025-09-30');
const baskets = (reserves = range(31, 32)) => [
  ...basketRows('VN30', '2025-08-04', range(1, 30), reserves),
  ...basketRows('VNMIDCAP', '2025-08-04', range(31, 100), range(101, 103)),
  ...basketRows('VNSMALLCAP', '2025-08-04', range(101, 110)),
];
const run = (tables, overrides) =>
  runOf(
    marketOf({ securities: soundStocks(110), prices: flatPrices(range(1, 110), DAYS), baskets: baskets(), ...tables }),
    { from: DAYS[0], to: DAYS.at(-1) },
    'hose-4.0',
    overrides,
  );
const event = (rank, type, more) => ({ date: '2025-09-08', ticker: S(rank), type, ...more });
const status = (rank, kind, more) => ({ ticker: S(rank), status: kind, from: '2025-09-01', ...more });
const without = (tickers, rank) => tickers.filter((ticker) => ticker !== S(rank));

describe('8.1: removal and replacement', () => {
  test('a delisting cascades from VN30 through VNMidcap to the rest, on its date', () => {
    const { tickers } = run({ events: [event(1, 'delisting')] });
    expect(tickers('VN30', '2025-09-05')).toEqual(range(1, 30));
    expect(
      ['VN30', 'VNMIDCAP', 'VNSMALLCAP', 'VN100', 'VNALLSHARE'].map((index) => tickers(index, '2025-09-08')),
    ).toEqual([range(2, 31), range(32, 101), range(102, 110), range(2, 101), range(2, 110)]);
    expect(tickers('VNFIN')).not.toContain(S(1));
  });

  test.each(['controlled', 'restricted', 'suspended'])(
    '%s removes a member five trading days after it starts',
    (kind) => {
      expect(
        run({ statuses: [status(1, kind)] })
          .changes('VN30')
          .map(({ date }) => date),
      ).toEqual(['2025-09-08']);
    },
  );

  test('the notice is a parameter', () => {
    expect(run({ statuses: [status(1, 'controlled')] }, { 'upkeep.noticeDays': 1 }).changes('VN30')[0].date).toBe(
      '2025-09-02',
    );
  });

  test.each(['warning', 'disclosure_violation'])('%s removes nobody', (kind) =>
    expect(run({ statuses: [status(1, kind)] }).changes('VN30')).toEqual([]),
  );

  test('a suspension for a corporate action removes a member only if it reaches 30 trading days', () => {
    const suspended = (to) =>
      run({ statuses: [status(1, 'suspended_corporate_action', { from: '2025-08-04', to })] }).changes('VN30');
    expect(suspended('2025-09-11')).toEqual([]);
    expect(suspended('2025-09-12')[0].date).toBe('2025-09-19');
  });

  test('a reserve that has been under warning is passed over', () => {
    expect(
      run({
        events: [event(1, 'delisting')],
        statuses: [status(31, 'warning', { from: '2025-08-11', to: '2025-08-12' })],
      }).changes('VN30')[0].basket.added,
    ).toEqual([S(32)]);
  });

  test('a member of VNSmallcap is not replaced', () =>
    expect(run({ events: [event(110, 'delisting')] }).tickers('VNSMALLCAP')).toEqual(range(101, 109)));

  test('with the reserves used up the place stays empty, with a warning', () => {
    const { tickers, said } = run({
      events: [event(1, 'delisting'), event(2, 'delisting', { date: '2025-09-15' })],
      baskets: baskets([S(31)]),
    });
    expect(tickers('VN30')).toEqual(range(3, 31));
    expect(said).toMatch(/2025-09-15: VN30 has no reserve left to replace S002/);
  });

  test('7.7: the new basket is capped at the closes of the fifth trading day before it takes effect', () => {
    const securities = soundStocks(110).map((stock) => ({ ...stock, shares: 1e9, sector: undefined }));
    const prices = flatPrices(range(1, 110), DAYS).map((row) =>
      row.ticker === S(2) && row.date === '2025-09-01' ? { ...row, close: 70_000 } : row,
    );
    expect(run({ securities, prices, events: [event(1, 'delisting')] }).member('VN30', S(2)).cappingFactor).toBe(
      0.4603,
    );
  });
});

describe('8.2 and 8.3', () => {
  test('in a merger of members the acquirer takes its new count and float, and the place is filled', () => {
    const securities = [
      ...soundStocks(110),
      { ticker: S(3), date: '2025-08-01', shares: 1e9 },
      { ticker: S(3), date: '2025-09-08', shares: 1.5e9, free_float: 0.62 },
    ];
    const { tickers, member } = run({ securities, events: [event(2, 'merger', { other: S(3) })] });
    expect(tickers('VN30')).toEqual(without(range(1, 31), 2));
    expect(member('VN30', S(3))).toMatchObject({ shares: 1.5e9, freeFloat: 0.65 });
  });

  test('an acquirer from outside does not come in', () =>
    expect(run({ events: [event(2, 'merger', { other: S(105) })] }).tickers('VN30')).toEqual(without(range(1, 31), 2)));

  test('a company that splits up leaves', () =>
    expect(run({ events: [event(2, 'split_up')] }).changes('VN30')[0]).toMatchObject({
      clause: '8.3, 8.1',
      basket: { removed: [S(2)] },
    }));

  test('a parent stays after a spin-off unless it is smaller than the smallest member', () => {
    // The smallest member has 17,100 bn, and the parent keeps half of its own.
    const spin = (cap) =>
      run({
        securities: soundStocks(110, { 1: { avg_market_cap: cap * BN } }),
        events: [event(1, 'spin_off', { held: 1, received: 1, price: 5000 })],
      });
    expect(spin(34_200).tickers('VN30')).toContain(S(1));
    expect(spin(34_198).tickers('VN30')).not.toContain(S(1));
  });
});

test('each review feeds the next: a member that a first construction took is favoured half a year on', () => {
  const securities = [...soundStocks(60), { ticker: S(30), date: '2025-10-01', avg_market_cap: 16_150 * BN }];
  const { tickers, indices } = runOf(
    marketOf({ securities, prices: flatPrices(range(1, 60), weekdays('2025-08-01', '2026-02-06')) }),
    { from: '2025-08-01', to: '2026-02-06' },
  );
  expect(indices.get('VN30').log.map(({ date }) => date)).toEqual(['2025-11-03', '2026-02-02']);
  expect(tickers('VN30')).toEqual(range(1, 30));
});

describe('around an update', () => {
  const autumn = (tables) =>
    runOf(
      marketOf({
        securities: soundStocks(110),
        prices: flatPrices(range(1, 110), weekdays('2025-10-01', '2025-11-14')),
        baskets: baskets(),
        ...tables,
      }),
      { from: '2025-10-01', to: '2025-11-14' },
    );

  test('a status still gets its five days of notice', () => {
    expect(
      autumn({ statuses: [status(1, 'controlled', { from: '2025-10-31' })] })
        .changes('VN30')
        .map(({ date }) => date),
    ).toEqual(['2025-11-07']);
  });

  test('an acquirer keeps the count that a merger after the capping date gave it', () => {
    const securities = [
      ...soundStocks(110, { 3: { date: '2020-01-02' } }),
      { ticker: S(3), date: '2025-10-20', shares: 4e9 },
    ];
    expect(
      autumn({ securities, events: [event(2, 'merger', { date: '2025-10-20', other: S(3) })] }).member('VN30', S(3))
        .shares,
    ).toBe(4e9);
  });
});

test('a member that moves to another exchange leaves on that day', () => {
  const securities = [...soundStocks(110), { ticker: S(1), date: '2025-09-08', exchange: 'UPCOM' }];
  expect(run({ securities }).changes('VN30')).toMatchObject([{ date: '2025-09-08', basket: { removed: [S(1)] } }]);
});

test('where only VN30 is published for a review, the rest are chosen around it', () => {
  const published = [
    ...baskets().map((row) => ({ ...row, date: '2025-05-05' })),
    ...basketRows('VN30', '2025-08-04', [...range(1, 29), S(50)]),
  ];
  const { tickers } = run({
    baskets: published,
    prices: flatPrices(range(1, 110), weekdays('2025-07-15', '2025-09-30')),
  });
  expect([tickers('VN30').at(-1), tickers('VNMIDCAP')]).toEqual([S(50), without(range(30, 100), 50)]);
});
