import { ADJUSTED_CLOSE, type Correction } from '../input/choices';
import { isBlankRow, type Cell, type Grid } from '../input/grid';
import { parseMoment } from '../values/dates';
import { parseNumber } from '../values/numbers';
import { squash, tidy } from '../values/text';
import { mapColumns } from './claims';
import type { Column } from './column';
import { weighPriceColumns, weighSectorColumns } from './evidence';
import { fieldFor, isAdjustedClose, isAnyHeader } from './headers';
import { figureOf, subjectOf } from './hints';
import { parseLabel, statedUnit } from './labels';
import { candidatesFor, columnsUnder, missingFields, type Mapping } from './mapping';
import { withQualifier } from './qualifiers';
import { byDate, byTicker } from './wide';

/** Where a sheet's table is, and what its columns are. */
export interface Layout extends Omit<Mapping, 'table'> {
  /** Nothing where the header fits no table. */
  table?: Mapping['table'];
  /** The position of the first row under the header. */
  start: number;
  /** The same for every sheet with this header. */
  signature: string;
  /** Each column's header, top to bottom. */
  headers: string[][];
  /** The lines above the header. */
  above: Cell[][];
  /** The ticker, index or currency that the sheet's names give. */
  subject?: string;
  /** A unit stated above the table, as a power of ten. */
  power?: number;
  /** It is wide, and nothing says what its figures are. */
  assumedCloses?: boolean;
}

/** How far down a header is looked for, and how many rows it may have. */
const DEEPEST_HEADER = 60;
const TALLEST_HEADER = 3;

function isFigure(cell: Cell): boolean {
  const text = tidy(cell);
  // "1000 VND" under a header is its unit.
  return !/^\(?(x ?)?1[.,]?000 ?\p{L}/u.test(text) && !!(parseNumber(text) ?? parseMoment(text));
}

/** A row continues the header above it if it has only words, and either leaves or repeats the header's first cell. */
function continuesHeader(
  top: readonly string[],
  row: readonly Cell[] | undefined,
  under: readonly Cell[] | undefined,
): boolean {
  if (top.filter(Boolean).length < 2 || !row || isBlankRow(row) || row.some(isFigure) || !under?.some(isFigure))
    return false;
  // A ticker under the tickers' header starts the data.
  if (
    top.some(
      (label, at) =>
        fieldFor('securities', squash(label))?.field === 'ticker' && /^[A-Z][A-Z0-9]{2}$/.test(tidy(row[at])),
    )
  )
    return false;
  const first = top.findIndex(Boolean);
  const key = tidy(row[first]);
  return (
    key === '' ||
    key === top[first] ||
    row.some((cell, at) => tidy(cell) && !top[at]) ||
    ['date', 'ticker'].includes(fieldFor('prices', squash(key))?.field ?? '')
  );
}

/** Each column's header, top to bottom. A group's name, written once, also heads the columns to its right. */
function headersAt(rows: readonly Cell[][], at: number): { headers: string[][]; start: number } {
  const lines = [rows[at]!.map(tidy)];
  while (
    lines.length < TALLEST_HEADER &&
    continuesHeader(
      lines[0]!,
      rows[at + lines.length],
      rows.slice(at + lines.length + 1, at + TALLEST_HEADER + 1).flat(),
    )
  ) {
    lines.push(rows[at + lines.length]!.map(tidy));
  }
  const width = Math.max(...lines.map((line) => line.length));
  let group = '';
  const headers = Array.from({ length: width }, (_, position) => {
    const [top = '', ...below] = lines.map((line) => line[position] ?? '');
    group = top || (below.some(Boolean) ? group : '');
    return [...new Set([group, ...below])].filter((part) => !/^[-–—]*$/.test(part));
  });
  return { headers, start: at + lines.length };
}

/** A lower header is enough by itself, unless its group is what tells matched trades from put-through ones. */
function labelOf(parts: readonly string[]): string {
  const whole = parts.join(' ');
  const known = (text: string): boolean => parseLabel(text).names.some(isAnyHeader);
  const telling = /nuocngoai|foreign|thaydoi|change|mua|ban|buy|sell|dieuchinh|adj/.test(squash(parts[0] ?? ''));
  return parts.length < 2 || known(whole) || telling ? whole : (parts.findLast(known) ?? whole);
}

function weighed({ table, columns }: Mapping, rows: readonly Cell[][]): Column[] {
  if (table === 'securities') return withQualifier(table, weighSectorColumns(columns));
  if (table !== 'prices') return withQualifier(table, columns);
  return weighPriceColumns(columns, rows).map((column) =>
    column.field === 'close'
      ? { ...column, adjusted: column.chosenBy !== 'steps' && isAdjustedClose(column.label) }
      : column,
  );
}

function layoutAt(rows: readonly Cell[][], at: number, { titles }: Grid): Layout {
  const { headers, start } = headersAt(rows, at);
  const above = rows.slice(0, at);
  const columns = columnsUnder(headers.map(labelOf), rows.slice(start));
  const subject = subjectOf(titles, above);
  const texts = above.flat().map(tidy).filter(Boolean);
  const frame = {
    start,
    headers,
    above,
    subject,
    power: texts.map(statedUnit).find((power) => power !== undefined),
    signature: columns.map(({ label }) => squash(label)).join('|'),
  };

  const candidates = candidatesFor(columns, titles, subject);
  const complete = candidates.find(({ missing }) => missing.length === 0);
  const long =
    complete &&
    (complete.score > 10 || complete.columns.some(({ field }) => field === 'ticker')) &&
    complete.table !== 'holidays';
  // A folder's name only speaks for the figures if it is one word.
  const outer = titles.slice(1, 2).filter((title) => titles.length > 2 || !/[ _-]/.test(title));
  const figure = figureOf([columns[0]?.label ?? '', titles[0] ?? '', ...texts.toReversed(), ...outer]);
  // A column that seems to be the close may be a ticker among others, as GIA is.
  const mayBeWide =
    !long ||
    headers.some((parts) => parts.length > 1) ||
    (columns.length > 2 &&
      complete.columns.every(({ field = 'date', label }) => field === 'date' || label.length === 3));
  const wide =
    byDate(columns, figure ?? 'close') ?? (mayBeWide ? byTicker(columns, headers, figure ?? 'close') : undefined);
  if (wide) {
    return {
      ...frame,
      table: 'prices',
      columns: wide,
      missing: [],
      score: 12 + Math.min(wide.length, 5),
      assumedCloses: figure === undefined && wide.some(({ bare, date }) => bare ?? date),
    };
  }
  // A table that explains far more of the header, but lacks a column, is the likelier one.
  const best =
    complete && complete.score >= (candidates[0]?.score ?? 0) - 1
      ? complete
      : (candidates.find(
          ({ table, missing }) => table === 'securities' && missing.length === 0 && candidates[0]!.table === 'baskets',
        ) ?? candidates[0]);
  if (!best) return { ...frame, columns, missing: [], score: 0 };
  return { ...frame, ...best, columns: weighed(best, rows.slice(start)) };
}

/** Finds the header among a sheet's first rows: the row that a table explains best. Nothing for an empty sheet. */
export function findLayout(rows: readonly Cell[][], grid: Grid): Layout | undefined {
  const filled = [...rows.keys()].filter((at) => !isBlankRow(rows[at]!)).slice(0, DEEPEST_HEADER);
  const worth = ({ score, missing, columns }: Layout): number =>
    (score > 0 && missing.length === 0 ? 100 : 0) + score + columns.filter(({ label }) => label).length / 1000;
  let best: Layout | undefined;
  for (const at of filled) {
    const cells = rows[at]!.filter((cell) => tidy(cell));
    const dates = cells.filter((cell) => parseMoment(tidy(cell))).length;
    if (best && (at < best.start || (cells.filter(isFigure).length > cells.length / 2 && dates < cells.length / 2)))
      continue;
    const layout = layoutAt(rows, at, grid);
    if (!best || worth(layout) > worth(best) + (worth(best) > 100 ? 0.5 : 0)) best = layout;
    // Past a good header, the rows are data.
    if (worth(best) > 103 && at >= best.start - 1) break;
  }
  return best;
}

/** The signature that a correction is kept under. Releases differ in how much of a tall header they take for a column's name. */
export function signatureAmong({ signature, headers }: Layout, stored: readonly string[]): string {
  const fits = (names: readonly string[]): boolean =>
    names.length === headers.length &&
    headers.every((parts, at) => [parts.join(' '), ...parts].some((part) => squash(part) === names[at]));
  return stored.includes(signature) ? signature : (stored.find((other) => fits(other.split('|'))) ?? signature);
}

/** The layout as the user has corrected it. A field that is given to one column is taken from any other. */
export function corrected(
  layout: Layout,
  { table = layout.table, columns: fields = {} }: Partial<Correction>,
  subject = layout.subject,
): Layout {
  if (!table) return layout;
  const base =
    table === layout.table
      ? layout.columns
      : mapColumns(
          table,
          layout.columns.map(({ position, label, samples }) => ({ position, label, samples })),
        );
  const fieldOf = (choice: string): string => (choice === ADJUSTED_CLOSE ? 'close' : choice);
  const given = Object.values(fields).map(fieldOf);
  const wide = (column: Column): boolean => column.ticker !== undefined || column.date !== undefined;
  const columns = base.map((column): Column => {
    const field = fields[wide(column) ? 'wide' : column.position];
    if (field !== undefined)
      return {
        ...column,
        field: fieldOf(field) || undefined,
        adjusted: field === ADJUSTED_CLOSE,
        notNeeded: true,
        qualifies: undefined,
        tied: false,
        chosenBy: undefined,
        clean: false,
        power: wide(column) ? column.power : parseLabel(column.label).power,
      };
    return !wide(column) && given.includes(column.field ?? '-')
      ? { ...column, field: undefined, rivalFor: column.field, tied: false }
      : column;
  });
  return {
    ...layout,
    table,
    subject,
    columns,
    missing: missingFields(table, columns, subject),
    assumedCloses: layout.assumedCloses && !fields.wide,
  };
}
