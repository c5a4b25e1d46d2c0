import type { Day } from './calendar/day';
import { Market } from './market';
import { lastPriced, placeFrom, withColumns, type Series } from './prices/series';

/** The market exactly as if its files stopped on a day. Holidays and moved review dates stay, since they are known ahead. */
export function marketAsOf(market: Market, day: Day): Market {
  const { tables, prices, calendar } = market;
  const known = <Row extends { date?: Day }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ date = '' }) => date <= day);
  // A day that only a published level shows is no day with prices.
  const upTo = calendar.positionUpTo(day);
  let end = 0;
  const series = [...prices.series].flatMap(([ticker, own]) => {
    const last = lastPriced(own, upTo);
    end = Math.max(end, last + 1);
    return last < 0 ? [] : [[market.security(ticker).tickerOn(day), own] as const];
  });
  const cut = (own: Series): Series => {
    const places = placeFrom(own, end);
    return {
      ...withColumns(own, (column) => column.subarray(0, places)),
      positions: own.positions?.subarray(0, places),
    };
  };
  return new Market(
    {
      ...tables,
      securities: known(tables.securities),
      events: known(tables.events),
      baskets: known(tables.baskets),
      holdings: known(tables.holdings),
      levels: known(tables.levels),
      fx: known(tables.fx),
      statuses: tables.statuses
        .filter(({ from }) => from <= day)
        .map((spell) => (spell.to && spell.to > day ? { ...spell, to: undefined } : spell)),
      ticks: tables.ticks.filter(({ time }) => !/^\d{4}-/.test(time) || time.slice(0, 10) <= day),
    },
    { days: prices.days.slice(0, end), series: new Map(series.map(([ticker, own]) => [ticker, cut(own)])) },
  );
}
