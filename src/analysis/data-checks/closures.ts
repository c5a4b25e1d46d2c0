import { addDays, daysBetween, isWeekend, type Day } from '../../market/calendar/day';

/** The most weekdays that the market closes for at each of Vietnam's public holidays, by month and day. */
const SOLAR: Record<string, number> = { '01-01': 2, '04-30': 3, '05-01': 3, '09-02': 2 };
/** Tết and the Hùng Kings' day. The Chinese calendar, which browsers have, is seldom a day off the Vietnamese one. */
const LUNAR: Record<string, number> = { '1/1': 5, '3/10': 1 };

let lunar: Intl.DateTimeFormat | undefined;

function closureAt(day: Day): number {
  lunar ??= new Intl.DateTimeFormat('en-US-u-ca-chinese', { month: 'numeric', day: 'numeric', timeZone: 'UTC' });
  return (SOLAR[day.slice(5)] ?? 0) + (LUNAR[lunar.format(Date.parse(day))] ?? 0);
}

/** The weekdays between two trading days, unless a public holiday among them accounts for so many. */
export function unexplainedWeekdays(from: Day, to: Day): Day[] {
  const between = Array.from({ length: daysBetween(from, to) - 1 }, (_, at) => addDays(from, at + 1));
  const weekdays = between.filter((day) => !isWeekend(day));
  return weekdays.length > 0 && between.some((day) => closureAt(day) >= weekdays.length) ? [] : weekdays;
}
