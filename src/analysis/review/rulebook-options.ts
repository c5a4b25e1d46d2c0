import { listParameters, type NamedParameter } from '../../workspace/named-parameters';
import { runContextOf, versionAt, type IndexDefinition, type Rulebook, type RunContext } from '../../engine/rulebook';
import { reviewsEffectiveIn, type ScheduledReview } from '../../engine/timeline/schedule';
import { required } from '../../market/basics/collections';
import { addMonths, earlier, later, type Day, type Month, type Period } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { rulebookOfIndex } from '../../rulebooks';
import { note, type Note } from '../../text/note';

/** What can be run on the loaded data under one rulebook, and where to begin. */
export interface RulebookOptions {
  id: string;
  family: string;
  /** It stands for several versions, each with options of its own. */
  versioned: boolean;
  defined?: Rulebook['defined'];
  exchanges: readonly string[];
  reviewMonths: string[];
  parameters: NamedParameter[];
  name: Note;
  edition: Note;
  indices: (IndexDefinition & { published: boolean })[];
  /** Oldest first. */
  reviews: (Pick<ScheduledReview, 'month' | 'kind' | 'dates'> & { preview: boolean; version: string })[];
  firstReview: Month;
  /** The latest review in force at the last close, whose members a backtest ends on. */
  latestReview: Month;
  /** The days with prices, and the day that a history starts on unless told otherwise. */
  history?: Period & { start: Day };
  /** What a history starts from unless told otherwise. */
  usualStart: 'basket' | 'fresh';
}

const USUAL_BENCHMARK = 'VN30';
/** The rules' statistics look back this far. */
const WARM_UP_MONTHS = 12;

/** A definition's parent, or VN30 where it has none. */
export function benchmarkOf({ defined }: Rulebook): { rulebook: Rulebook; index: string } | undefined {
  if (!defined) return undefined;
  const index = defined.parent ?? USUAL_BENCHMARK;
  const home = rulebookOfIndex(index, defined.parentRulebook);
  return { rulebook: required(home, `the rulebook of ${index}`), index };
}

/** The close before the first basket; else once a year of prices has built up, but not before the base date. */
function earliestStart({ market, rulebook }: RunContext, { from, to }: Period): Day {
  const { calendar } = market;
  const [firstBasket] = (rulebook.defined ? [] : rulebook.indices)
    .flatMap(({ code }) => market.baskets(code)[0]?.date ?? [])
    .sort();
  const warmedUp = addMonths(from, WARM_UP_MONTHS);
  const { base } = required(rulebook.indices[0], 'a rulebook’s first index');
  const start =
    firstBasket && firstBasket < to
      ? calendar.shift(firstBasket, -1)
      : later(base.date, warmedUp < to ? warmedUp : from);
  return calendar.days[calendar.positionUpTo(earlier(start, to))] ?? from;
}

/**
 * A definition starts with its benchmark, so that its history is its backtest. It starts in time for its latest review,
 * though, or the backtest would never hold the members that the review shows.
 */
function historyStart(runContext: RunContext, prices: Period): Day {
  const { market, rulebook } = runContext;
  const start = earliestStart(runContext, prices);
  const benchmark = benchmarkOf(rulebook);
  if (!benchmark) return start;
  const together = later(start, earliestStart(runContextOf(market, benchmark.rulebook), prices));
  const latest = reviewsEffectiveIn(runContext, prices).findLast(
    ({ kind, dates }) => kind === 'review' && dates.capping >= prices.from,
  );
  return latest ? earlier(together, market.calendar.shift(latest.dates.effective, -1)) : together;
}

/** It does not depend on the scenario, so that a changed rule is always set against the same baseline. */
export const usualStartOf = ({ defined }: Rulebook): RulebookOptions['usualStart'] => (defined ? 'fresh' : 'basket');

export function historySpan(runContext: RunContext): RulebookOptions['history'] {
  const { first: from, last: to } = runContext.market.calendar;
  return from && to && from < to ? { from, to, start: historyStart(runContext, { from, to }) } : undefined;
}

/** Prices that end within this many months of a data date are recent enough to preview that review. */
const PREVIEW_MONTHS = 3;
/** How far the list of reviews reaches: back from today where there are no prices, and on from the last of them. */
const MONTHS_OFFERED = { back: 36, ahead: 8 };

/** Whether the data had prices, or ready-made statistics, and any floats that they give, by a review's data date. */
function covers({ calendar, tables }: Market, { dates: { data } }: ScheduledReview): boolean {
  const floats = tables.securities.filter((row) => row.free_float !== undefined);
  return (
    ((calendar.first ?? data) <= data || tables.securities.some((row) => row.avg_market_cap)) &&
    (floats.length === 0 || floats.some(({ date = data }) => date <= data))
  );
}

/** `today` stands in for the data's dates where they have no prices. The sample opens on a finished review. */
export function rulebookOptions(runContext: RunContext, today: Day, sample = false): RulebookOptions {
  const { market, rulebook } = runContext;
  const { first, last } = market.calendar;
  const from = first ?? addMonths(today, -MONTHS_OFFERED.back);
  const to = last ?? today;
  const scheduled = reviewsEffectiveIn(runContext, { from, to: addMonths(to, MONTHS_OFFERED.ahead) }).filter(
    ({ dates }) => dates.capping >= from,
  );
  const reviews = scheduled.filter(({ kind }) => kind === 'review');
  const finished = reviews.findLast(({ dates }) => dates.capping <= to);
  const coming = reviews.find(({ dates }) => dates.effective > to);
  // Prices that are up to date ask about the next review, however far off it is.
  const recent =
    !!last && !!coming && (addMonths(last, PREVIEW_MONTHS) >= coming.dates.data || addMonths(last, 1) >= today);
  const opening = finished && (sample || (!recent && covers(market, finished))) ? finished : (coming ?? finished);
  const firstReview = required(opening ?? scheduled[0], 'a review to open on').month;
  const inForce = reviews.findLast(({ dates }) => dates.effective <= to);
  return {
    id: rulebook.id,
    family: rulebook.family,
    versioned: !!rulebook.versions,
    defined: rulebook.defined,
    exchanges: rulebook.exchanges,
    reviewMonths: Object.entries(rulebook.schedule).flatMap(([month, kind]) => (kind === 'review' ? month : [])),
    parameters: listParameters(rulebook.parameters),
    name: rulebook.name,
    edition: note(rulebook.amended ? 'review.amendedEdition' : 'review.edition', { edition: rulebook.edition }),
    indices: rulebook.indices.map((index) => ({ ...index, published: market.baskets(index.code).length > 0 })),
    reviews: scheduled.map(({ month, kind, dates }) => ({
      month,
      kind,
      dates,
      preview: dates.capping > to,
      version: versionAt(rulebook, month).id,
    })),
    firstReview,
    latestReview: (inForce ?? finished)?.month ?? firstReview,
    history: historySpan(runContext),
    usualStart: usualStartOf(rulebook),
  };
}
