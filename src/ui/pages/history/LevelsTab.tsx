import { useMemo, type ReactNode } from 'react';
import { heading } from '../../../text/headers/heading';
import { t } from '../../../text/say';
import type { HistoryView } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { dateColumn, figureColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { useZoom } from './useZoom';
import { levelHeading } from '../../charts/level-heading';

/** A day, by its position in the history. */
interface Row {
  position: number;
}

/** The figures behind the chart. */
export function LevelsTab({ view }: { view: HistoryView }): ReactNode {
  const { first, last } = useZoom(view.days);
  const rows = useMemo(
    () => Array.from({ length: last - first + 1 }, (_, offset) => ({ position: first + offset })),
    [first, last],
  );
  const columns = useMemo(
    (): Column<Row>[] => [
      dateColumn(heading('date'), ({ position }) => view.days[position]),
      ...[view, ...view.others].flatMap((index) =>
        (['price', 'totalReturn'] as const).map((kind) =>
          figureColumn<Row>(levelHeading(index.code, kind), 'points', ({ position }) => index[kind][position]),
        ),
      ),
      figureColumn(heading('divisor'), 'count', ({ position }) => view.divisor[position], { width: 146 }),
    ],
    [view],
  );
  return <DataTable title={t('tab.levels')} rows={rows} columns={columns} />;
}
