import { governs, type Rulebook, type RunContext } from '../../engine/rulebook';
import type { Replay } from '../../engine/timeline/replay';
import { reviewBehind, reviewsEffectiveIn, type ScheduledReview } from '../../engine/timeline/schedule';
import { whereIs } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';
import { changesSelection, listParameters } from '../../workspace/named-parameters';

/** Says so where a text is applied to reviews that it did not govern. */
export function versionWarnings(rulebook: Rulebook, reviews: readonly Pick<ScheduledReview, 'month'>[]): Note[] {
  const { from, to } = rulebook.governed ?? {};
  const outside = reviews.find(({ month }) => !governs(rulebook, month));
  if (!outside) return [];
  return from && outside.month < from
    ? [note('warning.beforeVersion', { rulebook: rulebook.name, from })]
    : [note('warning.afterVersion', { rulebook: rulebook.name, to: to! })];
}

/** What a reader must know of a whole replay: first how it was set up, then what it met. */
export function runWarnings(runContext: RunContext, { from, to, published, fromStated, warnings }: Replay): Note[] {
  const { market, rulebook, overrides } = runContext;
  const next = market.calendar.shift(from, 1);
  const reviews = published
    ? []
    : [reviewBehind(runContext, next), ...reviewsEffectiveIn(runContext, { from: next, to })];
  const strays = market.tables.events.filter(({ ticker, date }) => !market.knows(ticker) && date > from && date <= to);
  return [
    ...versionWarnings(rulebook, reviews),
    ...(fromStated && changesSelection(listParameters(rulebook.parameters), overrides)
      ? [note('warning.statedStart')]
      : []),
    ...strays.map((event) =>
      note('warning.eventSkipped', {
        where: whereIs(event),
        what: note('event.unknownTicker', { ticker: event.ticker }),
      }),
    ),
    ...warnings,
  ];
}
