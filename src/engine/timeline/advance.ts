import { cached, NONE, required } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { copyOf, hasShares, isCounted, type Holding } from '../basket';
import { takeActions } from '../levels/deferred-shares';
import type { Warning } from '../warning';
import type { TimelineContext } from './context';
import { lastingReactions, maintain } from './maintenance';
import { buildMissingBaskets, putReviewInForce } from './put-in-force';
import type { ScheduledReview } from './schedule';
import type { ActionTaken, Change, FamilyState } from './state';
import { takeOver } from './take-over';
import { logged, underItsIndex } from './warning-log';

/** The trading day that a state advances to. */
export const dayAfter = ({ day }: FamilyState, { runContext }: TimelineContext): Day =>
  runContext.market.calendar.shift(day, 1);

/** The state at the end of the next trading day. A review, a day's weights and a history are all folds of this. */
export function advance(state: FamilyState, day: Day, context: TimelineContext): FamilyState {
  return closeDay(openDay(state, day, context), day, context);
}

/** All that changes the baskets before a day's open: maintenance, then a review, then a basket that the data state. */
export function openDay(yesterday: FamilyState, day: Day, context: TimelineContext): FamilyState {
  let state = maintain({ ...yesterday, changes: NONE, actionsTaken: NONE }, day, context);

  const review = state.reviews[0];
  const reviewed = !!review && review.dates.effective <= day;
  if (reviewed) state = putReviewInForce(state, review, day, context);

  if (context.due.statedBaskets.has(day)) {
    state = takeOver(state, day, context, reviewed);
    // A stated basket meets the day's events in its turn, and the earlier ones that still hold.
    state = maintain(state, day, context, lastingReactions(state, day, context));
  }
  return day === context.levelsFrom ? buildMissingBaskets(state, day, context) : state;
}

/** Carries the members' counts through the day's corporate actions, which ends the day. */
function closeDay(state: FamilyState, day: Day, context: TimelineContext): FamilyState {
  const dayActions = context.due.actions.get(day);
  if (!dayActions) return { ...state, day };

  const recounted = new Map<string, Map<Security, Holding>>();
  const actionsTaken: ActionTaken[] = [];
  const warnings: Warning[] = [];
  for (const actions of dayActions) {
    const { security, exDate, events, absorbed } = actions;
    const on = { price: security.closeOn(eveOf(exDate)) ?? NaN, day, absorbed };
    for (const [index, { members }] of state.baskets) {
      const holding = (recounted.get(index) ?? members).get(security);
      if (!holding || !hasShares(holding)) continue;
      const treatment = required(context.treatments.get(index), 'the treatment of an index');
      const taken = takeActions(holding, events, treatment, on, (found) => warnings.push({ ...found, index }));
      // Most actions only pay cash, so a basket is copied when a count first changes.
      if (taken.holding !== holding) cached(recounted, index, () => copyOf(members)).set(security, taken.holding);
      if (isCounted(holding)) actionsTaken.push({ index, actions, taken });
    }
  }
  const baskets = new Map(state.baskets);
  for (const [index, basket] of state.baskets) {
    const members = recounted.get(index);
    if (members) baskets.set(index, { ...basket, members });
  }
  return { ...state, day, baskets, actionsTaken, warnings: logged(state.warnings, warnings.map(underItsIndex)) };
}

/** Advances through every trading day up to `last`. It also gives the baskets that came into force on the way. */
export function advanceTo(
  from: FamilyState,
  last: Day,
  context: TimelineContext,
): { state: FamilyState; changes: Change[] } {
  const changes: Change[] = [];
  let state = from;
  for (let day = dayAfter(state, context); day <= last; day = dayAfter(state, context)) {
    state = advance(state, day, context);
    changes.push(...state.changes);
  }
  return { state, changes };
}

/**
 * Advances into a review's effective date, and stops where `advance` would settle it. `eve` is the state at the close
 * before, and `state` the one after that morning's maintenance.
 */
export function advanceToReview(
  from: FamilyState,
  { dates }: ScheduledReview,
  context: TimelineContext,
): { eve: FamilyState; state: FamilyState } {
  const day = context.runContext.market.calendar.onOrAfter(dates.effective);
  const eve = advanceTo(from, eveOf(day), context).state;
  return { eve, state: maintain(eve, day, context) };
}
