import { useEffect, useRef, type ReactNode } from 'react';
import type { Note } from '../../text/note';
import { say, t } from '../../text/say';
import type { IndexReview, StepId } from '../../worker/types';
import { useStepKeys } from '../components/useStepKeys';
import { go, hrefOf, useAddress } from '../state/address';

interface Rung {
  id: StepId;
  clause: string;
  count: number;
  /** How many more or fewer stocks there are after the step. */
  change: number;
  /** No stock could be tested. */
  idle?: boolean;
}

function rungsOf({ steps, members }: IndexReview): Rung[] {
  const rungs = steps.map(({ id, clause, remaining, checks }, at) => ({
    id,
    clause,
    idle: checks.length > 0 && checks.every(({ outcome }) => outcome === 'not_tested'),
    count: remaining,
    change: remaining - (steps[at - 1]?.remaining ?? remaining),
  }));
  return [...rungs, { id: 'result', clause: '', count: members.length, change: 0 }];
}

export function Funnel({ index, current, edition }: { index: IndexReview; current: StepId; edition: Note }): ReactNode {
  const params = useAddress((address) => address.params);
  const rungs = rungsOf(index);
  const widest = Math.max(1, ...rungs.map(({ count }) => count));
  const nav = useRef<HTMLElement>(null);

  useStepKeys(
    (by) => {
      const next = rungs[rungs.findIndex(({ id }) => id === current) + by];
      if (next) go({ step: next.id });
    },
    { list: nav },
  );
  useEffect(() => {
    const link = nav.current?.querySelector<HTMLElement>(`[data-step="${current}"]`);
    if (nav.current?.contains(document.activeElement)) link?.focus();
    link?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [current]);

  return (
    <nav className="funnel" aria-label={t('review.steps')} ref={nav}>
      <ol>
        {rungs.map(({ id, clause, count, change, idle }) => (
          <li key={id}>
            <a
              href={hrefOf('review', { ...params, step: id })}
              data-step={id}
              aria-current={id === current ? 'step' : undefined}
            >
              <span className="name">
                {t(`step.${id}`)} <small>{clause}</small>
              </span>
              <span className="change">
                {idle && t('review.idle')}
                {change !== 0 && `${change < 0 ? '−' : '+'}${Math.abs(change)}`}
              </span>
              <span className="count">{count}</span>
              <i style={{ width: `${(100 * count) / widest}%` }} />
            </a>
          </li>
        ))}
      </ol>
      <p className="hint">{t('review.arrowKeys')}</p>
      <p className="hint edition">{say(edition)}</p>
    </nav>
  );
}
