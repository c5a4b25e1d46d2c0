import { FAR_AHEAD, LONG_AGO, type Day } from '../market/calendar/day';
import type { Market } from '../market/market';
import type { Security } from '../market/securities/security';
import { placeFrom, repeatsOfClose, type PriceField, type Series } from '../market/prices/series';
import type { Fact, SecurityRow } from '../market/schema/tables';
import { stalePlaces } from '../market/securities/carrying';
import { itemAt } from '../text/required';
import type { Scenario } from './scenario';

type Shock = Scenario['shocks'][number];

/** A traded value is a price times a volume, so either shock moves it. */
const MOVED: Record<Shock['kind'], { prices: readonly PriceField[]; facts: readonly Fact[] }> = {
  price: {
    prices: ['close', 'value', 'put_through_value'],
    facts: ['close', 'avg_market_cap', 'trading_value', 'matched_value'],
  },
  volume: {
    prices: ['volume', 'value', 'put_through_volume', 'put_through_value'],
    facts: ['trading_value', 'matched_value', 'matched_volume'],
  },
};

function scaled<Row extends object>(row: Row, fields: readonly (keyof Row)[], by: number): Row {
  const given = fields.filter((field) => typeof row[field] === 'number');
  return given.length === 0
    ? row
    : { ...row, ...Object.fromEntries(given.map((field) => [field, (row[field] as number) * by])) };
}

function scaledFrom(
  security: Security,
  before: Series,
  fields: readonly PriceField[],
  start: number,
  by: number,
): Series {
  const after: Series = { ...before };
  const first = placeFrom(before, start);
  for (const field of fields)
    if (before[field]) after[field] = before[field].map((figure, place) => (place >= first ? figure * by : figure));
  // A row that only repeats the close from before an ex-date is no trade, and a moved close would make it one.
  const stale = new Set(stalePlaces(before, security.exDates, security.calendar));
  for (const place of repeatsOfClose(before, start))
    if (stale.has(place)) after.close[place] = itemAt(before.close, place);
  return after;
}

/** The rows of `securities` with a stock's ready-made close moved from a day on. */
function withCloseMoved(
  rows: readonly SecurityRow[],
  market: Market,
  security: Security,
  from: Day,
  by: number,
): SecurityRow[] {
  const givesClose = (row: SecurityRow): boolean => !!row.close && market.security(row.ticker) === security;
  const moved = rows.map((row) =>
    givesClose(row) && (row.date ?? LONG_AGO) > from ? scaled(row, ['close'], by) : row,
  );
  const close = security.fact('close', from);
  const source = rows.find(givesClose);
  if (!close || !source) return moved;
  return [...moved, { file: source.file, row: source.row, ticker: source.ticker, date: from, close: close * by }];
}

/** The market after one shock. Stocks that it does not touch are shared with the market before, statistics and all. */
export function shocked(market: Market, { kind, change, ticker, sector, from = LONG_AGO }: Shock): Market {
  const by = 1 + change;
  const start = market.calendar.positionFrom(from);
  const moved = MOVED[kind];
  const hit = new Set<Security>(
    ticker
      ? [market.security(ticker)]
      : market.securities.filter((security) => !sector || security.fact('sector', FAR_AHEAD) === sector),
  );
  const isHit = (rowTicker: string): boolean => market.knows(rowTicker) && hit.has(market.security(rowTicker));

  const series = new Map(market.prices.series);
  for (const security of hit) {
    const key = security.tickerOn(FAR_AHEAD);
    const before = series.get(key);
    if (before) series.set(key, scaledFrom(security, before, moved.prices, start, by));
  }
  let { securities, events } = market.tables;
  // A ready-made statistic covers the whole year, so only a shock on every day can be applied to it.
  if (!from) securities = securities.map((row) => (isHit(row.ticker) ? scaled(row, moved.facts, by) : row));
  if (kind === 'price') {
    const withCloses = from ? [...hit].filter((security) => security.fact('close', FAR_AHEAD)) : [];
    for (const security of withCloses) securities = withCloseMoved(securities, market, security, from, by);
    // Dividends and issue prices keep their proportion to the price.
    events = events.map((row) => (row.date > from && isHit(row.ticker) ? scaled(row, ['amount', 'price'], by) : row));
  }
  return market.withTables({ securities, events }, { days: market.prices.days, series });
}
