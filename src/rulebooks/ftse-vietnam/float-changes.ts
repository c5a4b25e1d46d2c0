import { hasShares, type Holding } from '../../engine/basket';
import { actionsIn, type Actions } from '../../engine/levels/corporate-actions';
import { takeActions } from '../../engine/levels/deferred-shares';
import { describeFloatChange, floatChange, floatDates } from '../../engine/timeline/float-changes';
import type { BasketEditor, Reaction } from '../../engine/upkeep-rules';
import { freeFloatOf } from '../../engine/weighting/free-float';
import { addDays } from '../../market/calendar/day';
import { adjust } from '../../market/securities/adjustment';
import { eveOf, type Security } from '../../market/securities/security';
import { note } from '../../text/note';
import { INDICES, type Values } from './parameters';
import { floatDefinition, treatmentOf, weightingOf } from './weighting';

const CLAUSE = '5.7.1.E';

/** Whether a member's actions change its price or count in the index. A regular dividend does not, nor do shares that wait. */
function affectsIndex(edit: BasketEditor, holding: Holding, actions: Actions, p: Values): boolean {
  const { security, exDate, events, absorbed } = actions;
  const close = security.closeOn(eveOf(exDate));
  if (close === undefined || !hasShares(holding)) return false;
  const treatment = treatmentOf(edit.market, p);
  const on = { price: close, day: edit.day, absorbed };
  const { applied } = takeActions(holding, events, treatment, on, () => undefined);
  const { price, multiple, added } = adjust(close, applied, treatment, holding.shares);
  return price > 0 && (price !== close || multiple !== 1 || added !== 0);
}

function takeNewFloat(edit: BasketEditor, security: Security, p: Values): void {
  const { market, eve, day } = edit;
  if (!INDICES.some((index) => edit.holds(index, security))) return;
  const definition = floatDefinition(p);
  const now = freeFloatOf(security, day, definition);
  const change = floatChange(freeFloatOf(security, eve, definition), now);
  const isStatedToday = security.changesOf('free_float').some((date) => date > eve && date <= day);
  if (now === undefined || !(change || isStatedToday)) return;

  const what = change ? describeFloatChange(change) : note('ftse.floatStated', { now });
  const today = actionsIn(market, { from: addDays(eve, 1), to: day }).get(day) ?? [];
  const ofStock = today.filter((actions) => actions.security === security);
  for (const index of INDICES) {
    const holding = edit.members(index).get(security);
    if (!holding || !ofStock.some((actions) => affectsIndex(edit, holding, actions, p))) continue;
    if (p.screens.freeFloat && now <= p.float.floor) {
      edit.leave(security, { clause: `${CLAUSE}, 5.5.1.b`, what });
      return;
    }
    const { factor, band } = weightingOf(index, p).float.round(security, day, holding) ?? {};
    if (factor) edit.restate(index, security, { freeFloat: factor, band }, { clause: CLAUSE, what });
  }
}

/** 5.7.1.E: a float of the day of a corporate action takes effect with that action, subject to the five points of F. */
export function floatChanges(security: Security, p: Values): Reaction[] {
  const { calendar } = security;
  const days = new Set(floatDates(security).map((date) => calendar.onOrAfter(date)));
  if (days.size === 0) return [];
  return security.exDates
    .filter(({ date }) => days.has(calendar.onOrAfter(date)))
    .map(({ date }) => ({ day: date, act: (edit) => takeNewFloat(edit, security, p) }));
}
