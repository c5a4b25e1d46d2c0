import { schemaOf, TABLE_NAMES, type TableName } from '../../market/schema/tables';
import { isErrorCell, type Cell } from '../input/grid';
import { kindOf } from '../values/codes';
import { isNothing, tidy } from '../values/text';
import { mapColumns } from './claims';
import type { Column } from './column';
import { scoreOf, type Candidate } from './scores';

export interface Mapping extends Candidate {
  score: number;
}

export function missingFields(table: TableName, columns: readonly Column[], subject: string | undefined): string[] {
  const has = (field: string): boolean =>
    columns.some(
      (column) =>
        column.field === field ||
        (field === 'ticker' && column.ticker) ||
        (field === 'date' && column.date !== undefined),
    );
  const supplied = (field: string): boolean => {
    if (field === 'ticker') return subject !== undefined && table !== 'securities' && table !== 'baskets';
    if (field === 'index' || field === 'currency')
      return subject !== undefined && table !== 'baskets' && kindOf(subject) === field;
    if (field === 'type') return ['amount', 'cash', 'kind', 'description'].some(has);
    if (field === 'holder_type') return has('holder') && (has('percent') || has('shares'));
    // Volumes may come on a sheet of their own.
    return field === 'close' && ['volume', 'value', 'put_through_volume', 'put_through_value'].some(has);
  };
  const lacksLevel = table === 'levels' && !has('level') && !has('total_return');
  return [
    ...schemaOf(table).required.filter((field) => !has(field) && !supplied(field)),
    ...(lacksLevel ? ['level'] : []),
  ];
}

/** Every table that a header could belong to, best first. */
export function candidatesFor(
  unmapped: readonly Column[],
  titles: readonly string[],
  subject: string | undefined,
): Mapping[] {
  return TABLE_NAMES.map((table) => {
    const columns = mapColumns(table, unmapped);
    const candidate = { table, columns, missing: missingFields(table, columns, subject) };
    return { ...candidate, score: scoreOf(candidate, titles) };
  })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
}

/** The cells of a column that are tried against a field. */
const SAMPLES = 40;

export function columnsUnder(labels: readonly string[], rows: readonly Cell[][]): Column[] {
  return labels.map((label, position) => {
    const samples: string[] = [];
    for (let at = 0; at < rows.length && samples.length < SAMPLES; at++) {
      const text = tidy(rows[at]?.[position]);
      if (!isNothing(text) && !isErrorCell(text) && text !== label) samples.push(text);
    }
    return { position, label, samples };
  });
}
