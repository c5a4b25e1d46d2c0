import type { ReactNode } from 'react';
import { capitalise, say, t } from '../../../../text/say';
import { groundsOf, verdictOn } from '../../../../workbench/page/words';
import type { ReviewView } from '../../../../workbench/page/types';
import { useQuestion } from '../../../state/useQuestion';

interface Props {
  view: ReviewView;
  ticker: string;
}

/** Why a stock is out. The review's own reason shows at once, and the others when the worker has tested them. */
export function EveryReason({ view: { request, index }, ticker }: Props): ReactNode {
  const { value, pending } = useQuestion('reasons', { ...request, ticker }, { priority: 'background' });
  const [first = verdictOn(index.steps, ticker, false), ...others] = (!pending && value) || [];
  return (
    <>
      {capitalise(say(groundsOf(first)))}
      {others.map((other, position) => (
        <span key={position} className="further-reason">
          {say(other)}
        </span>
      ))}
    </>
  );
}

export function Verdict({ view, ticker, children }: Props & { children: ReactNode }): ReactNode {
  const { members, steps } = view.index;
  const member = members.find((candidate) => candidate.ticker === ticker);
  return (
    <div className={member ? 'verdict in' : 'verdict out'}>
      {children}
      <p>
        {member ? (
          `${capitalise(say(groundsOf(verdictOn(steps, ticker, true))))}. ${t('stock.weight', member)}`
        ) : (
          <EveryReason view={view} ticker={ticker} />
        )}
      </p>
    </div>
  );
}
