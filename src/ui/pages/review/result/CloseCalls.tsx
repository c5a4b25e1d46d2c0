import type { ReactNode } from 'react';
import { capitalise, say, t } from '../../../../text/say';
import { describeCall, groundsOf, verdictOn } from '../../../../workbench/page/words';
import type { ReviewView } from '../../../../workbench/page/types';
import { hrefOf } from '../../../state/address';
import { useQuestion } from '../../../state/useQuestion';
import { TickerButton } from '../../../results/marks';

interface Props {
  view: ReviewView;
  /** The part of the list to show, where a paper splits it. */
  from?: number;
  to?: number;
}

/** Whoever passed or failed narrowly, and would have changed the basket. */
export function CloseCalls({ view: { request, index, previewOf, dates }, from = 0, to = Infinity }: Props): ReactNode {
  const { value, pending } = useQuestion('closeCalls', request, { priority: 'background' });
  const { rulebook, review } = request;
  if (from > 0 && (value?.calls.length ?? 0) <= from) return null;
  return (
    <section aria-label={t('close-calls.title')} aria-busy={pending}>
      <div className="row">
        <h2 className="grow">{t('close-calls.title')}</h2>
        {previewOf && previewOf < dates.data && (
          <a className="no-print" href={hrefOf('outlook', { rulebook, index: index.code, review })}>
            {t('close-calls.seeOdds')}
          </a>
        )}
      </div>
      {pending || !value ? (
        <p className="muted">{pending && t('app.working')}</p>
      ) : value.calls.length === 0 ? (
        <p className="muted">{t('close-calls.none', value)}</p>
      ) : (
        <ul className="changes close-calls">
          {value.calls.slice(from, to).map((call) => (
            <li key={call.ticker}>
              <TickerButton ticker={call.ticker} />
              <span>
                {describeCall(call)}{' '}
                {![...index.added, ...index.removed].includes(call.ticker) && (
                  <small>{capitalise(say(groundsOf(verdictOn(index.steps, call.ticker, call.member))))}</small>
                )}
              </span>
            </li>
          ))}
        </ul>
      )}
      {value && value.calls.length > to && (
        <p className="muted">{t('brief.more', { count: value.calls.length - to })}</p>
      )}
    </section>
  );
}
