import type { ReactNode } from 'react';
import { formatDate } from '../../text/format';
import { say, t } from '../../text/say';
import type { IndexReview } from '../../workbench/page/types';

/** What the rules applied to a stated basket before the day in question. */
export function BroughtForward({ brought }: { brought: IndexReview['broughtForward'] }): ReactNode {
  if (!brought) return null;
  const { from, through } = brought;
  return (
    <details className="brought-forward" open={through.length <= 3}>
      <summary>{t('forward.title', { from, count: through.length })}</summary>
      <ul className="notes">
        {through.map(({ date, clause, detail }, position) => (
          <li key={position}>
            <b>{formatDate(date)}</b> {say(detail)} <small>({clause})</small>
          </li>
        ))}
      </ul>
    </details>
  );
}
