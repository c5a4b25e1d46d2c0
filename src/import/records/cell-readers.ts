import { isMonth, monthOf } from '../../market/calendar/day';
import type { ColumnKind, NumberKind, TableName } from '../../market/schema/tables';
import { note } from '../../text/note';
import { isErrorCell, type Cell } from '../input/grid';
import { fieldsOf } from '../layout/headers';
import { anyCode, currencyCode, indexCode, tickerCode } from '../values/codes';
import { isNothing, tidy, type Reading } from '../values/text';
import { wordFor } from '../values/words';
import { PAR } from '../events/event-figures';
import type { Readers } from '../rows/readers';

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

export function cellReader(table: TableName, field: string, readers: Readers): CellReader {
  const kind = fieldsOf(table)[field]!;
  if (kind === 'date') return (cell) => readers.date(field).read(cell);
  if (typeof kind === 'string' && kind in RANGES) return numberReader(table, field, kind as NumberKind, readers);
  const read = textReader(table, field, kind, readers);
  return (cell) => {
    const text = tidy(cell);
    if (isErrorCell(text)) return note('cell.error');
    return isNothing(text) ? undefined : read(text);
  };
}
