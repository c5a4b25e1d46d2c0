import type { Market } from '../market/market';
import type { RowTables } from '../market/schema/tables';
import { itemAt } from '../text/required';
import { INVENTED } from './company';
import { Random } from './random';
import { toTick } from './trading';

const TRADES = 120;
/** Times of day are in seconds. */
const HOUR = 3600;
const OPEN = 9.25 * HOUR;
const LUNCH = 11.5 * HOUR;
const AFTERNOON = 13 * HOUR;
const CLOSE = 14.75 * HOUR;

/** Trades through the last day for these stocks, each wandering from its previous close to that day's. */
export function inventTicks(market: Market, tickers: readonly string[], seed: number): RowTables['ticks'] {
  const random = new Random(seed);
  const { days } = market.calendar;
  const walk = (size: number): number[] => {
    let away = 0;
    return Array.from({ length: TRADES }, () => (away += random.normal() * size));
  };
  const tide = walk(0.0005);
  return tickers.flatMap((ticker) => {
    const security = market.security(ticker);
    const last = days.length - 1;
    const before = security.lastClose(last - 1);
    const close = security.lastClose(last);
    const path = walk(0.0007).map((away, at) => away + itemAt(tide, at));
    const awayAtClose = itemAt(path, TRADES - 1);
    return path.map((away, at) => {
      const share = (at + 1) / TRADES;
      const traded =
        OPEN + (CLOSE - OPEN - (AFTERNOON - LUNCH)) * (at + 1 < TRADES ? (at + random.next()) / TRADES : 1);
      const clock = new Date((traded > LUNCH ? traded + AFTERNOON - LUNCH : traded) * 1000).toISOString().slice(11, 19);
      const price = toTick(before * (close / before) ** share * Math.exp(away - share * awayAtClose));
      return { ...INVENTED, time: `${days.at(-1)} ${clock}`, ticker, price };
    });
  });
}
