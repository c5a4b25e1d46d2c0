import { versionAt, type RunContext } from '../../engine/rulebook';
import { scheduledReview, type ScheduledReview } from '../../engine/timeline/schedule';
import type { TradingCalendar } from '../../market/calendar/calendar';
import type { Day } from '../../market/calendar/day';
import type { Note } from '../../text/note';

export interface CalendarEntry extends ScheduledReview {
  rulebook: string;
  name: Note;
  /** Trading days from the announcement to the effective date, and the least that the rulebook allows. */
  notice: { given: number; needed?: number; clause?: string };
  /** A date lies outside the prices, in a year with no holiday list, so every weekday was taken for a trading day. */
  assumed: boolean;
  /** The committee's reasons for moving dates. */
  reasons: string[];
}

function tradingDaysBetween(calendar: TradingCalendar, from: Day, to: Day): number {
  let count = 0;
  for (let day = calendar.shift(from, 1); day <= to; day = calendar.shift(day, 1)) count++;
  return count;
}

function isAssumed({ first, last, holidays }: TradingCalendar, day: Day): boolean {
  const priced = first !== undefined && last !== undefined && day >= first && day <= last;
  return !priced && ![...holidays].some((holiday) => holiday.startsWith(day.slice(0, 4)));
}

/** Every review and update of a year, in order of their effective dates. */
export function reviewCalendar(runContexts: readonly RunContext[], year: number): CalendarEntry[] {
  const entries = runContexts.flatMap((runContext) => {
    const { rulebook, market, decisions = [] } = runContext;
    return Object.keys(rulebook.schedule).map((number): CalendarEntry => {
      const review = scheduledReview(runContext, `${year}-${number.padStart(2, '0')}`);
      const { announcement, effective, data } = review.dates;
      return {
        ...review,
        rulebook: rulebook.id,
        name: versionAt(rulebook, review.month).name,
        notice: {
          given: tradingDaysBetween(market.calendar, announcement, effective),
          needed: rulebook.notice?.days,
          clause: rulebook.notice?.clause,
        },
        assumed: [data, effective].some((day) => isAssumed(market.calendar, day)),
        reasons: decisions.flatMap((decision) =>
          decision.action === 'move' && decision.review === review.month ? decision.reason : [],
        ),
      };
    });
  });
  return entries.sort((a, b) => a.dates.effective.localeCompare(b.dates.effective));
}
