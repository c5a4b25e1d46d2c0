import Decimal from 'decimal.js';
import { describeFloatChange, floatChange, movesOver } from '../../engine/timeline/float-changes';
import type { BasketEditor, Reaction } from '../../engine/upkeep-rules';
import { freeFloatOf } from '../../engine/weighting/free-float';
import type { Day } from '../../market/calendar/day';
import { stakesOn } from '../../market/securities/holdings';
import type { Security } from '../../market/securities/security';
import { INDEX, type Values } from './parameters';
import { floatDefinition } from './weighting';

const CLAUSE = 'V.2.d';

function heldByState(security: Security, day: Day): Decimal {
  const stakes = stakesOn(security, day).filter(({ type }) => type === 'government');
  return Decimal.sum(0, ...stakes.map(({ share }) => share));
}

/** The float that a member has today takes its band. One that is too low to have a band costs it its place (III.3.b). */
function takeNewFloat(edit: BasketEditor, security: Security, withNewShares: boolean, p: Values): void {
  const { eve, day } = edit;
  if (!edit.holds(INDEX, security)) return;
  const definition = floatDefinition(p);
  const change = floatChange(freeFloatOf(security, eve, definition), freeFloatOf(security, day, definition));
  if (!change) return;
  const byState =
    movesOver(change, p.upkeep.stateFloatChange) && !heldByState(security, eve).eq(heldByState(security, day));
  if (!withNewShares && !byState) return;

  const what = describeFloatChange(change);
  if (p.screens.freeFloat && change.now <= p.eligibility.minFreeFloat) {
    edit.leave(security, { clause: `${CLAUSE}, III.3.b`, what });
    return;
  }
  const fresh = edit.fromMarket(INDEX, security);
  if (fresh) edit.restate(INDEX, security, { freeFloat: fresh.freeFloat, restatedOn: day }, { clause: CLAUSE, what });
}

/** V.2.d: a float that changes with the share count, or by much with the state's holding, does not wait for an update. */
export function floatChanges(security: Security, p: Values): Reaction[] {
  const recounts = security.events.flatMap(({ type, date }) => (type === 'share_change' ? date : []));
  const stateReports = security.holdings.flatMap(({ holder_type: type, date }) =>
    type === 'government' && date ? date : [],
  );
  return [...new Set([...recounts, ...stateReports])].map((day) => ({
    day,
    act: (edit) => takeNewFloat(edit, security, recounts.includes(day), p),
  }));
}
