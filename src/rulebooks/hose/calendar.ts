import type { ReviewDates } from '../../engine/review-rules';
import type { TradingCalendar } from '../../market/calendar/calendar';
import { lastDayOf, MONDAY, nthWeekday, shiftMonth, WEDNESDAY, type Day, type Month } from '../../market/calendar/day';

/** Members change in January and July (4.2); shares, floats and caps also in April and October (11). */
export const schedule = { 1: 'review', 4: 'update', 7: 'review', 10: 'update' } as const;

function datesAround(announcement: Day, calendar: TradingCalendar, month: Month): ReviewDates {
  return {
    data: calendar.onOrBefore(lastDayOf(shiftMonth(month, -1))), // 3.1
    capping: calendar.shift(announcement, -1), // 7.6
    // A holiday moves these two to the next trading day (note to 11).
    announcement: calendar.onOrAfter(announcement),
    effective: calendar.onOrAfter(nthWeekday(shiftMonth(month, 1), MONDAY, 1)),
  };
}

/** Version 4.0 announces on the third Wednesday (11). */
export const reviewDates40 = (calendar: TradingCalendar, month: Month): ReviewDates =>
  datesAround(nthWeekday(month, WEDNESDAY, 3), calendar, month);

/** Version 3.1 announced on the third Monday. */
export const reviewDates31 = (calendar: TradingCalendar, month: Month): ReviewDates =>
  datesAround(nthWeekday(month, MONDAY, 3), calendar, month);
