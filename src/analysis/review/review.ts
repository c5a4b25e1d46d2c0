import { keyByTicker, sumOf, tickersOf } from '../../market/basics/collections';
import type { Day, Month } from '../../market/calendar/day';
import { eveOf } from '../../market/securities/security';
import { note, Refusal } from '../../text/note';
import { closeOf, isCounted, type Holdings, type Member } from '../../engine/basket';
import { decisionsAt, type Decision } from '../../engine/decisions';
import { narrowedTo, versionAt, type RunContext } from '../../engine/rulebook';
import { whatToAdd } from '../data-checks/readiness';
import type { Pool, StatisticMeasure, Step } from '../../engine/trace';
import { withWeights } from '../../engine/weighting/weigh';
import type { Change } from '../../engine/timeline/basket-editor';
import { broughtForward, type BroughtForward } from '../performance/brought-forward';
import { comingBaskets } from '../../engine/timeline/settle-review';
import type { Settling } from '../../engine/timeline/late-changes';
import { newBaskets, type NewBasket } from '../../engine/timeline/weigh-review';
import { scheduledReview, type ScheduledReview } from '../../engine/timeline/schedule';
import { versionWarnings } from '../performance/run-warnings';
import { datesStated, eveOfOwnBasket } from '../../engine/timeline/stated-baskets';
import { Timeline } from '../../engine/timeline/timeline';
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
export function timelineTo(runContext: RunContext, { dates }: ScheduledReview): Timeline {
  const day = runContext.market.calendar.onOrAfter(dates.effective);
  return new Timeline(runContext, {
    source: 'rules',
    statedUpTo: eveOfOwnBasket(runContext, dates),
    from: day,
    to: day,
  });
}

/** Runs such a timeline up to the open of that date. */
export function approach(
  timeline: Timeline,
  review: ScheduledReview,
): { before: Change[]; outgoing: Review['outgoing']; settling: Settling } {
  const { data, effective } = review.dates;
  const day = timeline.runContext.market.calendar.onOrAfter(effective);
  const before = timeline.runTo(data);
  timeline.runTo(eveOf(day));
  const held = new Map([...timeline.baskets].map(([index, { members }]) => [index, members]));
  timeline.react(day);
  const outgoing: Review['outgoing'] = (index, on) => weighedAtCloses(held.get(index), timeline.eve, on, effective);
  return { before, outgoing, settling: timeline.settling(review) };
}

/** Only who is chosen, for searches that run a review many times over. */
export function chosenAt(runContext: RunContext, month: Month, index: string): Pool {
  const review = scheduledReview(runContext, month);
  return comingBaskets(approach(timelineTo(narrowedTo(runContext, index), review), review).settling).indices.get(
    index,
  )!;
}

export const membersChosen = (runContext: RunContext, month: Month, index: string): Set<string> =>
  new Set(chosenAt(runContext, month, index).tickers);

export function turnoverBetween(before: readonly Member[], after: readonly Member[]): number {
  const old = keyByTicker(before);
  return sumOf(after, (member) => Math.max(0, member.weight - (old.get(member.ticker)?.weight ?? 0)));
}

/** Weighs holdings as they stand at a day's closes. Their counts are those at the end of `countedOn`. */
export function weighedAtCloses(members: Holdings | undefined, countedOn: Day, day: Day, namedOn: Day): Member[] {
  return withWeights(
    [...(members ?? [])].flatMap(([security, holding]) => {
      const close = closeOf(security, holding, day);
      if (close === undefined || !isCounted(holding)) return [];
      const { shares, freeFloat, cappingFactor } = holding;
      return {
        ticker: security.tickerOn(namedOn),
        close,
        shares: security.carry(shares, countedOn, day),
        freeFloat,
        cappingFactor,
      };
    }),
  );
}

export function indexReview({ context }: Settling, code: string, fresh: NewBasket): IndexReview {
  const { market, dates } = context;
  const [old, before, after] = [context.previous.get(code), context.previousMembers(code), new Set(fresh.tickers)];
  const members = old && !old.partial ? weighedAtCloses(old.members, dates.data, fresh.weighedOn, dates.effective) : [];
  return {
    code,
    steps: fresh.steps,
    weighedOn: fresh.weighedOn,
    members: fresh.members.map(({ ticker, close, shares, freeFloat, cappingFactor, weight }) => {
      const openingShares = Math.round(fresh.holdings.get(market.security(ticker))!.shares!);
      return { ticker, close, shares, freeFloat, cappingFactor, weight, openingShares };
    }),
    reserve: fresh.reserve ?? [],
    added: tickersOf(fresh.members)
      .filter((ticker) => !before.has(ticker))
      .sort(),
    removed: [...before].filter((ticker) => !after.has(ticker)).sort(),
    previous: old && { date: old.date, tickers: [...before], partial: old.partial, members },
    turnover: members.length > 0 ? turnoverBetween(members, fresh.members) : undefined,
  };
}

export function runReview(runContext: RunContext, month: Month): Review {
  const { market, rulebook } = runContext;
  const scheduled = scheduledReview(runContext, month);
  const { dates } = scheduled;
  const timeline = timelineTo(runContext, scheduled);
  const { before, outgoing, settling } = approach(timeline, scheduled);
  const coming = comingBaskets(settling);
  const { indices, warnings, gaps } = newBaskets(settling, coming);

  const { first, last } = market.calendar;
  if ([...indices.values()].every((index) => index.members.length === 0)) {
    const span = first && last ? note('refusal.pricesSpan', { first, last }) : note('refusal.noPrices');
    throw new Refusal(
      ...whatToAdd(market, rulebook),
      note('refusal.nothingSelected', { month, data: dates.data, span }),
    );
  }
  const previewOf = last !== undefined && last < dates.capping ? last : undefined;
  const results = [...indices].map(([code, fresh]) => ({
    ...indexReview(settling, code, fresh),
    broughtForward: broughtForward(before, code),
  }));
  const passed = [month, ...before.flatMap(({ review }) => review ?? [])];
  const chosen = new Set([...indices.values()].flatMap(({ tickers }) => tickers));
  return {
    ...scheduled,
    version: versionAt(rulebook, month).id,
    previewOf,
    decisions: (runContext.decisions ?? []).filter((decision) =>
      'date' in decision && decision.date
        ? decision.date >= (timeline.start ?? dates.data) && decision.date <= dates.effective
        : passed.some((own) => decisionsAt([decision], own).length > 0),
    ),
    indices: results,
    outgoing,
    statistics: coming.selection.statistics,
    warnings: [
      ...versionWarnings(rulebook, [scheduled]),
      ...(previewOf
        ? [warning(note(previewOf < dates.data ? 'warning.preview' : 'warning.previewWeights', { last: previewOf }))]
        : []),
      ...floatWarnings(market, chosen, dates.capping, runContext.rules.freeFloat(market)),
      ...rulebook.indices.flatMap((index, at) => {
        const { code, members, previous, broughtForward: brought } = results[at]!;
        return [
          ...(!index.sector && previous && members.length === 0
            ? [warning(note('warning.emptyIndex', { index: code }), { index: code })]
            : []),
          ...(brought && datesStated(market, index).length > 0 ? [brought.summary] : []),
        ];
      }),
      ...lateFactWarnings(market, dates, results),
      ...timeline.warningsAbout(),
      ...warnings,
      ...gaps,
    ],
  };
}
