import { Market } from '../market/market';
import { PriceRows } from '../market/price-rows';
import { emptyRowTables, schemaOf, whereIs, type RowTables, type TableName } from '../market/tables';
import { note, Refusal, type Note } from '../messages/note';
import type { CleanRow, Extract } from './extract';

/** The columns that say what a row is about. Other tables may have several rows on one subject. */
const SUBJECTS: Partial<Record<TableName, readonly string[]>> = {
  securities: ['ticker', 'date'],
  baskets: ['index', 'date', 'ticker'],
  holdings: ['ticker', 'holder', 'date'],
  levels: ['index', 'date'],
  fx: ['currency', 'date'],
  reviews: ['family', 'review'],
};

const READY_MADE = ['avg_market_cap', 'trading_value', 'matched_value', 'matched_volume'];
const MOST_NOTES = 20;

/** Joins the rows on each subject. A repeat counts once; a contradiction is refused, save where a later file corrects a fact. */
function merge(table: TableName, rows: readonly CleanRow[], warnings: Note[], problems: Note[]): CleanRow[] {
  const columns = Object.keys(schemaOf(table).columns);
  const keys = SUBJECTS[table] ?? columns;
  const merged = new Map<string, CleanRow>();
  const corrections: Note[] = [];
  const repeats: Note[] = [];
  for (const row of rows) {
    const key = keys.map((column) => row[column] ?? '').join('\t');
    const first = merged.get(key);
    merged.set(key, first ? { ...first, ...row } : row);
    if (!first) continue;
    const column = columns.find(
      (name) => first[name] !== undefined && row[name] !== undefined && first[name] !== row[name],
    );
    if (column === undefined) {
      if (columns.every((name) => first[name] === row[name])) repeats.push(whereIs(row));
      continue;
    }
    const subject = key.replaceAll('\t', ' ').trim();
    const conflict = note('input.conflict', {
      where: whereIs(row),
      other: whereIs(first),
      subject,
      column,
      first: first[column] ?? 'none',
      second: row[column] ?? 'none',
    });
    (table === 'securities' && first.file !== row.file ? corrections : problems).push(conflict);
  }
  if (corrections[0]) warnings.push(note('input.corrected', { count: corrections.length, example: corrections[0] }));
  if (repeats[0]) warnings.push(note('input.repeatedRows', { table, count: repeats.length, example: repeats[0] }));
  return [...merged.values()];
}

/** On one sheet of ready-made statistics and closes, the date is that of the closes and the facts hold throughout. */
function splitSnapshot(extract: Extract): Extract[] {
  const { table, columns, rows, name } = extract;
  const snapshot =
    table === 'securities' && columns.includes('close') && columns.some((column) => READY_MADE.includes(column));
  if (!snapshot || !Array.isArray(rows) || !rows[0]?.date || rows.some((row) => row.date !== rows[0]!.date))
    return [extract];
  const day = rows[0].date as string;
  const prices = new PriceRows(name, ['close']);
  for (const { ticker, row, close } of rows) if (close) prices.add(day, ticker as string, row, [close as number]);
  const facts = rows.map((row) => ({ ...row, date: undefined, close: undefined }));
  return [
    { ...extract, rows: facts, warnings: [...extract.warnings, note('input.snapshot', { file: name, day })] },
    { ...extract, table: 'prices', rows: prices, warnings: [] },
  ];
}

/** Adds up extracts into one market. */
export function assemble(given: readonly Extract[]): { market: Market; warnings: Note[] } {
  const extracts = given.flatMap(splitSnapshot);
  const warnings = extracts.flatMap((extract) => extract.warnings);
  const problems: Note[] = [];
  const tables: Record<string, unknown> = emptyRowTables();
  for (const table of Object.keys(tables) as (keyof RowTables)[]) {
    const rows = extracts.flatMap((extract) =>
      extract.table === table && Array.isArray(extract.rows) ? extract.rows : [],
    );
    // Two trades may well have the same time and price.
    tables[table] = table === 'ticks' ? rows : merge(table, rows, warnings, problems);
  }
  if (problems.length > 0) throw new Refusal(...problems.slice(0, MOST_NOTES));

  const market = Market.from(
    tables as RowTables,
    extracts.map((extract) => extract.rows).filter((rows) => rows instanceof PriceRows),
  );
  if (market.prices.repeats > 0) warnings.push(note('input.repeatedPrices', { count: market.prices.repeats }));
  return { market, warnings };
}
