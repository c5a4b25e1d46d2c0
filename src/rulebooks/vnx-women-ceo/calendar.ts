import type { ReviewDates } from '../../engine/review-rules';
import type { TradingCalendar } from '../../market/calendar/calendar';
import { FRIDAY, lastDayOf, nthWeekday, shiftMonth, type Month } from '../../market/calendar/day';

export const schedule = { 3: 'review', 6: 'update', 9: 'review', 12: 'update' } as const;

/** 4.2 and 4.3 */
const NOTICE_DAYS = 5;

/** 4.1 and 4.4: capping is at the third Friday's close, and the changes are in force at the next open. */
export function reviewDates(calendar: TradingCalendar, month: Month): ReviewDates {
  const thirdFriday = nthWeekday(month, FRIDAY, 3);
  const capping = calendar.onOrBefore(thirdFriday);
  return {
    data: calendar.onOrBefore(lastDayOf(shiftMonth(month, -1))),
    capping,
    announcement: calendar.shift(capping, -NOTICE_DAYS),
    effective: calendar.shift(thirdFriday, 1),
  };
}
