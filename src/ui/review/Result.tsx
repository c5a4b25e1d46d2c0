import { useMemo, type ReactNode } from 'react';
import { verdictOn } from '../../messages/explain';
import { formatPercent } from '../../messages/format';
import { capitalise, say, t } from '../../messages/say';
import type { Check, IndexReview, ReviewView } from '../../worker/types';
import { Figures } from '../components/Figures';
import { useStanding } from './context';
import { FateTag, TickerButton } from './marks';
import { SectorShift } from './pictures/SectorShift';
import { WeightsTable } from './WeightsTable';

function Changes({ index: { steps, added, removed } }: { index: IndexReview }): ReactNode {
  const { stocks } = useStanding();
  if (added.length + removed.length === 0) return <p className="muted">{t('result.noChanges')}</p>;
  const line = (ticker: string, enters: boolean): ReactNode => (
    <li key={ticker}>
      <FateTag fate={enters ? 'enters' : 'leaves'} />
      <TickerButton ticker={ticker} />
      <span>
        {say(verdictOn(steps, ticker, enters))} <small>{stocks.get(ticker)?.name}</small>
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

function Flags({ index }: { index: IndexReview }): ReactNode {
  const { after, reserve } = useStanding();
  const flagged = useMemo(
    () =>
      index.steps.flatMap(({ clause, checks }) =>
        (checks as Check[]).filter((check) => check.forCommittee).map((check) => ({ clause, ...check })),
      ),
    [index],
  ).filter(({ ticker, outcome }) => outcome === 'failed' || after.has(ticker) || reserve.includes(ticker));
  if (flagged.length === 0) return null;
  return (
    <section>
      <h2>{t('result.forCommittee')}</h2>
      <ul className="changes">
        {flagged.map(({ ticker, clause, reason }) => (
          <li key={ticker + clause}>
            <span className="tag excepted">{clause}</span>
            <TickerButton ticker={ticker} />
            <span>{reason && capitalise(say(reason))}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Result({ view }: { view: ReviewView }): ReactNode {
  const { index, name, month, kind, dates } = view;
  const { members, added, removed, reserve, previous, turnover, weighedOn } = index;
  const compared = !!previous && !previous.partial;
  const [heaviest] = members;
  return (
    <>
      <header>
        <h1>{t(`result.title.${kind}`, { index: name, month })}</h1>
        <p className="rule">
          {t('result.inForce', {
            effective: dates.effective,
            weighed: view.previewOf && view.previewOf < weighedOn ? view.previewOf : weighedOn,
          })}{' '}
          {compared
            ? t('result.comparedWith', { date: previous.date })
            : t(previous ? 'result.partial' : 'result.first')}
        </p>
      </header>
      <Figures
        items={[
          [t('result.members'), members.length],
          compared && [t('result.entering'), added.length],
          compared && [t('result.leaving'), removed.length],
          turnover !== undefined && [t('result.turnover'), formatPercent(turnover)],
          !!heaviest && [t('result.largest', { ticker: heaviest.ticker }), formatPercent(heaviest.weight)],
        ]}
      />
      {compared && (
        <section>
          <h2>{t('result.changes')}</h2>
          <Changes index={index} />
        </section>
      )}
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
      <Flags index={index} />
      {members.length > 0 && <SectorShift stocks={view.stocks} before={previous?.members ?? []} after={members} />}
      <WeightsTable index={index} />
    </>
  );
}
