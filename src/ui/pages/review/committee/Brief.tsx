import type { ReactNode } from 'react';
import type { Note } from '../../../../text/note';
import { say, t } from '../../../../text/say';
import { describeQuestion, describeRulesAlone } from '../../../../workbench/page/words';
import type { ReviewView } from '../../../../workbench/page/types';
import { isCaveat } from '../../../controls/Feedback';
import { Changes, isCompared, Reserves } from '../result/Changes';
import { CloseCalls } from '../result/CloseCalls';
import { PreviewNotice } from '../result/Notices';
import { ResultHeading } from '../result/ResultHeading';
import { useQuestion } from '../../../state/useQuestion';

/** As many lines of each list as leave the whole on one A4 page. The details have the rest. */
export const MOST = { changes: 8, closeCalls: 5, questions: 4, doubts: 4 };
/** The page says these in its own words. */
const SAID_ELSEWHERE: readonly Note['code'][] = ['warning.preview', 'warning.previewWeights'];

function FirstLines({ lines, most, none }: { lines: readonly string[]; most: number; none: string }): ReactNode {
  if (lines.length === 0) return <p className="muted">{none}</p>;
  return (
    <>
      <ul className="notes clamped">
        {lines.slice(0, most).map((line) => (
          <li key={line}>
            <span>{line}</span>
          </li>
        ))}
      </ul>
      {lines.length > most && <p className="muted">{t('brief.more', { count: lines.length - most })}</p>}
    </>
  );
}

/** The report's first page, which is enough to decide on. */
export function Brief({ view, basis }: { view: ReviewView; basis: readonly string[] }): ReactNode {
  const { index, request, warnings, decisions, againstRules } = view;
  const questions = useQuestion('questions', request);
  const doubts = useQuestion('doubts', request);
  const doubted = [
    ...warnings.filter(isCaveat),
    ...(doubts.value ?? []).map(({ what }) => what),
    ...warnings.filter(({ code }) => !SAID_ELSEWHERE.includes(code)),
  ];
  return (
    <div className="brief stack">
      <ResultHeading view={view} />
      <PreviewNotice view={view} />
      {basis.length > 0 && <p className="notice">{basis.join(' ')}</p>}
      {isCompared(index) && index.added.length + index.removed.length > 0 && (
        <section>
          <h2>{t('result.changes')}</h2>
          <Changes view={view} forPrint most={MOST.changes} />
        </section>
      )}
      <Reserves reserve={index.reserve} />
      {view.kind === 'review' && <CloseCalls view={view} to={MOST.closeCalls} />}
      <section aria-busy={questions.pending}>
        <h2>{t('brief.settle')}</h2>
        {questions.value && (
          <FirstLines
            lines={questions.value.stocks.map(describeQuestion)}
            most={MOST.questions}
            none={t('decisions.noneOpen')}
          />
        )}
        {againstRules && (
          <p>
            {t('brief.decided', { count: decisions.length })} {t('decisions.alone')}: {describeRulesAlone(againstRules)}
          </p>
        )}
      </section>
      <section aria-busy={doubts.pending}>
        <h2>{t('brief.doubts')}</h2>
        <FirstLines lines={[...new Set(doubted.map(say))]} most={MOST.doubts} none={t('brief.noDoubts')} />
      </section>
    </div>
  );
}
