import { isMonth, monthOf } from '../../market/calendar/day';
import { isNumberKind, rangeFault, type ColumnKind, type NumberKind } from '../../market/schema/kinds';
import type { TableName } from '../../market/schema/tables';
import { note } from '../../text/note';
import { isErrorCell, type Cell } from '../input/grid';
import { kindOfField } from '../layout/headers';
import { anyCode, currencyCode, indexCode, tickerCode } from '../values/codes';
import { isNothing, tidy, type Reading } from '../values/text';
import { wordFor } from '../values/words';
import { PAR } from '../events/event-figures';
import type { Readers } from '../rows/readers';
import { PERCENT } from '../values/numbers';

type CellReader = (cell: Cell | undefined) => Reading<string | number>;

/** What a double holds without the dust of binary fractions. */
const EXACT_DIGITS = 15;

function numberReader(table: TableName, field: string, kind: NumberKind, readers: Readers): CellReader {
  const column = readers.number(field);
  column.bare = [];
  return (cell) => {
    const value = column.read(cell);
    if (typeof value !== 'number') return value;
    const fault = rangeFault(kind, value);
    if (fault) return fault;
    const ofPar = table === 'events' && field === 'amount' && (column.power === PERCENT || tidy(cell).endsWith('%'));
    return ofPar ? Number((value * PAR).toPrecision(EXACT_DIGITS)) : value;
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
  const kind = kindOfField(table, field);
  if (kind === 'date') return (cell) => readers.date(field).read(cell);
  if (isNumberKind(kind)) return numberReader(table, field, kind, readers);
  const read = textReader(table, field, kind, readers);
  return (cell) => {
    const text = tidy(cell);
    if (isErrorCell(text)) return note('cell.error');
    return isNothing(text) ? undefined : read(text);
  };
}
