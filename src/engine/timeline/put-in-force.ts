import type { Day } from '../../market/calendar/day';
import { note } from '../../text/note';
import type { Basket } from '../basket';
import { describeDecision } from '../decisions';
import type { Cause } from '../upkeep-rules';
import { identityOf, info, reworded, warning, type Warning } from '../warning';
import type { TimelineContext } from './context';
import { reviewInputs, statedFor, type ReviewInputs } from './review-inputs';
import { overnight, type ScheduledReview } from './schedule';
import { settleReview } from './settle-review';
import type { Change, FamilyState } from './state';
import { logged, underItsIndex, type LoggedWarning } from './warning-log';
import { weighReview } from './weigh-review';

/** The same gap in the data would otherwise be reported at every review. */
function firstMetAt({ month }: ScheduledReview, found: Warning): LoggedWarning {
  return {
    warning: reworded({ ...found, review: month }, (what) => note('warning.inReview', { month, what })),
    subject: `reviews ${found.input ? [found.code, found.input, found.parent].join() : identityOf(found)}`,
  };
}

function reviewSkipped({ month, dates }: ScheduledReview, indices: readonly string[]): LoggedWarning {
  const what = note('warning.reviewSkipped', { month, data: dates.data, indices });
  const index = indices.length === 1 ? indices[0] : undefined;
  return { warning: warning(what, { index, days: [dates.data], review: month }) };
}

function causeOf({ kind, month }: ScheduledReview, { runContext, decisions }: ReviewInputs): Cause {
  const decided = decisions.filter(({ date }) => !date).map(describeDecision);
  const what = note('list.sentences', { items: [note(`cause.${kind}`, { month }), ...decided] });
  return { clause: runContext.rulebook.clauses[kind], what };
}

/** What every review leaves behind, whether or not it changes a basket. */
const past = (state: FamilyState, { runContext }: ReviewInputs): FamilyState => ({
  ...state,
  rules: runContext.rules,
  reviews: state.reviews.slice(1),
  pending: undefined,
});

/** Settles the review that takes effect on a day, weighs its baskets and puts them in force. */
export function putReviewInForce(
  state: FamilyState,
  review: ScheduledReview,
  day: Day,
  timeline: TimelineContext,
): FamilyState {
  const { rulebook } = timeline.runContext;
  const current = state.baskets;
  const stated = statedFor(review, timeline);
  if (stated.size > 0 && [...current.keys()].every((index) => stated.has(index))) {
    // The data state the whole result, so there is nothing to choose.
    const inputs = reviewInputs(state, review, timeline);
    return { ...past(state, inputs), memory: inputs.runContext.rules.remember?.(inputs.context, stated, true) };
  }

  // An update only renews baskets. It builds a missing one if a level needs it, or if there is nothing to renew.
  const needsLevels = timeline.levelsFrom !== undefined && day >= timeline.levelsFrom;
  const buildsMissing = review.kind === 'review' || needsLevels || current.size === 0;
  const settled = settleReview(state, review, timeline);
  const weighed = weighReview(settled, (index) => !stated.has(index) && (buildsMissing || current.has(index)));
  const { inputs } = settled;

  // An index that the data cannot fill keeps its basket. A sector may well run out of stocks.
  const empty = [...weighed.indices].filter(([, { holdings }]) => holdings.size === 0).map(([index]) => index);
  const unfilled = rulebook.indices
    .filter(({ code, sector }) => !sector && empty.includes(code) && state.baskets.get(code)?.members.size)
    .map(({ code }) => code);
  const warnings = logged(state.warnings, [
    ...settled.lateWarnings.map(underItsIndex),
    ...(unfilled.length > 0 ? [reviewSkipped(review, unfilled)] : []),
  ]);
  if (empty.length === weighed.indices.size) return { ...past(state, inputs), warnings };

  const cause = causeOf(review, inputs);
  const baskets = new Map(state.baskets);
  const changes = [...state.changes];
  for (const [index, { basket }] of weighed.indices) {
    if (unfilled.includes(index)) continue;
    baskets.set(index, basket);
    changes.push({ day, index, basket, kind: 'review', review: review.month, cause });
  }
  const after = new Map([...baskets, ...stated]);
  return {
    ...past(state, inputs),
    baskets,
    changes,
    memory: inputs.runContext.rules.remember?.(inputs.context, after, false),
    warnings: logged(warnings, [
      ...weighed.warnings.map((found) => firstMetAt(review, found)),
      ...weighed.gaps.map((gap) => ({ ...firstMetAt(review, gap), historyOnly: true })),
    ]),
  };
}

/** Builds a first basket at the last close, for each index that has none. */
export function buildMissingBaskets(state: FamilyState, day: Day, timeline: TimelineContext): FamilyState {
  const { rulebook } = timeline.runContext;
  const isMissing = (index: string): boolean => !state.baskets.has(index);
  if (!rulebook.indices.some(({ code }) => isMissing(code))) return state;

  const settled = settleReview(state, { kind: 'start', dates: overnight(state.day, day) }, timeline);
  const weighed = weighReview(settled, isMissing);
  const baskets = new Map<string, Basket>(state.baskets);
  const changes: Change[] = [...state.changes];
  const met: LoggedWarning[] = [];
  for (const [index, { basket }] of weighed.indices) {
    const what =
      timeline.source === 'fresh'
        ? note('warning.freshStart', { day: state.day })
        : note('warning.firstConstruction', { index, day: state.day });
    for (const found of [info(what, { index, days: [state.day] }), ...weighed.warnings, ...weighed.gaps])
      met.push({ warning: found, listedUnder: index });
    baskets.set(index, basket);
    changes.push({ day, index, basket, kind: 'start', cause: { clause: rulebook.clauses.review, what } });
  }
  return { ...state, baskets, changes, warnings: logged(state.warnings, met) };
}
