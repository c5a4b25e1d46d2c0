import { useMemo, type ReactNode } from 'react';
import { heading, type Heading } from '../../text/headers/heading';
import type { Column } from '../tables/column';
import { DataTable } from '../tables/DataTable';
import type { ChartAxis } from './chart-axis';

interface Props {
  title: string;
  xs: readonly number[];
  axis: ChartAxis;
  lines: readonly (Heading & { values: ArrayLike<number> })[];
  format: (value: number) => string;
}

interface Point {
  x: number;
  position: number;
}

/** Every point of a chart, for those who cannot see it or want the figures. */
export function ChartTable({ title, xs, axis, lines, format }: Props): ReactNode {
  const rows = useMemo(() => xs.map((x, position) => ({ x, position })), [xs]);
  const columns = useMemo((): Column<Point>[] => {
    const labelOf = ({ x }: Point): string => axis.label(x);
    const lineColumns = lines.map(({ values, ...line }, place): Column<Point> => ({
      // An index may have the name of its benchmark.
      key: `${place} ${line.key}`,
      title: line.title,
      header: line.header,
      numeric: true,
      value: ({ position }) => values[position],
      cell: ({ position }) => {
        const value = values[position] ?? NaN;
        return Number.isFinite(value) ? format(value) : '–';
      },
    }));
    return [
      { ...(axis.heading ?? heading('date')), value: ({ x }) => x, cell: labelOf, exported: labelOf },
      ...lineColumns,
    ];
  }, [axis, lines, format]);
  return <DataTable title={title} rows={rows} columns={columns} />;
}
