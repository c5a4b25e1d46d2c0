import { marketOf, range, weekdays } from '../markets';

/** Three days in each of the twelve months to March 2025, then every weekday to June. */
const MONTHS = [
  '2024-04',
  '2024-05',
  '2024-06',
  '2024-07',
  '2024-08',
  '2024-09',
  '2024-10',
  '2024-11',
  '2024-12',
  '2025-01',
  '2025-02',
];
const DAYS = [...MONTHS.flatMap((month) => [`${month}-10`]), ...weekdays('2025-03-03', '2025-06-30')];

/** Stocks in order of both size and trading. `thin` gives a stock that many months just under 0.02%, and the rest exactly on it. */
export function hnxMarket(changes = {}, { count = 110, close = () => 10_000, securities = [], ...tables } = {}) {
  const stocks = range(1, count).map((ticker, at) => ({
    ticker,
    exchange: 'HNX',
    listed: '2015-01-05',
    shares: (300 - at) * 1e6,
    free_float: 0.5,
    industry: `I${at % 10}`,
    ...changes[at + 1],
  }));
  const prices = stocks.flatMap(({ ticker, shares, thin, traded }, at) =>
    DAYS.map((date) => {
      const month = [...MONTHS, '2025-03'].indexOf(date.slice(0, 7));
      const volume = thin === undefined ? 1e6 : shares / 5000 - Number(month >= 0 && month < thin);
      return { date, ticker, close: close(ticker, date), volume, value: traded ?? (300 - at) * 1e8 };
    }),
  );
  return marketOf({ securities: [...stocks, ...securities], prices, ...tables });
}
