import { compareText, groupBy } from '../../market/basics/collections';
import type { Finding } from '../../market/schema/finding';
import type { Cell, Grid } from '../input/grid';
import { mapColumns } from '../layout/claims';
import { useOf, type Column } from '../layout/column';
import { weighSectorColumns } from '../layout/evidence';
import type { Layout } from '../layout/layout';
import type { Said } from '../rows/readers';
import { readTable } from './read-table';
import type { CleanRow } from '../rows/sheet';

/** Each row becomes an object, which is too slow for a long history. There the columns stay as not understood. */
const MOST_ROWS = 200_000;
/** These say what a company is, so that a single value holds before the sheet's first day too. */
const STANDING = ['name', 'exchange', 'type', 'listed', 'sector', 'industry', 'icb'];
const DATED = ['shares', 'free_float', 'foreign_limit', 'foreign_held', 'net_profit'];
/** Many price files have these, and they alone are not worth a second reading. */
const INCIDENTAL = ['name', 'exchange', 'type'];

/** One stock's rows, as the facts that stand throughout and then each change. */
function changesIn(rows: readonly CleanRow[], fields: readonly string[]): CleanRow[] {
  const { file, row, ticker } = rows[0]!;
  const standing = fields.filter(
    (field) => STANDING.includes(field) && new Set(rows.map((own) => own[field])).size === 1,
  );
  const last: Record<string, unknown> = {};
  const changes = rows.flatMap((own): CleanRow[] => {
    const changed = fields.filter(
      (field) => !standing.includes(field) && own[field] !== undefined && own[field] !== last[field],
    );
    const facts = Object.fromEntries(changed.map((field) => [field, own[field]]));
    Object.assign(last, facts);
    return changed.length > 0 ? [{ file, row: own.row, ticker, date: own.date, ...facts }] : [];
  });
  return [{ file, row, ticker, ...Object.fromEntries(standing.map((field) => [field, rows[0]![field]])) }, ...changes];
}

/** The sectors, counts and floats on a sheet of prices. Nothing if it has none, or if they cannot all be read. */
export async function factsBesidePrices(
  grid: Grid,
  sample: Cell[][],
  layout: Layout,
  said: Said,
  rowCount: number,
): Promise<{ columns: Column[]; rows: CleanRow[]; findings: Finding[] } | undefined> {
  const spare = layout.columns.filter((column) => useOf(column) === 'notUnderstood');
  if (spare.length === 0 || rowCount > MOST_ROWS || layout.columns.some(({ ticker, date }) => ticker ?? date))
    return undefined;
  const bare = layout.columns.map((column) => ({
    position: column.position,
    samples: column.samples,
    label: spare.includes(column) ? column.label : '',
  }));
  const facts = weighSectorColumns(mapColumns('securities', bare)).filter(
    ({ field = '', tied }) => !tied && [...STANDING, ...DATED].includes(field),
  );
  const fields = facts.map(({ field }) => field!);
  const oneDay = new Set(layout.columns.find(({ field }) => field === 'date')?.samples).size === 1;
  if (fields.every((field) => !oneDay && INCIDENTAL.includes(field))) return undefined;

  const factAt = (at: number): Column | undefined => facts.find(({ position }) => position === at);
  const columns = layout.columns.map((column) =>
    column.field === 'date' || column.field === 'ticker'
      ? { ...column, clean: false }
      : (factAt(column.position) ?? { ...column, field: undefined, clean: false }),
  );
  const read = await readTable(grid, sample, { ...layout, table: 'securities', columns }, said);
  if (read.questions.length + read.receipt.bad > 0) return undefined;
  const byDay = (read.extracts[0]!.rows as CleanRow[]).sort((a, b) => compareText(String(a.date), String(b.date)));
  return {
    columns: layout.columns.map((column) => ({ ...column, fact: factAt(column.position)?.field })),
    rows: [...groupBy(byDay, ({ ticker }) => ticker).values()].flatMap((rows) => changesIn(rows, fields)),
    findings: read.findings.filter(({ what }) => !['rows.asides', 'rows.indices'].includes(what.code)),
  };
}
