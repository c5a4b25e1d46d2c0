import { Fragment, lazy, Suspense, useState, type ReactNode } from 'react';
import { describeMembers, groundsOf, isOutForLackOfData, reviewHeadline, verdictOn } from '../../worker/reasons';
import { capitalise, say, t } from '../../text/say';
import type { IndexReview, Member, ReviewView } from '../../worker/types';
import { BroughtForward } from '../components/BroughtForward';
import { Waiting } from '../components/Feedback';
import { Headline } from '../components/Headline';
import { useStepKeys } from '../components/useStepKeys';
import { useSupplying } from '../data/pasted';
import { hrefOf, usePresenting } from '../state/address';
import { AgainstRules } from './AgainstRules';
import { CloseCalls } from './CloseCalls';
import { useStanding } from './context';
import { FateTag, TickerButton } from './marks';
import { Funnel } from './pictures/Funnel';
import { SectorShift, WeightShift } from './pictures/Shifts';
import { EveryReason } from './Verdict';

// It is below the fold, and its libraries are large.
const WeightsTable = lazy(async () => ({ default: (await import('./WeightsTable')).WeightsTable }));

const MOST_PRESENTED = 12;

export const isCompared = ({ previous }: IndexReview): boolean => !!previous && !previous.partial;

/** Who enters and leaves, and why. Of more than `most`, it lists the largest. */
export function Changes({
  view,
  forPrint,
  most = Infinity,
}: {
  view: ReviewView;
  forPrint?: boolean;
  most?: number;
}): ReactNode {
  const { steps, added, removed, members, previous } = view.index;
  const { stocks } = useStanding();
  const unlisted = Math.max(0, added.length + removed.length - most);
  const largest = (tickers: string[], others: string[], among: readonly Member[]): string[] => {
    const weightOf = (ticker: string): number => among.find((own) => own.ticker === ticker)?.weight ?? 0;
    const kept = tickers
      .toSorted((a, b) => weightOf(b) - weightOf(a))
      .slice(0, Math.max(most / 2, most - others.length));
    return unlisted > 0 ? kept : tickers;
  };
  const line = (ticker: string, enters: boolean): ReactNode => (
    <li key={ticker}>
      <FateTag fate={enters ? 'enters' : 'leaves'} />
      <TickerButton ticker={ticker} />
      <span>
        {!enters && (forPrint || isOutForLackOfData(steps, ticker)) ? (
          <EveryReason view={view} ticker={ticker} />
        ) : (
          capitalise(say(groundsOf(verdictOn(steps, ticker, enters))))
        )}{' '}
        <small>{stocks.get(ticker)?.name}</small>
      </span>
    </li>
  );
  return (
    <>
      <ul className="changes" aria-label={t('result.changes')}>
        {largest(added, removed, members).map((ticker) => line(ticker, true))}
        {largest(removed, added, previous?.members ?? []).map((ticker) => line(ticker, false))}
      </ul>
      {unlisted > 0 && <p className="muted">{t('brief.moreChanges', { count: unlisted })}</p>}
    </>
  );
}

export function ResultHeading({ view, actions }: { view: ReviewView; actions?: ReactNode }): ReactNode {
  const { index, name, month, kind, dates, previewOf } = view;
  const { previous, weighedOn, members } = index;
  return (
    <Headline
      subject={[t(`result.title.${kind}`, { index: name, month }), previewOf && t('review.preview')]
        .filter(Boolean)
        .join(' · ')}
      finding={reviewHeadline(index)}
      actions={actions}
    >
      <p className="muted">
        {describeMembers(members)}{' '}
        {t('result.inForce', {
          effective: dates.effective,
          weighed: previewOf && previewOf < weighedOn ? previewOf : weighedOn,
        })}{' '}
        {!previewOf && weighedOn > dates.capping && `${t('result.weighedLate')} `}
        {isCompared(index) && t('result.comparedWith', previous!)}
      </p>
      {!isCompared(index) && (
        <p className="notice">
          {t(previous ? 'result.partial' : 'result.first')}{' '}
          <a
            className="no-print"
            href={hrefOf('data', { rulebook: view.request.rulebook, index: index.code, review: month })}
            onClick={() => useSupplying.setState({ need: 'baskets' })}
          >
            {t('manual.giveBasket')}
          </a>
        </p>
      )}
    </Headline>
  );
}

export function Reserves({ reserve }: { reserve: readonly string[] }): ReactNode {
  return (
    reserve.length > 0 && (
      <section className="row">
        <h2>{t('step.reserves')}</h2>
        <ol className="chips numbered" aria-label={t('step.reserves')}>
          {reserve.map((ticker) => (
            <li key={ticker}>
              <TickerButton ticker={ticker} />
            </li>
          ))}
        </ol>
      </section>
    )
  );
}

export function ResultPictures({ view: { index, stocks } }: { view: ReviewView }): ReactNode {
  const sides = { before: index.previous?.members ?? [], after: index.members };
  return (
    <div className="pictures">
      <WeightShift {...sides} />
      <SectorShift stocks={stocks} {...sides} />
      <Funnel index={index} />
    </div>
  );
}

export function Result({ view }: { view: ReviewView }): ReactNode {
  const { index, kind, warnings } = view;
  const presenting = usePresenting();
  const parts = [
    <>
      <AgainstRules view={view} />
      <BroughtForward brought={index.broughtForward} />
      {isCompared(index) && <Changes view={view} most={presenting ? MOST_PRESENTED : undefined} />}
      <Reserves reserve={index.reserve} />
    </>,
    <ResultPictures key="pictures" view={view} />,
    ...(kind === 'review' ? [<CloseCalls key="calls" view={view} />] : []),
  ];
  // Presented, each part is a slide of its own.
  const [slide, setSlide] = useState(0);
  useStepKeys((by) => setSlide(slide + by), { ahead: presenting ? [-1, 1].filter((by) => parts[slide + by]) : [] });
  if (presenting) return parts[slide];
  return (
    <>
      {parts.map((part, at) => (
        <Fragment key={at}>{part}</Fragment>
      ))}
      <Suspense fallback={<Waiting />}>
        <WeightsTable index={index} closes={view.closes} />
      </Suspense>
      {warnings.map(
        (own) =>
          own.code === 'warning.floatsDisagree' && (
            <p key={own.code} className="notice">
              {say(own)}
            </p>
          ),
      )}
    </>
  );
}
