import { lazy, Suspense, type ReactNode } from 'react';
import { formatDate } from '../../../text/format';
import { t } from '../../../text/say';
import type { ReviewView } from '../../../workbench/page/types';
import { politeTicker } from '../../../workbench/page/vocabulary';
import { Answered, Caveats, Waiting } from '../../controls/Feedback';
import { ReviewToolbar } from '../../forms/ReviewFields';
import { go, useAddress } from '../../state/address';
import { useIsSample } from '../../state/overview';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { useReviewRequest } from '../../state/useReviewRequest';
import { ReviewContext, useReviewContextValue } from '../../results/review-context';
import { DataGaps, PreviewNotice } from './result/Notices';
import { ResultStage } from './ResultStage';
import { StepRail } from './StepRail';
import { StockPanel } from './StockPanel';

const Report = lazy(async () => ({ default: (await import('./committee/Report')).Report }));
const StepView = lazy(async () => ({ default: (await import('../../steps/StepView')).StepView }));
// The sample raises no doubt, so a first visit does not fetch the checks.
const ReviewDoubts = lazy(async () => ({ default: (await import('../../results/ReviewDoubts')).ReviewDoubts }));

const choose = (stock: string): void => go({ stock }, 'replace');

function Dates({ view: { dates, moved } }: { view: ReviewView }): ReactNode {
  return (
    <dl className="dates">
      {(['data', 'capping', 'announcement', 'effective'] as const).map((date) => (
        <div key={date}>
          <dt>{moved.includes(date) ? t('review.moved', { date: t(`date.${date}`) }) : t(`date.${date}`)}</dt>
          <dd>{formatDate(dates[date])}</dd>
        </div>
      ))}
    </dl>
  );
}

function ReviewSteps({ view, pending }: { view: ReviewView; pending: boolean }): ReactNode {
  const { step: stepId, stock, view: mode } = useAddress((address) => address.params);
  const { index, stocks } = view;
  const { options } = useRulebookOptions(view.month);
  const sample = useIsSample();
  const named = stock?.toUpperCase();
  const chosen =
    (named && sample ? politeTicker(named) : named) ??
    (index.previous && !index.previous.partial ? (index.removed[0] ?? index.added[0]) : undefined) ??
    index.members[0]?.ticker;
  const context = useReviewContextValue(index, stocks, chosen, choose);
  const step = index.steps.find(({ id }) => id === stepId);
  if (mode === 'report')
    return (
      <ReviewContext value={{ ...context, chosen: undefined }}>
        <Report view={view} sample={sample} />
      </ReviewContext>
    );
  const key = `${view.request.rulebook} ${view.month} ${index.code} ${step?.id}`;
  const notices = (
    <>
      <PreviewNotice view={view} />
      <Caveats notes={view.warnings} />
      {!step && <DataGaps view={view} />}
      <Suspense>{!sample && <ReviewDoubts request={view.request} />}</Suspense>
    </>
  );
  return (
    <ReviewContext value={context}>
      <div className="walkthrough" aria-busy={pending}>
        <StepRail index={index} current={step?.id ?? 'result'} edition={options.edition} />
        <div className="stage" key={key}>
          <Suspense fallback={<Waiting />}>
            {step ? (
              <StepView step={step} view={view} notices={notices} />
            ) : (
              <ResultStage view={view} notices={notices} />
            )}
          </Suspense>
        </div>
        <StockPanel view={view} current={step?.id} />
      </div>
    </ReviewContext>
  );
}

export function ReviewPage(): ReactNode {
  const request = useReviewRequest();
  const answer = useQuestion('review', request);
  return (
    <div className="review">
      <ReviewToolbar request={request} warnings={answer.value?.warnings}>
        {answer.value && <Dates view={answer.value} />}
      </ReviewToolbar>
      <Answered answer={answer}>{(view) => <ReviewSteps view={view} pending={answer.pending} />}</Answered>
    </div>
  );
}
