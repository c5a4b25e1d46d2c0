import { useState, type ReactNode } from 'react';
import { formatMonth } from '../../../text/format';
import { t } from '../../../text/say';
import { formatOdds } from '../../../workbench/page/outlook-words';
import type { PastCall, ReviewRequest } from '../../../workbench/page/types';
import { tickerColumn, type Column } from '../../tables/columns';
import { Answered } from '../../controls/Feedback';
import { PlainTable } from '../../tables/PlainTable';
import { useQuestion } from '../../state/useQuestion';

const membershipOf = ({ member, chosen }: PastCall): 'stayed' | 'left' | 'entered' | 'stayedOut' =>
  member ? (chosen ? 'stayed' : 'left') : chosen ? 'entered' : 'stayedOut';

const callColumns = (horizons: readonly number[], runs: number): Column<PastCall>[] => [
  { title: t('field.review'), value: ({ month }) => formatMonth(month, 'short') },
  tickerColumn(),
  { title: t('outlook.happened'), value: (call) => t(`outlook.outcome.${membershipOf(call)}`) },
  ...horizons.map((months, at) => ({
    title: t('outlook.monthsAhead', { months }),
    value: ({ odds }: PastCall) => formatOdds(odds[at]!, runs),
    numeric: true,
  })),
];

function PastCalls({ request }: { request: ReviewRequest }): ReactNode {
  const answer = useQuestion('trackRecord', request);
  return (
    <Answered answer={answer.pending ? { ...answer, value: undefined } : answer}>
      {({ reviews, horizons, runs, calls, error }) =>
        reviews.length === 0 ? (
          <p>{t('outlook.recordNone')}</p>
        ) : (
          <>
            <p>
              {t('outlook.recordScore', { reviews: reviews.length, ...error })} {t('outlook.recordCaveat')}
            </p>
            <PlainTable title={t('outlook.recordCalls')} rows={calls} columns={callColumns(horizons, runs)} />
          </>
        )
      }
    </Answered>
  );
}

export function TrackRecord({ request: { rulebook, index, scenario } }: { request: ReviewRequest }): ReactNode {
  const [wanted, setWanted] = useState(false);
  return (
    <section className="card">
      <h2>{t('outlook.record')}</h2>
      {wanted ? (
        <PastCalls request={{ rulebook, index, scenario, review: '' }} />
      ) : (
        <div className="row">
          <p className="grow muted">{t('outlook.recordAbout')}</p>
          <button onClick={() => setWanted(true)}>{t('outlook.recordRun')}</button>
        </div>
      )}
    </section>
  );
}
