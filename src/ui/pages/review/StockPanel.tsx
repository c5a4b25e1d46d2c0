import { lazy, Suspense, type ReactNode } from 'react';
import { decidingEntry, findingOf, pathOf } from '../../../workbench/page/words';
import { capitalise, t } from '../../../text/say';
import type { ReviewView, StepId } from '../../../workbench/page/types';
import { hrefOf, useAddress } from '../../state/address';
import { useIsSample } from '../../state/overview';
import { membershipOf, useReviewContext } from '../../results/review-context';
import { MembershipTag, OUTCOME_MARKS } from '../../results/marks';
import { StockStatistics } from './StockStatistics';
import { Verdict } from './result/Verdict';

const StockPicker = lazy(async () => ({ default: (await import('../../controls/StockPicker')).StockPicker }));
const StockSources = lazy(async () => ({ default: (await import('./StockSources')).StockSources }));

interface Props {
  view: ReviewView;
  current: StepId | undefined;
}

function Entries({ entries, current }: { entries: ReturnType<typeof pathOf>; current: Props['current'] }): ReactNode {
  const params = useAddress((address) => address.params);
  return (
    <ol className="path">
      {entries.map(({ step, check }) => {
        const plain = step.kind === 'gate' && check.outcome === 'passed' && !check.reason;
        return (
          <li key={step.id} className={step.id === current ? 'current' : undefined}>
            <span className={`mark ${check.outcome}`} role="img" aria-label={t(`outcome.${check.outcome}`)}>
              {OUTCOME_MARKS[check.outcome]}
            </span>
            <div>
              <a href={hrefOf('review', { ...params, step: step.id })}>{t(`step.${step.id}`)}</a>
              {!plain && (
                <p>{capitalise(t('finding.cited', { finding: findingOf(step, check), clause: step.clause }))}</p>
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

/** The step that decided comes first, then those with something to say. The plain passes are folded away. */
function Path({ view, current, ticker }: Props & { ticker: string }): ReactNode {
  const { index, request } = view;
  const sample = useIsSample();
  const context = useReviewContext();
  const params = useAddress((address) => address.params);
  const { name, sector } = context.stocks.get(ticker) ?? {};
  const deciding = decidingEntry(index.steps, ticker, context.after.has(ticker))?.step;
  const others = pathOf(index.steps, ticker).filter(({ step }) => step !== deciding);
  const notable = others.filter(({ step, check }) => step.id === current || check.outcome !== 'passed' || check.reason);
  const passed = others.filter((entry) => !notable.includes(entry));
  return (
    <>
      <header>
        <div className="row">
          <h2 className="grow">{ticker}</h2>
          <MembershipTag membership={membershipOf(ticker, context)} />
        </div>
        <p className="muted">{[name, sector && t(`sector.${sector}`)].filter(Boolean).join(' · ')}</p>
      </header>
      <Verdict view={view} ticker={ticker}>
        {deciding && (
          <a href={hrefOf('review', { ...params, step: deciding.id })}>
            {t('stock.decidedAt', { step: t(`step.${deciding.id}`) })}
          </a>
        )}
      </Verdict>
      {notable.length > 0 && <Entries entries={notable} current={current} />}
      {passed.length > 0 && (
        <details>
          <summary>{t('stock.otherSteps', { count: passed.length })}</summary>
          <Entries entries={passed} current={current} />
        </details>
      )}
      <Suspense>{!sample && <StockSources view={view} ticker={ticker} />}</Suspense>
      <StockStatistics request={request} ticker={ticker} />
    </>
  );
}

/** The chosen stock's way through every step. */
export function StockPanel(props: Props): ReactNode {
  const { stocks, chosen, choose } = useReviewContext();
  return (
    <aside className="stock-panel" aria-label={t('stock.path')}>
      <Suspense fallback={<input disabled aria-label={t('stock.find')} />}>
        <StockPicker label={t('stock.find')} stocks={stocks} onChoose={choose} />
      </Suspense>
      {chosen && stocks.has(chosen) ? (
        <Path {...props} ticker={chosen} />
      ) : (
        <p className="muted">{chosen ? t('refusal.noSuchStock', { ticker: chosen }) : t('stock.none')}</p>
      )}
    </aside>
  );
}
