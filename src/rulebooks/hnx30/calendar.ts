import type { ReviewDates } from '../../engine/review-rules';
import type { TradingCalendar } from '../../market/calendar/calendar';
import { lastDayOf, shiftMonth, type Month } from '../../market/calendar/day';
import type { Values } from './parameters';

export const schedule = { 1: 'update', 4: 'review', 7: 'update', 10: 'review' } as const;

/** V.1.a. The quarterly updates follow the same pattern. */
export function reviewDates(calendar: TradingCalendar, month: Month, p: Values): ReviewDates {
  const effective = calendar.onOrBefore(lastDayOf(month));
  const announcement = calendar.shift(effective, -p.upkeep.noticeDays);
  return {
    data: calendar.onOrBefore(lastDayOf(shiftMonth(month, -1))),
    capping: calendar.shift(announcement, -1),
    announcement,
    effective,
  };
}
