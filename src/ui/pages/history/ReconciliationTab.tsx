import { useMemo, type ReactNode } from 'react';
import { formatNumber, signed } from '../../../text/format';
import { heading } from '../../../text/headers/heading';
import { perLanguage } from '../../../text/language';
import { required } from '../../../text/required';
import { say, t } from '../../../text/say';
import type { Comparison, HistoryView, Reconciliation } from '../../../workbench/page/types';
import { DAYS } from '../../charts/chart-axis';
import type { Column } from '../../tables/column';
import { dateColumn, figureColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Answered } from '../../controls/Feedback';
import { Figures } from '../../results/Figures';
import { LinesChart } from '../../charts/LinesChart';
import { useQuestion } from '../../state/useQuestion';

const errors = perLanguage((): Column<Comparison>[] => [
  dateColumn(heading('date'), (day) => day.date),
  figureColumn(heading('published'), 'points', (day) => day.published),
  figureColumn(heading('computed'), 'points', (day) => day.computed),
  figureColumn(heading('difference'), 'points', (day) => day.difference, { sign: true, digits: 3 }),
]);
const jumps = perLanguage((): Column<Reconciliation['jumps'][number]>[] => [
  ...errors(),
  figureColumn(heading('jump'), 'points', (day) => day.jump, { sign: true, digits: 3 }),
  { ...heading('jumpCauses'), value: (day) => day.causes.map(say).join(' ') },
]);

const points = (value: number): string => formatNumber(value, 3);

function Differences({ found }: { found: Reconciliation }): ReactNode {
  const { days, scaled, unpriced, meanError, largest } = found;
  const chart = useMemo(() => {
    const price = { ...heading('priceReturn'), look: 0, values: days.map((day) => day.difference) };
    const total = {
      ...heading('totalReturnLevel'),
      look: 1,
      values: days.map((day) => day.totalReturnDifference ?? NaN),
    };
    return {
      xs: days.map((day) => Date.parse(day.date)),
      lines: total.values.some(Number.isFinite) ? [price, total] : [price],
    };
  }, [days]);
  const worstDay = required(largest[0], 'the day of the largest difference');
  const firstDay = required(days[0], 'the first day compared');
  const lastDay = days.at(-1) ?? firstDay;
  return (
    <>
      <Figures
        items={[
          [t('reconciliation.largestError'), signed(points(worstDay.difference))],
          [t('reconciliation.meanError'), points(meanError)],
          [t('reconciliation.lastError'), signed(points(lastDay.difference))],
        ]}
      />
      <p className="muted">
        {t('reconciliation.about', { count: days.length })}{' '}
        {scaled && t('reconciliation.scaled', { day: firstDay.date })}{' '}
        {unpriced.length > 0 && t('reconciliation.unpriced', { days: unpriced })}
      </p>
      <LinesChart label={t('reconciliation.difference')} axis={DAYS} height={170} {...chart} />
      {found.jumps.length > 0 ? (
        <DataTable title={t('reconciliation.jumps')} rows={found.jumps} columns={jumps()} />
      ) : (
        <p>{t('reconciliation.noJumps')}</p>
      )}
      <DataTable title={t('reconciliation.largest')} rows={largest} columns={errors()} />
    </>
  );
}

export function ReconciliationTab({ view }: { view: HistoryView }): ReactNode {
  const answer = useQuestion('reconciliation', view.request);
  return (
    <Answered answer={answer}>
      {({ found }) => (found ? <Differences found={found} /> : <p className="empty">{t('reconciliation.none')}</p>)}
    </Answered>
  );
}
