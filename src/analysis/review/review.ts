import { keyByTicker, required, sumOf, tickersOf } from '../../market/basics/collections';
import type { Day, Month, Period } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { eveOf } from '../../market/securities/security';
import { note, Refusal } from '../../text/note';
import { carried, closeOf, isCounted, type Holdings, type Member } from '../../engine/basket';
import { decisionsAt, type Decision } from '../../engine/decisions';
import { asIssued, issuedPart } from '../../engine/levels/deferred-shares';
import { definitionOf, narrowedTo, versionAt, type IndexTreatment, type RunContext } from '../../engine/rulebook';
import { whatToAdd } from '../data-checks/readiness';
import type { Pool, StatisticMeasure, Step } from '../../engine/trace';
import { withWeights } from '../../engine/weighting/weigh';
import { advanceTo, advanceToReview } from '../../engine/timeline/advance';
import { startTimeline } from '../../engine/timeline/context';
import { broughtForward, type BroughtForward } from '../performance/brought-forward';
import { settleReview, type SettledReview } from '../../engine/timeline/settle-review';
import type { FamilyState } from '../../engine/timeline/state';
import { weighReview, type NewBasket } from '../../engine/timeline/weigh-review';
import { scheduledReview, type ScheduledReview } from '../../engine/timeline/schedule';
import { versionWarnings } from '../performance/run-warnings';
import { datesStated, eveOfOwnBasket } from '../../engine/timeline/stated-baskets';
import { logged, underItsIndex, warningsOnTheWay } from '../../engine/timeline/warning-log';
import { warning, type Warning } from '../../engine/warning';
import { floatWarnings } from './float-view';
import { lateFactWarnings } from './late-facts';

export interface IndexReview {
  code: string;
  steps: readonly Step[];
  weighedOn: Day;
  members: (Member & { /** The count on the eve of the effective date. */ openingShares: number })[];
  reserve: readonly string[];
  added: string[];
  removed: string[];
  /** The basket of the data date, weighed at the same closes. Absent at a first construction. */
  previous?: { date: Day; tickers: string[]; partial?: boolean; members: Member[] };
  broughtForward?: BroughtForward;
  /** Half the sum of the changes in weight. */
  turnover?: number;
}

export interface Review extends ScheduledReview {
  /** The text that it was run under. */
  version: string;
  /** The last day with prices, where the review needs later ones. */
  previewOf?: Day;
  /** Its own, and those applied on the way to it. */
  decisions: readonly Decision[];
  indices: IndexReview[];
  /** An index's members on the eve of the effective date, weighed at a day's closes. */
  outgoing: (index: string, day: Day) => Member[];
  statistics: readonly StatisticMeasure[];
  warnings: Warning[];
}

/** A timeline that ends on a review's effective date. A basket that is stated for the review itself is not looked at. */
export function timelineTo(runContext: RunContext, { dates }: ScheduledReview): ReturnType<typeof startTimeline> {
  const day = runContext.market.calendar.onOrAfter(dates.effective);
  const statedUpTo = eveOfOwnBasket(runContext, dates);
  return startTimeline(runContext, { source: 'rules', statedUpTo, from: day, to: day });
}

/** The members of a review's `eve`, weighed at any day's closes. */
export function outgoingFrom(eve: FamilyState, { dates }: ScheduledReview, market: Market): Review['outgoing'] {
  return (index, day) =>
    weighedAtCloses(eve.baskets.get(index)?.members, eve.day, day, dates.effective, eve.rules.treatment(index, market));
}

/** Only who is chosen, for searches that run a review many times over. */
export function chosenAt(runContext: RunContext, month: Month, index: string): Pool {
  const review = scheduledReview(runContext, month);
  const { state: empty, context } = timelineTo(narrowedTo(runContext, index), review);
  const { state } = advanceToReview(empty, review, context);
  return required(settleReview(state, review, context).indices.get(index), `the selection of ${index}`);
}

export const membersChosen = (runContext: RunContext, month: Month, index: string): Set<string> =>
  new Set(chosenAt(runContext, month, index).tickers);

export function turnoverBetween(before: readonly Member[], after: readonly Member[]): number {
  const old = keyByTicker(before);
  return sumOf(after, (member) => Math.max(0, member.weight - (old.get(member.ticker)?.weight ?? 0)));
}

/** Weighs holdings as they stand at a day's closes. Their counts are those at the end of `countedOn`. */
export function weighedAtCloses(
  members: Holdings | undefined,
  countedOn: Day,
  day: Day,
  namedOn: Day,
  treatment: IndexTreatment,
): Member[] {
  return withWeights(
    [...(members ?? [])].flatMap(([security, holding]) => {
      const close = closeOf(security, holding, day);
      if (close === undefined || !isCounted(holding)) return [];
      const { shares, freeFloat, cappingFactor } = holding;
      return {
        ticker: security.tickerOn(namedOn),
        close,
        shares: security.carry(shares, countedOn, day) * issuedPart(security, day, treatment),
        freeFloat,
        cappingFactor,
      };
    }),
  );
}

export function indexReview(
  { inputs: { context, runContext } }: SettledReview,
  code: string,
  fresh: NewBasket,
): IndexReview {
  const { market, dates } = context;
  const old = context.previous.get(code);
  const before = context.previousMembers(code);
  const after = new Set(fresh.tickers);
  const treatment = runContext.rules.treatment(code, market);
  const weighed = withWeights(asIssued(fresh.stocks, market, fresh.weighedOn, treatment));
  const eve = eveOf(dates.effective);
  const opening = carried(fresh.holdings, fresh.countedOn, eve);
  const members =
    old && !old.partial ? weighedAtCloses(old.members, dates.data, fresh.weighedOn, dates.effective, treatment) : [];
  return {
    code,
    steps: fresh.steps,
    weighedOn: fresh.weighedOn,
    members: weighed.map(({ ticker, close, shares, freeFloat, cappingFactor, weight }) => {
      const security = market.security(ticker);
      const whole = required(opening.get(security)?.shares, 'a member’s count');
      const openingShares = Math.round(whole * issuedPart(security, eve, treatment));
      return { ticker, close, shares, freeFloat, cappingFactor, weight, openingShares };
    }),
    reserve: fresh.reserve ?? [],
    added: tickersOf(weighed)
      .filter((ticker) => !before.has(ticker))
      .sort(),
    removed: [...before].filter((ticker) => !after.has(ticker)).sort(),
    previous: old && { date: old.date, tickers: [...before], partial: old.partial, members },
    turnover: members.length > 0 ? turnoverBetween(members, weighed) : undefined,
  };
}

function refuseEmpty({ market, rulebook }: RunContext, { month, dates }: ScheduledReview): never {
  const { first, last } = market.calendar;
  const span = first && last ? note('refusal.pricesSpan', { first, last }) : note('refusal.noPrices');
  throw new Refusal(...whatToAdd(market, rulebook), note('refusal.nothingSelected', { month, data: dates.data, span }));
}

/** The decisions that hold at these reviews, those dated within the period, and the earlier ones that still hold. */
function decisionsApplied({ inputs }: SettledReview, reviews: readonly Month[], { from, to }: Period): Decision[] {
  const isOnTheWay = (decision: Decision): boolean =>
    'date' in decision && decision.date
      ? decision.date >= from && decision.date <= to
      : reviews.some((month) => decisionsAt([decision], month).length > 0);
  const stillHolds = (decision: Decision): boolean => inputs.places.all.some(({ source }) => source === decision);
  return (inputs.runContext.decisions ?? []).filter((decision) => isOnTheWay(decision) || stillHolds(decision));
}

/** That an index has lost all its members, or started from a stated basket that had to be brought forward. */
function basketWarnings({ market, rulebook }: RunContext, result: IndexReview): Warning[] {
  const { code: index, members, previous, broughtForward: brought } = result;
  const definition = definitionOf(rulebook, index);
  const emptied = !definition.sector && previous && members.length === 0;
  return [
    ...(emptied ? [warning(note('warning.emptyIndex', { index }), { index })] : []),
    ...(brought && datesStated(market, definition).length > 0 ? [brought.summary] : []),
  ];
}

function previewWarning(last: Day, { dates }: ScheduledReview): Warning {
  return warning(note(last < dates.data ? 'warning.preview' : 'warning.previewWeights', { last }));
}

/** Advances the family to a review's effective date, settles the review and weighs its baskets. */
export function runReview(runContext: RunContext, month: Month): Review {
  const { market, rulebook } = runContext;
  const scheduled = scheduledReview(runContext, month);
  const { dates } = scheduled;
  const { state: empty, context } = timelineTo(runContext, scheduled);
  const { state: onDataDate, changes } = advanceTo(empty, dates.data, context);
  const { eve, state } = advanceToReview(onDataDate, scheduled, context);
  const settled = settleReview(state, scheduled, context);
  const { indices, warnings, gaps } = weighReview(settled);
  if ([...indices.values()].every(({ stocks }) => stocks.length === 0)) refuseEmpty(runContext, scheduled);

  const { last } = market.calendar;
  const previewOf = last !== undefined && last < dates.capping ? last : undefined;
  const results = [...indices].map(([code, fresh]) => ({
    ...indexReview(settled, code, fresh),
    broughtForward: broughtForward(changes, code),
  }));
  const passed = [month, ...changes.flatMap(({ review }) => review ?? [])];
  const chosen = new Set([...indices.values()].flatMap(({ tickers }) => tickers));
  return {
    ...scheduled,
    version: versionAt(rulebook, month).id,
    previewOf,
    decisions: decisionsApplied(settled, passed, { from: context.start ?? dates.data, to: dates.effective }),
    indices: results,
    outgoing: outgoingFrom(eve, scheduled, market),
    statistics: settled.selection.statistics,
    warnings: [
      ...versionWarnings(rulebook, [scheduled]),
      ...(previewOf ? [previewWarning(previewOf, scheduled)] : []),
      ...floatWarnings(market, chosen, dates.capping, runContext.rules.freeFloat(market)),
      ...results.flatMap((result) => basketWarnings(runContext, result)),
      ...lateFactWarnings(market, dates, results),
      ...warningsOnTheWay(logged(state.warnings, settled.lateWarnings.map(underItsIndex))),
      ...warnings,
      ...gaps,
    ],
  };
}
