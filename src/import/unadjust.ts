import { adjust, PLAIN_TREATMENT } from '../market/securities/adjustment';
import { cached } from '../market/basics/collections';
import type { Market } from '../market/market';
import { DAILY_LIMITS } from '../market/statistics/price-moves';
import type { PriceRows } from '../market/prices/price-rows';
import type { Security } from '../market/securities/security';
import { placeFrom, placeOf } from '../market/prices/series';

/** Every vendor adjusts for these. Only some adjust for cash dividends, so those are left as they are. */
const ADJUSTED_FOR: readonly string[] = ['split', 'stock_dividend', 'rights'];

/** A stock's closes as they were traded, or nothing if it has no such event, or its price plainly falls at one. */
function asTraded({ series, exDates, calendar }: Security, marked: Uint8Array): Float64Array | undefined {
  const given = series!.close;
  const closes = given.slice();
  const last = marked.lastIndexOf(1);
  let changed = false;
  for (const { date, events: all } of exDates.toReversed()) {
    const at = placeFrom(series!, calendar.positionFrom(date));
    const events = all.filter(({ type }) => ADJUSTED_FOR.includes(type));
    const before = at > 0 && at <= last ? marked.lastIndexOf(1, at - 1) : -1;
    if (before < 0 || events.length === 0) continue;
    // The reference price is a straight line in the previous close, so two points of it give its inverse.
    const reference = closes[before]!;
    const [low, high] = [reference, 2 * reference].map((close) => adjust(close, events, PLAIN_TREATMENT).price) as [
      number,
      number,
    ];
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
        const series = securities[ticker]!.series!;
        cached(marks, securities[ticker]!, () => new Uint8Array(series.close.length))[
          placeOf(series, positions[day]!)
        ] = 1;
      },
      { wanted },
    );
  }
  const tickers: string[] = [];
  const series = new Map(
    [...market.prices.series].map(([ticker, own]) => {
      const marked = marks.get(market.security(ticker));
      const close = marked && asTraded(market.security(ticker), marked);
      if (close) tickers.push(ticker);
      return [ticker, close ? { ...own, close } : own];
    }),
  );
  return { market: tickers.length > 0 ? market.withTables({}, { ...market.prices, series }) : market, tickers };
}
