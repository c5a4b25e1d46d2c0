import type { ReviewContext } from '../../engine/review-rules';
import { narrowedTo, runContextOf, type Rulebook, type RunContext } from '../../engine/rulebook';
import { eveOfOwnBasket, statedDates } from '../../engine/timeline/stated-baskets';
import { advanceTo, openDay } from '../../engine/timeline/advance';
import { startTimeline, type TimelineContext } from '../../engine/timeline/context';
import { buildMissingBaskets } from '../../engine/timeline/put-in-force';
import type { Change, FamilyState } from '../../engine/timeline/state';
import { cached } from '../../market/basics/collections';
import { addMonths, later, type Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';

/** An index whose members a definition chooses from. */
export interface Parent {
  rulebook: Rulebook;
  index: string;
}

/** The parent's timeline as far as it has been advanced, with the baskets that it has had. */
interface Run {
  state: FamilyState;
  context: TimelineContext;
  changes: readonly Change[];
}

/** A run looks this far past the last price, so that it serves the coming reviews too. */
const MONTHS_AHEAD = 12;

function startRun(runContext: RunContext, stated: Day, day: Day): Run {
  const to = addMonths(later(day, runContext.market.calendar.last ?? day), MONTHS_AHEAD);
  return { ...startTimeline(runContext, { source: 'rules', statedUpTo: stated, from: stated, to }), changes: [] };
}

/** One timeline serves every review from one stated basket on, or a long history would run the parent's again for each. */
function inForce(runContext: RunContext, index: string, statedUpTo: Day, day: Day): Security[] | undefined {
  const { market } = runContext;
  const stated = statedDates(runContext).findLast((date) => date <= statedUpTo);
  if (!stated) return undefined;
  const runs = cached(market.derived, `runs ${index}`, () => new Map()) as Map<Day, Run>;
  const known = runs.get(stated);
  const run = known && known.context.to >= day ? known : startRun(runContext, stated, day);
  const advanced = advanceTo(run.state, day, run.context);
  const changes = [...run.changes, ...advanced.changes.filter((change) => change.index === index)];
  runs.set(stated, { state: advanced.state, context: run.context, changes });
  const latest = changes.findLast((change) => change.day <= day);
  return latest && [...latest.basket.members.keys()];
}

/** The basket that a history of the parent would open with. */
function firstBuilt(runContext: RunContext, index: string, statedUpTo: Day, day: Day): Security[] {
  const { state: empty, context } = startTimeline(runContext, { source: 'rules', statedUpTo, from: day, to: day });
  const eve = advanceTo(empty, eveOf(day), context).state;
  const { baskets } = buildMissingBaskets(openDay(eve, day, context), day, context);
  return [...(baskets.get(index)?.members.keys() ?? [])];
}

/** The parent's members on the effective date: those chosen at the same review, or else at its latest one. */
export function parentMembers({ rulebook, index }: Parent, { market, kind, dates }: ReviewContext): Set<string> {
  const day = market.calendar.onOrAfter(dates.effective);
  const members = cached(market.derived, `members ${index} ${kind} ${dates.capping} ${day}`, () => {
    const runContext = narrowedTo(runContextOf(market, rulebook), index);
    const statedUpTo = kind === 'start' ? day : eveOfOwnBasket(runContext, dates);
    const held = inForce(runContext, index, statedUpTo, day) ?? firstBuilt(runContext, index, statedUpTo, day);
    return new Set(held.map((security) => security.tickerOn(dates.effective)));
  });
  return members as Set<string>;
}
