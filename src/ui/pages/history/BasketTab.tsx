import type { ReactNode } from 'react';
import { formatNumber } from '../../../text/format';
import { heading } from '../../../text/headers/heading';
import { perLanguage } from '../../../text/language';
import { t } from '../../../text/say';
import type { BasketView, HistoryView } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { memberColumns, nameColumn, sectorColumn, tickerColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Answered } from '../../controls/Feedback';
import { DateField } from '../../controls/DayInput';
import { dayIn, go, useAddress } from '../../state/address';
import { useQuestion } from '../../state/useQuestion';
import { useZoom } from './useZoom';

type Row = BasketView['members'][number];

const columns = perLanguage((): Column<Row>[] => [
  tickerColumn(),
  nameColumn(),
  sectorColumn(),
  ...memberColumns<Row>(),
  { ...heading('remark'), value: (row) => (row.traded ? undefined : t('basket.untraded')), width: 90 },
]);

export function BasketTab({ view: { request, days } }: { view: HistoryView }): ReactNode {
  const { period } = useZoom(days);
  const day = dayIn(useAddress((address) => address.params.day)) ?? period.to;
  const answer = useQuestion('basket', { ...request, day });
  const basket = answer.value;
  return (
    <>
      <div className="row">
        <DateField
          label={t('basket.day')}
          value={day}
          min={days[0]}
          max={days.at(-1)}
          onChange={(chosen) => go({ day: chosen }, 'replace')}
        />
        {basket && (
          <span className="muted">
            {t('basket.level', {
              value: basket.level * basket.divisor,
              divisor: formatNumber(basket.divisor),
              level: basket.level,
            })}
          </span>
        )}
      </div>
      <Answered answer={answer}>
        {({ day: shown, members }) => (
          <DataTable title={t('basket.title', { day: shown })} rows={members} columns={columns()} />
        )}
      </Answered>
    </>
  );
}
