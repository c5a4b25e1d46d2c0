import type { Market } from '../market/market';
import type { RowTables } from '../market/schema/tables';
import { INVENTED } from './company';
import { Random } from './random';
import { toTick } from './trading';

const TRADES = 120;
const [OPEN, LUNCH, AFTERNOON, CLOSE] = [9.25 * 3600, 11.5 * 3600, 13 * 3600, 14.75 * 3600];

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
    const [security, last] = [market.security(ticker), market.calendar.days.length - 1];
    const [before, close] = [security.lastClose(last - 1), security.lastClose(last)];
    const path = walk(0.0007).map((away, at) => away + tide[at]!);
    return path.map((away, at) => {
      const share = (at + 1) / TRADES;
      const traded =
        OPEN + (CLOSE - OPEN - (AFTERNOON - LUNCH)) * (at + 1 < TRADES ? (at + random.next()) / TRADES : 1);
      const clock = new Date((traded > LUNCH ? traded + AFTERNOON - LUNCH : traded) * 1000).toISOString().slice(11, 19);
      const price = toTick(before * (close / before) ** share * Math.exp(away - share * path.at(-1)!));
      return { ...INVENTED, time: `${days.at(-1)} ${clock}`, ticker, price };
    });
  });
}
