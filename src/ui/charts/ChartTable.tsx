import { useMemo, type ReactNode } from 'react';
import type { Column } from '../tables/columns';
import { DataTable } from '../tables/DataTable';

interface Props {
  title: string;
  xs: readonly number[];
  lines: readonly { name: string; values: ArrayLike<number> }[];
  xTitle: string;
  formatX: (x: number) => string;
  format: (value: number) => string;
}

/** Every point of a chart, for those who cannot see it or want the figures. */
export function ChartTable({ title, xs, lines, xTitle, formatX, format }: Props): ReactNode {
  const rows = useMemo(() => xs.map((x, at) => ({ x, at })), [xs]);
  const columns = useMemo(
    (): Column<(typeof rows)[number]>[] => [
      { title: xTitle, value: ({ x }) => x, cell: ({ x }) => formatX(x), saved: ({ x }) => formatX(x) },
      ...lines.map(({ name, values }): Column<(typeof rows)[number]> => ({
        title: name,
        numeric: true,
        value: ({ at }) => values[at],
        cell: ({ at }) => (Number.isFinite(values[at]) ? format(values[at]!) : '–'),
      })),
    ],
    [lines, xTitle, formatX, format],
  );
  return <DataTable title={title} rows={rows} columns={columns} />;
}
