import { inOrderOf } from '../../engine/selection/measure';
import { screen } from '../../engine/selection/screen';
import { afterWaiting, failsFor, statusGate, universe, withData } from '../../engine/selection/universe';
import { stepOf } from '../../engine/step-descriptor';
import type { Pool } from '../../engine/trace';
import { monthsUpTo } from '../../market/calendar/day';
import { note } from '../../text/note';
import type { Context } from './measures';
import { INDEX } from './parameters';
import { STEPS } from './steps';

export const BARRING = ['controlled', 'restricted', 'suspended', 'suspended_corporate_action'] as const;

export function floating(pool: Pool, { measures, p }: Context): Pool {
  return screen(pool, {
    ...stepOf(STEPS.freeFloat, p, { float: p.eligibility.minFreeFloat }),
    measure: measures.freeFloat,
    above: p.eligibility.minFreeFloat,
  });
}

/** IV: the stocks that the selection starts from. */
export function eligibleStocks(context: Context): Pool {
  const { dates, measures, previousMembers, p } = context;
  const { minListedMonths, statusMonths, waitingMonths } = p.eligibility;
  const listed = universe(context, stepOf(STEPS.universe, p, { day: dates.data }));
  const known = withData(listed, context, {
    ...stepOf(STEPS.data, p, { ...measures.window }),
    measures: [measures.averageMarketCap, measures.freeFloat],
  });
  const settled = afterWaiting(known, context, {
    ...stepOf(STEPS.waiting, p, { months: waitingMonths }),
    months: waitingMonths,
  });
  const listedLongEnough = screen(settled, {
    ...stepOf(STEPS.listingAge, p, { months: minListedMonths }),
    measure: measures.monthsListed,
    atLeast: minListedMonths,
    unless: (ticker) => {
      // A member so young came in by fast entry or from a split (V.2.b.v, vi).
      if (previousMembers(INDEX).has(ticker)) return { outcome: 'excepted', reason: note('hnx.enteredEarly') };
      const rank = inOrderOf(known.tickers, [measures.floatMarketCap]).indexOf(ticker) + 1;
      return rank <= p.hnx30.size
        ? { outcome: 'failed', forCommittee: true, reason: note('hnx.earlyListing', { rank }) }
        : undefined;
    },
  });
  const window = monthsUpTo(dates.data, statusMonths);
  const sound = statusGate(listedLongEnough, context, {
    ...stepOf(STEPS.status, p, { ...window }),
    window,
    judge: (security) => security.spellsIn(window, BARRING).map(failsFor)[0],
  });
  return floating(sound, context);
}
