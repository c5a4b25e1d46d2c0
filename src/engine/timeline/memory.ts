import type { Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import type { Baskets } from '../basket';
import type { RunContext } from '../rulebook';
import { reviewContext } from './choose';
import { reviewsEffectiveIn } from './schedule';
import { statedDates, statedFamily } from './stated-baskets';

/** Whether a stock is in one of a family's baskets. Unknown if it is in none, and one is missing. */
export function isMember({ rulebook }: RunContext, baskets: Baskets, security: Security): boolean | undefined {
  if ([...baskets.values()].some(({ members }) => members.has(security))) return true;
  return rulebook.indices.every(({ code, sector }) => sector || (baskets.has(code) && !baskets.get(code)!.partial))
    ? false
    : undefined;
}

export const wasStated = (runContext: RunContext, security: Security, day: Day): boolean | undefined =>
  isMember(runContext, statedFamily(runContext, eveOf(day)), security);

/** What the rulebook would remember of the reviews behind the baskets that are stated up to a day. */
export function revealedBy(runContext: RunContext, day: Day): unknown {
  const { rules, market } = runContext;
  if (!rules.remember) return undefined;
  const stated = statedDates(runContext).filter((date) => date <= day);
  return reviewsEffectiveIn(runContext, { from: stated[0]!, to: market.calendar.shift(day, 30) }).reduce<unknown>(
    (memory, { kind, dates }) => {
      const next = stated.find((date) => date > dates.capping);
      if (!next || dates.data < stated[0]!) return memory;
      const previous = statedFamily(runContext, dates.data);
      const context = reviewContext(runContext, {
        kind,
        dates,
        previous,
        current: previous,
        memory,
        wasMember: () => undefined,
      });
      return rules.remember!(context, statedFamily(runContext, next), true);
    },
    undefined,
  );
}
