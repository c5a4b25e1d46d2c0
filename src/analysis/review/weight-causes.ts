import type { Member } from '../../engine/basket';
import { withWeights } from '../../engine/weighting/weigh';
import { keyByTicker } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { eveOf } from '../../market/securities/security';
import { itemAt } from '../../text/required';
import type { IndexReview } from './review';

/** In the order in which they are applied. */
export const CAUSES = ['price', 'entries', 'shares', 'freeFloat', 'cappingFactor'] as const;

export type WeightChange = { ticker: string; before: number; after: number } & Record<(typeof CAUSES)[number], number>;

export interface WeightCauses {
  /** The days of the closes behind `before` and `after`. */
  from: Day;
  to: Day;
  /** The largest change first. */
  changes: WeightChange[];
}

/** Takes an earlier basket, given at the review's closes, from its first day to the new weights one cause at a time, so the parts add up. */
export function weightCauses(
  market: Market,
  previous: { date: Day; members: readonly Member[] } | undefined,
  { members, weighedOn }: IndexReview,
): WeightCauses | undefined {
  if (!previous?.members.length) return undefined;
  const from = market.calendar.onOrBefore(eveOf(previous.date));
  const old = keyByTicker(previous.members);
  const renewed = (...figures: (keyof Member)[]): Member[] =>
    members.map((member) => ({
      ...(old.get(member.ticker) ?? member),
      ...Object.fromEntries(figures.map((figure) => [figure, member[figure]])),
    }));
  const stages = [
    previous.members.map((member) => ({
      ...member,
      close: market.security(member.ticker).closeOn(from, weighedOn) ?? member.close,
    })),
    previous.members,
    renewed(),
    renewed('shares', 'close'),
    renewed('shares', 'close', 'freeFloat'),
    members,
  ].map((stage) => keyByTicker(withWeights(stage)));

  const last = stages.length - 1;
  const tickers = new Set([...itemAt(stages, 0).keys(), ...itemAt(stages, last).keys()]);
  const changes = [...tickers].map((ticker) => {
    const weights = stages.map((stage) => stage.get(ticker)?.weight ?? 0);
    const parts = Object.fromEntries(CAUSES.map((cause, at) => [cause, itemAt(weights, at + 1) - itemAt(weights, at)]));
    return { ticker, before: itemAt(weights, 0), after: itemAt(weights, last), ...parts } as WeightChange;
  });
  const size = ({ before, after }: WeightChange): number => Math.abs(after - before);
  return { from, to: weighedOn, changes: changes.sort((a, b) => size(b) - size(a)) };
}
