import { useMemo, type ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../text/format';
import { heading } from '../../../text/headers/heading';
import { perLanguage } from '../../../text/language';
import { t } from '../../../text/say';
import type { HistoryView, Intraday } from '../../../workbench/page/types';
import type { ChartAxis } from '../../charts/chart-axis';
import type { Column } from '../../tables/column';
import { figureColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Answered, NoteList } from '../../controls/Feedback';
import { SelectField } from '../../controls/Fields';
import { Figures } from '../../results/Figures';
import { LinesChart } from '../../charts/LinesChart';
import { go, useAddress } from '../../state/address';
import { useQuestion } from '../../state/useQuestion';

const HOUR = 3600;
const clock = (second: number): string => new Date(second * 1000).toISOString().slice(11, 19);

const HOURS: ChartAxis = {
  ticks: (low, high) =>
    Array.from({ length: 24 }, (_, hour) => hour * HOUR).filter((second) => second >= low && second <= high),
  tick: (second) => clock(second).slice(0, 5),
  label: clock,
};

const columns = perLanguage((): Column<{ time: string; level?: number }>[] => [
  { ...heading('time'), value: (row) => row.time },
  figureColumn(heading('level'), 'points', (row) => row.level),
]);

function Session({ found: { seconds, levels, previousClose, warnings } }: { found: Intraday }): ReactNode {
  const { rows, lines } = useMemo(
    () => ({
      rows: seconds.map((second, position) => ({ time: clock(second), level: levels[position] })),
      lines: [
        { ...heading('level'), look: 0, values: levels, steps: true },
        { ...heading('previousClose'), look: 2, values: levels.map(() => previousClose) },
      ],
    }),
    [seconds, levels, previousClose],
  );
  const figures = {
    previous: previousClose,
    high: Math.max(...levels),
    low: Math.min(...levels),
    close: levels.at(-1) ?? previousClose,
  };
  return (
    <>
      <Figures
        items={(['previous', 'high', 'low', 'close'] as const).map((name) => [
          t(`intraday.${name}`),
          formatNumber(figures[name], 2),
        ])}
      />
      {warnings.length > 0 && <NoteList notes={warnings} />}
      <LinesChart label={t('intraday.about')} xs={seconds} axis={HOURS} lines={lines} height={220} />
      <DataTable title={t('tab.intraday')} rows={rows} columns={columns()} />
    </>
  );
}

export function IntradayTab({ view }: { view: HistoryView }): ReactNode {
  const answer = useQuestion('intraday', { ...view.request, day: useAddress((address) => address.params.day) });
  return (
    <Answered answer={answer}>
      {({ days, found }) =>
        found ? (
          <>
            <div className="row">
              <SelectField
                label={t('basket.day')}
                value={found.day}
                choices={days.map((day) => [day, formatDate(day)])}
                onChange={(day) => go({ day })}
              />
              <span className="muted">{t('intraday.about')}</span>
            </div>
            <Session found={found} />
          </>
        ) : (
          <p className="empty">{t('intraday.none')}</p>
        )
      }
    </Answered>
  );
}
