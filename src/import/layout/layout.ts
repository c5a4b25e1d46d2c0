import { ADJUSTED_CLOSE, type Correction } from '../input/choices';
import { isBlankRow, type Cell, type Grid } from '../input/grid';
import { parseMoment } from '../values/dates';
import { TICKER_LENGTH } from '../values/codes';
import { squash, tidy } from '../values/text';
import { mapColumns } from './claims';
import type { Column } from './column';
import { weighPriceColumns, weighSectorColumns } from './evidence';
import { headersAt, isFigure, labelOfParts } from './header-rows';
import { isAdjustedClose } from './headers';
import { figureOf, subjectOf } from './hints';
import { parseLabel, statedUnit } from './labels';
import { candidatesFor, columnsUnder, missingFields, type Mapping } from './mapping';
import { withQualifier } from './qualifiers';
import { scoreOfWide, TYPICAL_COLUMNS } from './scores';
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

/** A header is looked for in this many rows that are not blank. */
const DEEPEST_HEADER = 60;

// What a row is worth as the header, in the points of `scores.ts`.
/** A row that gives a whole table beats any that does not, whatever their scores. */
const WHOLE_TABLE = 100;
/** Of two rows with the same score, the fuller is the header and the other a title. */
const EACH_LABEL = 0.001;
/** A lower row must be better by more than this to displace a whole table's header, since data can resemble one. */
const DISPLACING_MARGIN = 0.5;
/** A whole table that explains more than three columns' worth. The rows below it are data. */
const GOOD_HEADER = WHOLE_TABLE + 3;
/** A table that lacks a column is preferred to a whole one only if it explains more than this many columns more. */
const LEAD_OF_INCOMPLETE = 1;

function weighed({ table, columns }: Mapping, rows: readonly Cell[][]): Column[] {
  if (table === 'securities') return withQualifier(table, weighSectorColumns(columns));
  if (table !== 'prices') return withQualifier(table, columns);
  return weighPriceColumns(columns, rows).map((column) =>
    column.field === 'close'
      ? { ...column, adjusted: column.chosenBy !== 'steps' && isAdjustedClose(column.label) }
      : column,
  );
}

/** Whether a sheet could have a column for each ticker, given the best whole table that reads it row by row. */
function mayBeWide(whole: Mapping | undefined, headers: readonly string[][]): boolean {
  if (!whole || whole.table === 'holidays' || headers.some((parts) => parts.length > 1)) return true;
  const { score, columns } = whole;
  if (score <= TYPICAL_COLUMNS && !columns.some(({ field }) => field === 'ticker')) return true;
  // A column that seems to be the close may be a ticker among others, as GIA is.
  const moreThanDateAndClose = columns.length > 2;
  return (
    moreThanDateAndClose &&
    columns.every(({ field = 'date', label }) => field === 'date' || label.length === TICKER_LENGTH)
  );
}

/** `candidates` come best first. */
function likeliest(candidates: readonly Mapping[]): Mapping | undefined {
  const [best] = candidates;
  const wholes = candidates.filter(({ missing }) => missing.length === 0);
  if (!best || !wholes[0]) return best;
  if (wholes[0].score >= best.score - LEAD_OF_INCOMPLETE) return wholes[0];
  // A basket without its index or its date is a list of securities, for which the user can name them.
  const list = best.table === 'baskets' ? wholes.find(({ table }) => table === 'securities') : undefined;
  return list ?? best;
}

function layoutAt(rows: readonly Cell[][], at: number, { titles }: Grid): Layout {
  const { headers, start } = headersAt(rows, at);
  const above = rows.slice(0, at);
  const columns = columnsUnder(headers.map(labelOfParts), rows.slice(start));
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
  const whole = candidates.find(({ missing }) => missing.length === 0);
  // A workbook's name may speak for the figures of its sheet. A folder's only does if it is one word.
  const inWorkbook = titles.length > 2;
  const outer = titles.slice(1, 2).filter((title) => inWorkbook || !/[ _-]/.test(title));
  const figure = figureOf([columns[0]?.label ?? '', titles[0] ?? '', ...texts.toReversed(), ...outer]);
  const wide =
    byDate(columns, figure ?? 'close') ??
    (mayBeWide(whole, headers) ? byTicker(columns, headers, figure ?? 'close') : undefined);
  if (wide) {
    return {
      ...frame,
      table: 'prices',
      columns: wide,
      missing: [],
      score: scoreOfWide(wide),
      assumedCloses: figure === undefined && wide.some(({ bare, date }) => bare ?? date),
    };
  }
  const best = likeliest(candidates);
  if (!best) return { ...frame, columns, missing: [], score: 0 };
  return { ...frame, ...best, columns: weighed(best, rows.slice(start)) };
}

function worthOf({ score, missing, columns }: Layout): number {
  const isWhole = score > 0 && missing.length === 0;
  return (isWhole ? WHOLE_TABLE : 0) + score + columns.filter(({ label }) => label).length * EACH_LABEL;
}

/** A row that is mostly figures is data, unless they are the dates that head a wide sheet. */
function looksLikeData(row: readonly Cell[]): boolean {
  const cells = row.filter((cell) => tidy(cell));
  const dates = cells.filter((cell) => parseMoment(tidy(cell)));
  const half = cells.length / 2;
  return cells.filter(isFigure).length > half && dates.length < half;
}

function displaces(layout: Layout, best: Layout): boolean {
  const margin = worthOf(best) > WHOLE_TABLE ? DISPLACING_MARGIN : 0;
  return worthOf(layout) > worthOf(best) + margin;
}

/** Finds the header among a sheet's first rows: the row that a table explains best. Nothing for an empty sheet. */
export function findLayout(rows: readonly Cell[][], grid: Grid): Layout | undefined {
  const filled = [...rows.entries()].filter(([, row]) => !isBlankRow(row)).slice(0, DEEPEST_HEADER);
  let best: Layout | undefined;
  for (const [at, row] of filled) {
    if (best && (at < best.start || looksLikeData(row))) continue;
    const layout = layoutAt(rows, at, grid);
    if (!best || displaces(layout, best)) best = layout;
    if (worthOf(best) > GOOD_HEADER && at >= best.start - 1) break;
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
