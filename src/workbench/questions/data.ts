import { tableSummaries, type TableSummary } from '../../analysis/data-checks/coverage';
import { healthOf } from '../../analysis/data-checks/health';
import { readinessFor, type Readiness } from '../../analysis/data-checks/readiness';
import { ADJUSTED_CLOSE } from '../../import/input/choices';
import { fieldsOf } from '../../import/layout/headers';
import { usageOf, type Column, type ColumnUse } from '../../import/layout/column';
import { countOf, type Extract, type Sheet } from '../../import/rows/sheet';
import { MOST_ROWS_LISTED, type Finding } from '../../market/schema/finding';
import { schemaOf, TABLE_NAMES, type TableName } from '../../market/schema/tables';
import type { Workbench } from '../core/workbench';

/** The first rows of a table, as they were understood. */
export interface Preview {
  table: TableName;
  count: number;
  columns: string[];
  rows: (string | number | undefined)[][];
}

export interface SheetView extends Omit<Sheet, 'extracts' | 'columns'> {
  columns: (Omit<Column, 'samples'> & { use?: ColumnUse })[];
  previews: Preview[];
  /** What a correction can choose from. */
  tables: readonly TableName[];
  fields: string[];
}

const PREVIEW_ROWS = 4;

function previewOf(extract: Extract): Preview {
  const { table, rows } = extract;
  const count = countOf(extract);
  if (Array.isArray(rows)) {
    const first = rows.slice(0, PREVIEW_ROWS);
    const columns = Object.keys(schemaOf(table).columns).filter((column) =>
      first.some((row) => row[column] !== undefined),
    );
    return {
      table,
      count,
      columns,
      rows: first.map((row) => columns.map((column) => (row[column] === null ? 'none' : row[column]))),
    };
  }
  const days = rows.days.all;
  const tickers = [...rows.tickers.keys()];
  const first = rows.head.map(({ day, ticker, figures }) => [
    days[day],
    tickers[ticker],
    ...figures.map((figure) => (Number.isNaN(figure) ? undefined : figure)),
  ]);
  return { table, count, columns: ['date', 'ticker', ...rows.fields], rows: first };
}

export function sheetView({ extracts, columns, ...sheet }: Sheet): SheetView {
  return {
    ...sheet,
    findings: [],
    columns: columns.map((column) => ({ ...column, samples: undefined, use: usageOf(column) })),
    previews: extracts.map(previewOf),
    tables: TABLE_NAMES,
    fields: sheet.table
      ? Object.keys(fieldsOf(sheet.table)).flatMap((field) =>
          field === 'close' && sheet.table === 'prices' ? [field, ADJUSTED_CLOSE] : field,
        )
      : [],
  };
}

export const findingView = ({ what, rows, remedy }: Finding): Finding => ({
  what,
  rows: rows?.slice(0, MOST_ROWS_LISTED),
  remedy,
});

export interface DataView {
  sheets: SheetView[];
  tables: TableSummary[];
  findings: Finding[];
  readiness: { rulebook: string; rules: Readiness[] }[];
}

export function dataView({ data, rulebooks }: Workbench): DataView {
  const { market, sheets, findings } = data;
  return {
    sheets: sheets.map(sheetView),
    tables: tableSummaries(market),
    findings: [...healthOf(market, sheets), ...findings].map(findingView),
    readiness: rulebooks.map((rulebook) => ({ rulebook: rulebook.id, rules: readinessFor(market, rulebook) })),
  };
}
