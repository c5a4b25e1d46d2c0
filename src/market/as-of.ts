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
  const series = [...prices.series].flatMap(([ticker, whole]) => {
    const last = lastPriced(whole, upTo);
    end = Math.max(end, last + 1);
    return last < 0 ? [] : [[market.security(ticker).tickerOn(day), whole] as const];
  });
  const cut = (whole: Series): Series => {
    const places = placeFrom(whole, end);
    return {
      ...withColumns(whole, (column) => column.subarray(0, places)),
      positions: whole.positions?.subarray(0, places),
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
    { days: prices.days.slice(0, end), series: new Map(series.map(([ticker, whole]) => [ticker, cut(whole)])) },
    market.treatment,
  );
}
