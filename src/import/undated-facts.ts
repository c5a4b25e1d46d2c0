import { groupBy } from '../market/basics/collections';
import { later, LONG_AGO, type Day } from '../market/calendar/day';
import { MOST_ROWS_LISTED, type Finding } from '../market/schema/finding';
import { FACTS, schemaOf, whereIs, type Fact } from '../market/schema/tables';
import { note, type NoteValue } from '../text/note';
import type { Choices } from './input/choices';
import type { CleanRow } from './rows/sheet';

/** An undated value, and the dated row of an earlier file that gives another and wins. */
interface Hidden {
  row: CleanRow;
  field: Fact;
  by: CleanRow;
}

function hiddenAmong(rows: readonly CleanRow[], lastPriced: Day): Hidden[] {
  return [...groupBy(rows, ({ ticker }) => ticker).values()].flatMap((own) => {
    const dated: CleanRow[] = [];
    return own.flatMap((row) => {
      if (row.date) dated.push(row);
      const earlier = row.date ? [] : dated.filter(({ file }) => file !== row.file);
      return (earlier.length > 0 ? FACTS : []).flatMap((field) => {
        const by = earlier
          .filter((other) => other[field] !== undefined)
          .reduce<CleanRow | undefined>((last, other) => (last && last.date! > other.date! ? last : other), undefined);
        // An undated share count is that of the last day with prices.
        const wins = by && (field !== 'shares' || (by.date as Day) >= lastPriced);
        return wins && row[field] !== undefined && row[field] !== by[field] ? { row, field, by } : [];
      });
    });
  });
}

function shown(row: CleanRow, field: Fact): NoteValue {
  const value = row[field] ?? 'none';
  if (typeof value !== 'number') return value;
  return { value, unit: schemaOf('securities').columns[field] === 'ratio' ? 'ratio' : 'count' };
}

function findingOn(hidden: readonly Hidden[]): Finding {
  const rows = hidden.slice(0, MOST_ROWS_LISTED).map(({ row, field, by }) => ({
    spot: { file: row.file, row: row.row },
    detail: note('undated.example', {
      ticker: row.ticker as string,
      fact: note(`fact.${field}`),
      hidden: shown(row, field),
      used: shown(by, field),
      where: whereIs(by),
      day: by.date as Day,
    }),
  }));
  return {
    what: note('undated.hidden', {
      file: hidden[0]!.row.file,
      count: hidden.length,
      example: rows[0]!.detail,
      day: hidden.map(({ by }) => by.date as Day).reduce(later),
    }),
    rows,
    reach: { tickers: [...new Set(hidden.map(({ row }) => row.ticker as string))], size: 1 },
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
  const dateOf = ({ file }: CleanRow): Day | undefined => sheets[file]?.factsFrom;
  const rows = given.flatMap((row): CleanRow[] => {
    const [hidden, date] = [byRow.get(row), dateOf(row)];
    if (!hidden || !date) return [row];
    const fields = (valueOf: (field: Fact) => CleanRow[string]): object =>
      Object.fromEntries(hidden.map(({ field }) => [field, valueOf(field)]));
    return [
      { ...row, ...fields(() => undefined) },
      { file: row.file, row: row.row, ticker: row.ticker, date, ...fields((field) => row[field]) },
    ];
  });
  const still = all.filter(({ row, by }) => (dateOf(row) ?? LONG_AGO) < (by.date as Day));
  return {
    rows,
    findings: [...groupBy(still, ({ row }) => row.file).values()].map(findingOn),
    isHidden: (row, field) => !!byRow.get(row)?.some((hidden) => hidden.field === field),
  };
}
