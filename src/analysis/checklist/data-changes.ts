import { groupBy, required } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { closeAt, positionOf } from '../../market/prices/series';
import { FACTS, schemaOf, TABLE_NAMES, type Fact, type RowTables, type SecurityRow } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';

/** The closes that one market has and the other lacks, and those that both have but differently. */
function closesOnlyIn(
  one: Market | undefined,
  other: Market | undefined,
): { days: number; stocks: number; changed: number } {
  const { days: ourDays = [], series: ourSeries = [] } = one?.prices ?? {};
  const theirPositions = new Map(other?.prices.days.map((day, position) => [day, position]));
  const days = new Set<Day>();
  let stocks = 0;
  let changed = 0;
  for (const [ticker, series] of ourSeries) {
    const theirs = other?.knows(ticker) ? other.security(ticker).series : undefined;
    let gained = false;
    series.close.forEach((close, place) => {
      if (!(close > 0)) return;
      const day = required(ourDays[positionOf(series, place)], 'the day of a close');
      const theirClose = closeAt(theirs, theirPositions.get(day) ?? -1);
      if (theirClose) changed += Number(theirClose !== close);
      else {
        gained = true;
        days.add(day);
      }
    });
    stocks += Number(gained);
  }
  return { days: days.size, stocks, changed };
}

function priceChanges(before: Market | undefined, after: Market): Note[] {
  const gained = closesOnlyIn(after, before);
  const lost = closesOnlyIn(before, after);
  return [
    ...(gained.days > 0 ? [note(before?.calendar.last ? 'change.moreDays' : 'change.days', gained)] : []),
    ...(lost.days > 0 ? [note('change.fewerDays', lost)] : []),
    ...(gained.changed > 0 ? [note('change.closes', { count: gained.changed })] : []),
  ];
}

/** A stock's successive values of a fact, as text. An undated value that dated ones hide is no part of it. */
function courseOf(rows: readonly SecurityRow[] = [], field: Fact): string {
  const given = rows.filter((row) => row[field] !== undefined);
  const dated = field === 'shares' ? [] : given.filter(({ date }) => date);
  const lines = (dated.length > 0 ? dated : given).map((row) => `${row.date ?? ''}\t${row[field]}`).sort();
  const valueOf = (line = ''): string => line.slice(line.indexOf('\t'));
  return lines.filter((line, position) => valueOf(line) !== valueOf(lines[position - 1])).join('');
}

function kindOfChange(was: string, is: string): 'factGiven' | 'factChanged' | 'factGone' | undefined {
  if (was === is) return undefined;
  if (!was) return 'factGiven';
  return is ? 'factChanged' : 'factGone';
}

const rowsByTicker = (market: Market | undefined): Map<string, SecurityRow[]> =>
  groupBy(market?.tables.securities ?? [], ({ ticker }) => ticker);

function factChanges(before: Market | undefined, after: Market): Note[] {
  const old = rowsByTicker(before);
  const next = rowsByTicker(after);
  const tickers = [...new Set([...old.keys(), ...next.keys()])];
  const changes = FACTS.flatMap((field) => {
    const kinds = groupBy(tickers, (ticker) =>
      kindOfChange(courseOf(old.get(ticker), field), courseOf(next.get(ticker), field)),
    );
    return [...kinds].flatMap(([kind, stocks]) => (kind ? { kind, field, count: stocks.length } : []));
  });
  return [...groupBy(changes, ({ kind, count }) => `${kind} ${count}`).values()].map((alike) => {
    const { kind, count } = required(alike[0], 'the first change of a group');
    return note(`change.${kind}`, { facts: alike.map(({ field }) => note(`fact.${field}`)), count });
  });
}

function rowChanges(before: Market | undefined, after: Market, table: Exclude<keyof RowTables, 'securities'>): Note[] {
  const columns = Object.keys(schemaOf(table).columns);
  const linesIn = (market: Market | undefined): Set<string> => {
    const rows = (market?.tables[table] ?? []) as unknown as Record<string, unknown>[];
    return new Set(rows.map((row) => columns.map((column) => row[column]).join('\t')));
  };
  const old = linesIn(before);
  const next = linesIn(after);
  const only = (one: Set<string>, other: Set<string>): number => [...one].filter((row) => !other.has(row)).length;
  const counts = [
    ['moreRows', only(next, old)],
    ['fewerRows', only(old, next)],
  ] as const;
  return counts.flatMap(([kind, count]) =>
    count > 0 ? note(`change.${kind}`, { table: note(`table.${table}`), count }) : [],
  );
}

/** What a load did to the data, a phrase for each thing. Without `before`, everything is new. */
export function dataChanges(before: Market | undefined, after: Market): Note[] {
  return [
    ...priceChanges(before, after),
    ...factChanges(before, after),
    ...TABLE_NAMES.flatMap((table) =>
      table === 'prices' || table === 'securities' ? [] : rowChanges(before, after, table),
    ),
  ];
}
