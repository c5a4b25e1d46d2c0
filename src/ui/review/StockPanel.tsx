import { lazy, Suspense, type ReactNode } from 'react';
import { findingOf, pathOf } from '../../worker/reasons';
import { capitalise, say, t } from '../../text/say';
import type { ReviewView, StepId } from '../../worker/types';
import { hrefOf, useAddress } from '../state/address';
import { useWorkbench } from '../state/workbench';
import { fateOf, useStanding } from './context';
import { FateTag, OUTCOME_MARKS } from './marks';
import { StockStatistics } from './StockStatistics';
import { Verdict } from './Verdict';

const StockPicker = lazy(async () => ({ default: (await import('../components/StockPicker')).StockPicker }));
const StockSources = lazy(async () => ({ default: (await import('./StockSources')).StockSources }));

interface Props {
  view: ReviewView;
  current: StepId | undefined;
}

function Path({ view, current, ticker }: Props & { ticker: string }): ReactNode {
  const { index, request } = view;
  const sample = useWorkbench((state) => state.overview!.sample);
  const standing = useStanding();
  const params = useAddress((address) => address.params);
  const { name, sector } = standing.stocks.get(ticker) ?? {};
  return (
    <>
      <header>
        <div className="row">
          <h2 className="grow">{ticker}</h2>
          <FateTag fate={fateOf(ticker, standing)} />
        </div>
        <p className="muted">{[name, sector && t(`sector.${sector}`)].filter(Boolean).join(' · ')}</p>
      </header>
      <Verdict view={view} ticker={ticker} />
      <ol className="path" aria-label={t('stock.path')}>
        {pathOf(index.steps, ticker).map(({ step, check }) => {
          const plain = step.kind === 'gate' && check.outcome === 'passed' && !check.reason;
          return (
            <li key={step.id} className={step.id === current ? 'current' : undefined}>
              <span className={`mark ${check.outcome}`} role="img" aria-label={t(`outcome.${check.outcome}`)}>
                {OUTCOME_MARKS[check.outcome]}
              </span>
              <div>
                <a href={hrefOf('review', { ...params, step: step.id })}>{t(`step.${step.id}`)}</a>{' '}
                <small>{step.clause}</small>
                {!plain && <p>{capitalise(say(findingOf(step, check)))}</p>}
              </div>
            </li>
          );
        })}
      </ol>
      <Suspense>{!sample && <StockSources view={view} ticker={ticker} />}</Suspense>
      <StockStatistics request={request} ticker={ticker} />
    </>
  );
}

/** The chosen stock's way through every step. */
export function StockPanel(props: Props): ReactNode {
  const { stocks, chosen, choose } = useStanding();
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
