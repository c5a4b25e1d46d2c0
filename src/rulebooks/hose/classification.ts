import type { Classify } from '../../engine/basket';
import { runContextOf, type Rulebook } from '../../engine/rulebook';
import { reviewBehind } from '../../engine/timeline/schedule';
import { cached } from '../../market/basics/collections';
import { addDays, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { Sector } from '../../market/schema/tables';
import type { Security } from '../../market/securities/security';

/** A stock that had no sector on the data date takes the first that it has been given since. */
function sectorAsOf(security: Security, dataDate: Day, day: Day): Sector | undefined {
  const since = security.changesOf('sector').filter((date) => date > dataDate && date <= day);
  return [dataDate, ...since].map((date) => security.fact('sector', date)).find((sector) => sector !== undefined);
}

/**
 * Groups are renewed on the data date of each review and update (7.2), and sectors on that of each half-yearly review
 * (10.3). The new ones count from that review's capping date.
 */
export function classifierOf(market: Market, version: Rulebook): Classify {
  const dataDates = new Map<Day, { groups: Day; sectors: Day }>();
  return (security, day) => {
    const { groups, sectors } = cached(dataDates, day, () => {
      const runContext = runContextOf(market, version);
      const nextDay = addDays(day, 1);
      return {
        groups: reviewBehind(runContext, nextDay).dates.data,
        sectors: reviewBehind(runContext, nextDay, 'review').dates.data,
      };
    });
    return { group: security.fact('group', groups), sector: sectorAsOf(security, sectors, day) };
  };
}
