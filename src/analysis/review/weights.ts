import { carried, mapHoldings, tickersOn, type Member } from '../../engine/basket';
import { asIssued } from '../../engine/levels/deferred-shares';
import { runContextAt, type RunContext } from '../../engine/rulebook';
import { dataWarnings } from '../../engine/selection/data-warnings';
import { broughtForward, type BroughtForward } from '../performance/brought-forward';
import { reserveOn } from '../../engine/timeline/reserves';
import { reviewBehind } from '../../engine/timeline/schedule';
import { versionWarnings } from '../performance/run-warnings';
import { reviewStatedOn, statedFamily } from '../../engine/timeline/stated-baskets';
import { advanceTo } from '../../engine/timeline/advance';
import { startTimeline } from '../../engine/timeline/context';
import { warningsOnTheWay } from '../../engine/timeline/warning-log';
import { reweigh, withWeights } from '../../engine/weighting/weigh';
import type { Warning } from '../../engine/warning';
import type { Day } from '../../market/calendar/day';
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
  const basket = state.baskets.get(index);
  if (!basket || !context.start) throw new Refusal(note('refusal.noBasket', { index, day }));

  // What an untouched basket leaves blank is filled from the facts of this day, since it is the capping date.
  const goesOnFromEarlier =
    changes.filter((change) => change.index === index).length > 1 && !reviewStatedOn(runContext, basket.date);
  const untouched = brought || goesOnFromEarlier ? undefined : statedFamily(runContext, day).get(index);
  const members = mapHoldings(carried(basket.members, state.day, day), (holding, security) => {
    const stated = untouched?.partial ? undefined : untouched?.members.get(security);
    return stated ? { ...stated, shares: stated.shares && holding.shares } : holding;
  });
  const review = reviewBehind(runContext, market.calendar.shift(day, 1));
  const weighting = runContextAt(runContext, review.month).rules.weighting(index, market);
  const uncapped = mapHoldings(members, (holding) => ({ ...holding, cappingFactor: undefined }));
  const weighed = reweigh(market, uncapped, { weighting, closes: day, countedOn: day });
  return {
    members: withWeights(asIssued(weighed.stocks, market, day, runContext.rules.treatment(index, market))),
    reserve: tickersOn(reserveOn(runContext, context.upkeep, state.baskets, index, day), day),
    broughtForward: brought,
    warnings: [
      ...versionWarnings(rulebook, [review]),
      ...(brought ? [brought.summary] : []),
      ...warningsOnTheWay(state.warnings, index),
      ...dataWarnings(new Map([[index, weighed]])),
    ],
  };
}
