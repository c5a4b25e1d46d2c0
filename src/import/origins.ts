import type { Spot } from '../market/finding';
import type { Market } from '../market/market';
import { findRows } from '../market/price-book';
import { PriceRows } from '../market/price-rows';
import { latestTickers } from '../market/renames';
import type { Origin } from '../market/tables';
import type { Sheet } from './reading/sheet';

export const pricesOf = ({ extracts, leftOut }: Sheet): PriceRows[] =>
  leftOut ? [] : extracts.map(({ rows }) => rows).filter((rows) => rows instanceof PriceRows);

/** The file and row of each spot. A price of the sample or of a scenario has none. */
export function originsOf(spots: readonly Spot[], market: Market, sheets: readonly Sheet[]): (Origin | undefined)[] {
  const prices = spots.filter((spot) => 'day' in spot);
  const found = findRows(sheets.flatMap(pricesOf), prices, latestTickers(market.tables.events));
  let next = 0;
  return spots.map((spot) => ('day' in spot ? found[next++] : spot));
}
