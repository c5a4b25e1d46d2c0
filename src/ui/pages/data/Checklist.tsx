import { useEffect, useRef, type ReactNode } from 'react';
import { say, t } from '../../../text/say';
import type { ChecklistLine, ChecklistView, ReviewRequest } from '../../../workbench/page/types';
import { Answered } from '../../controls/Feedback';
import { ReviewFields } from '../../forms/ReviewFields';
import { hrefOf } from '../../state/address';
import { useIsSample } from '../../state/overview';
import type { Answer } from '../../state/useQuestion';
import { AddData } from './AddData';
import { checklistFinding } from './data-finding';
import { useOpenNeed } from '../../state/open-need';

const LOOKS = {
  there: { className: 'passed', mark: '✓' },
  partly: { className: 'excepted', mark: '◐' },
  missing: { className: 'failed', mark: '✕' },
  sample: { className: 'muted', mark: '○' },
} as const;
const MOST_NAMED = 40;

function Line({ line, view, index }: { line: ChecklistLine; view: ChecklistView; index: string }): ReactNode {
  const { need, facts, tickers } = line;
  const sample = useIsSample();
  const open = useOpenNeed((supplying) => supplying.need === need);
  const state = sample ? 'sample' : line.state;
  const name = t(`need.${need}`);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (open) item.current?.scrollIntoView({ block: 'nearest' });
  }, [open]);
  const named =
    tickers.length > MOST_NAMED
      ? t('list.moreStocks', { shown: tickers.slice(0, MOST_NAMED).join(', '), more: tickers.length - MOST_NAMED })
      : tickers.join(', ');
  return (
    <li ref={item} aria-label={name}>
      <h3>{name}</h3>
      <span className={`tag ${LOOKS[state].className}`}>
        <span aria-hidden>{LOOKS[state].mark}</span> {t(`checklist.state.${state}`)}
      </span>
      <div>
        {!sample && facts.length > 0 && <p>{facts.map(say).join(' ')}</p>}
        {!sample && tickers.length > 0 && (state === 'partly' || open) && (
          <p className="excepted">{t('checklist.couldMatter', { tickers: named })}</p>
        )}
        {(state !== 'there' || open) && (
          <p className="muted">
            {t(`without.${need}`)} {t('checklist.where', { where: t(`published.${need}`) })}
          </p>
        )}
      </div>
      <button
        aria-expanded={open}
        aria-label={t('warning.about', { subject: name, what: t(open ? 'checklist.close' : 'checklist.add') })}
        onClick={() => useOpenNeed.setState({ need: open ? undefined : need, tickers: undefined })}
      >
        {t(open ? 'checklist.close' : 'checklist.add')}
      </button>
      {open && <AddData line={line} view={view} index={index} />}
    </li>
  );
}

/** What the job in hand needs of the data, and the way to its answer. */
export function Checklist({ request, answer }: { request: ReviewRequest; answer: Answer<ChecklistView> }): ReactNode {
  const { rulebook, index, review } = request;
  const sample = useIsSample();
  const title = t('checklist.title', { index, month: review });
  return (
    <section className="card" aria-label={title}>
      <div className="row">
        <h2 className="grow nowrap">{title}</h2>
        <ReviewFields request={request} />
      </div>
      <Answered answer={answer}>
        {(view) => {
          const gaps = view.lines.filter(({ state }) => state !== 'there').length;
          return (
            <>
              <div className="row answer" aria-busy={answer.pending}>
                <p className="grow">
                  {sample && `${t('app.sample')}. `}
                  <strong>{checklistFinding(view)}</strong>{' '}
                  {!sample && view.answer && gaps > 0 && t('checklist.gaps', { count: gaps })}
                </p>
                {view.answer && (
                  <a className="button primary" href={hrefOf('review', { rulebook, index, review })}>
                    {t(view.answer.preview ? 'checklist.toPreview' : 'data.toReview')}
                  </a>
                )}
              </div>
              <ul className="checklist">
                {view.lines.map((line) => (
                  <Line key={line.need} line={line} view={view} index={index} />
                ))}
              </ul>
            </>
          );
        }}
      </Answered>
    </section>
  );
}
