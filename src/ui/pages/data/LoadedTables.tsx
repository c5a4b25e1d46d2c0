import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../text/format';
import { heading } from '../../../text/headers/heading';
import { t } from '../../../text/say';
import type { DataView } from '../../../workbench/page/types';
import { DownloadableFigure } from '../../downloads/DownloadableFigure';
import { csvRows, type Column } from '../../tables/column';
import { Table } from '../../tables/Table';

type Row = DataView['tables'][number];

const columns = (): Column<Row>[] => [
  {
    ...heading('table'),
    rowHeader: true,
    value: ({ table }) => `${table} ${t(`table.${table}`)}`,
    cell: ({ table }) => (
      <>
        {table} <small>{t(`table.${table}`)}</small>
      </>
    ),
  },
  { ...heading('rows'), numeric: true, value: ({ rows }) => (rows === 0 ? t('data.none') : formatNumber(rows)) },
  { ...heading('stocks'), numeric: true, value: ({ stocks }) => (stocks ? formatNumber(stocks) : undefined) },
  { ...heading('from'), numeric: true, value: ({ first }) => first && formatDate(first) },
  { ...heading('to'), numeric: true, value: ({ last }) => last && formatDate(last) },
];

export function LoadedTables({ tables }: { tables: DataView['tables'] }): ReactNode {
  const title = t('data.tables');
  return (
    <section className="card">
      <h2>{title}</h2>
      <DownloadableFigure title={title} className="" image={false} csv={() => csvRows(tables, columns())}>
        <Table
          aria-label={title}
          rows={tables}
          columns={columns()}
          rowClass={({ rows }) => (rows === 0 ? 'muted' : undefined)}
        />
      </DownloadableFigure>
    </section>
  );
}
