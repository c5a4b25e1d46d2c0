import type { ReviewDates } from '../../engine/review-rules';
import type { TradingCalendar } from '../../market/calendar/calendar';
import { lastDayOf, MONDAY, nthWeekday, shiftMonth, WEDNESDAY, type Month } from '../../market/calendar/day';

/** Members change in January and July (4.2); shares, floats and caps also in April and October (11). */
export const schedule = { 1: 'review', 4: 'update', 7: 'review', 10: 'update' } as const;

export function reviewDates(calendar: TradingCalendar, month: Month): ReviewDates {
  const thirdWednesday = nthWeekday(month, WEDNESDAY, 3);
  return {
    data: calendar.onOrBefore(lastDayOf(shiftMonth(month, -1))), // 3.1
    capping: calendar.shift(thirdWednesday, -1), // 7.6
    // A holiday moves these two to the next trading day (note to 11).
    announcement: calendar.onOrAfter(thirdWednesday),
    effective: calendar.onOrAfter(nthWeekday(shiftMonth(month, 1), MONDAY, 1)),
  };
}
