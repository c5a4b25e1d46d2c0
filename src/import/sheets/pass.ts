import type { PriceRows } from '../../market/prices/price-rows';
import type { TableName } from '../../market/schema/tables';
import { note } from '../../text/note';
import { isBlankRow, type Cell, type Grid } from '../input/grid';
import type { Layout } from '../layout/layout';
import { priceReader } from '../prices/price-reader';
import type { Readers } from '../rows/readers';
import { recordReader } from '../records/record-reader';
import { RowLog } from '../rows/row-log';
import type { CleanRow } from '../rows/sheet';

/** Reads every row once, with the readers as they stand. */
export async function pass(
  grid: Pick<Grid, 'name' | 'batches' | 'isText' | 'lines'>,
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
  const prices = layout.table === 'prices' ? priceReader(layout, readers, log) : undefined;
  const { read, finish } = prices ?? recordReader(layout, readers, log);
  const { start, columns } = layout;
  const width = columns.length;
  const lastMapped = columns.findLastIndex(({ field }) => field);
  const isText = !!grid.isText;
  /** The last row, while it has fewer cells than the one before it. */
  let short: [Cell[], number] | undefined;
  let before = 0;
  let row = 0;
  let lastBlank = 0;

  const take = (cells: Cell[]): void => {
    if (row++ < start) return;
    if (cells.length <= 1 && isBlankRow(cells)) {
      if (lastBlank) log.leaveOut('blank', lastBlank);
      lastBlank = row;
      return;
    }
    if (short) read(...short);
    short = cells.length <= lastMapped && before >= width && typeof cells[0] === 'string' ? [cells, row] : undefined;
    before = cells.length;
    if (short) return;
    // An unquoted comma in a number or a name pushes every later cell into the wrong column.
    if (isText && cells.length > width && !isBlankRow(cells.slice(width))) {
      if (!log.setAside(cells, row))
        log.fault(row, note('input.tooManyCells', { file: name, row, cells: cells.length, width }));
    } else read(cells, row);
  };

  for await (const batch of batches) {
    if (prices) prices.rows.lanes.expectedRows = Math.max(grid.lines ?? 0, prices.rows.count / done);
    if (Array.isArray(batch)) for (const cells of batch) take(cells);
    else {
      while (!batch.done) {
        const { count } = batch;
        // Scanning only goes on from a whole row, so that it leaves `short` and `before` as they should be.
        if (before === width) prices?.scanner?.scan(batch, row + 1, log.subject);
        log.accept(batch.count - count);
        row += batch.count - count;
        const cells = batch.split();
        if (cells) take(cells);
      }
    }
  }
  // Text that ends in the middle of a row was cut off, perhaps in the middle of a number.
  if (short && !isText) read(...short);
  else if (short && !log.setAside(...short)) {
    if (row > short[1]) read(...short);
    else log.fault(short[1], note('input.cutOff', { file: name, row: short[1] }));
  }
  // What follows a text's last line break is no row.
  if (isText && lastBlank === row) row--;
  else if (lastBlank) log.leaveOut('blank', lastBlank);
  Object.assign(log.receipt, { total: row, header: Math.min(row, start) });
  return { rows: finish(), log };
}
