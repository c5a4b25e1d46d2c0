import { type ReactNode } from 'react';
import { isOutForLackOfData, verdictOn } from '../../worker/reasons';
import { formatPercent } from '../../text/format';
import { say, t } from '../../text/say';
import type { ReviewView } from '../../worker/types';
import { BroughtForward } from '../components/BroughtForward';
import { Figures } from '../components/Figures';
import { useSupplying } from '../data/pasted';
import { hrefOf } from '../state/address';
import { AgainstRules } from './AgainstRules';
import { CloseCalls } from './CloseCalls';
import { useStanding } from './context';
import { FateTag, TickerButton } from './marks';
import { SectorShift } from './pictures/SectorShift';
import { EveryReason } from './Verdict';
import { WeightsTable } from './WeightsTable';

function Changes({ view, forPrint }: { view: ReviewView; forPrint?: boolean }): ReactNode {
  const { steps, added, removed } = view.index;
  const { stocks } = useStanding();
  if (added.length + removed.length === 0) return <p className="muted">{t('result.noChanges')}</p>;
  const line = (ticker: string, enters: boolean): ReactNode => (
    <li key={ticker}>
      <FateTag fate={enters ? 'enters' : 'leaves'} />
      <TickerButton ticker={ticker} />
      <span>
        {!enters && (forPrint || isOutForLackOfData(steps, ticker)) ? (
          <EveryReason view={view} ticker={ticker} />
        ) : (
          say(verdictOn(steps, ticker, enters))
        )}{' '}
        <small>{stocks.get(ticker)?.name}</small>
      </span>
    </li>
  );
  return (
    <ul className="changes" aria-label={t('result.changes')}>
      {added.map((ticker) => line(ticker, true))}
      {removed.map((ticker) => line(ticker, false))}
    </ul>
  );
}

export function ResultHeading({ view, children }: { view: ReviewView; children?: ReactNode }): ReactNode {
  const {
    index: { previous, weighedOn },
    name,
    month,
    kind,
    dates,
    previewOf,
  } = view;
  return (
    <header>
      <div className="row">
        <h1 className="grow">{t(`result.title.${kind}`, { index: name, month })}</h1>
        {children}
      </div>
      <p className="rule">
        {t('result.inForce', {
          effective: dates.effective,
          weighed: previewOf && previewOf < weighedOn ? previewOf : weighedOn,
        })}{' '}
        {previous && !previous.partial
          ? t('result.comparedWith', { date: previous.date })
          : t(previous ? 'result.partial' : 'result.first')}
        {(!previous || previous.partial) && (
          <>
            {' '}
            <a
              className="no-print"
              href={hrefOf('data', { rulebook: view.request.rulebook, index: view.index.code, review: month })}
              onClick={() => useSupplying.setState({ need: 'baskets' })}
            >
              {t('manual.giveBasket')}
            </a>
          </>
        )}
      </p>
    </header>
  );
}

export function Result({ view, forPrint }: { view: ReviewView; forPrint?: boolean }): ReactNode {
  const { index } = view;
  const { members, added, removed, reserve, previous, turnover } = index;
  const compared = !!previous && !previous.partial;
  const [heaviest] = members;
  return (
    <>
      <Figures
        items={[
          [t('result.members'), members.length],
          compared && [t('result.entering'), added.length],
          compared && [t('result.leaving'), removed.length],
          turnover !== undefined && [t('result.turnover'), formatPercent(turnover)],
          !!heaviest && [t('result.largest', { ticker: heaviest.ticker }), formatPercent(heaviest.weight)],
        ]}
      />
      <AgainstRules view={view} />
      <BroughtForward brought={index.broughtForward} />
      {compared && (
        <section>
          <h2>{t('result.changes')}</h2>
          <Changes view={view} forPrint={forPrint} />
        </section>
      )}
      {view.kind === 'review' && <CloseCalls view={view} />}
      {reserve.length > 0 && (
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
      )}

      {members.length > 0 && <SectorShift stocks={view.stocks} before={previous?.members ?? []} after={members} />}
      <WeightsTable index={index} closes={view.closes} forPrint={forPrint} />
    </>
  );
}
