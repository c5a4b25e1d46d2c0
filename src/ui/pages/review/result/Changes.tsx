import type { ReactNode } from 'react';
import { capitalise, say, t } from '../../../../text/say';
import { groundsOf, isOutForLackOfData, verdictOn } from '../../../../workbench/page/words';
import type { IndexReview, Member, ReviewView } from '../../../../workbench/page/types';
import { useReviewContext } from '../../../results/review-context';
import { MembershipTag, TickerButton } from '../../../results/marks';
import { EveryReason } from './Verdict';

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
  const { stocks } = useReviewContext();
  const unlisted = Math.max(0, added.length + removed.length - most);
  const largest = (tickers: string[], others: string[], among: readonly Member[]): string[] => {
    const weightOf = (ticker: string): number => among.find((member) => member.ticker === ticker)?.weight ?? 0;
    const kept = tickers
      .toSorted((a, b) => weightOf(b) - weightOf(a))
      .slice(0, Math.max(most / 2, most - others.length));
    return unlisted > 0 ? kept : tickers;
  };
  const line = (ticker: string, enters: boolean): ReactNode => (
    <li key={ticker}>
      <MembershipTag membership={enters ? 'enters' : 'leaves'} />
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
