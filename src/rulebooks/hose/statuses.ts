import type { TradingCalendar } from '../../market/calendar';
import { FAR_AHEAD, firstDayOf, monthNumber, shiftMonth, type Day, type Month } from '../../market/day';
import type { Security } from '../../market/security';
import type { Status, StatusRow } from '../../market/tables';
import { reviewDates } from './calendar';
import type { Values } from './parameters';

/** What removes a member between reviews (8.1). */
export const REMOVING: readonly Status[] = ['controlled', 'restricted', 'suspended', 'suspended_corporate_action'];
/** What keeps a stock out at a review (3.2, 4.4). */
export const BARRING: readonly Status[] = ['disclosure_violation', ...REMOVING];

export interface Bar {
  spell: StatusRow;
  /** The first day on which the spell counts. */
  since: Day;
}

/** A stock's spells of these kinds. A suspension for a corporate action counts only from its 30th trading day (3.2). */
export function barsOn(security: Security, kinds: readonly Status[], p: Values): Bar[] {
  const { calendar } = security;
  return security.statuses.flatMap((spell) => {
    if (!kinds.includes(spell.status)) return [];
    if (spell.status !== 'suspended_corporate_action') return [{ spell, since: spell.from }];
    const since = calendar.shift(calendar.onOrAfter(spell.from), p.eligibility.suspensionDays - 1);
    return since <= (spell.to ?? FAR_AHEAD) ? [{ spell, since }] : [];
  });
}

/** The first such spell that counts on any day from `from` to `to`. */
export function barBetween(
  security: Security,
  kinds: readonly Status[],
  from: Day,
  to: Day,
  p: Values,
): StatusRow | undefined {
  return barsOn(security, kinds, p).find(({ spell, since }) => since <= to && (spell.to ?? FAR_AHEAD) >= from)?.spell;
}

/** The January or July in which the reserve lists in force on a day were drawn up. */
export function reserveMonth(calendar: TradingCalendar, day: Day): Month {
  const latest = `${day.slice(0, 4)}-${monthNumber(day) >= 7 ? '07' : '01'}`;
  return reviewDates(calendar, latest).effective <= day ? latest : shiftMonth(latest, -6);
}

/** Any status since a reserve list was drawn up, or the end of its listing, takes a stock off it (4.3.1.g, 4.3.2.b). */
export function strikesOffReserve(security: Security, day: Day, month: Month, p: Values): boolean {
  return !!security.endedBy(day) || !!barBetween(security, ['warning', ...BARRING], firstDayOf(month), day, p);
}
