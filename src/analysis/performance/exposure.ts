import { indexShares } from '../../engine/basket';
import type { IndexRecord } from '../../engine/levels/index-record';
import type { Market } from '../../market/market';
import type { Exposure } from '../data-checks/doubts';

/** Every member counts by its weight, for as long as it is held. */
export function exposureOfHistory(
  { calendar: { days } }: Market,
  { positions, first, price, divisor }: IndexRecord,
): Exposure[] {
  return positions.flatMap((position) => {
    const { security, start, end, openingPrice } = position;
    // The first day's close is the base, so a move into it changes nothing.
    const from = Math.max(start, first + 1);
    const to = Math.min(end, first + price.length) - 1;
    const weight = (indexShares(position) * openingPrice) / (price[from - first]! * divisor[from - first]!);
    return from <= to && weight > 0
      ? { ticker: security.tickerOn(days[to]!), weight, from: days[from]!, to: days[to]! }
      : [];
  });
}
