import type { Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import type { Baskets } from '../basket';
import type { IndexDefinition, RunContext } from '../rulebook';
import { reviewContext } from './choose';
import { reviewsEffectiveIn } from './schedule';
import { statedDates, statedFamily } from './stated-baskets';

/** Whether a stock is in one of a family's baskets. Unknown if it is in none, and one is missing. */
export function isMember({ rulebook }: RunContext, baskets: Baskets, security: Security): boolean | undefined {
  if ([...baskets.values()].some(({ members }) => members.has(security))) return true;
  const isKnown = ({ code, sector }: IndexDefinition): boolean =>
    !!sector || (baskets.has(code) && !baskets.get(code)?.partial);
  return rulebook.indices.every(isKnown) ? false : undefined;
}

export const wasStated = (runContext: RunContext, security: Security, day: Day): boolean | undefined =>
  isMember(runContext, statedFamily(runContext, eveOf(day)), security);

/** A basket may be stated this many trading days before its review takes effect. */
const STATED_AHEAD = 30;

/** What the rulebook would remember of the reviews behind the baskets that are stated up to a day. */
export function revealedBy(runContext: RunContext, day: Day): unknown {
  const { rules, market } = runContext;
  const stated = statedDates(runContext).filter((date) => date <= day);
  const [from] = stated;
  if (!rules.remember || !from) return undefined;
  let memory: unknown;
  for (const { kind, dates } of reviewsEffectiveIn(runContext, {
    from,
    to: market.calendar.shift(day, STATED_AHEAD),
  })) {
    const resultDate = stated.find((date) => date > dates.capping);
    if (!resultDate || dates.data < from) continue;
    const previous = statedFamily(runContext, dates.data);
    const known = { kind, dates, previous, current: previous, memory, wasMember: () => undefined };
    memory = rules.remember(reviewContext(runContext, known), statedFamily(runContext, resultDate), true);
  }
  return memory;
}
