import { useState, type ReactNode } from 'react';
import { describeMembers, groundsOf, isOutForLackOfData, reviewHeadline, verdictOn } from '../../worker/reasons';
import { capitalise, say, t } from '../../text/say';
import type { IndexReview, Member, ReviewView } from '../../worker/types';
import { BroughtForward } from '../components/BroughtForward';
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
import { WeightsTable } from './WeightsTable';

const MOST_PRESENTED = 6;

export const isCompared = ({ previous }: IndexReview): boolean => !!previous && !previous.partial;

/** Who enters and leaves, and why. With `most`, the largest of each. */
export function Changes({ view, forPrint, most }: { view: ReviewView; forPrint?: boolean; most?: number }): ReactNode {
  const { steps, added, removed, members, previous } = view.index;
  const { stocks } = useStanding();
  const largest = (tickers: string[], among: readonly Member[]): string[] => {
    const weightOf = (ticker: string): number => among.find((own) => own.ticker === ticker)?.weight ?? 0;
    return most ? tickers.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, most) : tickers;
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
    <ul className="changes" aria-label={t('result.changes')}>
      {largest(added, members).map((ticker) => line(ticker, true))}
      {largest(removed, previous?.members ?? []).map((ticker) => line(ticker, false))}
    </ul>
  );
}

export function PreviewNotice({ view: { previewOf: last, dates } }: { view: ReviewView }): ReactNode {
  return (
    last && (
      <p className="notice">{t(last < dates.data ? 'review.previewNotice' : 'review.previewWeights', { last })}</p>
    )
  );
}

export function ResultHeading({ view, actions }: { view: ReviewView; actions?: ReactNode }): ReactNode {
  const { index, name, month, kind, dates, previewOf } = view;
  const { previous, weighedOn, members } = index;
  return (
    <Headline
      subject={t(`result.title.${kind}`, { index: name, month })}
      finding={reviewHeadline(index)}
      actions={actions}
    >
      <p className="muted">
        {describeMembers(members)}{' '}
        {t('result.inForce', {
          effective: dates.effective,
          weighed: previewOf && previewOf < weighedOn ? previewOf : weighedOn,
        })}{' '}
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
  const { index } = view;
  const presenting = usePresenting();
  // Presented, the pictures are a slide of their own.
  const [pictured, setPictured] = useState(false);
  useStepKeys(() => setPictured(!pictured), { ahead: presenting ? [pictured ? -1 : 1] : [] });
  if (presenting && (pictured || !isCompared(index))) return <ResultPictures view={view} />;
  return (
    <>
      <AgainstRules view={view} />
      <BroughtForward brought={index.broughtForward} />
      {isCompared(index) && <Changes view={view} most={presenting ? MOST_PRESENTED : undefined} />}
      <Reserves reserve={index.reserve} />
      {!presenting && (
        <>
          <ResultPictures view={view} />
          {view.kind === 'review' && <CloseCalls view={view} />}
          <WeightsTable index={index} closes={view.closes} />
        </>
      )}
    </>
  );
}
