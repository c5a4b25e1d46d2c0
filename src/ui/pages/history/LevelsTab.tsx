import { useMemo, type ReactNode } from 'react';
import { t } from '../../../text/say';
import type { HistoryView } from '../../../workbench/page/types';
import { dateColumn, figureColumn, type Column } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { useZoom } from './useZoom';

/** The figures behind the chart. */
export function LevelsTab({ view }: { view: HistoryView }): ReactNode {
  const { first, last } = useZoom(view.days);
  const rows = useMemo(() => Array.from({ length: last - first + 1 }, (_, at) => ({ at: first + at })), [first, last]);
  const columns = useMemo(
    (): Column<{ at: number }>[] => [
      dateColumn(t('column.date'), ({ at }) => view.days[at]),
      ...[view, ...view.others].flatMap((index) =>
        (['price', 'totalReturn'] as const).map((kind) =>
          figureColumn(t(`line.${kind}`, { index: index.code }), 'points', ({ at }: { at: number }) => index[kind][at]),
        ),
      ),
      figureColumn(t('column.divisor'), 'count', ({ at }) => view.divisor[at], { width: 146 }),
    ],
    [view],
  );
  return <DataTable title={t('tab.levels')} rows={rows} columns={columns} />;
}
