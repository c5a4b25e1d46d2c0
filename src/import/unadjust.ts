import { adjust, PLAIN_TREATMENT } from '../market/securities/adjustment';
import { cached, required } from '../market/basics/collections';
import type { Market } from '../market/market';
import { DAILY_LIMITS } from '../market/statistics/price-moves';
import type { PriceRows } from '../market/prices/price-rows';
import type { Security } from '../market/securities/security';
import { placeFrom, placeOf, type Series } from '../market/prices/series';

/** Every vendor adjusts for these. Only some adjust for cash dividends, so those are left as they are. */
const ADJUSTED_FOR: readonly string[] = ['split', 'stock_dividend', 'rights'];

/** A stock's closes as they were traded, or nothing if it has no such event, or its price plainly falls at one. */
function asTraded({ exDates, calendar }: Security, series: Series, marked: Uint8Array): Float64Array | undefined {
  const given = series.close;
  const closes = given.slice();
  const last = marked.lastIndexOf(1);
  let changed = false;
  for (const { date, events: all } of exDates.toReversed()) {
    const at = placeFrom(series, calendar.positionFrom(date));
    const events = all.filter(({ type }) => ADJUSTED_FOR.includes(type));
    const before = at > 0 && at <= last ? marked.lastIndexOf(1, at - 1) : -1;
    if (before < 0 || events.length === 0) continue;
    // The reference price is a straight line in the previous close, so two points of it give its inverse.
    const reference = closes[before]!;
    const low = adjust(reference, events, PLAIN_TREATMENT).price;
    const high = adjust(2 * reference, events, PLAIN_TREATMENT).price;
    const factor = 1 + (reference - low) / (high - low);
    const move = given[marked.indexOf(1, at)]! / given[before]!;
    if (Math.abs(move - 1) > DAILY_LIMITS.HNX && Math.abs(move * factor - 1) < Math.abs(move - 1) / 2) return undefined;
    for (let place = 0; place < at; place++) if (marked[place]) closes[place] = closes[place]! * factor;
    changed ||= factor !== 1;
  }
  return changed ? closes.map((close) => Math.round(close * 100) / 100) : undefined;
}

/**
 * The market with these files' closes put back to what was traded, so that each split, bonus or rights issue counts
 * once. Leaving the events out would not do: share counts need them, and market caps need the traded price.
 */
export function withAdjustmentsUndone(
  market: Market,
  files: readonly PriceRows[],
): { market: Market; tickers: string[] } {
  const marks = new Map<Security, Uint8Array>();
  for (const rows of files) {
    const positions = rows.days.all.map((day) => market.calendar.positionUpTo(day));
    const securities = [...rows.tickers.keys()].map((ticker) => market.security(ticker));
    const wanted = securities.map(({ exDates }) => exDates.length > 0);
    rows.forEach(
      (day, ticker) => {
        const security = required(securities[ticker], 'the security of a row');
        const series = required(security.series, 'the prices of a security with rows');
        const marked = cached(marks, security, () => new Uint8Array(series.close.length));
        marked[placeOf(series, required(positions[day], 'the day of a row'))] = 1;
      },
      { wanted },
    );
  }
  const tickers: string[] = [];
  const series = new Map(
    [...market.prices.series].map(([ticker, given]) => {
      const marked = marks.get(market.security(ticker));
      const close = marked && asTraded(market.security(ticker), given, marked);
      if (close) tickers.push(ticker);
      return [ticker, close ? { ...given, close } : given];
    }),
  );
  return { market: tickers.length > 0 ? market.withTables({}, { ...market.prices, series }) : market, tickers };
}
