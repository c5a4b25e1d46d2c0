import { listParameters, type NamedParameter } from '../../workspace/named-parameters';
import { versionAt, type IndexDefinition, type Rulebook, type RunContext } from '../../engine/rulebook';
import { reviewsEffectiveIn, type ScheduledReview } from '../../engine/timeline/schedule';
import { addMonths, earlier, later, type Day, type Month, type Period } from '../../market/calendar/day';
import type { Market } from '../../market/market';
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
  /** The days with prices, and the day that a history starts on unless told otherwise. */
  history?: Period & { start: Day };
}

/** The close before the first basket; else once a year of prices has built up, but not before the base date. */
function historyStart({ market, rulebook }: RunContext, { from, to }: Period): Day {
  const { calendar } = market;
  const [firstBasket] = (rulebook.defined ? [] : rulebook.indices)
    .flatMap(({ code }) => market.baskets(code)[0]?.date ?? [])
    .sort();
  const seasoned = addMonths(from, 12);
  const start =
    firstBasket && firstBasket < to
      ? calendar.shift(firstBasket, -1)
      : later(rulebook.indices[0]!.base.date, seasoned < to ? seasoned : from);
  return calendar.days[calendar.positionUpTo(earlier(start, to))] ?? from;
}

export function historySpan(runContext: RunContext): RulebookOptions['history'] {
  const { first: from, last: to } = runContext.market.calendar;
  return from && to && from < to ? { from, to, start: historyStart(runContext, { from, to }) } : undefined;
}

/** Prices that end within this many months of a data date are recent enough to preview that review. */
const PREVIEW_MONTHS = 3;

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
  const [from, to] = [first ?? addMonths(today, -36), last ?? today];
  const scheduled = reviewsEffectiveIn(runContext, { from, to: addMonths(to, 8) }).filter(
    ({ dates }) => dates.capping >= from,
  );
  const reviews = scheduled.filter(({ kind }) => kind === 'review');
  const finished = reviews.findLast(({ dates }) => dates.capping <= to);
  const coming = reviews.find(({ dates }) => dates.effective > to);
  // Prices that are up to date ask about the next review, however far off it is.
  const recent =
    !!last && !!coming && (addMonths(last, PREVIEW_MONTHS) >= coming.dates.data || addMonths(last, 1) >= today);
  const opening = finished && (sample || (!recent && covers(market, finished))) ? finished : (coming ?? finished);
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
    firstReview: (opening ?? scheduled[0]!).month,
    history: historySpan(runContext),
  };
}
