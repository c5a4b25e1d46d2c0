import { marketOf, range, weekdays } from '../markets';

export const VIETNAM = 'FTSE-VIETNAM';
export const ALL_SHARE = 'FTSE-VIETNAM-ALL-SHARE';
export const FTSE = 'ftse-vietnam-2011';

/** 25 stocks of VND 10,000 bn each, so that every one adds 4% to the cumulative share. Each trades VND 1 bn a day. */
export function ftseMarket(
  changes = {},
  { to = '2025-09-30', volume = () => undefined, securities = [], ...tables } = {},
) {
  const stocks = range(1, 25).map((ticker, at) => ({
    ticker,
    exchange: 'HOSE',
    listed: '2015-01-05',
    icb: '2357',
    shares: 1e9,
    free_float: 0.5,
    foreign_limit: 1,
    foreign_held: 0.1,
    ...changes[at + 1],
  }));
  const prices = stocks.flatMap(({ ticker, daily = 100_000 }) =>
    weekdays('2025-05-01', to).map((date) => ({ date, ticker, close: 10_000, volume: volume(ticker, date) ?? daily })),
  );
  return marketOf({ securities: [...stocks, ...securities], prices, ...tables });
}

export const basketOf = (index, tickers, figures = {}) =>
  tickers.map((ticker) => ({
    index,
    date: '2025-06-23',
    ticker,
    shares: 1e9,
    free_float: 0.5,
    capping_factor: 1,
    ...figures[ticker],
  }));

/** Both indices hold S001 to S020. */
export const bothBaskets = (figures) => ({
  baskets: [VIETNAM, ALL_SHARE].flatMap((index) => basketOf(index, range(1, 20), figures)),
});
