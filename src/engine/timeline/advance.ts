import { cached, NONE, required } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { note } from '../../text/note';
import { copyOf, hasShares, isCounted, type Holding } from '../basket';
import { takeActions } from '../levels/deferred-shares';
import type { BasketEditor } from '../upkeep-rules';
import { warning, type Warning } from '../warning';
import type { TimelineContext } from './context';
import { lastingReactions, maintain } from './maintenance';
import { buildMissingBaskets, putReviewInForce } from './put-in-force';
import type { ScheduledReview } from './schedule';
import type { ActionTaken, Change, FamilyState } from './state';
import { makeWay, statedToday } from './stated-today';
import { takeOver, takeReserveLists } from './take-over';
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
  const morning = takeReserveLists({ ...yesterday, changes: NONE, actionsTaken: NONE }, day, context);
  let state = maintain(morning, day, context);

  const [next] = state.reviews;
  const review = next && next.dates.effective <= day ? next : undefined;
  const stated = context.due.statedBaskets.has(day) ? statedToday(state, day, context) : undefined;
  // A review chooses the rest of the family around the stated baskets.
  if (stated && review?.kind !== 'review') state = makeWay(state, stated, day, context);
  if (review) state = putReviewInForce(state, review, day, context);
  if (stated) state = takeOver(state, stated, day, context);
  // A new stated basket meets the day's events in its turn, and the earlier ones that still hold.
  if (stated?.replacing.length)
    state = maintain(state, day, review ? asJustReviewed(context) : context, lastingReactions(state, day, context));
  if (day === context.levelsFrom) state = buildMissingBaskets(state, day, context);
  return withSizeWarnings(state, day);
}

/** A review's basket is weighed on its first day's events already, so only a change of members has it capped again. */
function asJustReviewed(context: TimelineContext): TimelineContext {
  const { upkeep } = context;
  const watch = (edit: BasketEditor): void => {
    const hasOtherMembers = (index: string): boolean =>
      edit.members(index).size !== edit.members(index, 'before').size ||
      [...edit.members(index, 'before').keys()].some((security) => !edit.holds(index, security));
    if (edit.edited().some(hasOtherMembers)) upkeep.watch?.(edit);
  };
  return { ...context, upkeep: { ...upkeep, watch } };
}

/** Warns of each basket that the day's changes between reviews have taken off its fixed size. */
function withSizeWarnings(state: FamilyState, day: Day): FamilyState {
  if (state.changes.length === 0) return state;
  const warnings = Object.entries(state.rules.sizes ?? {}).flatMap(([index, size]) => {
    const last = state.changes.findLast((change) => change.index === index);
    if (last?.kind !== 'change' || last.basket.members.size === size) return [];
    const count = last.basket.members.size;
    const found = warning(note('warning.offSize', { index, day, count, size }), { index, days: [day] });
    return { ...underItsIndex(found), subject: `size ${count}` };
  });
  return { ...state, warnings: logged(state.warnings, warnings) };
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
  return { eve, state: maintain(takeReserveLists(eve, day, context), day, context) };
}
