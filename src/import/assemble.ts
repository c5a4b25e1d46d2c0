import { cached, groupBy, required } from '../market/basics/collections';
import { later, LONG_AGO } from '../market/calendar/day';
import { MOST_ROWS_LISTED, type Finding } from '../market/schema/finding';
import { Market } from '../market/market';
import { buildPriceBook } from '../market/prices/price-book';
import { PriceRows } from '../market/prices/price-rows';
import { latestTickers } from '../market/securities/renames';
import { factsWith } from '../market/schema/facts';
import {
  emptyRowTables,
  FACTS,
  schemaOf,
  whereIs,
  type Fact,
  type RowTables,
  type TableName,
} from '../market/schema/tables';
import { note, Refusal } from '../text/note';
import type { Choices } from './input/choices';
import { originOfFact, pricesOf } from './origins';
import type { CleanRow, Extract, Sheet } from './rows/sheet';
import { datedWhereHidden } from './undated-facts';
import { withAdjustmentsUndone } from './unadjust';

/** The columns that say what a row is about. Other tables may have several rows on one subject. */
const SUBJECTS: Partial<Record<TableName, readonly string[]>> = {
  securities: ['ticker', 'date'],
  baskets: ['index', 'date', 'ticker'],
  holdings: ['ticker', 'holder', 'date'],
  levels: ['index', 'date'],
  fx: ['currency', 'date'],
  reviews: ['family', 'review'],
};

const READY_MADE = factsWith('readyMade');

/** Nothing is known of what a bad row was about, so it is a slight doubt on every result. */
const DROPPED_ROWS = 0.001;

type Rows = NonNullable<Finding['rows']>;

interface Clashes {
  repeats: Rows;
  /** Facts that a later file gives otherwise than an earlier one. */
  corrections: Rows;
  conflicts: Rows;
  /** A value that loses to a dated one corrects nothing. */
  isHidden: (row: CleanRow, column: string) => boolean;
}

const given = (row: CleanRow): Partial<CleanRow> =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined));

/** Two rows of `securities` as one, in which each fact still leads to the row that gave it. */
function withOrigins(joined: CleanRow, winner: CleanRow, loser: CleanRow): CleanRow {
  const origins = FACTS.filter((field) => joined[field] !== undefined).map((field) => [
    field,
    originOfFact(winner[field] === undefined ? loser : winner, field),
  ]);
  return Object.assign(joined, { origins: Object.fromEntries(origins) });
}

/** Joins the rows on each subject, and notes each that repeats or contradicts an earlier one. */
function merge(table: TableName, rows: readonly CleanRow[], keep: Choices['conflicts'], clashes: Clashes): CleanRow[] {
  const columns = Object.keys(schemaOf(table).columns);
  const keys = SUBJECTS[table] ?? columns;
  const merged = new Map<string, CleanRow>();
  const sources = new Map<string, CleanRow['source'][]>();
  for (const row of rows) {
    let key = keys.map((column) => row[column] ?? '').join('\t');
    // Like events in one file are two, unless their rows agree in every cell. Another file's second is this file's second.
    if (table === 'events') {
      const alike = cached(sources, `${row.file}\t${key}`, () => []);
      if (!alike.includes(row.source)) alike.push(row.source);
      key += `\t${alike.indexOf(row.source)}`;
    }
    const first = merged.get(key);
    if (!first) {
      merged.set(key, row);
      continue;
    }
    const column = columns.find(
      (name) =>
        first[name] !== undefined &&
        row[name] !== undefined &&
        first[name] !== row[name] &&
        !clashes.isHidden(row, name),
    );
    const other = table === 'securities' && column ? originOfFact(first, column as Fact) : first;
    const corrects = table === 'securities' && other.file !== row.file;
    const [winner, loser] = keep === 'first' && !corrects ? [first, row] : [row, first];
    const joined = { ...loser, ...given(winner) };
    merged.set(key, table === 'securities' ? withOrigins(joined, winner, loser) : joined);
    const spot = { file: row.file, row: row.row };
    if (column !== undefined) {
      const said = {
        subject: key.replaceAll('\t', ' ').trim(),
        column,
        first: first[column] ?? 'none',
        second: row[column] ?? 'none',
      };
      clashes[corrects ? 'corrections' : 'conflicts'].push({
        spot,
        detail: note('input.conflict', { where: whereIs(row), other: whereIs(other), ...said }),
      });
    } else if (columns.every((name) => first[name] === row[name])) clashes.repeats.push({ spot });
  }
  return [...merged.values()];
}

/** Dated closes on a sheet of facts are prices. With ready-made statistics and one date, that date is only the closes'. */
function splitSnapshot({ extracts, name }: Sheet, findings: Finding[]): Extract[] {
  return extracts.flatMap((extract): Extract[] => {
    const { table, rows } = extract;
    if (table !== 'securities' || !Array.isArray(rows) || !rows.some(({ close, date }) => close && date))
      return [extract];
    const prices = new PriceRows(name, ['close']);
    for (const { ticker, row, close, date } of rows)
      if (close && date) prices.add(date as string, ticker as string, row, [close as number]);
    const snapshot =
      prices.days.all.length === 1 &&
      rows.every(({ date }) => date) &&
      rows.some((row) => READY_MADE.some((column) => row[column]));
    if (snapshot) findings.push({ what: note('input.snapshot', { file: name, day: prices.days.first }) });
    const facts = rows.map((row) => ({
      ...row,
      date: snapshot ? undefined : row.date,
      close: row.date ? undefined : row.close,
    }));
    return [
      { table, rows: facts },
      { table: 'prices', rows: prices },
    ];
  });
}

const MOST_ALIKE_LISTED = 3;

/** Four hundred files with the same remark get it once. */
function pooled(findings: readonly Finding[]): Finding[] {
  return [
    ...groupBy(findings, ({ what: { code, values } }) =>
      JSON.stringify([code, values?.column, values?.columns, values?.by]),
    ).values(),
  ].flatMap((alike) => {
    if (alike.length <= MOST_ALIKE_LISTED) return alike;
    const { what, reach, remedy } = required(alike[0], 'the first of like findings');
    return {
      what: note('input.likewise', { what, count: alike.length - 1 }),
      rows: alike.flatMap(({ rows = [] }) => rows).filter((row, at) => row.reach ?? at < MOST_ROWS_LISTED),
      reach: reach && { ...reach, tickers: reach.tickers && alike.flatMap((finding) => finding.reach?.tickers ?? []) },
      remedy,
    };
  });
}

export interface Assembly {
  market: Market;
  findings: Finding[];
  /** Rows that contradict others. Unless the user has said which to keep, the market must not be used. */
  conflicts: Rows;
}

/** Adds up the sheets that are not left out into one market. */
export function assemble(sheets: readonly Sheet[], keep?: Choices['conflicts'], said?: Choices['sheets']): Assembly {
  const findings = sheets.flatMap(({ name, findings: ofSheet, faults, receipt, leftOut }) =>
    receipt?.bad && !leftOut
      ? [
          {
            what: note('input.droppedRows', { file: name, count: receipt.bad }),
            rows: faults,
            reach: { size: DROPPED_ROWS },
          },
          ...ofSheet,
        ]
      : ofSheet,
  );
  const extracts = sheets.flatMap((sheet) => (sheet.leftOut ? [] : splitSnapshot(sheet, findings)));
  const prices = extracts.map((extract) => extract.rows).filter((rows) => rows instanceof PriceRows);
  if (prices[0] && !prices.some(({ fields }) => fields.includes('close')))
    throw new Refusal(note('input.noCloses', { file: prices[0].file }));

  const rowsOf = (table: TableName): CleanRow[] =>
    extracts.flatMap((extract) => (extract.table === table && Array.isArray(extract.rows) ? extract.rows : []));
  const lastPriced = prices.map(({ days }) => days.last).reduce(later, LONG_AGO);
  const facts = datedWhereHidden(rowsOf('securities'), lastPriced, said);
  const clashes: Clashes = { repeats: [], corrections: [], conflicts: [], isHidden: facts.isHidden };
  const merged: Record<string, unknown> = emptyRowTables();
  for (const table of Object.keys(merged) as (keyof RowTables)[]) {
    const rows = table === 'securities' ? facts.rows : rowsOf(table);
    // Two trades may well have the same time and price.
    merged[table] = table === 'ticks' ? rows : merge(table, rows, keep, clashes);
  }
  const tables = merged as RowTables;
  const { book, repeats, conflicts } = buildPriceBook(prices, latestTickers(tables.events), keep);

  const report = (
    kind: 'repeatedRows' | 'corrected' | 'conflictsSettled',
    rows: Rows,
    count = rows.length,
  ): Finding[] =>
    rows[0]
      ? [
          {
            what: note(`input.${kind}`, { count, example: rows[0].detail ?? whereIs(rows[0].spot as CleanRow) }),
            rows: rows.slice(0, MOST_ROWS_LISTED),
          },
        ]
      : [];
  const allConflicts = [...clashes.conflicts, ...conflicts.rows];
  const adjusted = sheets.filter(({ columns }) => columns.some((column) => column.adjusted)).flatMap(pricesOf);
  const asGiven = new Market(tables, book);
  const { market, tickers } =
    adjusted.length > 0 ? withAdjustmentsUndone(asGiven, adjusted) : { market: asGiven, tickers: [] };
  if (tickers.length > 0) findings.push({ what: note('input.unadjusted', { count: tickers.length, tickers }) });
  return {
    market,
    conflicts: allConflicts.slice(0, MOST_ROWS_LISTED),
    findings: [
      ...facts.findings,
      ...pooled(findings),
      ...report('corrected', clashes.corrections),
      ...report('conflictsSettled', allConflicts, clashes.conflicts.length + conflicts.count),
      ...report('repeatedRows', [...clashes.repeats, ...repeats.rows], clashes.repeats.length + repeats.count),
    ],
  };
}
