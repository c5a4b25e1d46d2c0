import { membersAt } from '../../src/analysis/performance/positions';
import { flatPrices, marketOf, replayOf } from '../markets';

export const DAYS = ['2025-02-10', '2025-02-11', '2025-02-12'];

/** An index of AAA and BBB, each 1,000 shares at 100: at a level of 1,000 its divisor is 200. */
export function twoStocks(tables = {}, index = 'VN30') {
  const baskets = ['AAA', 'BBB'].map((ticker) => ({
    index,
    date: DAYS[0],
    ticker,
    shares: 1000,
    free_float: 1,
    capping_factor: 1,
  }));
  return marketOf({ baskets, prices: flatPrices(['AAA', 'BBB'], DAYS, 100), ...tables });
}

/** AAA and the index after events on the second day. Without a `close`, AAA does not trade again. */
export function afterEvents(events, { close, rulebook = 'hose-4.0', index = 'VN30', day = 1, ...tables } = {}) {
  const prices = [
    ...flatPrices(['BBB'], DAYS, 100),
    ...flatPrices(['AAA'], [DAYS[0]], 100),
    ...(close ? flatPrices(['AAA'], [DAYS[1]], close) : []),
  ];
  const market = twoStocks(
    { prices, events: events.map((event) => ({ date: DAYS[1], ticker: 'AAA', ...event })), ...tables },
    index,
  );
  const record = replayOf(market, { from: DAYS[0], to: DAYS[2], baskets: 'published' }, rulebook).indices.get(index);
  const { close: price, shares } = membersAt(record, day, DAYS[day]).find(({ ticker }) => ticker === 'AAA');
  return {
    price,
    shares,
    divisor: record.divisor[day],
    level: record.price[day],
    totalReturn: record.totalReturn[day],
  };
}
