import { addDays, monthsUpTo, type Day } from '../../market/day';
import { Market } from '../../market/market';
import type { Series } from '../../market/price-book';
import { PRICE_FIELDS } from '../../market/price-rows';

/** The middle of a stock's recent days, counting those without a row as idle. */
function recentMedian(column: Float64Array, start: number): number {
  const recent = column
    .slice(start)
    .map((figure) => figure || 0)
    .sort();
  return recent[recent.length >> 1] ?? 0;
}

/** The market with its prices run on to a later day: each stock stays at its last close and trades as in the last three months. */
export function projected(market: Market, to: Day): { market: Market; days: Day[] } {
  const { calendar, prices } = market;
  const days: Day[] = [];
  for (let day = addDays(calendar.last!, 1); day <= to; day = addDays(day, 1))
    if (calendar.isTradingDay(day)) days.push(day);
  const start = calendar.positionFrom(monthsUpTo(calendar.last!, 3).from);

  const series = new Map(
    [...prices.series].map(([ticker, own]) => {
      const security = market.security(ticker);
      const longer = PRICE_FIELDS.flatMap((field) => {
        const column = own[field];
        if (!column) return [];
        const usual = recentMedian(column, Math.max(start, calendar.positionFrom(security.listedAsOf(to))));
        return [
          [
            field,
            Float64Array.from([
              ...column,
              ...days.map((day) => (field === 'close' ? (security.closeOn(day) ?? NaN) : usual)),
            ]),
          ],
        ];
      });
      return [ticker, Object.fromEntries(longer) as Series];
    }),
  );
  // An undated count belongs to the last day with real prices.
  const securities = market.tables.securities.flatMap((row) =>
    row.shares && !row.date
      ? [
          { ...row, shares: undefined },
          { file: row.file, row: row.row, ticker: row.ticker, date: calendar.last, shares: row.shares },
        ]
      : [row],
  );
  return { market: new Market({ ...market.tables, securities }, { days: [...prices.days, ...days], series }), days };
}
