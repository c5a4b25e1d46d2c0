import type { IndexRecord, Position } from '../../engine/levels/index-record';
import { withWeights } from '../../engine/weighting/weigh';
import type { Member } from '../../engine/basket';
import type { Day } from '../../market/calendar/day';
import { closeAt, isPriced, lastPriced } from '../../market/prices/series';

/** The positions in force at a calendar position. */
export const positionsAt = (record: IndexRecord, at: number): Position[] =>
  record.positions.filter(({ start, end }) => start <= at && at < end);

/** The price that the level used at the close of `at`: the last trade since the position opened, else its opening price. */
export function priceAt({ security, start, openingPrice }: Position, at: number): number {
  const priced = lastPriced(security.series, at);
  return priced >= start ? closeAt(security.series, priced) : openingPrice;
}

/** The members and their weights at one day's close. */
export function membersAt(record: IndexRecord, at: number, day: Day): (Member & { traded: boolean })[] {
  const positions = positionsAt(record, at);
  const untraded = new Set(
    positions.flatMap(({ security }) => (isPriced(security.series, at) ? [] : [security.tickerOn(day)])),
  );
  const members = positions.map((position) => {
    const { security, shares, freeFloat, cappingFactor } = position;
    return { ticker: security.tickerOn(day), shares, freeFloat, cappingFactor, close: priceAt(position, at) };
  });
  return withWeights(members).map((member) => ({ ...member, traded: !untraded.has(member.ticker) }));
}
