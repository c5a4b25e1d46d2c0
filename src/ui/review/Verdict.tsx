import type { ReactNode } from 'react';
import { say, t } from '../../text/say';
import { verdictOn } from '../../worker/reasons';
import type { ReviewView } from '../../worker/types';
import { useAnswer } from '../state/useAnswer';

interface Props {
  view: ReviewView;
  ticker: string;
}

/** Why a stock is out. The review's own reason shows at once, and the others when the worker has tested them. */
export function EveryReason({ view: { request, index }, ticker }: Props): ReactNode {
  const { value, pending } = useAnswer('reasons', { ...request, ticker }, { afterPause: true });
  const [first = verdictOn(index.steps, ticker, false), ...others] = (!pending && value) || [];
  return (
    <>
      {say(first)}
      {others.map((other, at) => (
        <span key={at} className="further-reason">
          {say(other)}
        </span>
      ))}
    </>
  );
}

export function Verdict({ view, ticker }: Props): ReactNode {
  const { members, steps } = view.index;
  const member = members.find((candidate) => candidate.ticker === ticker);
  if (!member)
    return (
      <p className="verdict out">
        <EveryReason view={view} ticker={ticker} />
      </p>
    );
  return (
    <p className="verdict in">
      {say(verdictOn(steps, ticker, true))}. {t('stock.weight', { weight: member.weight })}
    </p>
  );
}
