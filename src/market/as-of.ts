import type { Day } from './day';
import { Market } from './market';
import type { Series } from './price-book';

/** The market exactly as if its files stopped on a day. Holidays and moved review dates stay, since they are known ahead. */
export function marketAsOf(market: Market, day: Day): Market {
  const { tables, prices, calendar } = market;
  const known = <Row extends { date?: Day }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ date = '' }) => date <= day);
  // A day that only a published level shows is no day with prices.
  let end = calendar.positionUpTo(day) + 1;
  while (end > 0 && ![...prices.series.values()].some(({ close }) => close[end - 1]! >= 0)) end--;

  const series = [...prices.series].flatMap(([ticker, own]) => {
    const columns = Object.entries(own).map(([field, column]) => [field, column.subarray(0, end)]);
    const kept = Object.fromEntries(columns) as Series;
    return kept.close.some((close) => close >= 0) ? [[market.security(ticker).tickerOn(day), kept] as const] : [];
  });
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
    { days: prices.days.slice(0, end), series: new Map(series) },
  );
}
