import { governs, type Rulebook, type RunContext } from '../../engine/rulebook';
import type { Replay } from '../../engine/timeline/replay';
import { reviewBehind, reviewsEffectiveIn, type ScheduledReview } from '../../engine/timeline/schedule';
import { warning, type Warning } from '../../engine/warning';
import { required } from '../../market/basics/collections';
import { whereIs } from '../../market/schema/tables';
import { note } from '../../text/note';
import { changesSelection, listParameters } from '../../workspace/named-parameters';

/** Says so where a text is applied to reviews that it did not govern. */
export function versionWarnings(rulebook: Rulebook, reviews: readonly Pick<ScheduledReview, 'month'>[]): Warning[] {
  const { from, to } = rulebook.governed ?? {};
  const outside = reviews.find(({ month }) => !governs(rulebook, month));
  if (!outside) return [];
  return from && outside.month < from
    ? [warning(note('warning.beforeVersion', { rulebook: rulebook.name, from }))]
    : [
        warning(
          note('warning.afterVersion', { rulebook: rulebook.name, to: required(to, 'the last review governed') }),
        ),
      ];
}

/** What a reader must know of a whole replay: first how it was set up, then what it met. */
export function runWarnings(runContext: RunContext, { from, to, published, fromStated, warnings }: Replay): Warning[] {
  const { market, rulebook, overrides } = runContext;
  const next = market.calendar.shift(from, 1);
  const reviews = published
    ? []
    : [reviewBehind(runContext, next), ...reviewsEffectiveIn(runContext, { from: next, to })];
  const strays = market.tables.events.filter(({ ticker, date }) => !market.knows(ticker) && date > from && date <= to);
  return [
    ...versionWarnings(rulebook, reviews),
    ...(fromStated && changesSelection(listParameters(rulebook.parameters), overrides)
      ? [warning(note('warning.statedStart'))]
      : []),
    ...strays.map((event) => {
      const { ticker, date } = event;
      const what = note('warning.eventSkipped', {
        where: whereIs(event),
        what: note('event.unknownTicker', { ticker }),
      });
      return warning(what, { tickers: [ticker], days: [date] });
    }),
    ...warnings,
  ];
}
