import { useMemo, type ReactNode } from 'react';
import { formatDate, formatMonth } from '../../messages/format';
import { t } from '../../messages/say';
import type { Offer, ReviewView } from '../../worker/types';
import { Answered, WarningsButton } from '../components/Feedback';
import { IndexField, RulebookField, SelectField } from '../components/Fields';
import { go, useAddress } from '../state/address';
import { useAnswer } from '../state/useAnswer';
import { useOffer } from '../state/useOffer';
import { StandingContext } from './context';
import { Funnel } from './Funnel';
import { Result } from './Result';
import { StepView } from './StepView';
import { StockPanel } from './StockPanel';

const choose = (stock: string): void => go({ stock }, 'replace');

function reviewLabel({ month, kind, preview }: Offer['reviews'][number]): string {
  return [formatMonth(month), kind === 'update' && t('review.update'), preview && t('review.preview')]
    .filter(Boolean)
    .join(' · ');
}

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
  const { step: stepId, stock } = useAddress((address) => address.params);
  const { index, stocks } = view;
  const { offer } = useOffer();
  const chosen =
    stock?.toUpperCase() ??
    (index.previous && !index.previous.partial ? (index.removed[0] ?? index.added[0]) : undefined) ??
    index.members[0]?.ticker;
  const sets = useMemo(
    () => ({ before: new Set(index.previous?.tickers), after: new Set(index.members.map(({ ticker }) => ticker)) }),
    [index],
  );
  const standing = useMemo(
    () => ({ ...sets, reserve: index.reserve, stocks, chosen, choose }),
    [sets, index, stocks, chosen],
  );
  const step = index.steps.find(({ id }) => id === stepId);
  const key = `${view.request.rulebook} ${view.month} ${index.code} ${step?.id}`;
  return (
    <StandingContext value={standing}>
      <div className="walkthrough" aria-busy={pending}>
        <Funnel index={index} current={step?.id ?? 'result'} edition={offer.edition} />
        <div className="stage" key={key}>
          {view.previewOf && (
            <p className="notice">
              {t(view.previewOf < view.dates.data ? 'review.previewNotice' : 'review.previewWeights', {
                last: view.previewOf,
              })}
            </p>
          )}
          {step ? <StepView step={step} index={index} /> : <Result view={view} />}
        </div>
        <StockPanel view={view} current={step?.id} />
      </div>
    </StandingContext>
  );
}

export function ReviewPage(): ReactNode {
  const { offers, offer, rulebook } = useOffer();
  const params = useAddress((address) => address.params);
  const request = {
    rulebook,
    index: params.index?.toUpperCase() ?? offer.indices[0]!.code,
    review: params.review ?? offer.firstReview,
  };
  const answer = useAnswer('review', request);
  return (
    <div className="review">
      <div className="toolbar">
        <RulebookField
          offers={offers}
          value={rulebook}
          onChange={(id) => go({ rulebook: id, index: undefined, review: undefined, stock: undefined })}
        />
        <IndexField offer={offer} value={request.index} onChange={(index) => go({ ...request, index })} />
        <SelectField
          label={t('field.review')}
          value={request.review}
          choices={offer.reviews.map((review) => [review.month, reviewLabel(review)] as const).reverse()}
          onChange={(review) => go({ ...request, review })}
        />
        <span className="grow" />
        {answer.value && <Dates view={answer.value} />}
        {answer.value && <WarningsButton warnings={answer.value.warnings} />}
      </div>
      <Answered answer={answer}>{(view) => <Walkthrough view={view} pending={answer.pending} />}</Answered>
    </div>
  );
}
