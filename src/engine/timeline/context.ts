import { groupBy } from '../../market/basics/collections';
import { addDays, earlier, type Day, type Period } from '../../market/calendar/day';
import type { StockDecision } from '../decisions';
import { actionsIn, type Actions } from '../levels/corporate-actions';
import { runContextAt, type IndexTreatment, type RunContext } from '../rulebook';
import type { Reaction, Upkeep } from '../upkeep-rules';
import { datedDecisions } from './committee';
import { onEndings } from './corporate-events';
import { revealedBy } from './memory';
import { reviewBehind, reviewsEffectiveIn } from './schedule';
import type { FamilyState } from './state';
import { eveOfOwnBasket, loneReserveLists, startOf, statedDates, type ReserveList } from './stated-baskets';

/** Its period is the days that must be covered. */
export interface TimelineRequest extends Period {
  /** `rules` starts from the stated baskets and `fresh` from none. `published` runs no review, and only follows the table. */
  source: 'rules' | 'fresh' | 'published';
  /** Stated baskets are taken up to this day, and the timeline starts from the latest that it can. */
  statedUpTo: Day;
  /** From this day on every index has a level, so one that the data do not state is built a basket. */
  levelsFrom?: Day;
}

/** All that is known before the first day, and stays the same on every day. */
export interface TimelineContext extends TimelineRequest {
  readonly runContext: RunContext;
  /** The day of the stated baskets that it starts from. */
  readonly start: Day | undefined;
  readonly upkeep: Upkeep;
  /** What the rulebook does to a basket after a replacement, even where only the table is followed. */
  readonly recapChanged: Upkeep['watch'];
  readonly treatments: ReadonlyMap<string, IndexTreatment>;
  /** What falls due on each trading day. Whatever is dated on a closed day waits for the next open. */
  readonly due: {
    readonly reactions: ReadonlyMap<Day, readonly Reaction[]>;
    readonly decisions: ReadonlyMap<Day, readonly StockDecision[]>;
    readonly statedBaskets: ReadonlySet<Day>;
    readonly reserveLists: ReadonlyMap<Day, readonly ReserveList[]>;
    readonly actions: ReadonlyMap<Day, readonly Actions[]>;
  };
}

/** The run context under the text that is in force in a state. */
export const runContextIn = ({ rules }: FamilyState, { runContext }: TimelineContext): RunContext => ({
  ...runContext,
  rules,
});

function upkeepFor({ market, rulebook, rules }: RunContext, { source }: TimelineRequest): Upkeep {
  if (source !== 'published') return rules.upkeep(market);
  // Whatever the table says, a stock that is no longer listed leaves.
  const removal = { indices: [], clauses: { delisting: rulebook.clauses.removal } };
  return { reactions: onEndings(market, rulebook.exchanges, removal) };
}

function dueAfter(eve: Day, runContext: RunContext, request: TimelineRequest, upkeep: Upkeep): TimelineContext['due'] {
  const { calendar } = runContext.market;
  const { source, statedUpTo, to } = request;
  const reactions = upkeep.reactions.filter(({ day, chosenOnly }) => day > eve && day <= to && !chosenOnly);
  const decisions = source === 'published' ? [] : datedDecisions(runContext, eve, to);
  const lastStated = { rules: statedUpTo, published: to, fresh: '' }[source];
  const stated = statedDates(runContext).filter((date) => date > eve && date <= lastStated);
  const reserveLists = source === 'rules' ? loneReserveLists(runContext, statedUpTo) : [];
  return {
    reactions: groupBy(reactions, ({ day }) => calendar.onOrAfter(day)),
    decisions: groupBy(decisions, ({ date }) => calendar.onOrAfter(date)),
    statedBaskets: new Set(stated.map((date) => calendar.onOrAfter(date))),
    reserveLists: groupBy(reserveLists, ({ date }) => calendar.onOrAfter(date)),
    actions: actionsIn(runContext.market, { from: addDays(eve, 1), to }),
  };
}

/** The state on the eve of the first day, which has no baskets yet, and the context that it advances in. */
export function startTimeline(
  runContext: RunContext,
  request: TimelineRequest,
): { state: FamilyState; context: TimelineContext } {
  const { market, rulebook } = runContext;
  const { source, statedUpTo, from, to } = request;
  const start = source === 'fresh' ? undefined : startOf(runContext, statedUpTo);
  const firstDay = market.calendar.onOrAfter(earlier(start ?? from, from));
  const eve = market.calendar.shift(firstDay, -1);
  const { rules } = runContextAt(runContext, reviewBehind(runContext, firstDay).month);

  // A review whose result is the stated basket is not run again.
  const scheduled = source === 'published' ? [] : reviewsEffectiveIn(runContext, { from: addDays(eve, 1), to });
  const reviews = scheduled.filter(({ dates }) => !start || eveOfOwnBasket(runContext, dates) >= start);

  const upkeep = upkeepFor(runContext, request);
  return {
    state: {
      day: eve,
      baskets: new Map(),
      parentHomes: new Map(),
      rules,
      reviews,
      memory: start && source === 'rules' ? revealedBy(runContext, start) : undefined,
      leavers: new Map(),
      warnings: new Map(),
      changes: [],
      actionsTaken: [],
    },
    context: {
      ...request,
      runContext,
      start,
      upkeep,
      recapChanged: (source === 'published' ? rules.upkeep(market) : upkeep).watch,
      treatments: new Map(rulebook.indices.map(({ code }) => [code, rules.treatment(code, market)])),
      due: dueAfter(eve, runContext, request, upkeep),
    },
  };
}
