import { basketRows, flatPrices, range, S, soundStocks, weekdays } from '../markets';

/**
 * The only basket is that of August 2024. S005 trades VND 20 bn a day, which passes version 3.1 and not 4.0. S040 is large
 * enough to enter in January 2025, in place of S030. S002 comes under control on 3 March, and S030 returns from the reserves.
 */
export const staleTables = {
  securities: soundStocks(60, { 5: { matched_value: 20e9 }, 40: { avg_market_cap: 30e12 } }),
  prices: flatPrices(range(1, 60), weekdays('2024-08-01', '2025-08-08')),
  baskets: basketRows('VN30', '2024-08-05', range(1, 30), range(31, 35)),
  statuses: [{ ticker: S(2), status: 'controlled', from: '2025-03-03' }],
};
