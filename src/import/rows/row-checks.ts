import { EVENT_NEEDS, type EventRow, type Row, type StatusRow, type TableName } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';

/** What is wrong with a row whose cells are each fine, and the column to look at. */
export function faultOf(table: TableName, row: object): [column: string, cause: Note] | undefined {
  if (table === 'events') {
    const event = row as EventRow;
    const needs: readonly (keyof EventRow)[] =
      event.type === 'capital_return' && (event.held ?? event.received)
        ? ['amount', 'held', 'received']
        : EVENT_NEEDS[event.type];
    const missing = needs.find((column) => event[column] === undefined);
    if (missing) return [missing, note('cell.eventNeeds', { type: event.type })];
    if (event.type === 'repurchase' && Number(event.shares) <= 0) return ['shares', note('cell.notPositive')];
  }
  if (table === 'statuses') {
    const { from, to } = row as StatusRow;
    if (to !== undefined && to < from) return ['to', note('cell.endsBeforeStart', { from })];
  }
  if (table === 'levels') {
    const { level, total_return: total } = row as Row<'levels'>;
    if (level === undefined && total === undefined) return ['level', note('cell.required')];
  }
  if (table === 'holdings') {
    const { percent, shares } = row as Row<'holdings'>;
    if (percent === undefined && shares === undefined) return ['percent', note('cell.percentOrShares')];
  }
  return undefined;
}
