import { lazy, Suspense, type ReactNode } from 'react';
import { formatDate } from '../../text/format';
import { t } from '../../text/say';
import type { ReviewView } from '../../worker/types';
import { Answered, Caveats, WarningsButton } from '../components/Feedback';
import { ReviewFields } from '../components/ReviewFields';
import { go, useAddress } from '../state/address';
import { useAnswer } from '../state/useAnswer';
import { useRulebookOptions } from '../state/useRulebookOptions';
import { useReviewRequest } from '../state/useReviewRequest';
import { useWorkbench } from '../state/workbench';
import { StandingContext, useStandingOf } from './context';
import { Funnel } from './Funnel';
import { ResultStage } from './ResultStage';
import { StepView } from './StepView';
import { StockPanel } from './StockPanel';

const Report = lazy(async () => ({ default: (await import('../committee/Report')).Report }));
// The sample raises no doubt, so a first visit does not fetch the checks.
const ReviewDoubts = lazy(async () => ({ default: (await import('../data/ReviewDoubts')).ReviewDoubts }));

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

function Walkthrough({ view, pending }: { view: ReviewView; pending: boolean }): ReactNode {
  const { step: stepId, stock, view: mode } = useAddress((address) => address.params);
  const { index, stocks } = view;
  const { options } = useRulebookOptions(view.month);
  const chosen =
    stock?.toUpperCase() ??
    (index.previous && !index.previous.partial ? (index.removed[0] ?? index.added[0]) : undefined) ??
    index.members[0]?.ticker;
  const standing = useStandingOf(index, stocks, chosen, choose);
  const step = index.steps.find(({ id }) => id === stepId);
  const sample = useWorkbench((state) => state.overview!.sample);
  if (mode === 'report')
    return (
      <StandingContext value={{ ...standing, chosen: undefined }}>
        <Report view={view} sample={sample} />
      </StandingContext>
    );
  const key = `${view.request.rulebook} ${view.month} ${index.code} ${step?.id}`;
  return (
    <StandingContext value={standing}>
      <div className="walkthrough" aria-busy={pending}>
        <Funnel index={index} current={step?.id ?? 'result'} edition={options.edition} />
        <div className="stage" key={key}>
          <Caveats notes={view.warnings} />
          <Suspense>{!sample && <ReviewDoubts request={view.request} />}</Suspense>
          {view.previewOf && (
            <p className="notice">
              {t(view.previewOf < view.dates.data ? 'review.previewNotice' : 'review.previewWeights', {
                last: view.previewOf,
              })}
            </p>
          )}
          {step ? <StepView step={step} index={index} /> : <ResultStage view={view} />}
        </div>
        <StockPanel view={view} current={step?.id} />
      </div>
    </StandingContext>
  );
}

export function ReviewPage(): ReactNode {
  const request = useReviewRequest();
  const answer = useAnswer('review', request);
  return (
    <div className="review">
      <div className="toolbar">
        <ReviewFields request={request} />
        <span className="grow" />
        {answer.value && <Dates view={answer.value} />}
        {answer.value && <WarningsButton warnings={answer.value.warnings} />}
      </div>
      <Answered answer={answer}>{(view) => <Walkthrough view={view} pending={answer.pending} />}</Answered>
    </div>
  );
}
