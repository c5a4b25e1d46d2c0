import { PriceRows } from '../../market/prices/price-rows';
import type { TableName } from '../../market/schema/tables';
import { note } from '../../text/note';
import type { Cell, Grid } from '../input/grid';
import type { Layout } from '../layout/layout';
import { TOTAL_RETURN } from '../values/codes';
import { pass } from './pass';
import { finishPrices } from '../prices/price-units';
import { Readers, type Said } from '../rows/readers';
import { settleUnits } from '../records/record-units';
import type { CleanRow, Extract, Sheet } from '../rows/sheet';

export const SAMPLE_ROWS = 300;
/** A short file of prices may be one of hundreds, and a second reading of it costs little. */
const SHORT_FILE = { lines: 10_000, tried: 30 };
/** The spelling, then the units, then a check of both, with one to spare. */
const MOST_PASSES = 4;

export type TableRead = Required<
  Pick<Sheet, 'spelling' | 'extracts' | 'questions' | 'faults' | 'receipt' | 'findings'>
>;

/** The figures under a code such as "VN30 TRI" are that index's total return, never its level. */
function withTotalReturns({ table, rows }: Extract): Extract {
  if (table !== 'levels') return { table, rows };
  const moved = (rows as CleanRow[]).map(({ level, ...row }): CleanRow => {
    const index = String(row.index);
    return index.endsWith(TOTAL_RETURN)
      ? { ...row, index: index.slice(0, -TOTAL_RETURN.length), total_return: row.total_return ?? level }
      : { ...row, level };
  });
  return { table, rows: moved };
}

/** Reads a table's rows until their spelling and units are settled. `sample` is the grid's first rows. */
export async function readTable(
  grid: Grid,
  sample: Cell[][],
  layout: Layout & { table: TableName },
  said: Said,
  onProgress?: (done: number) => void,
): Promise<TableRead> {
  const { name } = grid;
  const readers = new Readers(name, layout, said, grid);
  // The first rows usually settle the spelling, so that a long file is read only once.
  if (sample.length === SAMPLE_ROWS) {
    const short = layout.table === 'prices' && (grid.lines ?? Infinity) < SHORT_FILE.lines;
    const first = short ? sample.slice(0, layout.start + SHORT_FILE.tried) : sample;
    await pass({ name, batches: () => [first] }, layout, readers);
    readers.settle();
  }
  for (let passes = 1; ; passes++) {
    const { rows, log } = await pass(grid, layout, readers, onProgress);
    if (readers.settle() && passes < MOST_PASSES) continue;
    const { units, ...settled } =
      rows instanceof PriceRows
        ? finishPrices(rows, layout, said)
        : { ...settleUnits(name, layout, readers, said), extracts: [{ table: layout.table, rows }] };
    if ('changed' in settled && settled.changed && passes < MOST_PASSES) continue;
    const mended = [...readers.dates.values()].some((dates) => dates.mended);
    return {
      spelling: { dateOrder: readers.dateOrder, decimalMark: readers.decimalMark, units },
      extracts: settled.extracts.map(withTotalReturns),
      questions: [...readers.questions, ...log.questions, ...settled.questions],
      faults: log.faults,
      receipt: log.receipt,
      findings: [
        ...(mended ? [{ what: note('input.mendedDates', { file: name }) }] : []),
        ...settled.findings,
        ...log.findings(),
      ],
    };
  }
}
