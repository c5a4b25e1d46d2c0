import type { ReactNode } from 'react';
import { heading } from '../../../text/headers/heading';
import { perLanguage } from '../../../text/language';
import { t } from '../../../text/say';
import type { AttributionView, Contribution, HistoryView } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { figureColumn, nameColumn, sectorColumn, tickerColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Answered } from '../../controls/Feedback';
import { DateField } from '../../controls/DayInput';
import { useQuestion } from '../../state/useQuestion';
import { useZoom, zoomTo } from './useZoom';

const parts = perLanguage((): Column<Contribution>[] => [
  figureColumn(heading('meanWeight'), 'ratio', (row) => row.weight),
  figureColumn(heading('priceReturn'), 'ratio', (row) => row.price, { sign: true }),
  figureColumn(heading('totalReturn'), 'ratio', (row) => row.total, { sign: true }),
]);
const bySector = perLanguage((): Column<AttributionView['sectors'][number]>[] => [sectorColumn(), ...parts()]);
const byStock = perLanguage((): Column<AttributionView['stocks'][number]>[] => [
  tickerColumn(),
  nameColumn(),
  ...parts(),
]);

export function ContributionTab({ view: { request, days } }: { view: HistoryView }): ReactNode {
  const { period } = useZoom(days);
  const answer = useQuestion('attribution', { ...request, zoom: period });
  return (
    <>
      <div className="row">
        <DateField
          label={t('field.from')}
          value={period.from}
          min={days[0]}
          max={period.to}
          onChange={(from) => zoomTo(from, period.to)}
        />
        <DateField
          label={t('field.to')}
          value={period.to}
          min={period.from}
          max={days.at(-1)}
          onChange={(to) => zoomTo(period.from, to)}
        />
      </div>
      <Answered answer={answer}>
        {({ stocks, sectors, whole, currencyEffect }) => (
          <>
            <p>
              {t('contribution.sum', {
                from: whole.from,
                to: whole.to,
                price: whole.priceReturn,
                total: whole.totalReturn,
              })}{' '}
              {currencyEffect && t('contribution.currency', currencyEffect)}
            </p>
            <div className="halves">
              <DataTable title={t('contribution.bySector')} rows={sectors} columns={bySector()} />
              <DataTable title={t('contribution.byStock')} rows={stocks} columns={byStock()} />
            </div>
          </>
        )}
      </Answered>
    </>
  );
}
