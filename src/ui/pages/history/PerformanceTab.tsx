import type { ReactNode } from 'react';
import { formatPercent, signed } from '../../../text/format';
import { heading } from '../../../text/headers/heading';
import { perLanguage } from '../../../text/language';
import { required } from '../../../text/required';
import { t } from '../../../text/say';
import type { HistoryView, Performance, PerformanceView } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { dateColumn, figureColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Answered } from '../../controls/Feedback';
import { Figures } from '../../results/Figures';
import { useQuestion } from '../../state/useQuestion';
import { useZoom } from './useZoom';

const figures = perLanguage((): Column<Performance>[] => [
  dateColumn(heading('from'), (row) => row.from),
  dateColumn(heading('to'), (row) => row.to),
  figureColumn(heading('priceReturn'), 'ratio', (row) => row.priceReturn, { sign: true }),
  figureColumn(heading('totalReturn'), 'ratio', (row) => row.totalReturn, { sign: true }),
  figureColumn(heading('dividendYield'), 'ratio', (row) => row.dividendYield),
  figureColumn(heading('volatility'), 'ratio', (row) => row.volatility),
  figureColumn(heading('drawdown'), 'ratio', (row) => row.drawdown.depth),
  figureColumn(heading('turnover'), 'ratio', (row) => row.turnover),
]);
const byYear = perLanguage((): Column<PerformanceView['years'][number]>[] => [
  { ...heading('year'), value: (row) => row.year, width: 90 },
  ...figures(),
]);
const byIndex = perLanguage((): Column<PerformanceView['indices'][number]>[] => [
  { ...heading('index'), value: (row) => row.code, width: 90 },
  ...figures(),
]);

function Summary({ of }: { of: Performance }): ReactNode {
  const { yearlyReturn, volatility, drawdown, dividendYield, turnover, years } = of;
  const yearly = yearlyReturn !== undefined;
  return (
    <>
      <Figures
        items={[
          yearly && [t('performance.yearly'), signed(formatPercent(yearlyReturn))],
          volatility !== undefined && [t('performance.volatility'), formatPercent(volatility)],
          [t('performance.drawdown'), formatPercent(drawdown.depth)],
          yearly
            ? [t('performance.yearlyYield'), formatPercent((1 + dividendYield) ** (1 / years) - 1)]
            : [t('performance.yield'), formatPercent(dividendYield)],
          yearly
            ? [t('performance.yearlyTurnover'), formatPercent(turnover / years)]
            : [t('performance.turnover'), formatPercent(turnover)],
        ]}
      />
      <p className="muted">
        {t('performance.period', { from: of.from, to: of.to })}{' '}
        {drawdown.depth < 0 && t('performance.fall', { peak: drawdown.peak, trough: drawdown.trough })}{' '}
        {t('performance.method')}
      </p>
    </>
  );
}

export function PerformanceTab({ view }: { view: HistoryView }): ReactNode {
  const answer = useQuestion('performance', { ...view.request, zoom: useZoom(view.days).period });
  return (
    <Answered answer={answer}>
      {({ indices, years }) => (
        <>
          <Summary of={required(indices[0], 'the performance of the index')} />
          {indices.length > 1 && <DataTable title={t('performance.byIndex')} rows={indices} columns={byIndex()} />}
          <DataTable title={t('performance.byYear')} rows={years} columns={byYear()} />
        </>
      )}
    </Answered>
  );
}
