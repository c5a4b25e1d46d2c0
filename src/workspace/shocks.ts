import { FAR_AHEAD, LONG_AGO } from '../market/calendar/day';
import type { Market } from '../market/market';
import type { Security } from '../market/securities/security';
import { placeFrom, type PriceField, type Series } from '../market/prices/series';
import type { Fact } from '../market/schema/tables';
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
    const before = security.series;
    if (!before) continue;
    const after: Series = { ...before };
    const first = placeFrom(before, start);
    for (const field of moved.prices)
      if (before[field]) after[field] = before[field].map((figure, place) => (place >= first ? figure * by : figure));
    series.set(security.tickerOn(FAR_AHEAD), after);
  }
  const { securities, events } = market.tables;
  return market.withTables(
    {
      // A ready-made statistic covers the whole year, so only a shock on every day can be applied to it.
      securities: from ? securities : securities.map((row) => (isHit(row.ticker) ? scaled(row, moved.facts, by) : row)),
      // Dividends and issue prices keep their proportion to the price.
      events:
        kind === 'price'
          ? events.map((row) => (row.date > from && isHit(row.ticker) ? scaled(row, ['amount', 'price'], by) : row))
          : events,
    },
    { days: market.prices.days, series },
  );
}
