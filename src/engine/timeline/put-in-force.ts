import { addDays, type Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { note } from '../../text/note';
import type { Basket } from '../basket';
import { describeDecision } from '../decisions';
import type { Cause } from '../upkeep-rules';
import { identityOf, info, reworded, warning, type Warning } from '../warning';
import type { TimelineContext } from './context';
import { reviewInputs, statedFor, type FirstConstruction, type ReviewInputs } from './review-inputs';
import { overnight, reviewsEffectiveIn, type ScheduledReview } from './schedule';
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

  // An index that the data cannot fill keeps its basket. A sector may well run out of stocks, and so may the last tier.
  const isSector = (index: string): boolean => rulebook.indices.some(({ code, sector }) => sector && code === index);
  const empty = [...weighed.indices].filter(([, { holdings }]) => holdings.size === 0).map(([index]) => index);
  const tiers = rulebook.indices.filter(({ tier }) => tier).map(({ code }) => code);
  const isInNewTier = (security: Security): boolean =>
    tiers.some((tier) => (stated.get(tier) ?? weighed.indices.get(tier)?.basket)?.members.has(security));
  const unfilled = empty.filter((index) => {
    const members = [...(current.get(index)?.members.keys() ?? [])];
    return !isSector(index) && members.length > 0 && !(tiers.includes(index) && members.some(isInNewTier));
  });
  const warnings = logged(state.warnings, [
    ...settled.lateWarnings.map(underItsIndex),
    ...(unfilled.length > 0 ? [reviewSkipped(review, unfilled)] : []),
  ]);
  if (empty.length === weighed.indices.size) return { ...past(state, inputs), warnings };

  const cause = causeOf(review, inputs);
  const baskets = new Map(state.baskets);
  const changes = [...state.changes];
  for (const [index, { basket }] of weighed.indices) {
    // One that has no basket yet, and for which nobody qualifies, is still to be built.
    if (unfilled.includes(index) || (empty.includes(index) && !current.has(index) && !isSector(index))) continue;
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

/**
 * Builds a first basket for each index that has none, at the last close. On an effective date it is that review's to
 * build, also where the data state the rest of its result, unless they do not reach back to its data date.
 */
export function buildMissingBaskets(state: FamilyState, day: Day, timeline: TimelineContext): FamilyState {
  const { runContext } = timeline;
  const [review] = reviewsEffectiveIn(runContext, { from: addDays(state.day, 1), to: day });
  const isCovered = review && state.baskets.size > 0 && review.dates.data >= (runContext.market.calendar.first ?? day);
  const reviewed = isCovered ? buildAt(review, state, day, timeline) : state;
  return buildAt({ kind: 'start', dates: overnight(state.day, day) }, reviewed, day, timeline);
}

function buildAt(
  review: ScheduledReview | FirstConstruction,
  state: FamilyState,
  day: Day,
  timeline: TimelineContext,
): FamilyState {
  const { rulebook } = timeline.runContext;
  const isMissing = (index: string): boolean => !state.baskets.has(index);
  if (!rulebook.indices.some(({ code }) => isMissing(code))) return state;

  const { data } = review.dates;
  const weighed = weighReview(settleReview(state, review, timeline), isMissing);
  const baskets = new Map<string, Basket>(state.baskets);
  const changes: Change[] = [...state.changes];
  const met: LoggedWarning[] = [];
  for (const [index, { basket }] of weighed.indices) {
    if (review.kind !== 'start' && basket.members.size === 0) continue;
    const what =
      timeline.source === 'fresh'
        ? note('warning.freshStart', { day: data })
        : note('warning.firstConstruction', { index, day: data });
    for (const found of [info(what, { index, days: [data] }), ...weighed.warnings, ...weighed.gaps])
      met.push({ warning: found, listedUnder: index });
    baskets.set(index, basket);
    changes.push({ day, index, basket, kind: 'start', cause: { clause: rulebook.clauses.review, what } });
  }
  return { ...state, baskets, changes, warnings: logged(state.warnings, met) };
}
