import { useEffect, useRef, useState, type ReactNode } from 'react';
import { formatNumber, signed } from '../../../text/format';
import type { Note } from '../../../text/note';
import { itemAt } from '../../../text/required';
import { say, t } from '../../../text/say';
import type { IndexReview, StepId } from '../../../workbench/page/types';
import { useStepKeys } from '../../controls/useStepKeys';
import { go, hrefOf, useAddress, usePresenting } from '../../state/address';
import { PHASES, summariesOf, type StepSummary } from '../../results/step-summaries';

function Phase({ summaries, current }: { summaries: readonly StepSummary[]; current: StepId }): ReactNode {
  const params = useAddress((address) => address.params);
  const [unfolded, setUnfolded] = useState(false);
  const isFolded = ({ quiet, id }: StepSummary): boolean => quiet && id !== current;
  const folded = summaries.filter(isFolded).length;
  const { phase } = itemAt(summaries, 0);
  return (
    <div role="group" aria-label={t(`phase.${phase}`)}>
      {phase !== 'result' && <p className="phase">{t(`phase.${phase}`)}</p>}
      <ol>
        {summaries
          .filter((summary) => unfolded || !isFolded(summary))
          .map(({ id, count, change, idle }) => (
            <li key={id}>
              <a
                href={hrefOf('review', { ...params, step: id })}
                data-step={id}
                aria-current={id === current ? 'step' : undefined}
              >
                <span className="name">{t(`step.${id}`)}</span>
                <span className={idle ? 'change excepted' : 'change'}>
                  {idle && t('review.idle')}
                  {change !== 0 && signed(formatNumber(change))}
                </span>
                <span className="count">{count}</span>
              </a>
            </li>
          ))}
      </ol>
      {folded > 0 && (
        <button className="quiet" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          {unfolded ? t('phase.fold') : t('phase.quiet', { count: folded })}
        </button>
      )}
    </div>
  );
}

/** The steps of a review, by phase. The arrow keys also pass through those that are folded away, except when presenting. */
export function StepRail({
  index,
  current,
  edition,
}: {
  index: IndexReview;
  current: StepId;
  edition: Note;
}): ReactNode {
  const summaries: StepSummary[] = [
    ...summariesOf(index.steps),
    { id: 'result', phase: 'result', count: index.members.length, change: 0, idle: false, quiet: false },
  ];
  const presenting = usePresenting();
  const nav = useRef<HTMLElement>(null);

  useStepKeys(
    (by) => {
      const walked = summaries.filter(({ id, quiet }) => !presenting || !quiet || id === current);
      const next = walked[walked.findIndex(({ id }) => id === current) + by];
      if (next) go({ step: next.id });
    },
    { list: nav },
  );
  useEffect(() => {
    const link = nav.current?.querySelector<HTMLElement>(`[data-step="${current}"]`);
    if (nav.current?.contains(document.activeElement)) link?.focus();
    link?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [current, index]);

  return (
    <nav className="rail" aria-label={t('review.steps')} ref={nav}>
      {PHASES.map((phase) => {
        const inPhase = summaries.filter((summary) => summary.phase === phase);
        return inPhase.length > 0 && <Phase key={phase} summaries={inPhase} current={current} />;
      })}
      <p className="hint">{t('review.arrowKeys')}</p>
      <p className="hint">{say(edition)}</p>
    </nav>
  );
}
