import type { ReactNode } from 'react';
import { note } from '../../text/note';
import { t } from '../../text/say';
import { chanceOfChange, describeNeeds, describeVerdict, formatOdds } from '../../worker/outlook-words';
import type { OutlookView, StockDetail } from '../../worker/types';
import { Answered } from '../components/Feedback';
import { hrefOf } from '../state/address';
import { useAnswer } from '../state/useAnswer';
import { FanChart } from './FanChart';

function Needs({ view, ticker }: { view: OutlookView; ticker: string }): ReactNode {
  return (
    <section>
      <h3>{t('outlook.needsTitle')}</h3>
      <Answered answer={useAnswer('needs', { ...view.request, tickers: [ticker] })} quiet>
        {(all) => (
          <p>
            {all.flatMap(describeNeeds).join(' ')} <small>{t('outlook.needsMethod')}</small>
          </p>
        )}
      </Answered>
    </section>
  );
}

function Reasons({ view, stock }: { view: OutlookView; stock: StockDetail }): ReactNode {
  const { ticker, member, stops, pushedOutBy, fan } = stock;
  return (
    <>
      <p className={member ? 'rule leaves' : 'rule enters'}>
        <strong>{t(member ? 'outlook.leaves' : 'outlook.enters', { odds: formatOdds(chanceOfChange(stock)) })}</strong>
      </p>
      <p>{describeVerdict(view, stock)}</p>
      <section hidden={stops.length === 0 && stock.odds < 1}>
        <h3>{t('outlook.stoppedBy')}</h3>
        <ul className="notes">
          {stops.map(({ id, clause, share, byRank }) => (
            <li key={id}>
              {t('outlook.stopShare', {
                step: note(byRank ? 'outlook.rank' : `step.${id}`),
                clause,
                share: formatOdds(share),
              })}
            </li>
          ))}
          {stops.length === 0 && <li>{t('outlook.neverStopped')}</li>}
          {pushedOutBy.length > 0 && <li>{t('outlook.pushedOut', { tickers: pushedOutBy })}</li>}
        </ul>
      </section>
      <Needs view={view} ticker={ticker} />
      {fan && <FanChart fan={fan} asOf={view.asOf} />}
    </>
  );
}

/** What decides one stock. */
export function StockOdds({ view, ticker }: { view: OutlookView; ticker: string }): ReactNode {
  const { rulebook, index, review } = view.request;
  const answer = useAnswer('outlookStock', { ...view.request, ticker, runs: view.runs });
  return (
    <>
      <h2>
        {ticker} <small>{view.labels.get(ticker)?.name}</small>
      </h2>
      <Answered answer={answer} quiet>
        {(stock) => <Reasons view={view} stock={stock} />}
      </Answered>
      <a href={hrefOf('what-if', { rulebook, index, review, tab: 'facts', stock: ticker })}>{t('outlook.editFacts')}</a>
    </>
  );
}
