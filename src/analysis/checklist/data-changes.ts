import { groupBy } from '../../market/basics/collections';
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
  const positions = new Map(other?.prices.days.map((day, at) => [day, at]));
  const there = one?.prices.days.map((day) => positions.get(day) ?? -1) ?? [];
  const days = new Set<Day>();
  let [stocks, changed] = [0, 0];
  for (const [ticker, series] of one?.prices.series ?? []) {
    const theirs = other?.knows(ticker) ? other.security(ticker).series : undefined;
    let gained = false;
    for (let place = 0; place < series.close.length; place++) {
      const close = series.close[place]!;
      if (!(close > 0)) continue;
      const at = positionOf(series, place);
      const twin = closeAt(theirs, there[at]!);
      if (twin) changed += Number(twin !== close);
      else {
        gained = true;
        days.add(one!.prices.days[at]!);
      }
    }
    stocks += Number(gained);
  }
  return { days: days.size, stocks, changed };
}

function priceChanges(before: Market | undefined, after: Market): Note[] {
  const [gained, lost] = [closesOnlyIn(after, before), closesOnlyIn(before, after)];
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
  return (dated.length > 0 ? dated : given)
    .map((row) => `${row.date ?? ''}\t${row[field]}`)
    .sort()
    .map((line, at, all) =>
      line.slice(line.indexOf('\t')) === all[at - 1]?.slice(all[at - 1]!.indexOf('\t')) ? '' : line,
    )
    .join('');
}

function factChanges(before: Market | undefined, after: Market): Note[] {
  const [old, next] = [before, after].map((market) => groupBy(market?.tables.securities ?? [], ({ ticker }) => ticker));
  const tickers = [...new Set([...old!.keys(), ...next!.keys()])];
  const changes = FACTS.flatMap((field) => {
    const kinds = groupBy(tickers, (ticker): 'factGiven' | 'factChanged' | 'factGone' | undefined => {
      const [was, is] = [courseOf(old!.get(ticker), field), courseOf(next!.get(ticker), field)];
      return was === is ? undefined : !was ? 'factGiven' : is ? 'factChanged' : 'factGone';
    });
    return [...kinds].flatMap(([kind, own]) => (kind ? { kind, field, count: own.length } : []));
  });
  return [...groupBy(changes, ({ kind, count }) => `${kind} ${count}`).values()].map((alike) =>
    note(`change.${alike[0]!.kind}`, {
      facts: alike.map(({ field }) => note(`fact.${field}`)),
      count: alike[0]!.count,
    }),
  );
}

function rowChanges(before: Market | undefined, after: Market, table: Exclude<keyof RowTables, 'securities'>): Note[] {
  const columns = Object.keys(schemaOf(table).columns);
  const [old, next] = [before, after].map((market) => {
    const rows = (market?.tables[table] ?? []) as unknown as Record<string, unknown>[];
    return new Set(rows.map((row) => columns.map((column) => row[column]).join('\t')));
  });
  const only = (one: Set<string>, other: Set<string>): number => [...one].filter((row) => !other.has(row)).length;
  const counts = [
    ['moreRows', only(next!, old!)],
    ['fewerRows', only(old!, next!)],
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
