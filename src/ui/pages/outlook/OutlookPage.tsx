import { least } from 'd3-array';
import { useState, type ReactNode } from 'react';
import { say, t } from '../../../text/say';
import {
  contenders,
  describeLimits,
  describeVerdict,
  headlineOf,
  standingOf,
} from '../../../workbench/page/outlook-words';
import type { OutlookView } from '../../../workbench/page/types';
import { DateField } from '../../controls/DayInput';
import { Answered, Caveats } from '../../controls/Feedback';
import { Headline } from '../../results/Headline';
import { ReviewToolbar } from '../../forms/ReviewFields';
import { StockPicker } from '../../controls/StockPicker';
import { Doubts } from '../../results/Doubts';
import { MembershipTag } from '../../results/marks';
import { go, hrefOf, useAddress } from '../../state/address';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { FlowsTable } from './FlowsTable';
import { NoteView } from './NoteView';
import { OddsBars } from './OddsBars';
import { StockOdds } from './StockOdds';
import { TrackRecord } from './TrackRecord';
import { useOutlook, useOutlookRequest, type Refining } from './useOutlook';

function Refinement({ done, stopped, setStopped }: Refining): ReactNode {
  return (
    done < 1 && (
      <span className="row">
        <progress value={done} aria-label={t('app.working')} />
        <button onClick={() => setStopped(!stopped)}>{t(stopped ? 'outlook.resume' : 'outlook.stop')}</button>
      </span>
    )
  );
}

function Limits({ view }: { view: OutlookView }): ReactNode {
  const limits = describeLimits(view);
  return (
    limits.length > 0 && (
      <section>
        <h2>{t(view.daysLeft > 0 ? 'outlook.limits' : 'pack.warnings')}</h2>
        <ul className="notes">
          {limits.map((limit) => (
            <li key={limit}>{limit}</li>
          ))}
        </ul>
      </section>
    )
  );
}

function Odds({ view, children }: { view: OutlookView; children: ReactNode }): ReactNode {
  const named = useAddress((address) => address.params.stock)?.toUpperCase();
  const all = contenders(view);
  // The most doubtful outsider, as the first paths show it, so that the panel does not change under the reader.
  const [first] = useState(
    () => (least(all, ({ member, odds }) => Number(member) + Math.abs(odds - 0.5)) ?? view.stocks.at(-1))?.ticker,
  );
  const chosen = named ?? first;
  return (
    <div className="beside outlook">
      <div className="card">
        <OddsBars view={view} members={false} chosen={chosen} />
        {view.hasBasket && <OddsBars view={view} members chosen={chosen} />}
        <Limits view={view} />
      </div>
      <aside className="card">
        <StockPicker label={t('outlook.another')} stocks={view.labels} onChoose={(stock) => go({ stock }, 'replace')} />
        {chosen && <StockOdds key={chosen} view={view} ticker={chosen} />}
      </aside>
      {children}
    </div>
  );
}

function Settled({ view }: { view: OutlookView }): ReactNode {
  const { rulebook, index, review } = view.request;
  return (
    <div className="card">
      <ul className="changes" aria-label={t('result.changes')}>
        {(view.hasBasket ? contenders(view) : []).map((stock) => (
          <li key={stock.ticker}>
            <MembershipTag membership={stock.member ? 'leaves' : 'enters'} />
            <strong>{stock.ticker}</strong>
            {describeVerdict(view, stock)}
          </li>
        ))}
      </ul>
      <Limits view={view} />
      <a href={hrefOf('review', { rulebook, index, review })}>{t('outlook.seeSteps')}</a>
    </div>
  );
}

export function OutlookPage(): ReactNode {
  const request = useOutlookRequest();
  const params = useAddress((address) => address.params);
  const { options } = useRulebookOptions(request.review);
  const refining = useOutlook(request);
  const { history } = options;
  const { answer } = refining;
  const record = <TrackRecord key={`${request.rulebook} ${request.index}`} request={request} />;
  return (
    <>
      <ReviewToolbar request={request} warnings={answer.value?.warnings}>
        {history && (
          <DateField
            label={t('outlook.asOf')}
            value={request.asOf ?? history.to}
            min={history.from}
            max={history.to}
            onChange={(asOf) => go({ asOf }, 'replace')}
          />
        )}
        {request.asOf && <button onClick={() => go({ asOf: undefined })}>{t('outlook.latest')}</button>}
      </ReviewToolbar>
      <div className={params.view === 'note' ? undefined : 'page stack'}>
        <Answered answer={answer} quiet>
          {(view) =>
            params.view === 'note' ? (
              <NoteView view={view}>
                <Refinement {...refining} />
              </NoteView>
            ) : (
              <>
                <Headline
                  subject={t(view.daysLeft > 0 ? 'outlook.title' : 'outlook.resultTitle', {
                    index: view.name,
                    month: view.month,
                  })}
                  finding={headlineOf(view)}
                  actions={
                    <>
                      <Refinement {...refining} />
                      <a className="button" href={hrefOf('outlook', { ...params, view: 'note' })}>
                        {t('paper.note')}
                      </a>
                    </>
                  }
                >
                  <p className="muted">{standingOf(view)}</p>
                </Headline>
                <Caveats notes={[...view.caveats, ...view.warnings]} />
                <Doubts doubts={view.doubts} />
                {view.daysLeft > 0 ? <Odds view={view}>{record}</Odds> : <Settled view={view} />}
                <FlowsTable view={view} />
                {view.daysLeft <= 0 && record}
                <p className="muted">{say(options.edition)}</p>
              </>
            )
          }
        </Answered>
      </div>
    </>
  );
}
