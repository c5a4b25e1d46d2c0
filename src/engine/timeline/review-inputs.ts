import { earlier, type Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import type { Baskets } from '../basket';
import type { StockDecision } from '../decisions';
import type { ReviewContext, ReviewDates, ReviewKind } from '../review-rules';
import { runContextAt } from '../rulebook';
import type { EditorContext } from './basket-editor';
import { reviewContext } from './choose';
import { decisionsFor } from './committee';
import { runContextIn, type TimelineContext } from './context';
import { wasStated } from './memory';
import { reviewInForce } from './place-decisions';
import type { ScheduledReview } from './schedule';
import type { FamilyState, Move } from './state';
import { eveOfOwnBasket, statedFamily } from './stated-baskets';

/** The building of a first basket, for the indices that have none. */
export interface FirstConstruction {
  kind: 'start';
  dates: ReviewDates;
}

/** All that a review goes by, on the morning of its effective date. */
export interface ReviewInputs extends EditorContext {
  /** What the rulebook sees. */
  context: ReviewContext;
  /** What the baskets in force have gone through since the data date. */
  moves: readonly Move[];
  decisions: readonly StockDecision[];
  /** The review whose decisions it goes by: itself or, for a first construction, the one in force. */
  decidedAt: ScheduledReview;
  /** The baskets that the data state for this review. The others are chosen around them. */
  stated: Baskets;
}

function contextFor(
  state: FamilyState,
  review: { kind: ReviewKind; dates: ReviewDates; previous: Baskets },
  timeline: TimelineContext,
): ReviewContext {
  const runContext = runContextIn(state, timeline);
  const wasMember = (security: Security, day: Day): boolean | undefined =>
    state.leavers.get(security) ?? (timeline.source === 'fresh' ? undefined : wasStated(runContext, security, day));
  const current = state.baskets;
  const { statedUpTo } = timeline;
  const { parentDecisions } = runContext;
  return reviewContext(runContext, {
    ...review,
    current,
    statedUpTo,
    parentDecisions,
    memory: state.memory,
    wasMember,
  });
}

/** A review between reviews, which asks who would be chosen and changes nothing. */
export function trialContext(
  state: FamilyState,
  previous: Baskets,
  dates: ReviewDates,
  timeline: TimelineContext,
): ReviewContext {
  return contextFor(state, { kind: 'trial', dates, previous }, timeline);
}

/** The whole baskets that the data state as a review's result. */
export function statedFor({ dates }: ScheduledReview, timeline: TimelineContext): Baskets {
  const { runContext } = timeline;
  if (timeline.source !== 'rules') return new Map();
  const upTo = earlier(timeline.statedUpTo, dates.effective);
  const stated = statedFamily(runContext, upTo, eveOfOwnBasket(runContext, dates));
  return new Map([...stated].filter(([, { partial }]) => !partial));
}

export function reviewInputs(
  state: FamilyState,
  review: ScheduledReview | FirstConstruction,
  timeline: TimelineContext,
): ReviewInputs {
  const { kind, dates } = review;
  const { upkeep } = timeline;
  if (review.kind === 'start') {
    const decidedAt = reviewInForce(timeline.runContext, dates.data);
    return {
      runContext: runContextIn(state, timeline),
      upkeep,
      trial: (baskets, trialDates) => trialContext(state, baskets, trialDates, timeline),
      context: contextFor(state, { kind, dates, previous: state.baskets }, timeline),
      moves: [],
      decisions: decisionsFor(timeline.runContext, decidedAt.month, dates.effective),
      decidedAt,
      stated: new Map(),
    };
  }
  const { previous = new Map(), moves = [], recapped } = state.pending ?? {};
  const runContext = runContextAt(runContextIn(state, timeline), review.month);
  return {
    runContext,
    upkeep,
    // A coming basket is not in force yet, so a trial favours the same members as its review.
    trial: (_coming, trialDates) => trialContext(state, previous, trialDates, timeline),
    context: { ...contextFor(state, { kind, dates, previous }, timeline), recapped },
    moves,
    decisions: decisionsFor(runContext, review.month, dates.effective),
    decidedAt: review,
    stated: statedFor(review, timeline),
  };
}
