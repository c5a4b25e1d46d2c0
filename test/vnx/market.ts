import { basketRows, marketOf, range, weekdays } from '../markets';

export const VNX = 'vnx-women-ceo';
/** Forty days up to the data date of September 2025, and on into January. */
const DAYS = weekdays('2025-07-07', '2026-01-09');

/** Forty companies led by women, in order of both size and trading. `row` may change or drop a day's prices. */
export function vnxMarket(changes = {}, { row = () => ({}), securities = [], ...tables } = {}) {
  const stocks = range(1, 40).map((ticker, at) => ({
    ticker,
    date: '2020-01-02',
    exchange: at % 2 ? 'HNX' : 'HOSE',
    listed: '2015-01-05',
    woman_ceo: 'yes',
    shares: (200 - at) * 1e6,
    free_float: 0.5,
    ...changes[at + 1],
  }));
  const prices = stocks.flatMap(({ ticker, listed }, at) =>
    DAYS.flatMap((date, day) =>
      date < listed ? [] : [{ date, ticker, close: 10_000, volume: (200 - at) * 1e4, ...row(ticker, date, day) }],
    ),
  );
  return marketOf({ securities: [...stocks, ...securities], prices, ...tables });
}

export const inForce = (date, top10 = range(1, 10)) => ({
  baskets: [
    ...basketRows('VNXWM10', date, top10),
    ...basketRows('VNXWM25', date, range(1, 25)),
    ...basketRows('VNXWM', date, range(1, 39)),
  ],
});
