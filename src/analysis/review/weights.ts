import { carried, mapHoldings, tickersOn, type Member } from '../../engine/basket';
import { runContextAt, type RunContext } from '../../engine/rulebook';
import { dataWarnings } from '../../engine/selection/data-warnings';
import { broughtForward, type BroughtForward } from '../performance/brought-forward';
import { reserveOn } from '../../engine/timeline/reserves';
import { reviewBehind } from '../../engine/timeline/schedule';
import { versionWarnings } from '../performance/run-warnings';
import { statedFamily } from '../../engine/timeline/stated-baskets';
import { advanceTo } from '../../engine/timeline/advance';
import { startTimeline } from '../../engine/timeline/context';
import { warningsOnTheWay } from '../../engine/timeline/warning-log';
import { reweigh, withWeights } from '../../engine/weighting/weigh';
import type { Warning } from '../../engine/warning';
import type { Day } from '../../market/calendar/day';
import { eveOf } from '../../market/securities/security';
import { note, Refusal } from '../../text/note';

export interface Weights {
  members: Member[];
  reserve: string[];
  broughtForward?: BroughtForward;
  warnings: Warning[];
}

/** Caps the basket in force on a day afresh, at that day's closes. It keeps the counts and floats that it has. */
export function weightsOn(runContext: RunContext, index: string, day: Day): Weights {
  const { market, rulebook } = runContext;
  const { state: empty, context } = startTimeline(runContext, { source: 'rules', statedUpTo: day, from: day, to: day });
  const { state, changes } = advanceTo(empty, day, context);
  const brought = broughtForward(changes, index);
  const stated = statedFamily(runContext, day);
  // What an untouched basket leaves blank is filled from the facts of this day, since it is the capping date.
  const untouched = !brought && stated.has(index) && !stated.get(index)?.partial;
  const baskets = untouched ? stated : state.baskets;
  const basket = baskets.get(index);
  if (!basket || !context.start) throw new Refusal(note('refusal.noBasket', { index, day }));

  // The timeline has carried each stated count as the index takes changes in shares.
  const counted = carried(state.baskets.get(index)?.members ?? new Map(), state.day, day);
  const members = untouched
    ? mapHoldings(carried(basket.members, eveOf(basket.date), day), (holding, security) => ({
        ...holding,
        shares: holding.shares && (counted.get(security)?.shares ?? holding.shares),
      }))
    : counted;
  const review = reviewBehind(runContext, market.calendar.shift(day, 1));
  const weighting = runContextAt(runContext, review.month).rules.weighting(index, market);
  const uncapped = mapHoldings(members, (holding) => ({ ...holding, cappingFactor: undefined }));
  const weighed = reweigh(market, uncapped, { weighting, closes: day, countedOn: day });
  return {
    members: withWeights(weighed.stocks),
    reserve: tickersOn(reserveOn(runContext, context.upkeep, baskets, index, day), day),
    broughtForward: brought,
    warnings: [
      ...versionWarnings(rulebook, [review]),
      ...(brought ? [brought.summary] : []),
      ...warningsOnTheWay(state.warnings, index),
      ...dataWarnings(new Map([[index, weighed]])),
    ],
  };
}
