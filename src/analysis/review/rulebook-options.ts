import { listParameters, type NamedParameter } from '../../engine/parameters';
import { versionAt, type IndexDefinition, type Rulebook, type Setting } from '../../engine/rulebook';
import { reviewsEffectiveIn, type ScheduledReview } from '../../engine/timeline/schedule';
import { addMonths, earlier, later, type Day, type Month, type Period } from '../../market/day';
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
function historyStart({ market, rulebook }: Setting, { from, to }: Period): Day {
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

export function historySpan(setting: Setting): RulebookOptions['history'] {
  const { first: from, last: to } = setting.market.calendar;
  return from && to && from < to ? { from, to, start: historyStart(setting, { from, to }) } : undefined;
}

/** `today` stands in for the data's dates where they have no prices. */
export function rulebookOptions(setting: Setting, today: Day): RulebookOptions {
  const { market, rulebook } = setting;
  const { first, last } = market.calendar;
  const [from, to] = [first ?? addMonths(today, -36), last ?? today];
  const scheduled = reviewsEffectiveIn(setting, { from, to: addMonths(to, 8) }).filter(
    ({ dates }) => dates.capping >= from,
  );
  const finished =
    scheduled.findLast(({ kind, dates }) => kind === 'review' && dates.capping <= to) ??
    scheduled.find(({ kind }) => kind === 'review');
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
    firstReview: (finished ?? scheduled[0]!).month,
    history: historySpan(setting),
  };
}
