import { daysBetween, type Day } from '../../market/calendar/day';
import { MOST_ROWS_LISTED, type Finding, type Spot } from '../../market/schema/finding';
import type { Market } from '../../market/market';
import { isPriced } from '../../market/prices/series';
import { note } from '../../text/note';
import { itemAt } from '../../text/required';

/** Two years. No closure and no notice is as long. */
const FAR_APART = 730;
/** So few days apart from at least five times as many are a slip, and not a second period. */
const FEW = 2;
const TIMES_AS_MANY = 5;

/** The days at either end of a sorted list that stand far from all the rest. */
function loneAmong(days: readonly Day[]): { early: Day[]; late: Day[] } {
  const gapAt = (at: number): boolean => daysBetween(itemAt(days, at - 1), itemAt(days, at)) > FAR_APART;
  const counts = Array.from({ length: FEW }, (_, at) => FEW - at).filter(
    (count) => days.length - count >= TIMES_AS_MANY * count,
  );
  return {
    early: days.slice(0, counts.find(gapAt) ?? 0),
    late: days.slice(days.length - (counts.find((count) => gapAt(days.length - count)) ?? 0)),
  };
}

/** A mistyped year moves the first or last day of the data, and with it every undated count and every preview. */
export function loneDates({ calendar, securities, tables }: Market): Finding[] {
  const priced = Object.values(loneAmong(calendar.days)).flat();
  const found: { day: Day; spot: Spot }[] = priced.flatMap((day) =>
    securities.flatMap((security) =>
      isPriced(security.series, calendar.positionUpTo(day))
        ? { day, spot: { ticker: security.tickerOn(day), day } }
        : [],
    ),
  );
  for (const table of ['levels', 'fx', 'events', 'baskets', 'securities', 'statuses'] as const) {
    const rows: readonly { file: string; row: number; date?: Day; from?: Day }[] = tables[table];
    const days = new Set([
      ...calendar.days.filter((day) => !priced.includes(day)),
      ...rows.flatMap(({ date, from }) => date ?? from ?? []),
    ]);
    const { early, late } = loneAmong([...days].sort());
    // Events and facts may well go back years before the prices. Daily figures do not come alone.
    const lone = table === 'levels' || table === 'fx' ? [...early, ...late] : late;
    if (lone.length === 0) continue;
    for (const { file, row, date, from } of rows) {
      const day = date ?? from;
      if (day !== undefined && lone.includes(day)) found.push({ day, spot: { file, row } });
    }
  }
  const days = [...new Set(found.map(({ day }) => day))];
  const rows = found.slice(0, MOST_ROWS_LISTED).map(({ spot }) => ({ spot }));
  return days.length > 0
    ? [{ what: note('gap.loneDates', { count: days.length, items: days }), rows, reach: { size: 1 } }]
    : [];
}
