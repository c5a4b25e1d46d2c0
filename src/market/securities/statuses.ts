import type { TradingCalendar } from '../calendar/calendar';
import { later } from '../calendar/day';
import type { StatusRow } from '../schema/tables';

/** Spells in order of their first day, with those that overlap or adjoin taken as one. It has the last one's status. */
export function adjoined(spells: readonly StatusRow[], calendar: TradingCalendar): StatusRow[] {
  const periods: StatusRow[] = [];
  for (const spell of spells) {
    const last = periods.at(-1);
    if (!last || (last.to !== undefined && calendar.shift(last.to, 1) < spell.from)) periods.push(spell);
    else
      periods[periods.length - 1] = { ...spell, from: last.from, to: last.to && spell.to && later(last.to, spell.to) };
  }
  return periods;
}
