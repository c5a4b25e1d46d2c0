/** A calendar day as YYYY-MM-DD, so that days compare as text and no time zone can move them. */
export type Day = string;
/** A month as YYYY-MM. */
export type Month = string;

/** Before every day. */
export const LONG_AGO: Day = '';
/** After every day. */
export const FAR_AHEAD: Day = '9999-12-31';

export const DAYS_A_WEEK = 7;
const SUNDAY = 0;
export const MONDAY = 1;
export const WEDNESDAY = 3;
/** The weekday of day number 0. */
const THURSDAY = 4;
export const FRIDAY = 5;
const SATURDAY = 6;

const DAY_MS = 86_400_000;

// Going through `Date` is slow, and the same few thousand days come up again and again.
const numbers = new Map<Day, number>();
const texts = new Map<number, Day>();

/** Days since 1970-01-01. */
export function dayNumber(day: Day): number {
  let days = numbers.get(day);
  if (days === undefined) numbers.set(day, (days = Date.parse(day) / DAY_MS));
  return days;
}

export function fromDayNumber(days: number): Day {
  let day = texts.get(days);
  if (day === undefined) texts.set(days, (day = new Date(days * DAY_MS).toISOString().slice(0, 10)));
  return day;
}

export const addDays = (day: Day, days: number): Day => fromDayNumber(dayNumber(day) + days);
export const daysBetween = (from: Day, to: Day): number => dayNumber(to) - dayNumber(from);
/** From 0 to 6, for a negative number too. */
const withinWeek = (days: number): number => ((days % DAYS_A_WEEK) + DAYS_A_WEEK) % DAYS_A_WEEK;
const weekday = (day: Day): number => withinWeek(dayNumber(day) + THURSDAY);
export const isWeekend = (day: Day): boolean => [SATURDAY, SUNDAY].includes(weekday(day));
export const earlier = (a: Day, b: Day): Day => (a < b ? a : b);
export const later = (a: Day, b: Day): Day => (a > b ? a : b);

export const monthOf = (day: Day): Month => day.slice(0, 7);
export const monthNumber = (month: Month): number => Number(month.slice(5, 7));
const firstDayOf = (month: Month): Day => `${month}-01`;
export const lastDayOf = (month: Month): Day => addDays(firstDayOf(shiftMonth(month, 1)), -1);

export function isDay(text: string): boolean {
  if (!/^(19|2[01])\d\d-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  return text.slice(8) <= '28' || fromDayNumber(dayNumber(text)) === text;
}

export const isMonth = (text: string): boolean => isDay(firstDayOf(text));

const monthCount = (month: Month): number => Number(month.slice(0, 4)) * 12 + monthNumber(month) - 1;

export function shiftMonth(month: Month, months: number): Month {
  const count = monthCount(month) + months;
  return `${Math.floor(count / 12)}-${String((count % 12) + 1).padStart(2, '0')}`;
}

/** The same day of another month, or that month's last day where it is shorter. */
export function addMonths(day: Day, months: number): Day {
  const month = shiftMonth(monthOf(day), months);
  const same = month + day.slice(7);
  return day.slice(8) <= '28' ? same : earlier(same, lastDayOf(month));
}

/** Whole months, plus the part of the next one that has passed. */
export function monthsBetween(from: Day, to: Day): number {
  let whole = monthCount(to) - monthCount(from);
  if (addMonths(from, whole) > to) whole--;
  const anniversary = addMonths(from, whole);
  return whole + daysBetween(anniversary, to) / daysBetween(anniversary, addMonths(from, whole + 1));
}

export function nthWeekday(month: Month, dayOfWeek: number, nth: number): Day {
  const first = firstDayOf(month);
  return addDays(first, withinWeek(dayOfWeek - weekday(first)) + DAYS_A_WEEK * (nth - 1));
}

/** A span of days, both ends included. */
export interface Period {
  from: Day;
  to: Day;
}

/** Whole calendar months that end with the month of `day`, cut off at `day`. */
export function monthsUpTo(day: Day, months: number): Period {
  return { from: firstDayOf(shiftMonth(monthOf(day), 1 - months)), to: day };
}
