import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import type { Baskets } from '../basket';
import type { RunContext } from '../rulebook';
import { outsideUniverse } from '../selection/universe';
import type { Upkeep } from '../upkeep-rules';

/** An index's reserve list as it stands on a day: without those that have a place, have gone, or were struck off. */
export function reserveOn(
  { rulebook }: RunContext,
  upkeep: Upkeep,
  baskets: Baskets,
  index: string,
  day: Day,
): Security[] {
  const { indices = [], struckOff } = upkeep.reserves ?? {};
  const { reserve = [], reserveSince = day } = baskets.get(index) ?? {};
  const above = indices.slice(0, indices.indexOf(index) + 1).map((code) => baskets.get(code)?.members);
  return reserve.filter(
    (security) =>
      !above.some((members) => members?.has(security)) &&
      !outsideUniverse(security, day, rulebook.exchanges) &&
      !struckOff?.(security, reserveSince, day),
  );
}
