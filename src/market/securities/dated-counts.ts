import { LONG_AGO, type Day } from '../calendar/day';
import type { EventRow, SecurityRow } from '../schema/tables';
import { carriedCount, type CountChange } from './carrying';
import type { Dated } from './fact-book';

/** A count that is carried through a ratio ends in a fraction, which no company issues. */
const ONE_SHARE = 1;

/** A `share_change` for each dated count that the count before it and the events between them do not explain. */
export function unexplainedChanges(
  rows: readonly SecurityRow[],
  counts: readonly Dated<number | null>[],
  changes: readonly CountChange[],
): EventRow[] {
  const rowsByDate = new Map(rows.flatMap((row) => (row.shares && row.date ? [[row.date, row] as const] : [])));
  const lastOfEachDay = new Map<Day, number>(counts.flatMap(({ date, value }) => (value ? [[date, value]] : [])));
  const events: EventRow[] = [];
  let before: Dated<number> = { date: LONG_AGO, value: NaN };
  for (const [date, value] of lastOfEachDay) {
    const source = rowsByDate.get(date);
    const unexplained = value - carriedCount(changes, before.value, before.date, date);
    if (source && Math.abs(unexplained) >= ONE_SHARE) {
      // Like any other, it is in the shares held before that day's split.
      const recut = changes.find((change) => change.date === date)?.recut ?? 1;
      const { file, row, ticker } = source;
      events.push({ file, row, ticker, date, type: 'share_change', shares: Math.round(unexplained) / recut });
    }
    before = { date, value };
  }
  return events;
}
