import { gridsOf } from '../../import/containers/open';
import { rowsOf, type Cell } from '../../import/input/grid';
import { originsOf } from '../../import/origins';
import { required } from '../../market/basics/collections';
import type { Spot } from '../../market/schema/finding';
import { note, Refusal } from '../../text/note';
import type { Data } from '../core/workbench';
import type { FileCache } from './file-cache';

export interface SourceRows {
  name: string;
  labels: string[];
  rows: { row: number; cells: Cell[] }[];
  row: number;
}

const ROWS_AROUND = 3;

/** The rows around a spot, as the file has them. */
export async function sourceRowsAt(spot: Spot, data: Data, files?: FileCache): Promise<SourceRows> {
  const [origin] = originsOf([spot], data.market, data.sheets);
  const found = origin && files?.find(origin.file);
  if (!origin || !found) throw new Refusal(note('sheet.noSource'));
  const { file: name, row } = origin;
  const grid = (await gridsOf(found.file)).find((candidate) => candidate.name === name);
  const first = Math.max(Math.min(found.sheet.firstRow, row), row - ROWS_AROUND);
  const rows = await rowsOf(required(grid, `the sheet ${name}`), first - 1, row + ROWS_AROUND);
  return {
    name,
    row,
    labels: found.sheet.columns.map(({ label }) => label),
    rows: rows.map((cells, offset) => ({ row: first + offset, cells })),
  };
}
