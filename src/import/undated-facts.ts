import { groupBy, required } from '../market/basics/collections';
import { later, LONG_AGO, type Day } from '../market/calendar/day';
import { descriptorOf, FACTS, isWhole, type Fact } from '../market/schema/facts';
import { MOST_ROWS_LISTED, type Finding } from '../market/schema/finding';
import { whereIs } from '../market/schema/tables';
import { note, type NoteValue } from '../text/note';
import type { Choices } from './input/choices';
import type { CleanRow } from './rows/sheet';

/** An undated value, and the dated row of an earlier file that gives another and wins. */
interface Hidden {
  row: CleanRow;
  field: Fact;
  by: CleanRow;
}

const dayOf = (row: CleanRow): Day => (row.date as Day | undefined) ?? LONG_AGO;
const tickerOf = (row: CleanRow): string => row.ticker as string;

/** The values of an undated row that these dated ones hide. */
function hiddenBy(dated: readonly CleanRow[], row: CleanRow, lastPriced: Day): Hidden[] {
  return FACTS.flatMap((field) => {
    const giving = dated.filter((other) => other[field] !== undefined);
    if (row[field] === undefined || giving.length === 0) return [];
    const by = giving.reduce((latest, other) => (dayOf(latest) > dayOf(other) ? latest : other));
    // An undated share count is that of the last day with prices.
    const wins = field !== 'shares' || dayOf(by) >= lastPriced;
    return wins && row[field] !== by[field] ? { row, field, by } : [];
  });
}

function hiddenAmong(rows: readonly CleanRow[], lastPriced: Day): Hidden[] {
  return [...groupBy(rows, tickerOf).values()].flatMap((stockRows) => {
    const dated: CleanRow[] = [];
    return stockRows.flatMap((row) => {
      if (row.date) dated.push(row);
      const ofEarlierFiles = row.date ? [] : dated.filter(({ file }) => file !== row.file);
      return ofEarlierFiles.length > 0 ? hiddenBy(ofEarlierFiles, row, lastPriced) : [];
    });
  });
}

function shown(row: CleanRow, field: Fact): NoteValue {
  const value = row[field] ?? 'none';
  if (typeof value !== 'number') return value;
  const descriptor = descriptorOf(field);
  // Dong and shares are shown in full, as the file has them.
  return { value, unit: (!isWhole(descriptor) && descriptor.unit) || 'count' };
}

function findingOn(hidden: readonly Hidden[]): Finding {
  const rows = hidden.slice(0, MOST_ROWS_LISTED).map(({ row, field, by }) => ({
    spot: { file: row.file, row: row.row },
    detail: note('undated.example', {
      ticker: tickerOf(row),
      fact: note(`fact.${field}`),
      hidden: shown(row, field),
      used: shown(by, field),
      where: whereIs(by),
      day: dayOf(by),
    }),
  }));
  const first = required(rows[0], 'the first hidden value');
  return {
    what: note('undated.hidden', {
      file: first.spot.file,
      count: hidden.length,
      example: first.detail,
      day: hidden.map(({ by }) => dayOf(by)).reduce(later),
    }),
    rows,
    reach: { tickers: [...new Set(hidden.map(({ row }) => tickerOf(row)))], size: 1 },
  };
}

/**
 * Dated rows of `securities` win over undated ones, even those of a later file. This gives such values the date
 * that the user chose for their sheet, and reports those that stay hidden.
 */
export function datedWhereHidden(
  given: readonly CleanRow[],
  lastPriced: Day = LONG_AGO,
  sheets: Choices['sheets'] = {},
): { rows: CleanRow[]; findings: Finding[]; isHidden: (row: CleanRow, field: string) => boolean } {
  const all = hiddenAmong(given, lastPriced);
  const byRow = groupBy(all, ({ row }) => row);
  const chosenDate = ({ file }: CleanRow): Day | undefined => sheets[file]?.factsFrom;
  const rows = given.flatMap((row): CleanRow[] => {
    const hidden = byRow.get(row);
    const date = chosenDate(row);
    if (!hidden || !date) return [row];
    const fields = (valueOf: (field: Fact) => CleanRow[string]): object =>
      Object.fromEntries(hidden.map(({ field }) => [field, valueOf(field)]));
    return [
      { ...row, ...fields(() => undefined) },
      { file: row.file, row: row.row, ticker: row.ticker, date, ...fields((field) => row[field]) },
    ];
  });
  const still = all.filter(({ row, by }) => (chosenDate(row) ?? LONG_AGO) < dayOf(by));
  return {
    rows,
    findings: [...groupBy(still, ({ row }) => row.file).values()].map(findingOn),
    isHidden: (row, field) => !!byRow.get(row)?.some((hidden) => hidden.field === field),
  };
}
