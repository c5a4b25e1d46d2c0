import type { ReactNode } from 'react';
import { toShown } from '../../text/format';
import type { Heading } from '../../text/headers/heading';
import type { Unit } from '../../text/note';
import type { CsvRows } from '../downloads/CsvButton';

type Value = string | number | undefined;

/** All that there is to say of a column. The page's table and its CSV file are both made from it. */
export interface Column<Row> extends Heading {
  /** What the column is sorted and searched by. */
  value: (row: Row) => Value;
  /** What is shown, where that is not the value itself. */
  cell?: (row: Row) => ReactNode;
  /** What is downloaded, where that is not the value itself. */
  exported?: (row: Row) => Value;
  /** The unit that the heading names, in whose scale the column is downloaded. */
  unit?: Unit;
  /** Keeps the column out of the download, or off the page. */
  only?: 'page' | 'download';
  numeric?: boolean;
  /** In pixels, in a `DataTable`. Columns without a width share what is left. */
  width?: number;
  /** In a `Table`, its cells name their rows. */
  rowHeader?: boolean;
  /** In a `Table`, its cells have this class. */
  className?: string | ((row: Row) => string | undefined);
  /** In a `Table`, the title of the column before it stands over both. */
  sharesTitle?: boolean;
}

export const shownColumns = <Row>(columns: readonly Column<Row>[]): Column<Row>[] =>
  columns.filter(({ only }) => only !== 'download');

export const contentOf = <Row>(row: Row, { cell, value }: Column<Row>): ReactNode => (cell ?? value)(row);

function exportedCell<Row>(row: Row, { value, exported = value, unit }: Column<Row>): Value {
  const cell = exported(row);
  if (typeof cell !== 'number') return cell;
  if (!Number.isFinite(cell)) return undefined;
  return unit ? toShown(cell, unit) : cell;
}

const exportedColumns = <Row>(columns: readonly Column<Row>[]): Column<Row>[] =>
  columns.filter(({ only }) => only !== 'page');

/** The rows as they download: figures in full, in the units that their headers name. */
export function csvBody<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): CsvRows {
  const exported = exportedColumns(columns);
  return rows.map((row) => exported.map((column) => exportedCell(row, column)));
}

/** A table as it downloads, headers first. */
export function csvRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): CsvRows {
  return [exportedColumns(columns).map(({ header }) => header), ...csvBody(rows, columns)];
}
