import { isMonth, monthOf } from '../../market/day';
import { schemaOf, type ColumnKind, type NumberKind, type TableName } from '../../market/tables';
import { typeByTicker } from '../../market/tickers';
import { note, Refusal, type Note } from '../../text/note';
import type { Cell } from '../grid';
import { fieldsOf } from '../layout/headers';
import type { Layout } from '../layout/layout';
import type { Column } from '../layout/mapping';
import { LIMITS } from '../limits';
import { anyCode, currencyCode, indexCode, kindOf, tickerCode } from '../values/codes';
import { parseNumber } from '../values/numbers';
import { isFault, isNothing, squash, tidy, type Reading } from '../values/text';
import { wordFor } from '../values/words';
import { completeEvent, eventTypeOf, PAR } from './event-rows';
import type { Readers } from './readers';
import { faultOf } from './row-checks';
import type { RowLog } from './row-log';
import type { CleanRow } from './sheet';

type CellReader = (cell: Cell | undefined) => Reading<string | number>;

const RANGES: Record<
  NumberKind,
  [test: (value: number) => boolean, fault: 'notARatio' | 'notAPlace' | 'notPositive' | 'negative' | 'notANumber']
> = {
  ratio: [(value) => value >= 0 && value <= 1, 'notARatio'],
  place: [(value) => Number.isInteger(value) && value > 0, 'notAPlace'],
  positive: [(value) => value > 0, 'notPositive'],
  amount: [(value) => value >= 0, 'negative'],
  number: [Number.isFinite, 'notANumber'],
};

function numberReader(table: TableName, field: string, kind: NumberKind, readers: Readers): CellReader {
  const column = readers.number(field);
  column.bare = [];
  const [inRange, fault] = RANGES[kind];
  return (cell) => {
    const value = column.read(cell);
    if (typeof value !== 'number') return value;
    if (!inRange(value)) return note(`cell.${fault}`);
    const ofPar = table === 'events' && field === 'amount' && (column.power === -2 || tidy(cell).endsWith('%'));
    return ofPar ? Number((value * PAR).toPrecision(15)) : value;
  };
}

function textReader(
  table: TableName,
  field: string,
  kind: ColumnKind,
  readers: Readers,
): (text: string) => Reading<string> {
  // An event's type may need its other columns, and is settled with the row.
  if (table === 'events' && field === 'type') return (text) => text;
  if (typeof kind !== 'string')
    return (text) => wordFor(`${table}.${field}`, kind, text) ?? note('cell.notAWord', { words: kind.join(', ') });
  if (kind === 'month') {
    return (text) => {
      const month = text
        .replace(/^(\d\d?)[/.-](\d{4})$/, '$2-$1')
        .replace(/^(\d{4})[/.-](\d)$/, '$1-0$2')
        .replace('/', '-');
      const day = isMonth(month) ? month : readers.date(field).read(text);
      return typeof day === 'string' ? monthOf(day) : note('cell.notAMonth');
    };
  }
  if (kind === 'time') {
    return (text) => {
      const moment = readers.date(field).moment(text);
      if (typeof moment !== 'object' || 'code' in moment || !moment.clock) return note('cell.notATime');
      const day = (moment.day ?? moment.either) ? readers.date(field).read(text) : '';
      return typeof day === 'string' ? `${day} ${moment.clock}`.trim() : day;
    };
  }
  if (field === 'index') return (text) => indexCode(text) ?? text.toUpperCase();
  if (field === 'currency') return (text) => currencyCode(text) ?? text.toUpperCase();
  if (kind === 'code')
    return (text) => (table === 'securities' ? anyCode(text) : tickerCode(text)) ?? note('cell.notACode');
  // A spreadsheet drops an ICB code's leading zero. Our CSV puts an apostrophe before text that would run as a formula.
  return (text) =>
    field === 'icb'
      ? text.replace(/[.,]0$|[., ](?=\d{3}$)/g, '').replace(/^\d{3}$/, '0$&')
      : text.replace(/^'(?=[=+\-@])/, '');
}

function cellReader(table: TableName, field: string, readers: Readers): CellReader {
  const kind = fieldsOf(table)[field]!;
  if (kind === 'date') return (cell) => readers.date(field).read(cell);
  if (typeof kind === 'string' && kind in RANGES) return numberReader(table, field, kind as NumberKind, readers);
  const read = textReader(table, field, kind, readers);
  return (cell) => {
    const text = tidy(cell);
    return isNothing(text) ? undefined : read(text);
  };
}

/** Reads any table but the prices, as one object a row. */
export function recordReader(
  layout: Layout & { table: TableName },
  readers: Readers,
  log: RowLog,
): { rows: CleanRow[]; read: (cells: readonly Cell[], row: number) => void } {
  const { table, subject } = layout;
  const { required } = schemaOf(table);
  const mapped = layout.columns.flatMap((column) =>
    column.field ? [{ column, field: column.field, read: cellReader(table, column.field, readers) }] : [],
  );
  const columnOf = (field: string): Column | string => mapped.find((entry) => entry.field === field)?.column ?? field;
  const clean = mapped.every(({ column }) => column.clean);
  const key = required.find((field) => ['ticker', 'index', 'currency'].includes(field));
  const rates = readers.number('ratio');
  rates.bare = [];
  const rows: CleanRow[] = [];
  /** The next place on a reserve list, once its heading has been passed. */
  let reserve = 0;

  const asEvent = (record: CleanRow, cells: readonly Cell[], row: number): CleanRow | undefined => {
    const type = eventTypeOf(record);
    const words = String(record.kind ?? record.type ?? record.description ?? '');
    if (type === undefined && clean)
      log.reject(
        cells,
        row,
        columnOf('type'),
        record.type
          ? note('cell.notAWord', { words: (schemaOf(table).columns.type as string[]).join(', ') })
          : note('cell.required'),
      );
    else if (type === undefined || type === 'none') log.remark(type ? 'noActions' : 'unknownEvents', row, words);
    else if (type === 'cash_dividend' && record.amount === 0 && !clean && !record.ratio)
      log.remark('noActions', row, '0');
    else return completeEvent(record, type, rates);
    return undefined;
  };

  const read = (cells: readonly Cell[], row: number): void => {
    const words = cells.map(tidy).filter(Boolean);
    if (
      words.length <= 2 &&
      !words.some(parseNumber) &&
      /duphong|reservelist|reserves?$/.test(squash(words.join(''))) &&
      table === 'securities'
    )
      reserve = 1;
    let record: CleanRow | undefined = {
      file: log.file,
      row,
      ...(key && subject && typeof columnOf(key) === 'string' ? { [key]: subject } : {}),
    };
    // Every cell is read, even after a fault, since each is evidence of how its column is spelt.
    let fault: [Column, Note] | undefined;
    for (const { column, field, read: readCell } of mapped) {
      const cell = cells[column.position];
      const clears =
        table === 'securities' &&
        column.clean &&
        !['ticker', 'date'].includes(field) &&
        tidy(cell).toLowerCase() === 'none';
      const value = clears ? null : readCell(cell);
      // A vendor's own word for a sector or a type is no fault of the row.
      if (isFault(value) && value.code === 'cell.notAWord' && !column.clean && !required.includes(field))
        log.remark('unknownWords', row, tidy(cell));
      else if (isFault(value)) fault ??= [column, value];
      else if (value !== undefined) record[field] = value;
    }
    if (fault) return log.reject(cells, row, ...fault);
    if (
      table === 'securities' &&
      (words.length === 1 || /^(TOTAL|TONG|TICKER|SYMBOL|CODE)$/.test(String(record.ticker))) &&
      log.isAside(cells, row)
    )
      return;
    if (table === 'events' && words.length > 0 && !(record = asEvent(record, cells, row))) return;
    const blank = required.find((field) => record[field] === undefined);
    const [field, cause] = blank ? [blank, note('cell.required')] : (faultOf(table, record) ?? []);
    if (field && cause) return log.reject(cells, row, columnOf(field), cause);

    if (table === 'ticks' && record.date)
      Object.assign(record, { time: `${record.date} ${String(record.time).slice(-8)}`, date: undefined });
    if (table === 'securities') {
      if (kindOf(String(record.ticker)) === 'index') return log.remark('indices', row, String(record.ticker));
      record.type ??= record.date === undefined ? typeByTicker(String(record.ticker)) : undefined;
      if (reserve > 0) record.reserve = reserve++;
    }
    if (rows.push(record) > LIMITS.otherRows)
      throw new Refusal(note('input.tooManyRows', { file: log.file, limit: LIMITS.otherRows }));
  };
  return { rows, read };
}
