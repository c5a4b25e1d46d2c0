import { monthsUpTo } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { Exposure } from '../data-checks/doubts';
import { nearTheEdge } from './close-calls';
import type { IndexReview, Review } from './review';

/** The longest window of any rulebook's statistics. */
export const MONTHS_READ = 12;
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
    const seats = edge.map((ticker) => ({ ticker, weight: 1 / Math.max(1, members.length) }));
    return [...members, ...seats].map(({ ticker, weight }) => ({ ticker, weight, from, to: weighedOn }));
  });
}
