import { inOrderOf } from '../../engine/selection/measure';
import { screen } from '../../engine/selection/screen';
import { afterWaiting, failsFor, statusGate, universe, withData } from '../../engine/selection/universe';
import type { Pool } from '../../engine/trace';
import { monthsUpTo } from '../../market/calendar/day';
import { note } from '../../text/note';
import type { Context } from './measures';
import { INDEX } from './parameters';

export const BARRING = ['controlled', 'restricted', 'suspended', 'suspended_corporate_action'] as const;

export function floating(pool: Pool, { measures, p }: Context): Pool {
  return screen(pool, {
    id: 'free-float',
    clause: 'III.3.b',
    on: p.screens.freeFloat,
    rule: note('hnx.freeFloat', { float: p.eligibility.minFreeFloat }),
    measure: measures.freeFloat,
    above: p.eligibility.minFreeFloat,
  });
}

/** IV: the stocks that the selection starts from. */
export function eligibleStocks(context: Context): Pool {
  const { dates, measures, previousMembers, p } = context;
  const { minListedMonths, statusMonths, waitingMonths } = p.eligibility;
  const listed = universe(context, { clause: 'IV', rule: note('hnx.universe', { day: dates.data }) });
  const known = withData(listed, context, {
    clause: 'IV',
    rule: note('hnx.data', { ...measures.window }),
    measures: [measures.averageMarketCap, measures.freeFloat],
  });
  const settled = afterWaiting(known, context, {
    clause: 'V.2.b.ii',
    rule: note('hnx.waiting', { months: waitingMonths }),
    months: waitingMonths,
  });
  const seasoned = screen(settled, {
    id: 'listing-age',
    clause: 'IV',
    on: p.screens.listingAge,
    rule: note('hnx.listingAge', { months: minListedMonths }),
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
  const sound = statusGate(seasoned, context, {
    id: 'status',
    clause: 'IV',
    on: p.screens.status,
    rule: note('hnx.status', { ...window }),
    window,
    judge: (security) => security.spellsIn(window, BARRING).map(failsFor)[0],
  });
  return floating(sound, context);
}
