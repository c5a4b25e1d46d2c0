import { NONE } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import type { StockDecision } from '../decisions';
import type { RunContext } from '../rulebook';
import type { Reaction } from '../upkeep-rules';
import { Editor, type EditorContext } from './basket-editor';
import { capEntrants, checkReplacements, reactionTo, setFigures, withRemovals } from './carry-out';
import { decidedFigure, keepsOut } from './committee';
import { runContextIn, type TimelineContext } from './context';
import { isMember } from './memory';
import {
  decisionsInForce,
  placeDecisionsOf,
  reviewInForce,
  type DecisionsInForce,
  type PlaceDecision,
} from './place-decisions';
import { trialContext } from './review-inputs';
import { overnight } from './schedule';
import type { FamilyState, PendingReview } from './state';
import { logged, underItsIndex } from './warning-log';

/** An editor of the baskets in force, before a day's open. */
export function editorOf(
  state: FamilyState,
  day: Day,
  context: TimelineContext,
  committee: Partial<EditorContext> = {},
): Editor {
  return new Editor(state, state.day, day, {
    ...committee,
    runContext: runContextIn(state, context),
    upkeep: context.upkeep,
    trial: (previous, dates) => trialContext(state, previous, dates, context),
  });
}

/** A pending review keeps what happens to the baskets in force, so that its coming ones can follow. */
function followed(pending: PendingReview, edit: Editor): PendingReview {
  if (edit.moves.length === 0 && edit.recapped.size === 0) return pending;
  return {
    previous: pending.previous,
    moves: [...pending.moves, ...edit.moves],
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
  return { ...state, pending: { previous: state.baskets, moves: [], recapped: new Map() } };
}

/** The reactions of earlier days that still hold on this one. */
export function lastingReactions(state: FamilyState, day: Day, { upkeep }: TimelineContext): Reaction[] {
  return upkeep.reactions.filter(({ day: since, until = '' }) => since <= state.day && until >= day);
}

/** What the committee has decided on the baskets in force, as their editor needs to know it. */
function committeeOn(
  state: FamilyState,
  day: Day,
  decisions: readonly StockDecision[],
  context: TimelineContext,
): Pick<EditorContext, 'excludes' | 'decidedFloat'> {
  const { runContext, upkeep } = context;
  if (!runContext.decisions?.length) return {};
  // Worked out only when a stock is about to enter, which is on few days.
  let inForce: DecisionsInForce | undefined;
  return {
    excludes: (index, security) => {
      inForce ??= decisionsInForce(
        runContext,
        upkeep,
        trialContext(state, state.baskets, overnight(state.day, day), context),
        reviewInForce(runContext, state.day),
      );
      return keepsOut(runContext.rulebook, inForce.all, index, security);
    },
    decidedFloat: (index, security) =>
      decidedFigure(runContext, decisions, { index, security, action: 'float' })?.value,
  };
}

/** Runs reactions, and adds to `leavers` whether each stock that they take out was a member. */
function react(
  edit: Editor,
  reactions: readonly Reaction[],
  known: FamilyState['leavers'],
  runContext: RunContext,
): FamilyState['leavers'] {
  let leavers = known;
  const isNewLeaver = (security: Security): boolean =>
    security.isListed(edit.eve, runContext.rulebook.exchanges) && leavers.get(security) !== true;
  for (const { leaver, act } of reactions) {
    if (leaver && isNewLeaver(leaver.security)) {
      const { security, index } = leaver;
      const wasMember = index
        ? edit.baskets.get(index)?.members.has(security)
        : isMember(runContext, edit.baskets, security);
      leavers = new Map(leavers).set(security, wasMember);
    }
    act(edit);
  }
  return leavers;
}

/** A day's removals and replacements: the rulebook's reactions, any `earlier` ones first, and the committee's decisions. */
export function maintain(
  yesterday: FamilyState,
  day: Day,
  context: TimelineContext,
  earlier: readonly Reaction[] = NONE,
): FamilyState {
  const state = withPendingReview(yesterday, day);
  const runContext = runContextIn(state, context);
  const decisions = context.due.decisions.get(day) ?? NONE;
  const [next] = state.reviews;
  const getsNewMembers = context.due.statedBaskets.has(day) || (next?.kind === 'review' && next.dates.effective <= day);
  if (!getsNewMembers) checkReplacements(runContext, state.baskets, decisions, day);

  const edit = editorOf(state, day, context, committeeOn(state, day, decisions, context));
  const places = placeDecisionsOf(runContext.market, decisions);
  const reactionOf = (decision: PlaceDecision): Reaction =>
    reactionTo(runContext.rulebook, state.baskets, decision, day);
  const removals = places.filter(({ source }) => source.action === 'exclude').map(reactionOf);
  const byRules = [...earlier, ...(context.due.reactions.get(day) ?? NONE)];
  let leavers = react(edit, withRemovals(byRules, removals), state.leavers, runContext);
  // The moves so far hold for a coming basket too. A review ranks the committee's entrants itself, and has its own reserves.
  edit.markMovesLasting();

  const entries = places.filter(({ source }) => source.action !== 'exclude').map(reactionOf);
  leavers = react(edit, entries, leavers, runContext);
  edit.fillVacancies();
  setFigures(runContext, edit, decisions, 'float');

  context.upkeep.watch?.(edit);
  const entrants = places.filter(({ admits }) => admits).map(({ security }) => security);
  capEntrants(runContext, edit, entrants);
  // Factors come last, or the capping would undo them.
  setFigures(runContext, edit, decisions, 'factor');
  return { ...afterEdit(state, edit), leavers };
}
