import { indexShares, type IndexRecord } from '../../engine/levels/index-record';
import type { IndexReview, Review } from '../../engine/timeline/review';
import { monthsUpTo } from '../../market/day';
import type { Market } from '../../market/market';
import type { Exposure } from '../data-checks/doubts';
import { nearTheEdge } from '../what-if/close-calls';

/** The longest window of any rulebook's statistics. */
const MONTHS_READ = 12;
const CLOSE_CALLS = 5;

/** Every member counts by its weight. A stock that enters, leaves or nearly does counts as a whole seat, if that is more. */
export function exposureOfReview(
  market: Market,
  { dates, indices: all }: Review,
  indices: readonly IndexReview[] = all,
): Exposure[] {
  const { from } = monthsUpTo(dates.data, MONTHS_READ);
  return indices.flatMap((index) => {
    const { members, added, removed, reserve, weighedOn, previous } = index;
    const edge = [
      ...(previous ? added : []),
      ...removed,
      ...reserve,
      ...nearTheEdge(market, index, dates.data, CLOSE_CALLS),
    ];
    return [...members, ...edge.map((ticker) => ({ ticker, weight: 1 / Math.max(1, members.length) }))].flatMap(
      ({ ticker, weight }) =>
        market.knows(ticker) ? { security: market.security(ticker), weight, from, to: weighedOn } : [],
    );
  });
}

/** Every member counts by its weight, for as long as it is held. */
export function exposureOfHistory(
  { calendar: { days } }: Market,
  { positions, first, price, divisor }: IndexRecord,
): Exposure[] {
  return positions.flatMap((position) => {
    const { security, start, end, openingPrice } = position;
    // The first day's close is the base, so a move into it changes nothing.
    const [from, to] = [Math.max(start, first + 1), Math.min(end, first + price.length) - 1];
    const weight = (indexShares(position) * openingPrice) / (price[from - first]! * divisor[from - first]!);
    return from <= to && weight > 0 ? { security, weight, from: days[from]!, to: days[to]! } : [];
  });
}
