import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nearTheEdge } from '../../src/analysis/review/close-calls';
import { whatItWouldTake } from '../../src/analysis/what-if/thresholds';
import { finish } from '../../src/engine/timeline/replay';
import { basketRows, BN, hoseMarket, marketOf, range, S, weekdays } from '../markets';
import { FAMILIES, indexUnder, tickersIn, under } from './scenarios';

const tipsOf = (runContext, tickers, month = '2025-07', index = 'VN30') =>
  finish(whatItWouldTake({ runContext, month, index }, tickers));
const thresholdOf = (runContext, ticker, lever) =>
  tipsOf(runContext, [ticker])[0].thresholds.find((threshold) => threshold.lever === lever);

/** Whether the whole review holds the stock under each threshold, and under one step less. */
function outcomes({ market, id, month, index, parameters = {} }, ticker) {
  const holds = (patch) =>
    tickersIn(indexUnder(under(market, { parameters, ...patch }, id), month, index)).includes(ticker);
  const float = market.security(ticker).fact('free_float', '2025-12-31');
  const [{ thresholds }] = tipsOf(under(market, { parameters }, id), [ticker], month, index);
  const before = holds({});
  return thresholds.map(({ lever, change, patch }) => {
    const less = (Math.round(change * 1000) - Math.sign(change)) / 1000;
    const smaller =
      lever === 'float'
        ? { facts: [{ ticker, field: 'free_float', value: Number((float + less).toFixed(10)) }] }
        : { shocks: [{ kind: lever, ticker, change: less }] };
    return { lever, flips: holds(patch) !== before, lessFlips: holds(smaller) !== before };
  });
}
const exact = (found) => found.map(({ lever }) => ({ lever, flips: true, lessFlips: false }));

test('each threshold flips the outcome, and one step less does not', () => {
  const parameters = { 'vn30.size': 5, 'vn30.certainRank': 3, 'vn30.bufferRank': 7, 'vn30.minCandidates': 6 };
  const billions = (min, max) => fc.integer({ min, max }).map((value) => value * BN);
  const stock = fc.record({
    avg_market_cap: billions(1000, 30_000),
    matched_value: billions(10, 90),
    trading_value: billions(2, 100),
    matched_volume: fc.integer({ min: 200_000, max: 2e6 }),
    free_float: fc.integer({ min: 5, max: 95 }).map((points) => points / 100),
  });
  const levers = new Set();
  const property = fc.property(
    fc.array(stock, { minLength: 12, maxLength: 12 }),
    fc.subarray(range(1, 12), { minLength: 5, maxLength: 5 }),
    fc.constantFrom(...range(1, 12)),
    (stocks, members, ticker) => {
      const changes = Object.fromEntries(stocks.map((facts, at) => [at + 1, facts]));
      const market = hoseMarket(changes, { baskets: basketRows('VN30', '2025-05-05', members) }, 12);
      const found = outcomes({ market, parameters }, ticker);
      for (const { lever } of found) levers.add(lever);
      expect(found).toEqual(exact(found));
    },
  );
  fc.assert(property, { seed: 6, numRuns: 40 });
  expect(levers).toEqual(new Set(['price', 'volume', 'float']));
});

test.each(FAMILIES)('so do the thresholds for the last member and the first outsider under $id', (family) => {
  const found = [family.size, family.size + 1].flatMap((rank) => outcomes(family, S(rank)));
  expect(found.length).toBeGreaterThan(0);
  expect(found).toEqual(exact(found));
});

describe('on stocks VND 100 bn apart', () => {
  test('the 31st needs 17,100 ÷ 17,000, and displaces the 30th', () =>
    expect(thresholdOf(under(hoseMarket()), S(31), 'price')).toMatchObject({
      change: 0.006,
      entering: [],
      leaving: [S(30)],
    }));

  test('against sitting members it needs the 20th place, 18,100 ÷ 17,000', () =>
    expect(thresholdOf(under(FAMILIES[0].market), S(31), 'price')).toMatchObject({ change: 0.065, leaving: [S(30)] }));

  test('a member that trades VND 40 bn can lose a quarter of it, and no more', () =>
    expect(thresholdOf(under(hoseMarket({ 1: { matched_value: 40 * BN } })), S(1), 'volume')).toMatchObject({
      change: -0.251,
      entering: [S(31)],
    }));

  test('nothing brings in a stock that makes a loss', () =>
    expect(tipsOf(under(hoseMarket({ 1: { net_profit: -1 } })), [S(1)])[0].thresholds).toEqual([]));

  test('the watch list holds both sides of the edge, closest call first', () => {
    const runContext = under(hoseMarket());
    expect(nearTheEdge(runContext.market, indexUnder(runContext), '2025-07-15', 1)).toEqual([S(30), S(31)]);
    expect(tipsOf(runContext, [S(35), S(31), S(33)]).map(({ ticker }) => ticker)).toEqual([S(31), S(33), S(35)]);
  });
});

describe('a preview, with 10 of the 20 days to the data date still to come', () => {
  const PAST = weekdays('2025-06-03', '2025-06-16');
  const parameters = { 'vn30.size': 1, 'vn30.certainRank': 1, 'vn30.bufferRank': 1 };
  const remaining = (second, ticker) => {
    const market = marketOf({
      securities: range(1, 2).map((ticker) => ({ ticker, listed: '2015-01-05', shares: 1e9, free_float: 0.5 })),
      prices: PAST.flatMap((date, at) => [
        { date, ticker: S(1), close: 10_000, volume: 4e6 },
        { date, ticker: S(2), close: second(at), volume: 4e6 },
      ]),
    });
    return tipsOf(under(market, { parameters }), [ticker])[0].remaining.needs.find(({ lever }) => lever === 'price');
  };

  test('a stock at 9,000 must average just over 11,000 to pass one at 10,000', () =>
    expect(remaining(() => 9000, S(2))).toMatchObject({
      bound: 'atLeast',
      needed: expect.closeTo(11_007, 6),
      from: '2025-06-17',
      insteadOf: [S(1)],
    }));

  test('the leader needs 8,000, since a tie goes to its larger trading or its ticker', () =>
    expect(remaining(() => 9000, S(1)).needed).toBeCloseTo(8000, 6));

  test('a stock that has averaged 9,300 and is now at 12,000 can fall to just over 10,700', () =>
    expect(remaining((at) => (at < 9 ? 9000 : 12_000), S(2)).needed).toBeCloseTo(10_704, 6));
});
