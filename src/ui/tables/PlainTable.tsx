import type { ReactNode } from 'react';
import { cellsOf, type Column } from './columns';
import { CsvButton } from '../downloads/DownloadableFigure';

interface Props<Row> {
  title: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
}

/** A table of up to this many rows is not split between pages. */
const KEPT_TOGETHER = 12;

/** A table with every row drawn, for short lists and for print. */
export function PlainTable<Row>({ title, rows, columns }: Props<Row>): ReactNode {
  const classOf = ({ numeric }: Column<Row>): string | undefined => (numeric ? 'number' : undefined);
  return (
    <section className={rows.length > KEPT_TOGETHER ? 'plain-table' : 'plain-table whole'}>
      <div className="row">
        <h2 className="grow">{title}</h2>
        <CsvButton title={title} cells={() => cellsOf(rows, columns)} />
      </div>
      <table className="plain" aria-label={title}>
        <thead>
          <tr>
            {columns.map((column, at) => (
              <th key={at} scope="col" className={classOf(column)}>
                {column.title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, number) => (
            <tr key={number}>
              {columns.map((column, at) => (
                <td key={at} className={classOf(column)}>
                  {column.cell ? column.cell(row) : column.value(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
