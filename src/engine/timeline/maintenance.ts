import { NONE } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { withoutStandIns } from '../basket';
import type { Reaction } from '../upkeep-rules';
import { Editor } from './basket-editor';
import { carryOut } from './committee';
import { runContextIn, type TimelineContext } from './context';
import { isMember } from './memory';
import { trialContext } from './review-inputs';
import type { FamilyState, Move, PendingReview } from './state';
import { logged, underItsIndex } from './warning-log';

/** An editor of the baskets in force, before a day's open. */
export function editorOf(state: FamilyState, day: Day, context: TimelineContext): Editor {
  return new Editor(state, state.day, day, {
    runContext: runContextIn(state, context),
    upkeep: context.upkeep,
    trial: (previous, dates) => trialContext(state, previous, dates, context),
  });
}

/** A pending review keeps what happens to the baskets in force, so that its coming ones can follow. */
function followed(pending: PendingReview, edit: Editor): PendingReview {
  if (edit.moves.length === 0 && edit.recapped.size === 0) return pending;
  const isOfRealBasket = ({ index }: Move): boolean => !edit.baskets.get(index)?.standIn;
  return {
    previous: pending.previous,
    moves: [...pending.moves, ...edit.moves.filter(isOfRealBasket)],
    recapped: new Map([...pending.recapped, ...edit.recapped]),
  };
}

/** The state with all that an editor of it has done. */
export function afterEdit(state: FamilyState, edit: Editor): FamilyState {
  return {
    ...state,
    baskets: edit.baskets,
    parentHomes: edit.parentHomes,
    pending: state.pending && followed(state.pending, edit),
    warnings: logged(state.warnings, edit.warnings.map(underItsIndex)),
    changes: [...state.changes, ...edit.changes()],
  };
}

/** Once a review's data date has passed, its previous members are fixed. */
function withPendingReview(state: FamilyState, day: Day): FamilyState {
  const next = state.reviews[0];
  if (state.pending || !next || next.dates.data >= day) return state;
  return { ...state, pending: { previous: withoutStandIns(state.baskets), moves: [], recapped: new Map() } };
}

/** The reactions of earlier days that still hold on this one. */
export function lastingReactions(state: FamilyState, day: Day, { upkeep }: TimelineContext): Reaction[] {
  return upkeep.reactions.filter(({ day: since, until = '' }) => since <= state.day && until >= day);
}

function react(state: FamilyState, day: Day, reactions: readonly Reaction[], context: TimelineContext): FamilyState {
  const { runContext, upkeep } = context;
  const edit = editorOf(state, day, context);
  let { leavers } = state;
  const isNewLeaver = (security: Security): boolean =>
    security.isListed(state.day, runContext.rulebook.exchanges) && leavers.get(security) !== true;
  for (const { leaver, act } of reactions) {
    if (leaver && isNewLeaver(leaver.security)) {
      const wasMember = isMember(runContext, withoutStandIns(edit.baskets), leaver.security);
      leavers = new Map(leavers).set(leaver.security, wasMember);
    }
    act(edit);
  }
  // The moves so far follow from the stocks' own events. Those below follow from this basket's reserve list.
  edit.markMovesLasting();
  edit.fillVacancies();
  upkeep.watch?.(edit);
  return { ...afterEdit(state, edit), leavers };
}

function decide(state: FamilyState, day: Day, context: TimelineContext): FamilyState {
  const decisions = context.due.decisions.get(day);
  if (!decisions) return state;
  const edit = editorOf(state, day, context);
  carryOut(context.runContext, edit, decisions);
  return afterEdit(state, edit);
}

/** A day's removals and replacements: the rulebook's reactions, any `earlier` ones first, then the committee's decisions. */
export function maintain(
  state: FamilyState,
  day: Day,
  context: TimelineContext,
  earlier: readonly Reaction[] = NONE,
): FamilyState {
  const reactions = [...earlier, ...(context.due.reactions.get(day) ?? NONE)];
  const byRules = react(withPendingReview(state, day), day, reactions, context);
  return decide(byRules, day, context);
}
