import { compareText, groupBy, required } from '../../market/basics/collections';
import type { AnyDescriptor } from '../../market/schema/column-descriptor';
import { descriptorIn } from '../../market/schema/facts';
import type { Finding } from '../../market/schema/finding';
import type { Cell, Grid } from '../input/grid';
import { mapColumns } from '../layout/claims';
import { usageOf, type Column } from '../layout/column';
import { weighSectorColumns } from '../layout/evidence';
import type { Layout } from '../layout/layout';
import type { Said } from '../rows/readers';
import { readTable } from './read-table';
import type { CleanRow } from '../rows/sheet';

/** Each row becomes an object, which is too slow for a long history. There the columns stay as not understood. */
const MOST_ROWS = 200_000;

const besidePrices = (field: string): AnyDescriptor['besidePrices'] => descriptorIn('securities', field)?.besidePrices;

/** One stock's rows, as the facts that stand throughout and then each change. */
function changesIn(rows: readonly CleanRow[], fields: readonly string[]): CleanRow[] {
  const first = required(rows[0], 'the first row of a stock');
  const { file, ticker } = first;
  const standing = fields.filter(
    (field) => besidePrices(field) !== 'dated' && rows.every((row) => row[field] === first[field]),
  );
  const latest: Record<string, unknown> = {};
  const changes = rows.flatMap((row): CleanRow[] => {
    const changed = fields.filter(
      (field) => !standing.includes(field) && row[field] !== undefined && row[field] !== latest[field],
    );
    const facts = Object.fromEntries(changed.map((field) => [field, row[field]]));
    Object.assign(latest, facts);
    return changed.length > 0 ? [{ file, row: row.row, ticker, date: row.date, ...facts }] : [];
  });
  const standingFacts = Object.fromEntries(standing.map((field) => [field, first[field]]));
  return [{ file, row: first.row, ticker, ...standingFacts }, ...changes];
}

/** The sectors, counts and floats on a sheet of prices. Nothing if it has none, or if they cannot all be read. */
export async function factsBesidePrices(
  grid: Grid,
  sample: Cell[][],
  layout: Layout,
  said: Said,
  rowCount: number,
): Promise<{ columns: Column[]; rows: CleanRow[]; findings: Finding[] } | undefined> {
  const spare = layout.columns.filter((column) => usageOf(column) === 'notUnderstood');
  if (spare.length === 0 || rowCount > MOST_ROWS || layout.columns.some(({ ticker, date }) => ticker ?? date))
    return undefined;
  const bare = layout.columns.map((column) => ({
    position: column.position,
    samples: column.samples,
    label: spare.includes(column) ? column.label : '',
  }));
  const facts = weighSectorColumns(mapColumns('securities', bare)).filter(
    ({ field = '', tied }) => !tied && besidePrices(field),
  );
  const fields = facts.flatMap(({ field }) => field ?? []);
  const oneDay = new Set(layout.columns.find(({ field }) => field === 'date')?.samples).size === 1;
  if (fields.every((field) => !oneDay && besidePrices(field) === 'incidental')) return undefined;

  const factAt = (position: number): Column | undefined => facts.find((fact) => fact.position === position);
  const columns = layout.columns.map((column) =>
    column.field === 'date' || column.field === 'ticker'
      ? { ...column, clean: false }
      : (factAt(column.position) ?? { ...column, field: undefined, clean: false }),
  );
  const read = await readTable(grid, sample, { ...layout, table: 'securities', columns }, said);
  if (read.questions.length + read.receipt.bad > 0) return undefined;
  const extract = required(read.extracts[0], 'the table that was read');
  const byDay = (extract.rows as CleanRow[]).sort((a, b) => compareText(String(a.date), String(b.date)));
  return {
    columns: layout.columns.map((column) => ({ ...column, fact: factAt(column.position)?.field })),
    rows: [...groupBy(byDay, ({ ticker }) => ticker).values()].flatMap((rows) => changesIn(rows, fields)),
    findings: read.findings.filter(({ what }) => !['rows.asides', 'rows.indices'].includes(what.code)),
  };
}
