import type { ReactNode } from 'react';
import { note } from '../../text/note';
import { say, t } from '../../text/say';
import { verdictOn } from '../../worker/reasons';
import type { ReviewView, StockThresholds } from '../../worker/types';
import { hrefOf } from '../state/address';
import { useAnswer } from '../state/useAnswer';
import { TickerButton } from './marks';

function describeCall({ member, thresholds: [nearest] }: StockThresholds): string {
  const { lever, change: by, entering, leaving } = nearest!;
  const change = note(`close-calls.${lever === 'price' ? lever : 'volume'}.${by > 0 ? 'up' : 'down'}`, { by });
  return [
    t(member ? 'close-calls.leaves' : 'close-calls.enters', { change }),
    ...(leaving.length > 0 ? [t('close-calls.displaces', { tickers: leaving })] : []),
    ...(entering.length > 0 ? [t('close-calls.letsIn', { tickers: entering })] : []),
  ].join(' ');
}

/** Whoever passed or failed narrowly, and would have changed the basket. */
export function CloseCalls({ view: { request, index, previewOf, dates } }: { view: ReviewView }): ReactNode {
  const { value, pending } = useAnswer('closeCalls', request, { afterPause: true });
  const { rulebook, review } = request;
  return (
    <section aria-label={t('close-calls.title')}>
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
          {value.calls.map((call) => (
            <li key={call.ticker}>
              <TickerButton ticker={call.ticker} />
              <span>
                {describeCall(call)} <small>{say(verdictOn(index.steps, call.ticker, call.member))}</small>
              </span>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
