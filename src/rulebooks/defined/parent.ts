import type { ReviewContext } from '../../engine/review-rules';
import { narrowedTo, runContextOf, type Rulebook, type RunContext } from '../../engine/rulebook';
import { eveOfOwnBasket, statedDates } from '../../engine/timeline/stated-baskets';
import { Timeline } from '../../engine/timeline/timeline';
import { cached } from '../../market/basics/collections';
import { addMonths, later, type Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';

/** An index whose members a definition chooses from. */
export interface Parent {
  rulebook: Rulebook;
  index: string;
}

interface Run {
  timeline: Timeline;
  to: Day;
  baskets: { day: Day; members: Security[] }[];
}

/** One timeline serves every review from one stated basket on, or a long history would run the parent's again for each. */
function inForce(runContext: RunContext, index: string, statedUpTo: Day, day: Day): Security[] | undefined {
  const { market } = runContext;
  const stated = statedDates(runContext).findLast((date) => date <= statedUpTo);
  if (!stated) return undefined;
  const runs = cached(market.derived, `runs ${index}`, () => new Map()) as Map<Day, Run>;
  if ((runs.get(stated)?.to ?? day) < day) runs.delete(stated);
  const { timeline, baskets } = cached(runs, stated, () => {
    const to = addMonths(later(day, market.calendar.last ?? day), 12);
    return {
      timeline: new Timeline(runContext, { source: 'rules', statedUpTo: stated, from: stated, to }),
      to,
      baskets: [],
    };
  });
  for (const { index: changed, day: from, basket } of timeline.runTo(day))
    if (changed === index) baskets.push({ day: from, members: [...basket.members.keys()] });
  return baskets.findLast((basket) => basket.day <= day)?.members;
}

/** The basket that a history of the parent would open with. */
function firstBuilt(runContext: RunContext, index: string, statedUpTo: Day, day: Day): Security[] {
  const timeline = new Timeline(runContext, { source: 'rules', statedUpTo, from: day, to: day });
  timeline.runTo(eveOf(day));
  timeline.changeBaskets(day);
  timeline.construct(day);
  return [...(timeline.baskets.get(index)?.members.keys() ?? [])];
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
