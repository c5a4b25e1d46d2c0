import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import {
  describeNeeds,
  describeRivals,
  describeTrade,
  describeVerdict,
  formatChance,
  formatOdds,
  stepOf,
} from '../../../workbench/page/outlook-words';
import type { OutlookView, StockDetail } from '../../../workbench/page/types';
import { Answered } from '../../controls/Feedback';
import { hrefOf } from '../../state/address';
import { useFunds } from '../../state/scenarios';
import { useQuestion } from '../../state/useQuestion';
import { FanChart } from './FanChart';

function Needs({ view, ticker }: { view: OutlookView; ticker: string }): ReactNode {
  return (
    <section>
      <h3>{t('outlook.needsTitle')}</h3>
      <Answered answer={useQuestion('needs', { ...view.request, tickers: [ticker] })} quiet>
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
  const { ticker, member, stops, runs, fan } = stock;
  const funds = useFunds((state) => state.funds);
  return (
    <>
      <p className={member ? 'rule leaves' : 'rule enters'}>
        <strong>{t(member ? 'outlook.leaves' : 'outlook.enters', { odds: formatChance(stock) })}</strong>
      </p>
      <p>{[describeVerdict(view, stock), ...describeTrade(view, stock, funds)].join(' ')}</p>
      <section hidden={stops.length === 0 && stock.odds < 1}>
        <h3>{t('outlook.stoppedBy')}</h3>
        <ul className="notes">
          {stops.map((stop) => (
            <li key={stop.id}>
              {t('outlook.stopShare', { step: stepOf(stop), clause: stop.clause, share: formatOdds(stop.share, runs) })}
            </li>
          ))}
          {stops.length === 0 && <li>{t('outlook.neverStopped')}</li>}
          {describeRivals(stock).map((text) => (
            <li key={text}>{text}</li>
          ))}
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
  const answer = useQuestion('outlookStock', { ...view.request, ticker, runs: view.runs });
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
