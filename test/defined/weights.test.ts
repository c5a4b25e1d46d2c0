import { describe, expect, test } from 'vitest';
import { basketRows, flatPrices, range, runOf, S } from '../markets';
import { DAYS, define, reviewUnder, smallMarket } from './definitions';

const close = (weights) => weights.map((weight) => expect.closeTo(weight, 9));
/** Three stocks of 4, 2 and 2 parts, with floats of 22%, 100% and 50%. */
const three = (more = {}, tables = {}) =>
  smallMarket(
    {
      1: { shares: 4e9, free_float: 0.22, ...more[1] },
      2: { shares: 2e9, free_float: 1, ...more[2] },
      3: { shares: 2e9, ...more[3] },
    },
    tables,
    3,
  );
const weightsUnder = (parts, market = three()) => {
  const { weights } = reviewUnder(parts, market);
  return range(1, 3).map((ticker) => weights[ticker] ?? 0);
};

describe('weights', () => {
  test('follow the rounded float by default, or full size, or are equal', () => {
    expect(weightsUnder({})).toEqual(close([1 / 4, 2 / 4, 1 / 4]));
    expect(weightsUnder({ weight: { by: 'full' } })).toEqual(close([2 / 4, 1 / 4, 1 / 4]));
    expect(weightsUnder({ weight: { by: 'equal' } })).toEqual(close([1 / 3, 1 / 3, 1 / 3]));
    expect(
      reviewUnder({ weight: { by: 'equal' } }, three())
        .index('MINE')
        .members.map((own) => own.cappingFactor)
        .sort((a, b) => a - b),
    ).toEqual(close([0.5, 1, 1]));
  });

  test('basedOn brings that rulebook’s float bands and dates', () => {
    const parts = { basedOn: 'vnx-women-ceo', reviews: [7] };
    expect(weightsUnder(parts)).toEqual(close([1.2 / 4.2, 2 / 4.2, 1 / 4.2]));
    expect(reviewUnder(parts, three()).dates.effective).toBe('2025-07-21');
  });

  test('a stock that lacks the measure under times is left out with a warning, unless a figure is given', () => {
    const market = three({ 1: { 'column:tilt': 4 }, 2: { 'column:tilt': 0.5 } });
    const weight = { times: 'column:tilt' };
    expect(weightsUnder({ weight }, market)).toEqual(close([4 / 5, 1 / 5, 0]));
    expect(reviewUnder({ weight }, market).said).toMatch(/column “tilt” for 1 stock \(S003\)/);
    expect(weightsUnder({ weight: { ...weight, otherwise: 5 } }, market)).toEqual(close([0.4, 0.1, 0.5]));
    expect(reviewUnder({ weight }, three({ 1: { 'column:tilt': 0 }, 2: { 'column:tilt': 1 } })).chosen).toEqual([S(2)]);
  });

  test('one that has lost that measure leaves at an update', () => {
    const market = three({ 1: { 'column:tilt': 4 } }, { baskets: basketRows('MINE', '2025-08-04', range(1, 2)) });
    expect(
      reviewUnder({ weight: { times: 'column:tilt' }, updates: [10] }, market, { month: '2025-10' }).chosen,
    ).toEqual([S(1)]);
  });

  test('caps apply to the tilted weights, and one sector may have its own', () => {
    const market = three({ 1: { 'column:tilt': 7 } });
    expect(weightsUnder({ weight: { times: 'column:tilt', otherwise: 1 }, caps: { stock: 0.55 } }, market)).toEqual(
      close([0.55, 0.3, 0.15]),
    );
    expect(weightsUnder({ caps: { sectors: { Materials: 0.1 } } })).toEqual(close([0.45, 0.1, 0.45]));
    expect(weightsUnder({ caps: { sector: 0.3, sectors: { Materials: 0.9 } } })).toEqual(close([0.25, 0.5, 0.25]));
  });
});

describe('a history', () => {
  const period = { from: '2025-06-02', to: '2025-10-31', base: undefined };
  const doubling = flatPrices(range(1, 3), DAYS).map((row) =>
    row.ticker === S(1) && row.date >= '2025-06-10' ? { ...row, close: 20_000 } : row,
  );

  test('starts at 1,000 with a first construction, whatever is stated, and resets its weights at each review and update', () => {
    const market = three({}, { prices: doubling, baskets: basketRows('MINE', '2025-02-03', [S(1)]) });
    const rulebook = define({ weight: { by: 'equal' }, updates: [9] });
    const run = runOf(market, period, rulebook);
    const { price, log } = run.indices.get('MINE');
    expect([price[0], price.at(-1)]).toEqual(close([1000, 4000 / 3]));
    expect(['2025-08-01', '2025-08-04'].map((day) => run.member('MINE', S(1), day).weight)).toEqual(
      close([1 / 2, 1 / 3]),
    );
    expect(log.map(({ date }) => date)).toEqual(['2025-08-04', '2025-10-06']);
    expect(runOf(market, { ...period, start: 'basket' }, rulebook).tickers('MINE', '2025-06-03')).toEqual([S(1)]);
  });

  test('follows the dates that HOSE has moved', () => {
    const reviews = [{ family: 'hose', review: '2025-07', effective_date: '2025-07-28' }];
    expect(reviewUnder({}, three({}, { reviews })).dates.effective).toBe('2025-07-28');
  });

  test('a delisted member gives its place to a reserve, and only then are the weights set again', () => {
    const market = three({}, { prices: doubling, events: [{ date: '2025-06-16', ticker: S(2), type: 'delisting' }] });
    const after = (parts) => {
      const run = runOf(
        market,
        period,
        define({ weight: { by: 'equal' }, rank: [{ measure: 'average_market_cap' }], ...parts }),
      );
      return run.tickers('MINE', '2025-06-16').map((ticker) => run.member('MINE', ticker, '2025-06-16').weight);
    };
    expect(after({ select: { size: 2, reserves: 1 } })).toEqual(close([1 / 2, 1 / 2]));
    expect(after({})).toEqual(close([2 / 3, 1 / 3]));
  });
});
