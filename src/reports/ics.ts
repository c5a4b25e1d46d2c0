import type { CalendarEntry } from '../analysis/review/review-calendar';
import { addDays, type Day } from '../market/calendar/day';
import { describeNotice } from './words/describe';
import { printable } from '../text/printable';
import { t } from '../text/say';

const partsOf = (day: Day): [number, number, number] => day.split('-').map(Number) as [number, number, number];

const MOST_OCTETS = 75;

/** RFC 5545, 3.1 counts octets, where the library counts characters. A character is never split. */
function foldByOctets(text: string): string {
  const encoder = new TextEncoder();
  const fold = (line: string): string => {
    let folded = '';
    let octets = 0;
    for (const character of line) {
      const { length } = encoder.encode(character);
      if (octets + length > MOST_OCTETS) {
        folded += '\r\n ';
        octets = 1;
      }
      folded += character;
      octets += length;
    }
    return folded;
  };
  return text
    .replace(/\r\n[ \t]/g, '')
    .split('\r\n')
    .map(fold)
    .join('\r\n');
}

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
  return new Blob([foldByOctets(value)], { type: 'text/calendar' });
}
