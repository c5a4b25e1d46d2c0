import { useMemo, type ReactNode } from 'react';
import { formatFigure, formatLimit, formatNumber } from '../../../../text/format';
import { heading } from '../../../../text/headers/heading';
import { capitalise, say, t } from '../../../../text/say';
import type { Difference, ReviewView } from '../../../../workbench/page/types';
import type { Column } from '../../../tables/column';
import { tickerColumn } from '../../../tables/columns';
import { Answered, NoteList } from '../../../controls/Feedback';
import { StockTable } from '../../../results/StockTable';
import { hrefOf, useAddress, type Params } from '../../../state/address';
import { useQuestion } from '../../../state/useQuestion';

function shown({ what, ...sides }: Difference, side: 'ours' | 'official'): string {
  const value = sides[side];
  if (what === 'member') return t(value ? 'thresholds.in' : 'thresholds.out');
  if (value === undefined) return '–';
  if (what === 'factor')
    return formatFigure({ value, unit: 'factor', against: sides[side === 'ours' ? 'official' : 'ours'] });
  return what === 'float' ? formatLimit(value, 'ratio') : formatNumber(value);
}

const columnsOf = (params: Params): Column<Difference>[] => [
  tickerColumn(),
  { ...heading('what'), value: ({ what }) => t(`difference.${what}`), width: 76 },
  ...(['ours', 'official'] as const).map((side): Column<Difference> => ({
    ...heading(side),
    numeric: true,
    width: 104,
    value: (row) => row[side],
    cell: (row) => shown(row, side),
  })),
  {
    ...heading('why'),
    value: ({ why }) => capitalise(say(why)),
    cell: ({ why, step, ticker }) => (
      <>
        {capitalise(say(why))}{' '}
        {step && (
          <a
            href={hrefOf('review', { ...params, step: step.id, stock: ticker })}
            onClick={(event) => event.stopPropagation()}
          >
            {t(`step.${step.id}`)}
          </a>
        )}
      </>
    ),
  },
];

export function AnnouncementTab({ view: { request, index, dates } }: { view: ReviewView }): ReactNode {
  const answer = useQuestion('announcement', request);
  const params = useAddress((address) => address.params);
  const columns = useMemo(() => columnsOf(params), [params]);
  return (
    <Answered answer={answer}>
      {({ found }) =>
        found ? (
          <>
            <p className={found.differences.length === 0 ? 'verdict in' : 'verdict out'}>
              {found.differences.length === 0
                ? t('announcement.agrees')
                : t('announcement.differs', { count: found.differences.length })}{' '}
              {t('announcement.compared', { date: found.date, ...found.compared })}
            </p>
            {found.remarks.length > 0 && <NoteList notes={found.remarks} />}
            {found.differences.length > 0 && (
              <StockTable title={t('announcement.differences')} rows={found.differences} columns={columns} />
            )}
          </>
        ) : (
          <p className="empty">
            {t('announcement.none', { index: index.code, effective: dates.effective })}{' '}
            <a href={hrefOf('data')}>{t('announcement.load')}</a>
          </p>
        )
      }
    </Answered>
  );
}
