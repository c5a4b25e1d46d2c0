import { monthNumber, monthOf, shiftMonth, type Day, type Month, type Period } from '../../market/calendar/day';
import { note, Refusal } from '../../text/note';
import type { ReviewDates } from '../review-rules';
import { runContextAt, type IndexDefinition, type Rulebook, type RunContext } from '../rulebook';

export interface ScheduledReview {
  month: Month;
  kind: 'review' | 'update';
  dates: ReviewDates;
  /** The dates that the `reviews` table moved. */
  moved: (keyof ReviewDates)[];
}

/** The dates of a review that is held at one close, and takes effect at the next open. */
export const overnight = (eve: Day, day: Day): ReviewDates => ({
  data: eve,
  capping: eve,
  announcement: eve,
  effective: day,
});

export function kindOfReview(rulebook: Rulebook, month: Month): ScheduledReview['kind'] {
  const kind = rulebook.schedule[monthNumber(month)];
  if (kind) return kind;
  const months = Object.keys(rulebook.schedule).map((number) => `${month.slice(0, 4)}-${number.padStart(2, '0')}`);
  throw new Refusal(note('refusal.noSuchReview', { rulebook: rulebook.name, month, months }));
}

export function scheduledReview(runContext: RunContext, month: Month): ScheduledReview {
  const { market, rulebook, rules } = runContextAt(runContext, month);
  const kind = kindOfReview(rulebook, month);
  const row = market.movedDates(rulebook.family, month) ?? market.movedDates(rulebook.defined?.datesOf ?? '', month);
  const usual = rules.dates(market.calendar, month, row?.effective_date);
  const dates = {
    ...usual,
    data: row?.data_date ?? usual.data,
    capping: row?.capping_date ?? usual.capping,
    effective: row?.effective_date ?? usual.effective,
  };
  if (dates.data > dates.capping || dates.capping >= dates.effective) {
    const { data, capping, effective } = dates;
    throw new Refusal(note('refusal.datesOutOfOrder', { month, data, capping, effective }));
  }
  const moved = (['data', 'capping', 'effective'] as const).filter((date) => dates[date] !== usual[date]);
  return { month, kind, dates, moved };
}

/** The reviews and updates that take effect in a period, in order. */
export function reviewsEffectiveIn(runContext: RunContext, { from, to }: Period): ScheduledReview[] {
  const reviews: ScheduledReview[] = [];
  for (let month = shiftMonth(monthOf(from), -3); month <= shiftMonth(monthOf(to), 1); month = shiftMonth(month, 1)) {
    if (runContext.rulebook.schedule[monthNumber(month)]) reviews.push(scheduledReview(runContext, month));
  }
  return reviews.filter(({ dates }) => dates.effective >= from && dates.effective <= to);
}

/** The review or update that a basket of this day comes from. One dated after a capping date is taken for that review's. */
export function reviewBehind(runContext: RunContext, day: Day, kind?: ScheduledReview['kind']): ScheduledReview {
  let month = shiftMonth(monthOf(day), 2);
  for (;;) {
    month = shiftMonth(month, -1);
    const scheduled = runContext.rulebook.schedule[monthNumber(month)];
    const review = scheduled && scheduled === (kind ?? scheduled) ? scheduledReview(runContext, month) : undefined;
    if (review && review.dates.capping < day) return review;
  }
}

export function indexOf(rulebook: Rulebook, code: string): IndexDefinition {
  const index = rulebook.indices.find(
    (candidate) => candidate.code === code.toUpperCase() || candidate.series?.[code.toUpperCase()],
  );
  if (index) return index;
  const codes = rulebook.indices.map((candidate) => candidate.code).join(', ');
  throw new Refusal(note('refusal.noSuchIndex', { rulebook: rulebook.name, index: code, codes }));
}
