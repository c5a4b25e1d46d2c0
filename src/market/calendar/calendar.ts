import { bisector, bisectRight } from 'd3-array';
import { cached } from '../basics/collections';
import { addDays, daysBetween, isWeekend, monthOf, type Day, type Month, type Period } from './day';

/** Tết closes the market for up to ten days. A longer gap in the prices is a gap in the data. */
export const LONGEST_CLOSURE = 14;

/** The part of a month that has prices: positions in `days`, from `start` up to but not including `end`. */
export interface MonthSlice {
  month: Month;
  start: number;
  end: number;
  /** Among the months that have prices. */
  position: number;
  /** No day of the month that has prices is left out. */
  whole: boolean;
}

const byStart = bisector(({ start }: MonthSlice) => start);

/** Trading days: the dates with prices or published levels and, where those do not reach, weekdays less holidays. */
export class TradingCalendar {
  /** The months that have prices, each whole. */
  readonly months: MonthSlice[] = [];
  private readonly slices = new WeakMap<Period, MonthSlice[]>();
  private readonly positions = new Map<Day, number>();

  constructor(
    readonly days: readonly Day[],
    readonly holidays: ReadonlySet<Day>,
    /** The days with published levels after the last with prices. */
    private readonly publishedLater: readonly Day[] = [],
  ) {
    for (const [at, day] of days.entries()) {
      const open = this.months.at(-1);
      if (open?.month === monthOf(day)) open.end++;
      else this.months.push({ month: monthOf(day), start: at, end: at + 1, position: this.months.length, whole: true });
    }
  }

  /** The place, among the months that have prices, of the one that holds this position. */
  monthAt(position: number): number {
    return byStart.right(this.months, position) - 1;
  }

  get first(): Day | undefined {
    return this.days[0];
  }

  get last(): Day | undefined {
    return this.days[this.days.length - 1];
  }

  /** The position of the last day with prices on or before `day`, or -1. */
  positionUpTo(day: Day): number {
    const known = this.positions.get(day);
    if (known !== undefined) return known;
    const position = bisectRight(this.days, day) - 1;
    this.positions.set(day, position);
    return position;
  }

  /** The position of the first day with prices on or after `day`. */
  positionFrom(day: Day): number {
    const position = this.positionUpTo(day);
    return this.days[position] === day ? position : position + 1;
  }

  isTradingDay(day: Day): boolean {
    const position = this.positionUpTo(day);
    if (this.days[position] === day) return true;
    const before = this.publishedLater.findLast((published) => published <= day) ?? this.days[position];
    const after = this.days[position + 1] ?? this.publishedLater.find((published) => published > day);
    if (before === day) return true;
    if (before && after && daysBetween(before, after) <= LONGEST_CLOSURE) return false;
    return !isWeekend(day) && !this.holidays.has(day);
  }

  /** The trading day that lies `count` trading days after `day`, or before it for a negative count. */
  shift(day: Day, count: number): Day {
    let reached = day;
    for (let left = Math.abs(count); left > 0;) {
      reached = addDays(reached, Math.sign(count));
      if (this.isTradingDay(reached)) left--;
    }
    return reached;
  }

  onOrAfter(day: Day): Day {
    return this.isTradingDay(day) ? day : this.shift(day, 1);
  }

  onOrBefore(day: Day): Day {
    return this.isTradingDay(day) ? day : this.shift(day, -1);
  }

  monthsOf(period: Period): MonthSlice[] {
    return cached(this.slices, period, () => {
      const first = this.positionFrom(period.from);
      const last = this.positionUpTo(period.to);
      return this.months
        .slice(Math.max(0, this.monthAt(first)), this.monthAt(last) + 1)
        .filter(({ start, end }) => Math.max(start, first) < Math.min(end, last + 1))
        .map(({ month, start, end, position }) => ({
          month,
          start: Math.max(start, first),
          end: Math.min(end, last + 1),
          position,
          whole: start >= first && end <= last + 1,
        }));
    });
  }
}
