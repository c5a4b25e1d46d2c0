import { useState, type ReactNode } from 'react';
import { formatMonth } from '../../../text/format';
import { heading } from '../../../text/headers/heading';
import { required } from '../../../text/required';
import { t } from '../../../text/say';
import { formatOdds } from '../../../workbench/page/outlook-words';
import type { PastCall, ReviewRequest } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { tickerColumn } from '../../tables/columns';
import { Answered } from '../../controls/Feedback';
import { PlainTable } from '../../tables/PlainTable';
import { useQuestion } from '../../state/useQuestion';

function outcomeOf({ member, chosen }: PastCall): 'stayed' | 'left' | 'entered' | 'stayedOut' {
  if (member) return chosen ? 'stayed' : 'left';
  return chosen ? 'entered' : 'stayedOut';
}

const callColumns = (horizons: readonly number[], runs: number): Column<PastCall>[] => [
  { ...heading('review'), value: ({ month }) => formatMonth(month, 'short') },
  tickerColumn(),
  { ...heading('happened'), value: (call) => t(`outlook.outcome.${outcomeOf(call)}`) },
  ...horizons.map((months, position) => ({
    ...heading('monthsAhead', { months }),
    value: ({ odds }: PastCall) => formatOdds(required(odds[position], `the odds ${months} months ahead`), runs),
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
