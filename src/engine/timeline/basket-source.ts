import { groupBy } from '../../market/collections';
import type { Day, Period } from '../../market/day';
import { describeDecision } from './decisions';
import { note, type Note } from '../../text/note';
import { renamed, type Baskets, type Holding } from '../basket';
import { datedDecisions } from './dated-decisions';
import { decisionsAt } from './decisions';
import { upkeepFrom } from './corporate-events';
import { basketsInForce, completeBasket, staleWarnings } from './stated-baskets';
import { newBaskets } from './review';
import type { Change, ReviewKind, Setting } from '../rulebook';
import { reviewsEffectiveIn, type ScheduledReview } from './schedule';

export interface Rebalancing extends Change {
  kind: 'review' | 'change';
  review?: string;
}

/** Where a replay gets its baskets. */
export interface BasketSource {
  opening: Baskets<Holding>;
  /** Each is asked before every open, in turn, and sees what the one before it did. */
  stages: ((day: Day, baskets: () => Baskets<Holding>) => Rebalancing[])[];
}

/** A replay's first close, the trading day after it, and its last day. */
export interface Span extends Period {
  next: Day;
}

type Warn = (warning: Note, index?: string) => void;

function completed(setting: Setting, baskets: Baskets, warn: Warn): Baskets<Holding> {
  return new Map(
    [...baskets]
      .filter(([, basket]) => !basket.partial)
      .map(([index, stated]) => {
        const { basket, warnings } = completeBasket(setting, index, stated);
        for (const warning of warnings) warn(warning, index);
        return [index, basket];
      }),
  );
}

/** Follows the `baskets` table. */
export function publishedSource(setting: Setting, span: Span, warn: Warn): BasketSource {
  const { market, rulebook } = setting;
  const opening = completed(setting, basketsInForce(setting, span.next), warn);
  for (const warning of staleWarnings(setting, span.next)) warn(warning);
  const dates = rulebook.indices.flatMap(({ code }) => market.baskets(code).map((row) => row.date));
  const due = groupBy(
    new Set(dates.filter((date) => date > span.next)),
    (date) => market.calendar.days[market.calendar.positionFrom(date)],
  );
  const follow = (day: Day): Rebalancing[] => {
    const fresh = due.get(day);
    if (!fresh) return [];
    const baskets = [...basketsInForce(setting, day)].filter(([, basket]) => fresh.includes(basket.date));
    return [...completed(setting, new Map(baskets), warn)].map(([index, basket]) => ({
      index,
      basket,
      kind: 'review',
      cause: { clause: rulebook.clauses.review, what: note('cause.published', { date: basket.date }) },
    }));
  };
  return { opening, stages: [follow] };
}

/** The baskets in force at the start, and a first construction of any that the data do not give. */
function openingBaskets(setting: Setting, { from, next }: Span, memory: object, warn: Warn): Baskets<Holding> {
  const { rulebook } = setting;
  const stated = basketsInForce(setting, next);
  const opening = new Map(completed(setting, stated, warn));
  for (const warning of staleWarnings(setting, from)) warn(warning);
  if (rulebook.indices.every(({ code }) => opening.has(code))) return opening;

  const dates = { data: from, capping: from, announcement: from, effective: next };
  const built = newBaskets(setting, { kind: 'start', dates, previous: stated, current: stated, run: memory });
  for (const [index, { basket }] of built.indices) {
    if (opening.has(index)) continue;
    opening.set(index, basket);
    for (const warning of [note('warning.firstConstruction', { index, day: from }), ...built.warnings])
      warn(warning, index);
  }
  return opening;
}

/** Runs every review, update and change that the rulebook calls for, each on the result of the last. */
export function rulesSource(setting: Setting, span: Span, warn: Warn): BasketSource {
  const { market, rulebook, rules } = setting;
  const memory = {};
  const opening = openingBaskets(setting, span, memory, warn);
  let reviewed: { day: Day; kind: ReviewKind } | undefined;
  const publishedFor = ({ dates }: ScheduledReview): string[] =>
    dates.effective > span.next
      ? []
      : rulebook.indices.flatMap(({ code }) =>
          market.baskets(code).some(({ date }) => date > dates.capping && date <= span.next) ? code : [],
        );
  const reviews = reviewsEffectiveIn(setting, { from: span.next, to: span.to });
  if (rulebook.issued && reviews[0] && reviews[0].dates.data < rulebook.issued)
    warn(note('warning.beforeEdition', { issued: rulebook.issued }));
  const onDataDate = new Map<ScheduledReview, Baskets>();
  const reported = new Set<string>();

  const run = (review: ScheduledReview, current: Baskets): Rebalancing[] => {
    const { month, kind, dates } = review;
    const then = dates.data < span.from ? basketsInForce(setting, dates.data) : (onDataDate.get(review) ?? current);
    const previous = new Map([...then].map(([code, basket]) => [code, renamed(market, basket, dates.effective)]));
    onDataDate.delete(review);
    const settled = new Set(publishedFor(review));
    const decisions = decisionsAt(setting.decisions, month);
    const { indices, warnings } = newBaskets(setting, {
      kind,
      dates,
      previous,
      current,
      settled,
      decisions,
      run: memory,
    });
    // An index that the data cannot fill keeps its basket. A sector may well run out of stocks.
    const unfilled = rulebook.indices
      .filter(
        ({ code, sector }) => !sector && current.get(code)?.members.length && indices.get(code)!.members.length === 0,
      )
      .map(({ code }) => code);
    if (unfilled.length > 0) warn(note('warning.reviewSkipped', { month, data: dates.data, indices: unfilled }));
    if ([...indices.values()].every(({ members }) => members.length === 0)) return [];
    for (const index of [...settled, ...unfilled]) indices.delete(index);
    for (const what of warnings) {
      // The same gap in the data would otherwise be reported at every review.
      const subject = JSON.stringify([what.code, what.values?.input ?? what.values]);
      if (!reported.has(subject)) warn(note('warning.inReview', { month, what }));
      reported.add(subject);
    }
    const cause = {
      clause: rulebook.clauses[kind],
      what: note('list.sentences', { items: [note(`cause.${kind}`, { month }), ...decisions.map(describeDecision)] }),
    };
    return [...indices].map(([index, { basket }]) => ({ index, basket, kind: 'review', cause, review: month }));
  };

  const review = (day: Day, baskets: () => Baskets<Holding>): Rebalancing[] => {
    for (const coming of reviews) {
      if (coming.dates.data >= day) break;
      if (!onDataDate.has(coming)) onDataDate.set(coming, baskets());
    }
    if (!reviews[0] || reviews[0].dates.effective > day) return [];
    reviewed = { day, kind: reviews[0].kind };
    return run(reviews.shift()!, baskets());
  };
  const period = { from: span.next, to: span.to };
  const upkeep = rules.upkeep({
    market,
    exchanges: rulebook.exchanges,
    period,
    opening,
    decisions: setting.decisions,
    warn,
  });
  const dated = datedDecisions(setting, warn);
  const committee = upkeepFrom({ market, period }, (index) => rules.weighting(index, market), dated);
  const changes = [upkeep, ...(dated.length > 0 ? [committee] : [])].map(
    (stage): BasketSource['stages'][number] =>
      (day, baskets) =>
        stage(day, baskets, reviewed?.day === day ? reviewed.kind : undefined).map((change) => ({
          ...change,
          kind: 'change',
        })),
  );
  return { opening, stages: [review, ...changes] };
}
