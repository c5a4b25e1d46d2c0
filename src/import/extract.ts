import { PRICE_FIELDS, PriceRows } from '../market/price-rows';
import { schemaOf, type Origin, type TableName } from '../market/tables';
import { note, type Note } from '../messages/note';
import { readCell } from './cells';
import { isBlankRow, type Cell, type Grid } from './grid';
import { recognise, type Mapping } from './recognise';
import { faultOf } from './row-checks';

export type CleanRow = Origin & Record<string, string | number | null | undefined>;

/** One grid, read as one of the clean tables. Good rows and failures come back together. */
export interface Extract {
  /** The file that it came from, and its own name within that. */
  file: string;
  name: string;
  table: TableName;
  columns: string[];
  ignored: string[];
  rows: CleanRow[] | PriceRows;
  /** The first few bad cells, and the number of bad rows. */
  problems: Note[];
  badRows: number;
  warnings: Note[];
}

const MOST_PROBLEMS = 20;

function readRow(
  cells: readonly Cell[],
  row: number,
  { table, positions }: Mapping,
  extract: Extract,
): CleanRow | undefined {
  const { columns, required } = schemaOf(table);
  const clean: CleanRow = { file: extract.name, row };
  const reject = (column: string, cause: Note): undefined => {
    const cell = String(cells[positions.get(column) ?? -1] ?? '')
      .trim()
      .slice(0, 60);
    const where = { file: extract.name, row, column, cause };
    if (extract.badRows++ < MOST_PROBLEMS)
      extract.problems.push(cell ? note('input.badCell', { ...where, cell }) : note('input.blankCell', where));
    return undefined;
  };
  for (const [column, position] of positions) {
    const clears =
      table === 'securities' &&
      position !== positions.get('ticker') &&
      column !== 'date' &&
      /^\s*none\s*$/i.test(String(cells[position]));
    const value = clears ? null : readCell(cells[position], columns[column]!);
    if (value !== null && typeof value === 'object') return reject(column, value);
    if (value !== undefined) clean[column] = value;
    else if (required.includes(column)) return reject(column, note('cell.required'));
  }
  const fault = faultOf(table, clean);
  return fault ? reject(...fault) : clean;
}

/** Reads a grid whose first row that is not blank is its header. An empty grid gives nothing. */
export async function extractFrom(grid: Grid, file: string): Promise<Extract | undefined> {
  let reading: { mapping: Mapping; extract: Extract; width: number } | undefined;
  const untraded = new Set<string>();
  let row = 0;
  for await (const batch of grid.batches()) {
    for (const cells of batch) {
      row++;
      if (isBlankRow(cells)) continue;
      if (!reading) {
        const mapping = recognise(cells, grid);
        const { table, positions, ignored } = mapping;
        const rows =
          table === 'prices'
            ? new PriceRows(
                grid.name,
                PRICE_FIELDS.filter((field) => positions.has(field)),
              )
            : [];
        const extract = {
          file,
          name: grid.name,
          table,
          columns: [...positions.keys()],
          ignored,
          rows,
          problems: [],
          badRows: 0,
          warnings: [],
        };
        reading = { mapping, extract, width: cells.length };
        continue;
      }
      const { mapping, extract, width } = reading;
      if (cells.length > width && !isBlankRow(cells.slice(width))) {
        if (extract.badRows++ < MOST_PROBLEMS)
          extract.problems.push(note('input.tooManyCells', { file: grid.name, row, cells: cells.length, width }));
        continue;
      }
      const clean = readRow(cells, row, mapping, extract);
      if (!clean) continue;
      if (Array.isArray(extract.rows)) extract.rows.push(clean);
      else if (clean.close === 0) untraded.add(clean.ticker as string);
      else
        extract.rows.add(
          clean.date as string,
          clean.ticker as string,
          row,
          extract.rows.fields.map((field) => (clean[field] as number | undefined) ?? NaN),
        );
    }
  }
  if (untraded.size > 0)
    reading?.extract.warnings.push(note('input.zeroCloses', { file: grid.name, tickers: [...untraded] }));
  return reading?.extract;
}
