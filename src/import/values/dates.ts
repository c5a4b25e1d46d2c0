import { remembering, required } from '../../market/basics/collections';
import { daysBetween, fromDayNumber, isDay, type Day } from '../../market/calendar/day';
import { note } from '../../text/note';
import type { DateOrder } from '../input/choices';
import type { Cell } from '../input/grid';
import { fold, isNothing, tidy, type Reading } from './text';

/** A day, a time of day, or both. A date such as 03/06/2025 has one day for each order in which it is valid. */
export interface Moment {
  day?: Day;
  either?: Partial<Record<DateOrder, Day>>;
  clock?: string;
}

const DAY_SECONDS = 86_400;
/** Timestamps are put into Vietnam's time, which has no summer time. */
const VIETNAM_OFFSET = 7 * 3600;
const LONGEST_DATE = 60;
/** A spreadsheet's numbers for days. A figure below the first or above the last is no date of a market. */
const SERIAL_OF_1954 = 20_000;
const SERIAL_OF_1970 = { from1900: 25_569, from1904: 24_107 };
const SERIAL_OF_2201 = 110_000;
/** Two-digit years turn from one century to the other where POSIX has it. */
const FIRST_YEAR_OF_1900S = '69';
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const clockOf = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 19);

function fromSeconds(seconds: number): Moment {
  return { day: fromDayNumber(Math.floor(seconds / DAY_SECONDS)), clock: clockOf(seconds) };
}

/** A spreadsheet's serial number as ISO text. It is worked out directly, since a `Date` would bring in the machine's zone. */
export function fromSerial(serial: number, from1904 = false): string | undefined {
  if (!(serial >= 0 && serial < SERIAL_OF_2201)) return undefined;
  const { day, clock } = fromSeconds(
    Math.round((serial - (from1904 ? SERIAL_OF_1970.from1904 : SERIAL_OF_1970.from1900)) * DAY_SECONDS),
  );
  return serial < 1 ? clock : clock === '00:00:00' ? day : `${day} ${clock}`;
}

function dayOf(year: string, month: string | number, day: string): Day | undefined {
  const century = year.length === 2 ? (year < FIRST_YEAR_OF_1900S ? '20' : '19') : '';
  const iso = `${century}${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(iso) ? iso : undefined;
}

function eitherOrder(first: string, second: string, year: string): Moment | undefined {
  const either = { dmy: dayOf(year, second, first), mdy: dayOf(year, first, second) };
  return (either.dmy ?? either.mdy) ? { either } : undefined;
}

const exactly = (day: Day | undefined): Moment | undefined => (day ? { day } : undefined);

function parseDay(text: string): Moment | undefined {
  const folded = fold(text.replace(/(\d)(st|nd|rd|th)\b/gi, '$1').replace(/(\d)(\p{L})|(\p{L})(\d)/gu, '$1$3 $2$4'));
  const words = folded
    .replace(/^(thu (hai|ba|tu|nam|sau|bay|[2-7] (?=\d+ \S+ \S))|chu nhat|(mon|tue|wed|thu|fri|sat|sun)[a-z]*) ?/, '')
    .replace(/\b(ngay|nam|of) /g, '');
  const vietnamese = /^(\d\d?) (?:thang|thg|th) (\d\d?) (\d{4})$/.exec(words);
  if (vietnamese) {
    const [, day = '', month = '', year = ''] = vietnamese;
    return exactly(dayOf(year, month, day));
  }
  if (/^\d{8}$/.test(words)) {
    const yearFirst = dayOf(words.slice(0, 4), words.slice(4, 6), words.slice(6));
    return exactly(yearFirst) ?? eitherOrder(words.slice(0, 2), words.slice(2, 4), words.slice(4));
  }

  const parts = words.split(' ');
  const named = parts.findIndex((part) => /^[a-z]{3}/.test(part));
  const numbers = parts.filter((_, at) => at !== named);
  if (parts.length !== 3 || !numbers.every((part) => /^(\d\d?|\d{4})$/.test(part))) return undefined;
  const [a, b, c] = numbers as [string, string, string];
  if (named < 0) return a.length === 4 ? exactly(dayOf(a, b, c)) : c.length > 1 ? eitherOrder(a, b, c) : undefined;
  const monthName = required(parts[named], 'the name of a month');
  const month = MONTHS.findIndex((name) => name.startsWith(monthName)) + 1;
  return exactly(a.length === 4 ? dayOf(a, month, b) : dayOf(b, month, a));
}

const TIME =
  /(?:^|[ T,]+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(am|pm|sa|ch)? ?(z|utc|gmt|ict)? ?([-+]\d\d?)?:?(\d\d)?$/i;

export function parseMoment(cell: string, from1904 = false): Moment | undefined {
  if (cell.length > LONGEST_DATE) return undefined;
  if (isDay(cell)) return { day: cell };
  const text = cell.normalize('NFKC').replace(/^'|\.0$/g, '');
  if (/^\d{5}([.,]\d+)?$/.test(text))
    return Number(text.slice(0, 5)) < SERIAL_OF_1954
      ? undefined
      : parseMoment(fromSerial(Number(text.replace(',', '.')), from1904) ?? '');
  const epoch = /^(?:\/Date\()?(1\d{9})(\d{3})?(?:\)\/)?$/.exec(text)?.[1];
  if (epoch) return fromSeconds(Number(epoch) + VIETNAM_OFFSET);

  const time = TIME.exec(text);
  if (!time) return parseDay(text);
  const [, hours, minutes, seconds = '0', half, zone, offsetHours, offsetMinutes = '0'] = time;
  const hour = half ? (Number(hours) % 12) + (/pm|ch/i.test(half) ? 12 : 0) : Number(hours);
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const second = hour * 3600 + Number(minutes) * 60 + Number(seconds);
  const date = time.index === 0 ? {} : parseDay(text.slice(0, time.index));
  // Midnight in any zone only marks a day.
  if (!date?.day || second === 0 || (!offsetHours && (!zone || /ict/i.test(zone))))
    return date && { ...date, clock: clockOf(second) };
  const offset = Number(offsetHours ?? 0) * 3600 + (offsetHours?.startsWith('-') ? -60 : 60) * Number(offsetMinutes);
  return fromSeconds(Date.parse(date.day) / 1000 + second - offset + VIETNAM_OFFSET);
}

/** The earliest dates of databases, which they export for none. */
const NO_DATE = /^(0001|1753|1900)-01-01/;

/** A cell of dates, parsed but not yet read in any column's order. */
export interface WrittenDate {
  cell: string;
  /** Nothing for a blank, and null for what is no date. */
  moment: Moment | null | undefined;
}

const momentReader = (from1904: boolean): ((cell: string) => WrittenDate) =>
  remembering((cell) => {
    const text = tidy(cell);
    return { cell, moment: isNothing(text) || NO_DATE.test(text) ? undefined : (parseMoment(text, from1904) ?? null) };
  });
export const writtenDate = momentReader(false);
const writtenFrom1904 = momentReader(true);

const swapped = (day: Day): Day => `${day.slice(0, 5)}${day.slice(8)}${day.slice(4, 7)}`;

/** Reads one column's dates, and gathers what they show of their order. */
export class DateColumn {
  order: DateOrder = 'dmy';
  /** Excel took the dates that it could read in the wrong order, and left the rest as text. */
  mended = false;
  /** With repeats. True dates are kept only until one is past the 12th, which shows that none was swapped. */
  private readonly met: WrittenDate[] = [];
  private readonly kinds = { day: false, either: false, pastTwelfth: false };

  constructor(private readonly from1904?: boolean) {}

  moment(cell: Cell | WrittenDate | undefined = ''): Reading<string> | Moment {
    const written = typeof cell === 'object' ? cell : (this.from1904 ? writtenFrom1904 : writtenDate)(String(cell));
    const { moment } = written;
    if (moment?.either) {
      this.met.push(written);
      this.kinds.either = true;
    } else if (moment?.day && !this.kinds.pastTwelfth) {
      this.met.push(written);
      this.kinds.day = true;
      this.kinds.pastTwelfth = moment.day.slice(8) > '12';
    }
    return moment === null ? note('cell.notADate') : moment;
  }

  read(cell: Cell | WrittenDate | undefined): Reading<Day> {
    const moment = this.moment(cell);
    if (typeof moment !== 'object' || 'code' in moment) return moment;
    if (moment.either)
      return moment.either[this.order] ?? note('cell.otherOrder', { order: note(`order.${this.order}`) });
    if (!moment.day) return note('cell.notADate');
    return this.mended ? swapped(moment.day) : moment.day;
  }

  private distinct(): WrittenDate[] {
    const cells = new Set<string>();
    return this.met.filter(({ cell }) => cells.size < cells.add(cell).size);
  }

  /** The cells that only one order can read, and one that reads differently in each. */
  evidence(each: 'once' | 'asMet'): { dmy: number; mdy: number; doubtful?: string } {
    const found: ReturnType<DateColumn['evidence']> = { dmy: 0, mdy: 0 };
    for (const { cell, moment } of !this.kinds.either ? [] : each === 'once' ? this.distinct() : this.met) {
      const { dmy, mdy } = moment?.either ?? {};
      if (dmy && mdy && dmy !== mdy) found.doubtful ??= cell;
      else if (dmy !== mdy) found[dmy ? 'dmy' : 'mdy']++;
    }
    return found;
  }

  /** True dates that never pass the 12th, among text dates that always do, and that run more smoothly once swapped. */
  looksSwapped(): boolean {
    if (!this.kinds.day || !this.kinds.either || this.kinds.pastTwelfth) return false;
    const moments = this.distinct().flatMap(({ moment }) => moment ?? []);
    const texts = moments.flatMap(({ either }) => either ?? []);
    if (texts.some(({ dmy, mdy }) => dmy && mdy)) return false;
    const daysJumped = (mend: (day: Day) => Day): number => {
      const days = moments.map(({ day, either }) =>
        day ? mend(day) : required(either?.dmy ?? either?.mdy, 'the day of a date'),
      );
      return days.reduce((sum, day, at) => sum + Math.abs(daysBetween(days[at - 1] ?? day, day)), 0);
    };
    return daysJumped(swapped) < daysJumped((day) => day);
  }
}
