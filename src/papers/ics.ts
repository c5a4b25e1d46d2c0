import type { CalendarEntry } from '../analysis/review/review-calendar';
import { addDays, type Day } from '../market/day';
import { describeNotice } from './describe';
import { printable } from '../text/printable';
import { t } from '../text/say';

const partsOf = (day: Day): [number, number, number] => day.split('-').map(Number) as [number, number, number];

/** All-day events. Their ids stay the same when a date moves, so a second import updates the first. */
export async function calendarFile(entries: readonly CalendarEntry[]): Promise<Blob> {
  const { createEvents } = await import('ics');
  const events = entries.flatMap((entry) =>
    (['data', 'announcement', 'capping', 'effective'] as const).map((which) => ({
      uid: `${entry.rulebook}-${entry.month}-${which}@index-workbench`,
      start: partsOf(entry.dates[which]),
      end: partsOf(addDays(entry.dates[which], 1)),
      title: t('calendar.event', { rulebook: entry.name, month: entry.month, date: t(`date.${which}`) }),
      description: [
        describeNotice(entry),
        ...entry.reasons.map((reason) => t('calendar.moved', { reason })),
        ...(entry.assumed ? [t('calendar.assumed')] : []),
      ]
        .map(printable)
        .join('\n'),
    })),
  );
  const { value, error } = createEvents(events, { productId: 'index-workbench' });
  if (!value) throw error;
  return new Blob([value], { type: 'text/calendar' });
}
