import { useEffect, useRef, type ReactNode } from 'react';
import { formatPercent } from '../../../text/format';
import { capitalise, say, t } from '../../../text/say';
import type { LoadSummary as Summary, ReviewRequest } from '../../../workbench/page/types';
import { Answered } from '../../controls/Feedback';
import { useIsSample } from '../../state/overview';
import { useQuestion } from '../../state/useQuestion';
import { undoLoad, useWorkbench } from '../../state/workbench';
import { FindingList } from '../../results/FindingList';

/** The rest are in the health report. */
const MOST_FINDINGS = 3;
const MOST_CHANGES_OPEN = 4;

function effectOf({ answered: [before, now], nowIn, nowOut, moves }: Summary): string {
  if (!now) return t(before ? 'change.answerGone' : 'change.noAnswer');
  if (!before) return t('change.firstAnswer');
  if (nowIn.length + nowOut.length + moves.length === 0) return t('change.sameAnswer');
  const shifts = moves.map(({ ticker, weights: [from, to] }) =>
    t('change.move', { ticker, from: formatPercent(from), to: formatPercent(to) }),
  );
  return [
    nowIn.length > 0 && t('change.nowIn', { tickers: nowIn.join(', ') }),
    nowOut.length > 0 && t('change.nowOut', { tickers: nowOut.join(', ') }),
    nowIn.length + nowOut.length === 0 && t('change.sameMembers'),
    shifts.length > 0 && t('change.moves', { moves: shifts }),
  ]
    .filter(Boolean)
    .join(' ');
}

function Changes({ changes }: { changes: Summary['data'] }): ReactNode {
  const lines = changes.map((what) => `${capitalise(say(what))}.`);
  if (lines.length <= MOST_CHANGES_OPEN) return <p>{lines.join(' ') || t('change.none')}</p>;
  return (
    <details>
      <summary>
        {lines[0]} {t('change.more', { count: lines.length - 1 })}
      </summary>
      <p>{lines.slice(1).join(' ')}</p>
    </details>
  );
}

function LastChange({ request }: { request: ReviewRequest }): ReactNode {
  const sample = useIsSample();
  return (
    <Answered answer={useQuestion('loadSummary', request)}>
      {(summary) => (
        <>
          {!sample && (
            <p>
              <strong>
                {t('change.effect', { index: request.index, month: request.review, what: effectOf(summary) })}
              </strong>
            </p>
          )}
          <Changes changes={summary.data} />
          {summary.receipts.length > 0 && <p className="muted">{summary.receipts.map(say).join(' ')}</p>}
          {summary.findings.length > 0 && <FindingList findings={summary.findings.slice(0, MOST_FINDINGS)} />}
        </>
      )}
    </Answered>
  );
}

/** What the last change of data did, to the data and to the answer, with the way back. */
export function LoadSummary({ request }: { request: ReviewRequest }): ReactNode {
  const { justChanged, earlier, dataSet } = useWorkbench();
  const card = useRef<HTMLElement>(null);
  const files = dataSet.files.map(({ id }) => id).join();
  // Whoever is correcting a sheet further down stays there.
  useEffect(() => {
    card.current?.scrollIntoView({ block: 'nearest' });
  }, [files]);
  if (!justChanged && earlier.length === 0) return null;
  return (
    <section ref={card} className="card load-summary" aria-label={t('change.title')}>
      <div className="row">
        <h2 className="grow">{t('change.title')}</h2>
        {earlier.length > 0 && <button onClick={undoLoad}>{t('change.undo')}</button>}
      </div>
      <div className="stack" aria-live="polite">
        {justChanged ? <LastChange request={request} /> : <p className="muted">{t('change.cancelled')}</p>}
      </div>
    </section>
  );
}
