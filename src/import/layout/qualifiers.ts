import type { TableName } from '../../market/schema/tables';
import { fold, squash } from '../values/text';
import type { Column } from './column';

/** A cell that says its event did not take place. */
export const isWithdrawn = (text: string): boolean =>
  /^(cancell?ed|withdrawn|void|(da |bi )?huy( bo)?)$/.test(fold(text));

/** A cell that says its stock leaves the list. */
export const isLeaver = (text: string): boolean =>
  /^(out|remov(ed?|al)|delet(ed?|ion)|dropped|excluded|(bi )?loai( bo| ra)?( khoi .*)?|ra( khoi ro)?)$/.test(
    fold(text),
  );

function qualifies(table: TableName, { label, samples }: Column): boolean {
  if (table === 'events') return samples.some(isWithdrawn) || /^(status|trangthai|tinhtrang)$/.test(squash(label));
  if (table === 'securities' || table === 'baskets') return samples.some(isLeaver);
  // Banks quote the yen by the hundred.
  return (
    table === 'fx' &&
    /^(units?|per|nominal|quantity|donvi(tinh)?|soluong)$/.test(squash(label)) &&
    samples.every((text) => /^10{0,3}$/.test(text))
  );
}

/** Marks the column, if any, that gives no field and yet changes what its rows say. */
export function withQualifier(table: TableName, columns: readonly Column[]): Column[] {
  const found = columns.find((column) => !column.field && column.samples.length > 0 && qualifies(table, column));
  return columns.map((column) => (column === found ? { ...column, qualifies: true } : column));
}
