import { describe, expect, test } from 'vitest';
import { Workbench } from '../../src/workbench/core/workbench';
import { patched } from '../../src/workspace/patch';
import { hoseMarket, marketOf, range, refusalOf, S, weekdays } from '../markets';
import { indexUnder, scenarioOf, tickersIn, under } from './scenarios';

const DAYS = weekdays('2025-06-02', '2025-06-06');
const base = marketOf({
  securities: [
    { ticker: 'AAA', shares: 1000, free_float: 0.5, sector: 'Energy', avg_market_cap: 100, matched_volume: 10 },
    { ticker: 'AAA', date: DAYS[3], free_float: 0.6 },
    { ticker: 'BBB', shares: 2000, free_float: 0.4, sector: 'Energy' },
    { ticker: 'CCC', shares: 3000, free_float: 0.3, sector: 'Utilities' },
  ],
  prices: ['AAA', 'BBB', 'CCC'].flatMap((ticker) =>
    DAYS.map((date) => ({ date, ticker, close: 100, volume: 10, value: 1000 })),
  ),
});
const patch = (parts) => patched(base, scenarioOf(parts));
const column = (market, field, ticker = 'AAA') => [...market.security(ticker).series[field]];
const floats = (market) => DAYS.map((day) => market.security('AAA').fact('free_float', day));
const counts = (market) => DAYS.map((day) => market.security('AAA').sharesOn(day));
const fact = (field, value, date?) => ({ facts: [{ ticker: 'aaa', field, value, date }] });
const event = (type, more) => ({ events: [{ date: DAYS[2], ticker: 'AAA', type, ...more }] });
const listing = { ticker: 'NEW', listed: DAYS[2], exchange: 'HOSE', shares: 50, free_float: 1, close: 20, value: 400 };

describe('a fact', () => {
  test('without a date holds throughout', () =>
    expect(floats(patch(fact('free_float', 0.2)))).toEqual([0.2, 0.2, 0.2, 0.2, 0.2]));

  test('with a date holds until the next row, as in a file', () =>
    expect(floats(patch(fact('free_float', 0.2, DAYS[2])))).toEqual([0.5, 0.5, 0.2, 0.6, 0.6]));

  test('is cleared by null', () =>
    expect(new Set(floats(patch(fact('free_float', null))))).toEqual(new Set([undefined])));

  test('that dates a share count leaves the days before it, and outlasts an undated count', () =>
    expect(counts(patch(fact('shares', 5000, DAYS[2])))).toEqual([1000, 1000, 5000, 5000, 5000]));

  test.each([
    ['free_float', 1.001],
    ['shares', 0],
    ['net_profit', 'a loss'],
    ['exchange', 'NYSE'],
    ['listed', '2025-02-30'],
  ])('%s of %s is refused', async (field, value) =>
    expect(await refusalOf(() => patch(fact(field, value)))).toContain(`of AAA: “${value}”`),
  );
});

describe('a shock', () => {
  test('to a price moves closes and values from its day, and no volume', () => {
    const market = patch({ shocks: [{ kind: 'price', ticker: 'AAA', change: -0.25, from: DAYS[3] }] });
    expect(column(market, 'close')).toEqual([100, 100, 100, 75, 75]);
    expect(column(market, 'value')).toEqual([1000, 1000, 1000, 750, 750]);
    expect(column(market, 'volume')).toEqual([10, 10, 10, 10, 10]);
    expect(market.security('AAA').fact('avg_market_cap', DAYS[4])).toBe(100);
  });

  test('to volume on every day moves ready-made trading too, and no close', () => {
    const market = patch({ shocks: [{ kind: 'volume', ticker: 'AAA', change: 1 }] });
    expect(['close', 'volume', 'value'].map((field) => column(market, field)[0])).toEqual([100, 20, 2000]);
    const given = (field) => market.security('AAA').fact(field, DAYS[4]);
    expect([given('matched_volume'), given('avg_market_cap')]).toEqual([20, 100]);
  });

  test('to a sector and one to the market multiply', () => {
    const shocks = [
      { kind: 'price', sector: 'Energy', change: 0.5 },
      { kind: 'price', change: 1 },
    ];
    expect(patch({ shocks }).securities.map((security) => security.closeOn(DAYS[0]))).toEqual([300, 300, 200]);
  });

  test('of all the price is refused', async () =>
    expect(await refusalOf(() => patch({ shocks: [{ kind: 'price', change: -1 }] }))).toContain('shocks #1 change'));
});

describe('an invented listing', () => {
  test('trades from its day', () => {
    const market = patch({ listings: [listing] });
    expect(column(market, 'close', 'NEW')).toEqual([NaN, NaN, 20, 20, 20]);
    expect(column(market, 'volume', 'NEW')).toEqual([NaN, NaN, 20, 20, 20]);
  });

  test('after the last price still has its close', () =>
    expect(
      patch({ listings: [{ ...listing, listed: '2025-06-16' }] })
        .security('NEW')
        .closeOn('2025-06-30'),
    ).toBe(20));

  test('cannot take a ticker in use', async () =>
    expect(await refusalOf(() => patch({ listings: [{ ...listing, ticker: 'BBB' }] }))).toContain('already have'));
});

describe('an invented event', () => {
  test('a split halves the price and doubles the shares and volume', () => {
    const market = patch(event('split', { held: 1, received: 2 }));
    expect(column(market, 'close')).toEqual([100, 100, 50, 50, 50]);
    expect(column(market, 'volume')).toEqual([10, 10, 20, 20, 20]);
    expect(column(market, 'value')).toEqual(column(base, 'value'));
    expect(counts(market)).toEqual([1000, 1000, 2000, 2000, 2000]);
  });

  test('a dividend comes off the price', () =>
    expect(column(patch(event('cash_dividend', { amount: 25 })), 'close')).toEqual([100, 100, 75, 75, 75]));

  test('rights of 1 for 1 at 50 leave a price of 75', () => {
    const market = patch(event('rights', { held: 1, received: 1, price: 50 }));
    expect([column(market, 'close')[2], counts(market)[1], counts(market)[2]]).toEqual([75, 1000, 2000]);
  });

  test('a placement adds shares from its day', () =>
    expect(counts(patch(event('share_change', { shares: 500 })))).toEqual([1000, 1000, 1500, 1500, 1500]));

  test('a rename keeps the prices, and is still one stock', () => {
    const market = patch(event('rename', { other: 'ZZZ' }));
    expect([column(market, 'close', 'ZZZ')[4], market.securities.length]).toEqual([100, 3]);
  });

  test('is refused without its terms', async () =>
    expect(await refusalOf(() => patch(event('split', { held: 1 })))).toContain('received'));
});

test('a status bars a stock from the review', () => {
  const statuses = [{ ticker: S(1), status: 'controlled', from: '2025-06-02' }];
  expect(tickersIn(indexUnder(under(hoseMarket(), { statuses })))).toEqual(range(2, 31));
});

test('an unknown ticker is named', async () =>
  expect(await refusalOf(() => patch({ shocks: [{ kind: 'price', ticker: 'XYZ', change: 1 }] }))).toContain('XYZ'));

test('no patch touches the data underneath, and the stocks that it leaves alone are shared', () => {
  const before = structuredClone([base.tables, base.prices]);
  const market = patch({
    ...fact('free_float', 0.2),
    ...event('split', { held: 1, received: 2 }),
    shocks: [{ kind: 'price', sector: 'Energy', change: 0.5 }],
    listings: [listing],
    statuses: [{ ticker: 'BBB', status: 'warning', from: DAYS[0] }],
  });
  expect([base.tables, base.prices]).toEqual(before);
  expect(market.security('CCC')).toBe(base.security('CCC'));
});

test('a changed parameter reads no day’s trading again', () => {
  const market = marketOf({
    securities: [{ ticker: 'AAA', exchange: 'HOSE', listed: '2015-01-05', shares: 1e6, free_float: 0.5 }],
    prices: weekdays('2025-05-01', '2025-07-15').map((date) => ({ date, ticker: 'AAA', close: 1e5, volume: 1e6 })),
  });
  let reads = 0;
  const { series } = market.security('AAA');
  series.volume = new Proxy(series.volume, { get: (volumes, at) => (reads++, volumes[at]) });
  const workbench = new Workbench({ market, sheets: [], findings: [] });
  const readsFor = (parameters) => {
    reads = 0;
    workbench.review({ rulebook: 'hose-4.0', review: '2025-07', scenario: scenarioOf({ parameters }) });
    return reads;
  };
  expect(readsFor({})).toBeGreaterThan(0);
  expect(readsFor({ 'vn30.minMatchedValue': 1e9 })).toBe(0);
});
