import { compareText } from '../../market/basics/collections';
import { addDays, addMonths, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import type { Baskets } from '../basket';
import { byCommittee, type Decision, type StockDecision } from '../decisions';
import type { ReviewContext } from '../review-rules';
import { isWithin, type Rulebook, type RunContext } from '../rulebook';
import type { Upkeep } from '../upkeep-rules';
import { reviewBehind, scheduledReview, type ScheduledReview } from './schedule';

/** A decision that gives one stock a place in an index, or denies it one. A replacement is two of these. */
export interface PlaceDecision extends Pick<StockDecision, 'index' | 'review' | 'date'> {
  security: Security;
  admits: boolean;
  reason: Note;
  source: StockDecision;
}

/** Those that deny a place come first, so that one day's decisions mean the same in any order. */
export function placeDecisionsOf(market: Market, decisions: readonly Decision[] = []): PlaceDecision[] {
  const all = decisions.flatMap((source): PlaceDecision[] => {
    if (source.action === 'move' || 'value' in source) return [];
    const { index, review, date } = source;
    const common = { index, review, date, reason: byCommittee(source), source };
    const named = { ...common, security: market.security(source.ticker), admits: source.action === 'include' };
    if (source.action !== 'replace') return [named];
    return [named, { ...common, security: market.security(source.by), admits: true }];
  });
  return all.sort((a, b) => Number(a.admits) - Number(b.admits));
}

export const tiersWithin = (rulebook: Rulebook, whole?: string): string[] =>
  rulebook.indices.filter(({ code, tier }) => tier && isWithin(rulebook, code, whole)).map(({ code }) => code);

/** Whether no basket could satisfy both: a stock is in where it is out, or in two tiers. */
export function clash(rulebook: Rulebook, a: PlaceDecision, b: PlaceDecision): boolean {
  if (a.security !== b.security || !(a.admits || b.admits)) return false;
  const entry = a.admits ? a : b;
  const other = a.admits ? b : a;
  const { index = '' } = entry;
  if (!other.admits) return isWithin(rulebook, index, other.index);
  const tiers = tiersWithin(rulebook);
  return index !== other.index && tiers.includes(index) && tiers.includes(other.index ?? '');
}

/** Outside a review there is no lower tier to drop to, so a stock that is taken out of its tier leaves the family. */
export function outsideReview(rulebook: Rulebook, baskets: Baskets, decision: PlaceDecision): PlaceDecision {
  const named = tiersWithin(rulebook, decision.index);
  if (decision.admits || named.length === 0) return decision;
  const others = tiersWithin(rulebook).filter((tier) => !named.includes(tier));
  const isInAnotherTier = others.some((tier) => baskets.get(tier)?.members.has(decision.security));
  return isInAnotherTier ? decision : { ...decision, index: undefined };
}

/** The review or update whose baskets are in force at the end of a day. */
export function reviewInForce(runContext: RunContext, day: Day): ScheduledReview {
  const capped = reviewBehind(runContext, addDays(day, 1));
  return capped.dates.effective <= day ? capped : reviewBehind(runContext, capped.dates.capping);
}

/** A removal outlasts a review while the stock is still suspended, or has a wait to serve. */
function outlasting(decision: PlaceDecision, day: Day, upkeep: Upkeep, context: ReviewContext): PlaceDecision[] {
  const { security, admits, reason } = decision;
  const { data, effective } = context.dates;
  if (admits) return [];
  if (security.suspensions.some(({ from, to = effective }) => from <= day && to >= effective)) return [decision];
  if (!upkeep.waitAfterRemoval) return [];
  const { clause, months } = upkeep.waitAfterRemoval;
  const until = addMonths(day, months);
  if (until <= data || context.wasMember(security, day) === false) return [];
  return [{ ...decision, reason: note('decision.waiting', { why: reason, until, clause }) }];
}

/** Whether the baskets no longer show a decision, since a stated basket or a rule has overtaken it. */
function isOvertaken(rulebook: Rulebook, baskets: Baskets, { security, index, admits }: PlaceDecision): boolean {
  if (admits) return baskets.get(index ?? '')?.members.has(security) === false;
  return [...baskets].some(([code, { members }]) => members.has(security) && isWithin(rulebook, code, index));
}

export interface DecisionsInForce {
  /** Oldest first. Of two on one stock, the later stands. */
  all: readonly PlaceDecision[];
  /** Those that the baskets of the data date do not show yet. */
  fresh: readonly PlaceDecision[];
}

/**
 * The decisions on places that hold on the context's effective date. `latest` is the review or update that is being
 * settled, or else the one in force. A decision holds until members are next chosen on later data.
 */
export function decisionsInForce(
  runContext: RunContext,
  upkeep: Upkeep,
  context: ReviewContext,
  latest: ScheduledReview,
): DecisionsInForce {
  const { market, rulebook } = runContext;
  const { current, dates } = context;
  const today = market.calendar.onOrAfter(dates.effective);
  const chosen = latest.kind === 'review' ? latest : reviewBehind(runContext, latest.dates.effective, 'review');

  const holding = placeDecisionsOf(market, runContext.decisions).flatMap((decision) => {
    const { date, review = latest.month } = decision;
    if (!date) return review >= chosen.month && review <= latest.month ? [decision] : [];
    if (date > today) return [];
    const dated = outsideReview(rulebook, current, decision);
    return date > chosen.dates.data ? [dated] : outlasting(dated, date, upkeep, context);
  });
  const startOf = ({ date, review = latest.month }: PlaceDecision): Day =>
    date ?? scheduledReview(runContext, review).dates.data;
  const isFresh = ({ date, review }: PlaceDecision): boolean =>
    date ? date > dates.data : !review || scheduledReview(runContext, review).dates.effective > dates.data;
  const all = holding
    .filter((decision) => isFresh(decision) || !isOvertaken(rulebook, current, decision))
    .sort((a, b) => compareText(startOf(a), startOf(b)));
  return { all, fresh: all.filter(isFresh) };
}
