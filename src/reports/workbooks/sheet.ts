import type { Cell, Sheet } from 'write-excel-file/universal';
import type { Heading } from '../../text/headers/heading';
import type { Unit } from '../../text/note';

/** Only this makes a formula, so a user's text never becomes one. */
export interface Formula {
  formula: string;
}

export type Value = string | number | Formula | { value: number; unit: Unit } | undefined;

export interface Table {
  name: string;
  /** Lines above the header. */
  intro?: string[];
  columns: readonly (readonly [heading: Heading, width: number, format?: string])[];
  rows: readonly (readonly Value[])[];
  /** Text below the rows, after a blank one. */
  sections?: readonly { heading: string; lines: readonly string[] }[];
  /** How many of the rows are printed, where not all. */
  printed?: number;
}

export const FORMATS: Record<Unit, string> = {
  VND: '#,##0',
  USD: '#,##0',
  price: '#,##0',
  shares: '#,##0',
  ratio: '0.00##%',
  months: '0.0',
  days: '0',
  rank: '0',
  count: 'General',
  factor: '0.000000',
  points: '0.00',
};

export const HEADER = { fontWeight: 'bold', backgroundColor: '#E8EDF3' } as const;
const LINE_HEIGHT = 15;
const TALLEST_ROW = 400;
const LONGEST_NAME = 31;
const LONGEST_TEXT = 32_767;

/** Not every spreadsheet fits a row to wrapped text when it opens a file, so the height is set here. */
function wrapping(text: string, width: number): { wrap?: true; height?: number } {
  const lines = Math.ceil((1.15 * text.length) / width);
  return lines > 1 ? { wrap: true, height: Math.min(TALLEST_ROW, LINE_HEIGHT * lines) } : {};
}

function cellOf(value: Value, format: string | undefined, width: number): Cell {
  const look = { alignVertical: 'top' } as const;
  if (value === undefined) return null;
  if (typeof value === 'string')
    return {
      ...look,
      type: String,
      value: value.slice(0, LONGEST_TEXT),
      format: '@',
      align: 'left',
      indent: 1,
      ...wrapping(value, width - 1),
    };
  if (typeof value === 'number')
    return Number.isFinite(value)
      ? { ...look, type: Number, value, format: format === 'General' ? undefined : format }
      : null;
  return 'formula' in value
    ? { ...look, type: 'Formula', value: value.formula, format, align: 'right' }
    : cellOf(value.value, FORMATS[value.unit], width);
}

export const widthOf = ({ columns }: Table): number => columns.reduce((sum, [, width]) => sum + width, 0);

function paragraph(table: Table, value: string, look?: object): Cell[] {
  const { length } = table.columns;
  const text = value.slice(0, LONGEST_TEXT);
  const cell = {
    type: String,
    value: text,
    alignVertical: 'top',
    columnSpan: length,
    ...wrapping(text, widthOf(table)),
    ...look,
  } as const;
  return [cell, ...Array<null>(length - 1).fill(null)];
}

export function sheetOf(table: Table): Sheet<Blob> & { sheet: string } {
  const { name, intro = [], columns, rows, sections = [] } = table;
  return {
    sheet: name
      .replace(/[[\]:*?/\\']/g, ' ')
      .slice(0, LONGEST_NAME)
      .trim(),
    columns: columns.map(([, width]) => ({ width })),
    stickyRowsCount: sections.length > 0 ? undefined : intro.length + 1,
    data: [
      ...intro.map((line, at) => paragraph(table, line, at === 0 ? { fontWeight: 'bold' } : {})),
      columns.map(([{ header }, width, format]): Cell => ({
        value: header,
        ...HEADER,
        ...wrapping(header, width - 2),
        ...(format ? { align: 'right' } : { align: 'left', indent: 1 }),
      })),
      ...rows.map((row) => row.map((value, at) => cellOf(value, columns[at]?.[2], columns[at]?.[1] ?? 0))),
      ...sections.flatMap(({ heading, lines }) => [
        [],
        paragraph(table, heading, HEADER),
        ...lines.map((line) => paragraph(table, line)),
      ]),
    ],
  };
}
