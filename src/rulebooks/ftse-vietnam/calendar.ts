import type { ReviewDates } from '../../engine/review-rules';
import type { TradingCalendar } from '../../market/calendar/calendar';
import { addDays, FRIDAY, nthWeekday, type Month } from '../../market/calendar/day';

export const schedule = { 3: 'review', 6: 'review', 9: 'review', 12: 'review' } as const;

/** 5.1 and 4.4.1. The last Friday of a month is a week before the first Friday of the next. */
export function reviewDates(calendar: TradingCalendar, month: Month): ReviewDates {
  const firstFriday = nthWeekday(month, FRIDAY, 1);
  const capping = calendar.onOrBefore(firstFriday);
  return {
    data: calendar.onOrBefore(addDays(firstFriday, -7)),
    capping,
    announcement: capping,
    effective: calendar.shift(nthWeekday(month, FRIDAY, 3), 1),
  };
}
