import Papa from 'papaparse';

export type CsvCell = string | number | undefined;

/** Numbers stay numbers. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function csvOf(rows: readonly (readonly CsvCell[])[]): string {
  return rows.length === 0
    ? ''
    : `${Papa.unparse(rows as CsvCell[][], { escapeFormulae: /^[=+\-@\t\r]/, newline: '\n' })}\n`;
}

/** Without it, Excel reads UTF-8 in the machine's code page and garbles Vietnamese. */
export const BYTE_ORDER_MARK = '\uFEFF';

export const csvFile = (rows: readonly (readonly CsvCell[])[]): Blob =>
  new Blob([BYTE_ORDER_MARK + csvOf(rows)], { type: 'text/csv' });
