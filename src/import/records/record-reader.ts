import { sumOf } from '../../market/basics/collections';
import { onDay } from '../../market/schema/finding';
import { HOLDER_TYPES, schemaOf, type TableName } from '../../market/schema/tables';
import { typeByTicker } from '../../market/schema/tickers';
import { note, Refusal, type Note } from '../../text/note';
import type { Cell } from '../input/grid';
import { usageOf, type Column } from '../layout/column';
import { holdsSectors } from '../layout/evidence';
import type { Layout } from '../layout/layout';
import { isLeaver } from '../layout/qualifiers';
import { LIMITS } from '../input/limits';
import { kindOf } from '../values/codes';
import { parseNumber } from '../values/numbers';
import { sectorOf } from '../values/sectors';
import { isFault, squash, tidy } from '../values/text';
import { meaningOf, wordFor } from '../values/words';
import { isRestOrTotal } from '../rows/asides';
import { cellReader } from './cell-readers';
import { eventReader } from '../events/event-rows';
import { ownColumnReader } from './own-columns';
import type { Readers } from '../rows/readers';
import { faultOf } from '../rows/row-checks';
import type { RowLog } from '../rows/row-log';
import type { CleanRow } from '../rows/sheet';

/** What listings put in the place of an exchange, for a security that is on none. */
const UNLISTED = /^(delist(ed)?|unlisted|otc|bond|(da)?huyniemyet|chuaniemyet)$/;
/** A holder of no known type may or may not be restricted, and a status that is lifted may be taken to last. */
const AT_STAKE = { holder: 0.1, status: 1 };

export interface RowReader<Rows> {
  read: (cells: readonly Cell[], row: number) => void;
  finish: () => Rows;
}

/** Reads any table but the prices, as one object a row. */
export function recordReader(
  layout: Layout & { table: TableName },
  readers: Readers,
  log: RowLog,
): RowReader<CleanRow[]> {
  const { table, columns } = layout;
  const { required } = schemaOf(table);
  const mapped = columns.flatMap((column) =>
    column.field ? [{ column, field: column.field, read: cellReader(table, column.field, readers) }] : [],
  );
  const columnOf = (field: string): Column | undefined => columns.find((column) => column.field === field);
  const cellOf = (cells: readonly Cell[], field: string): string => tidy(cells[columnOf(field)?.position ?? -1]);
  /** Only a table in our own form is held to our own words. */
  const clean = columns.every((column) => column.clean || !usageOf(column));
  const key = required.find((field) => ['ticker', 'index', 'currency'].includes(field));
  const events = table === 'events' ? eventReader(layout, readers, log) : undefined;
  const industry = columnOf('industry');
  const sectorColumn = columnOf('sector') ?? (industry && !clean && holdsSectors(industry) ? industry : undefined);
  const readOwn = table === 'securities' ? ownColumnReader(columns, readers.decimalMark) : undefined;
  const qualifier = columns.find(({ qualifies }) => qualifies);
  const qualifierOf = (cells: readonly Cell[]): string => (qualifier ? tidy(cells[qualifier.position]) : '');
  const rows: CleanRow[] = [];
  /** The next place on a reserve list, once its heading has been passed. */
  let reserve = 0;

  /** SUM could be a ticker, but not with the shares of all the rows above it. */
  const addsUp = ({ ticker, shares }: CleanRow): boolean =>
    /^(SUM|ALL|TOT)$/.test(String(ticker)) &&
    rows.length > 1 &&
    Math.abs(sumOf(rows, (above) => Number(above.shares ?? 0)) / Number(shares) - 1) < 1e-6;

  /** Leaves out a row whose words say that it is none of the table's. */
  const isNotOurs = (record: CleanRow, cells: readonly Cell[]): boolean => {
    const { row, ticker } = record as CleanRow & { ticker?: string };
    if (ticker === undefined) return false;
    if (table === 'securities' && kindOf(ticker) === 'index') log.leaveOut('indices', row, ticker);
    else if (table === 'securities' && !record.exchange && UNLISTED.test(squash(cellOf(cells, 'exchange'))))
      log.leaveOut('unlisted', row, ticker);
    else if (table === 'securities' && addsUp(record)) log.leaveOut('asides', row, ticker);
    else if (table === 'holdings' && !clean && isRestOrTotal(cellOf(cells, 'holder')))
      log.leaveOut('asides', row, `${ticker} ${cellOf(cells, 'holder')}`);
    else if (table === 'baskets' && isLeaver(qualifierOf(cells))) log.leaveOut('leavers', row, ticker);
    else if (table === 'statuses' && !record.status) {
      const text = cellOf(cells, 'status');
      const { word, denied } = meaningOf('statuses.status', text);
      if (!word && !denied) return false;
      log.leaveOut(
        'noStatus',
        row,
        `${ticker} ${text}`,
        denied ? onDay(ticker, undefined, AT_STAKE.status) : undefined,
      );
    } else return false;
    return true;
  };

  const complete = (record: CleanRow, cells: readonly Cell[]): void => {
    const { row, ticker, holder } = record as CleanRow & { ticker: string; holder?: string };
    if (table === 'ticks' && record.date)
      Object.assign(record, { time: `${record.date} ${String(record.time).slice(-8)}`, date: undefined });
    if (table === 'holdings' && holder && ticker && !record.holder_type && !(clean && columnOf('holder_type'))) {
      record.holder_type = wordFor('holdings.holder_type', HOLDER_TYPES, holder) ?? 'individual';
      log.remark('typedByName', row, `${holder} → ${record.holder_type}`, onDay(ticker, undefined, AT_STAKE.holder));
    }
    if (table === 'fx' && record.rate) record.rate = Number(record.rate) / (Number(qualifierOf(cells)) || 1);
    if (table !== 'securities' || !ticker) return;
    if (isLeaver(qualifierOf(cells))) record.leaves = 1;
    record.type ??= record.date === undefined ? typeByTicker(ticker) : undefined;
    if (reserve > 0) record.reserve = reserve++;
    const name = sectorColumn && record.sector !== null ? tidy(cells[sectorColumn.position]) : '';
    const { sector, mapped: isMapped } = sectorOf(name);
    if (sector) record.sector = sector;
    if (sector && (isMapped || /icb/i.test(sectorColumn?.label ?? '')))
      log.remark('mappedSectors', row, `${name} → ${sector}`);
  };

  const read = (cells: readonly Cell[], row: number): void => {
    const words = cells.map(tidy).filter(Boolean);
    if (
      table === 'securities' &&
      words.length <= 2 &&
      !words.some(parseNumber) &&
      /duphong|reservelist|reserves?$/.test(squash(words.join('')))
    )
      reserve = 1;
    const { subject } = log;
    const record: CleanRow = { file: log.file, row, ...(key && subject && !columnOf(key) ? { [key]: subject } : {}) };
    // Every cell is read, even after a fault, since each is evidence of how its column is spelt.
    let fault: [Column, Note] | undefined;
    const unknown: string[] = [];
    for (const { column, field, read: readCell } of mapped) {
      const cell = cells[column.position];
      const clears =
        table === 'securities' &&
        column.clean &&
        !['ticker', 'date'].includes(field) &&
        tidy(cell).toLowerCase() === 'none';
      const value = clears ? null : readCell(cell);
      // A vendor's own word for a sector or a type is no fault of the row.
      if (isFault(value) && value.code === 'cell.notAWord' && !clean && field !== 'status' && field !== 'family')
        unknown.push(tidy(cell));
      else if (isFault(value)) fault ??= [column, value];
      else if (value !== undefined) record[field] = value;
    }
    if (isNotOurs(record, cells)) return;
    if (fault) return log.reject(cells, row, ...fault);
    // A heading or a total may pass for a ticker, and a row of zeros for figures.
    const suspect =
      words.length <= 1 ||
      /^(TOTAL|TONG|TICKER|SYMBOL|CODE|0)$/.test(String(record.ticker)) ||
      (events && !record.date);
    if (suspect && log.setAside(cells, row)) return;
    const [whole, ...more] = events ? events.read(record, cells) : [record];
    if (!whole) return;
    complete(whole, cells);
    readOwn?.(cells, whole);
    const blank = required.find((field) => whole[field] === undefined);
    const [field, cause] = blank ? [blank, note('cell.required')] : (faultOf(table, whole) ?? []);
    if (field && cause) return log.reject(cells, row, columnOf(field) ?? field, cause);

    for (const word of unknown) log.remark('unknownWords', row, word);
    log.accept();
    if (rows.push(whole, ...more) > LIMITS.otherRows)
      throw new Refusal(note('input.tooManyRows', { file: log.file, limit: LIMITS.otherRows }));
  };
  return { read, finish: () => events?.withoutMoves(rows) ?? rows };
}
