import { mean } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { Forecast } from '../../src/analysis/outlook/outlook';
import { Simulation } from '../../src/analysis/outlook/simulation';
import { trackRecord } from '../../src/analysis/outlook/track-record';
import { membersChosen } from '../../src/analysis/review/review';
import { finish } from '../../src/engine/timeline/replay';
import { marketAsOf } from '../../src/market/as-of';
import { Market } from '../../src/market/market';
import { marketOf, refusalOf, S, runContextOf } from '../markets';
import { FAMILIES, indexUnder, tickersIn } from '../what-if/scenarios';
import { AS_OF, firstTen, lawMarket, lawTables, TEN } from './known-law';

const question = (market, overrides = TEN) => ({
  runContext: runContextOf(market, 'hose-4.0', overrides),
  month: '2025-07',
  index: 'VN30',
});
const oddsOn = (market, runs, { overrides, seed } = {}) =>
  Object.fromEntries(
    finish(new Forecast(question(market, overrides), seed).after(runs)).stocks.map(({ ticker, odds }) => [
      ticker,
      odds,
    ]),
  );

describe('the odds are calibrated on markets whose law is known', () => {
  /** Each stock's odds two months ahead, and whether it then had a place. */
  const calls = (markets, options, overrides) =>
    Array.from({ length: markets }, (_, seed) => lawMarket(seed + 1, options)).flatMap((market) => {
      const odds = oddsOn(marketAsOf(market, AS_OF), 60, { overrides });
      const { runContext, month, index } = question(market, overrides);
      const chosen = membersChosen(runContext, month, index);
      return Object.entries(odds).map(([ticker, own]) => ({ odds: own, chosen: Number(chosen.has(ticker)) }));
    });
  /** How far the share that entered is from the odds, in standard errors. */
  const misses = (all, low, high) => {
    const some = all.filter(({ odds }) => odds > low && odds <= high);
    const given = mean(some, ({ odds }) => odds);
    expect(some.length).toBeGreaterThan(20);
    return Math.abs(mean(some, ({ chosen }) => chosen) - given) / Math.sqrt((given * (1 - given)) / some.length);
  };

  test.each([
    ['the liquidity screen decides', { count: 120 }, { ...TEN, 'vn30.size': 120, 'vn30.bufferRank': 120 }],
    ['size decides', { count: 120, volume: () => 1e7 }, { ...TEN, 'vn30.size': 60, 'vn30.bufferRank': 60 }],
  ])('where %s: about 70%% of those given 70%% enter, and 30%% of those given 30%%', (_, options, overrides) => {
    const all = calls(14, options, overrides);
    expect(misses(all, 0.5, 0.9)).toBeLessThan(2.5);
    expect(misses(all, 0.1, 0.5)).toBeLessThan(2.5);
    const sure = all.filter(({ odds }) => odds > 0.97);
    expect(mean(sure, ({ chosen }) => chosen)).toBeGreaterThan(0.98);
  });
});

describe('a path is the real review', () => {
  const market = marketAsOf(lawMarket(3, {}, firstTen), '2025-05-14');
  const afresh = ({ tables, prices }) =>
    new Market(tables, { days: prices.days, series: structuredClone(prices.series) });

  test.each([
    ['hose-4.0', 'VN30', '2025-07', TEN],
    ['ftse-vietnam-2011', 'FTSE-VIETNAM', '2025-09', {}],
    ['vnx-women-ceo', 'VNXWM10', '2025-09', {}],
  ])('under %s, whatever was drawn before it', (id, index, month, overrides) => {
    const simulation = new Simulation({ runContext: runContextOf(market, id, overrides), month, index });
    const seen = [0, 1, 2].map((path) => {
      const { members } = simulation.reviewOn(path).result;
      simulation.paths.draw(path);
      expect(members).toEqual(
        indexUnder(runContextOf(afresh(simulation.paths.market), id, overrides), month, index).members,
      );
      return members[0].close;
    });
    expect(new Set(seen).size).toBe(3);
  });

  test('leaving out the small stocks changes no path', () => {
    const tiered = lawMarket(4, { size: (at) => (at < 25 ? 1e9 : 1e7), volume: () => 5e5 }, firstTen);
    const [short, whole] = [0, 1].map(() => new Simulation(question(marketAsOf(tiered, AS_OF))));
    expect(short.shortlist.securities).toHaveLength(25);
    whole.shortlist = undefined;
    for (let path = 0; path < 25; path++)
      expect(short.reviewOn(path).result.members).toEqual(whole.reviewOn(path).result.members);
  });
});

test.each(FAMILIES)('after the data date, the odds are the result of $id', ({ id, market, month, index }) => {
  const runContext = runContextOf(market, id);
  const { stocks, daysLeft } = finish(new Forecast({ runContext, month, index }).after(50));
  expect(daysLeft).toBe(0);
  expect(stocks.filter(({ odds }) => odds !== 0).map(({ ticker, odds }) => [ticker, odds])).toEqual(
    tickersIn(indexUnder(runContext, month, index)).map((ticker) => [ticker, 1]),
  );
});

test('nothing dated after the day can change the odds, and they are those of files that stop then', () => {
  const { securities, prices } = lawTables(5);
  const known = { ...firstTen, securities, prices: prices.filter(({ date }) => date <= AS_OF) };
  const spell = { ticker: S(3), status: 'warning', from: '2025-03-03' };
  const later = marketOf({
    securities: [...securities, { ticker: S(1), date: '2025-05-02', free_float: 0.01 }],
    prices: [...prices, { date: '2025-05-05', ticker: 'NEW', close: 1e6, volume: 1e7 }],
    statuses: [
      { ...spell, to: '2025-05-02' },
      { ticker: S(2), status: 'controlled', from: '2025-05-01' },
    ],
    events: [{ date: '2025-05-06', ticker: S(4), type: 'delisting' }],
    baskets: [...firstTen.baskets, { index: 'VN30', date: '2025-05-05', ticker: S(40) }],
    levels: [{ date: '2025-05-02', index: 'VN30', level: 1000 }],
  });
  expect(oddsOn(marketAsOf(later, AS_OF), 30)).toEqual(oddsOn(marketOf({ ...known, statuses: [spell] }), 30));
});

test('the same seed gives the same odds however they are asked for, and they add up to the size', () => {
  const market = marketAsOf(lawMarket(6, {}, firstTen), AS_OF);
  const stepwise = new Forecast(question(market), 7);
  finish(stepwise.after(15));
  finish(stepwise.needsOf([S(11)]));
  const { stocks } = finish(stepwise.after(40));
  expect(Object.fromEntries(stocks.map(({ ticker, odds }) => [ticker, odds]))).toEqual(oddsOn(market, 40, { seed: 7 }));
  expect(oddsOn(market, 40, { seed: 8 })).not.toEqual(oddsOn(market, 40, { seed: 7 }));
  expect(stocks.reduce((sum, { odds }) => sum + odds, 0)).toBeCloseTo(10, 9);
});

test('too few days of prices are refused', async () => {
  const { securities, prices } = lawTables(1, { count: 12 });
  const from = (first) => marketOf({ securities, prices: prices.filter(({ date }) => date >= first && date <= AS_OF) });
  expect(await refusalOf(() => oddsOn(from('2025-03-05'), 1))).toMatch(/at least 42 trading days.*41/);
  expect(Object.keys(oddsOn(from('2025-03-04'), 1)).length).toBeGreaterThan(0);
});

test('the track record scores each past review from the data of its time', () => {
  const market = lawMarket(9, {}, firstTen);
  const { reviews, calls } = finish(trackRecord(question(market).runContext, 'VN30'));
  expect(reviews).toEqual(['2025-07']);
  const [twoMonths, chosen] = [
    oddsOn(marketAsOf(market, AS_OF), 200),
    membersChosen(question(market).runContext, '2025-07', 'VN30'),
  ];
  expect(calls.length).toBeGreaterThan(0);
  for (const call of calls)
    expect([call.odds[1], call.chosen]).toEqual([twoMonths[call.ticker] ?? 0, chosen.has(call.ticker)]);
});
