import type { ReviewDates } from '../../engine/review-rules';
import type { TradingCalendar } from '../../market/calendar/calendar';
import { lastDayOf, shiftMonth, type Day, type Month } from '../../market/calendar/day';
import type { Values } from './parameters';

export const schedule = { 1: 'update', 4: 'review', 7: 'update', 10: 'review' } as const;

const lastTradingDay = (calendar: TradingCalendar, month: Month): Day => calendar.onOrBefore(lastDayOf(month));

/** V.1.a. The quarterly updates follow the same pattern. */
export function reviewDates2012(calendar: TradingCalendar, month: Month, p: Values): ReviewDates {
  const effective = lastTradingDay(calendar, month);
  const announcement = calendar.shift(effective, -p.upkeep.noticeDays);
  return {
    data: lastTradingDay(calendar, shiftMonth(month, -1)),
    capping: calendar.shift(announcement, -1),
    announcement,
    effective,
  };
}

/** As in HNX's recent notices: in force after the month's last trading day, and capped at the close before. */
export function reviewDates(calendar: TradingCalendar, month: Month, p: Values, movedTo?: Day): ReviewDates {
  const effective = calendar.shift(lastTradingDay(calendar, month), 1);
  return {
    data: lastTradingDay(calendar, shiftMonth(month, -1)),
    capping: calendar.shift(calendar.onOrAfter(movedTo ?? effective), -1),
    announcement: calendar.shift(effective, -p.upkeep.noticeDays),
    effective,
  };
}
