import { schemaOf, TABLE_NAMES, type TableName } from '../market/tables';
import { note, Refusal } from '../messages/note';
import type { Cell, Grid } from './grid';

export interface Mapping {
  table: TableName;
  /** Where each of the table's columns is in the grid. */
  positions: Map<string, number>;
  /** Headers that mean nothing to this table. */
  ignored: string[];
}

const plain = (cell: Cell): string =>
  String(cell)
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');

/** Finds the table that a header row belongs to: the one that explains most columns. The name breaks a tie. */
export function recognise(header: readonly Cell[], grid: Grid): Mapping {
  const names = header.map(plain);
  const candidates = TABLE_NAMES.map((table) => {
    const { columns, required } = schemaOf(table);
    const found = Object.keys(columns).filter((column) => names.includes(column));
    const missing = required.filter((column) => !found.includes(column));
    const hinted = plain(grid.title).includes(table);
    return { table, found, missing, score: found.length + (hinted ? 0.5 : 0) + required.length / 100 };
  }).sort((a, b) => b.score - a.score);

  const { table, found, missing, score } = candidates[0]!;
  const given = header.map((cell) => String(cell).trim()).filter(Boolean);
  // A lone ticker or date column among unknown ones is not a table of ours.
  const keysOnly = found.every((column) => column === 'ticker' || column === 'date') && given.length > found.length;
  if (found.length === 0 || (keysOnly && score % 1 < 0.5))
    throw new Refusal(note('input.unknownTable', { file: grid.name, columns: given }));
  const complete = candidates.find(
    (other) =>
      other.found.length === found.length && other.missing.length === 0 && (score % 1 < 0.5 || other.table === table),
  );
  if (!complete) throw new Refusal(note('input.missingColumns', { file: grid.name, table, columns: missing }));

  const twice = complete.found.find((column) => names.indexOf(column) !== names.lastIndexOf(column));
  if (twice) throw new Refusal(note('input.columnTwice', { file: grid.name, column: twice }));
  return {
    table: complete.table,
    positions: new Map(complete.found.map((column) => [column, names.indexOf(column)])),
    ignored: given.filter((name) => !complete.found.includes(plain(name))),
  };
}
