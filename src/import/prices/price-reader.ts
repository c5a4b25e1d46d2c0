import { groupBy, required } from '../../market/basics/collections';
import { PriceRows } from '../../market/prices/price-rows';
import { PRICE_FIELDS } from '../../market/prices/series';
import { note, type Note } from '../../text/note';
import type { Cell } from '../input/grid';
import type { Layout } from '../layout/layout';
import type { Column } from '../layout/column';
import { anyCode } from '../values/codes';
import { isNothing, tidy, type Reading } from '../values/text';
import { DATE, TICKER, UNUSED } from './fast-path/line-cutter';
import { PriceScanner } from './fast-path/price-scanner';
import type { Readers } from '../rows/readers';
import type { RowReader } from '../records/record-reader';
import type { RowLog } from '../rows/row-log';

/** The columns that make one record: a whole row in a long sheet, one ticker's or one date's cells in a wide one. */
interface Slot {
  ticker?: string;
  date?: Cell;
  /** Series that stand side by side may each have their own dates. */
  dateColumn?: Column;
  /** In the order of the rows' fields. */
  columns: (Column | undefined)[];
}

type Outcome = 'read' | 'zeroCloses' | 'blankCloses' | [Column | string, Note];

function codeOf(cell: Cell | undefined): Reading<string> {
  const text = tidy(cell);
  return isNothing(text) ? undefined : (anyCode(text) ?? note('cell.notACode'));
}

/** Reads dated figures as they stand, into packed rows. Their units are settled afterwards. */
export function priceReader(
  layout: Layout,
  readers: Readers,
  log: RowLog,
): RowReader<PriceRows> & { rows: PriceRows; scanner?: PriceScanner } {
  const fields = PRICE_FIELDS.filter((field) => layout.columns.some((column) => column.field === field));
  const figureColumns = layout.columns.filter(({ field }) => fields.some((known) => known === field));
  const dateColumns = layout.columns.filter(({ field }) => field === 'date');
  const slots = [...groupBy(figureColumns, ({ ticker, date }) => ticker ?? date).values()].map((columns): Slot => {
    const { ticker, date, position } = required(columns[0], 'the first column of a series');
    return {
      ticker,
      date,
      dateColumn: dateColumns.findLast((column) => column.position < position) ?? dateColumns[0],
      columns: fields.map((field) => columns.find((column) => column.field === field)),
    };
  });
  const wide = figureColumns.some(({ ticker, date }) => ticker ?? date);
  const tickerColumn = layout.columns.find(({ field }) => field === 'ticker');
  const dates = readers.date('date');
  const numbers = fields.map((field) => readers.number(field));
  const hasClose = fields[0] === 'close';
  const rows = new PriceRows(log.file, fields);
  const figures = new Float64Array(fields.length);
  // A long file repeats each date and ticker thousands of times, so each is read and numbered once.
  const dayIds = new Map<Cell | undefined, number>();
  const tickerIds = new Map<Cell | undefined, number>();

  const readSlot = (slot: Slot, cells: readonly Cell[], row: number): Outcome => {
    const dateCell = slot.date ?? cells[required(slot.dateColumn, 'the column of dates').position];
    const tickerCell = slot.ticker ?? (tickerColumn ? cells[tickerColumn.position] : log.subject);
    let dayId = dayIds.get(dateCell);
    let tickerId = tickerIds.get(tickerCell);
    const day = dayId === undefined ? dates.read(dateCell) : '';
    const ticker = tickerId === undefined ? codeOf(tickerCell) : '';
    // One series may end before the others.
    if (
      day === undefined &&
      dateColumns.length > 1 &&
      slot.columns.every((column) => !column || isNothing(tidy(cells[column.position])))
    )
      return 'blankCloses';
    if (typeof day !== 'string') return [slot.dateColumn ?? String(dateCell), day ?? note('cell.required')];
    if (typeof ticker !== 'string') return [tickerColumn ?? 'ticker', ticker ?? note('cell.required')];

    let fault: [Column, Note] | undefined;
    for (let at = 0; at < figures.length; at++) {
      const column = slot.columns[at];
      const figure = column && numbers[at]?.read(cells[column.position]);
      figures[at] = typeof figure === 'number' ? figure : NaN;
      if (!column || figure === undefined) continue;
      if (typeof figure === 'object') fault ??= [column, figure];
      else if (figure < 0) fault ??= [column, note('cell.negative')];
    }
    if (fault) return fault;
    if (hasClose ? !figures[0] : figures.every(Number.isNaN)) return figures[0] === 0 ? 'zeroCloses' : 'blankCloses';
    if (dayId === undefined) dayIds.set(dateCell, (dayId = rows.days.idOf(day)));
    if (tickerId === undefined) tickerIds.set(tickerCell, (tickerId = rows.tickerId(ticker)));
    rows.addById(dayId, tickerId, row, figures);
    return 'read';
  };

  const tickerOf = (slot: Slot, cells: readonly Cell[]): string =>
    slot.ticker ?? tidy(tickerColumn ? cells[tickerColumn.position] : log.subject);

  const read = (cells: readonly Cell[], row: number): void => {
    let fault: Exclude<Outcome, string> | undefined;
    let given = false;
    for (const slot of slots) {
      const outcome = readSlot(slot, cells, row);
      if (outcome === 'read') given = true;
      else if (typeof outcome === 'object') fault ??= outcome;
      else if (!wide) return log.leaveOut(outcome, row, tickerOf(slot, cells));
      // In a wide sheet a blank is simply a day before the listing.
      else if (outcome === 'zeroCloses') log.remark(outcome, row, tickerOf(slot, cells));
    }
    if (given && !fault) return log.accept();
    // A date or a ticker that was filled down past the last figures pads the sheet.
    const empty = figureColumns.every(({ position }) => isNothing(tidy(cells[position])));
    if (!fault || (empty && fault[1].code === 'cell.required'))
      return log.setAside(cells, row) ? undefined : log.leaveOut('padding', row);
    log.reject(cells, row, ...fault);
  };

  const roleOf = (column: Column): number => {
    if (column === dateColumns[0]) return DATE;
    if (column === tickerColumn) return TICKER;
    const field = slots[0]?.columns.indexOf(column) ?? -1;
    return field < 0 ? UNUSED : field;
  };
  const scannable = !wide && hasClose && dateColumns.length === 1;

  return {
    rows,
    scanner: scannable
      ? new PriceScanner(rows, { roles: Int8Array.from(layout.columns, roleOf), numbers, dates, codeOf })
      : undefined,
    read,
    finish: () => rows,
  };
}
