import { expect, test } from 'vitest';
import { fundTrades, proForma, tradesAt } from '../../src/analysis/review/fund-trades';
import { runReview } from '../../src/analysis/review/review';
import { basketRows, BN, flatPrices, hoseMarket, marketOf, range, runContextOf, weekdays } from '../markets';

// S005 leaves and S031 enters. In tens of millions of shares, the old basket has 5,565 and the new one 5,539.
const settingWith = (tables = {}) =>
  runContextOf(
    hoseMarket(
      { 5: { matched_value: 26 * BN } },
      { baskets: basketRows('VN30', '2025-05-05', range(1, 30)), ...tables },
    ),
  );

test('each fund trades its change in weight, in lots, and the total adds them', () => {
  const runContext = settingWith();
  const { funds, trades } = tradesAt(runContext, runReview(runContext, '2025-07'), [
    { name: 'A', index: 'VN30', size: 1000 * BN },
    { name: 'Elsewhere', index: 'HNX30', size: 1000 * BN },
    { name: 'B', index: 'VN30', size: 10 * BN },
  ]);
  expect(funds.map(({ name }) => name)).toEqual(['A', 'B']);
  // 170 / 5,539 of 1,000 bn at 10,000 is 3,069,146 shares; 196 / 5,565 is 3,522,013.
  expect(trades[0]).toEqual({
    ticker: 'S031',
    close: 10_000,
    byFund: [3_069_100, 30_700],
    shares: 3_099_800,
    value: 30.998 * BN,
    daysOfVolume: 3.0998,
  });
  expect(trades.at(-1)).toMatchObject({ ticker: 'S005', byFund: [-3_522_000, -35_200] });
});

test('weights are at the last closes before the basket is in force', () => {
  const prices = [
    ...flatPrices(range(1, 130), ['2025-07-15', '2025-08-04']),
    { date: '2025-08-01', ticker: 'S031', close: 20_000 },
  ];
  const runContext = settingWith({ prices });
  const review = runReview(runContext, '2025-07');
  const { day, stocks } = proForma(
    runContext,
    review,
    review.indices.find(({ code }) => code === 'VN30'),
  );
  expect(day).toBe('2025-08-01');
  expect(stocks.find(({ ticker }) => ticker === 'S031').newWeight).toBeCloseTo(340 / 5709, 12);
});

const tradeOf = (market, shares) =>
  fundTrades(market, [
    {
      size: 1e6,
      proForma: {
        day: '2025-07-31',
        stocks: [{ ticker: 'A', close: 1, oldWeight: 0.5, newWeight: 0.5 + shares / 1e6 }],
      },
    },
  ])[0];

test.each([
  [49, undefined],
  [50, 100],
  [149, 100],
  [-49, undefined],
  [-50, -100],
  [-151, -200],
])('%d shares round to %s', (shares, lots) => {
  expect(tradeOf(marketOf({ prices: flatPrices(['A'], ['2025-07-31']) }), shares)?.shares).toBe(lots);
});

test('days of volume are of the last 20 sessions', () => {
  const days = weekdays('2025-06-02', '2025-07-31');
  const prices = days.map((date, at) => ({
    date,
    ticker: 'A',
    close: 1,
    volume: at === days.length - 20 ? 2100 : at < days.length - 20 ? 1e6 : 100,
  }));
  expect(tradeOf(marketOf({ prices }), -1000).daysOfVolume).toBe(5);
});
