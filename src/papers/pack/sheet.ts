import type { Cell, Sheet } from 'write-excel-file/universal';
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
  columns: readonly (readonly [title: string, width: number, format?: string])[];
  rows: readonly (readonly Value[])[];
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
const LONGEST_NAME = 31;
const LONGEST_TEXT = 32_767;

function cellOf(value: Value, format: string | undefined, width: number): Cell {
  const look = { alignVertical: 'top' } as const;
  if (value === undefined) return null;
  if (typeof value === 'string')
    return { ...look, type: String, value: value.slice(0, LONGEST_TEXT), format: '@', wrap: value.length > width };
  if (typeof value === 'number')
    return Number.isFinite(value)
      ? { ...look, type: Number, value, format: format === 'General' ? undefined : format }
      : null;
  return 'formula' in value
    ? { ...look, type: 'Formula', value: value.formula, format, align: 'right' }
    : cellOf(value.value, FORMATS[value.unit], width);
}

export function sheetOf({ name, intro = [], columns, rows }: Table): Sheet<Blob> {
  return {
    sheet: name
      .replace(/[[\]:*?/\\']/g, ' ')
      .slice(0, LONGEST_NAME)
      .trim(),
    columns: columns.map(([, width]) => ({ width })),
    stickyRowsCount: intro.length + 1,
    data: [
      ...intro.map((value, at): Cell[] => [{ value, ...(at === 0 && { fontWeight: 'bold' }) }]),
      columns.map(([value, , format]): Cell => ({ value, ...HEADER, wrap: true, align: format ? 'right' : 'left' })),
      ...rows.map((row) => row.map((value, at) => cellOf(value, columns[at]?.[2], columns[at]?.[1] ?? 0))),
    ],
  };
}
