import { PriceRows } from '../../market/price-rows';
import type { TableName } from '../../market/tables';
import { note } from '../../text/note';
import { isBlankRow, type Cell, type Grid } from '../grid';
import type { Layout } from '../layout/layout';
import { priceReader } from './price-reader';
import type { Readers } from './readers';
import { recordReader } from './record-reader';
import { RowLog } from './row-log';
import type { CleanRow } from './sheet';

/** Reads every row once, with the readers as they stand. */
export async function pass(
  grid: Pick<Grid, 'name' | 'batches'>,
  layout: Layout & { table: TableName },
  readers: Readers,
  onProgress?: (done: number) => void,
): Promise<{ rows: CleanRow[] | PriceRows; log: RowLog }> {
  const { name } = grid;
  let done = 1;
  const batches = grid.batches((share) => {
    done = share;
    onProgress?.(share);
  });
  readers.restart();
  const log = new RowLog(name, layout);
  const { rows, read, scanner } =
    layout.table === 'prices'
      ? priceReader(layout, readers, log)
      : { ...recordReader(layout, readers, log), scanner: undefined };
  const { start, columns } = layout;
  const width = columns.length;
  const lastMapped = columns.findLastIndex(({ field }) => field);
  const isText = !Array.isArray(batches);
  /** The last row, while it has fewer cells than the one before it. */
  let short: [Cell[], number] | undefined;
  let before = 0;
  let row = 0;

  const take = (cells: Cell[]): void => {
    if (row++ < start || (cells.length <= 1 && isBlankRow(cells))) return;
    if (short) read(...short);
    short = cells.length <= lastMapped && before >= width && typeof cells[0] === 'string' ? [cells, row] : undefined;
    before = cells.length;
    if (short) return;
    // An unquoted comma in a number or a name pushes every later cell into the wrong column.
    if (isText && cells.length > width && !isBlankRow(cells.slice(width))) {
      if (!log.isAside(cells, row))
        log.fault(row, note('input.tooManyCells', { file: name, row, cells: cells.length, width }));
    } else read(cells, row);
  };

  for await (const batch of batches) {
    if (Array.isArray(batch)) for (const cells of batch) take(cells);
    else {
      while (!batch.done) {
        const { count } = batch;
        // Scanning only goes on from a whole row, so that it leaves `short` and `before` as they should be.
        if (before === width) scanner?.scan(batch, row + 1);
        row += batch.count - count;
        if (!batch.done) take(batch.split());
      }
    }
    if (rows instanceof PriceRows) rows.lanes.expectedRows = rows.count / done;
  }
  // Text that ends in the middle of a row was cut off, perhaps in the middle of a number.
  if (short && !isText) read(...short);
  else if (short && !log.isAside(...short)) {
    if (row > short[1]) read(...short);
    else log.fault(short[1], note('input.cutOff', { file: name, row: short[1] }));
  }
  return { rows, log };
}
