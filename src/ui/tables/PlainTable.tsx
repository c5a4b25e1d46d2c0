import type { ReactNode } from 'react';
import { CsvButton } from '../downloads/CsvButton';
import { csvRows, type Column } from './column';
import { Table } from './Table';

interface Props<Row> {
  title: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
}

/** A table of up to this many rows is not split between pages. */
const KEPT_TOGETHER = 12;

/** A table with a title, a download and every row drawn, for short lists and for print. */
export function PlainTable<Row>({ title, rows, columns }: Props<Row>): ReactNode {
  return (
    <section className={rows.length > KEPT_TOGETHER ? 'plain-table' : 'plain-table whole'}>
      <div className="row">
        <h2 className="grow">{title}</h2>
        <CsvButton title={title} rows={() => csvRows(rows, columns)} />
      </div>
      <Table aria-label={title} rows={rows} columns={columns} />
    </section>
  );
}
