import type { ReactNode } from 'react';
import { t } from '../../text/say';
import type { Outcome } from '../../workbench/page/types';
import { MEMBERSHIP_MARKS, useReviewContext, type Membership } from './review-context';

export const OUTCOME_MARKS: Record<Outcome, string> = {
  failed: '✕',
  no_data: '∅',
  excepted: '◆',
  not_tested: '?',
  passed: '✓',
};

/** The most notable first. */
export const OUTCOMES = Object.keys(OUTCOME_MARKS) as Outcome[];

export function OutcomeTag({ outcome }: { outcome: Outcome }): ReactNode {
  return (
    <span className={`tag ${outcome}`}>
      <span aria-hidden>{OUTCOME_MARKS[outcome]}</span> {t(`outcome.${outcome}`)}
    </span>
  );
}

export function MembershipTag({ membership }: { membership: Membership }): ReactNode {
  return (
    <span className={`tag ${membership}`}>
      <span aria-hidden>{MEMBERSHIP_MARKS[membership]}</span> {t(`membership.${membership}`)}
    </span>
  );
}

/** A ticker that opens its stock's path. */
export function TickerButton({ ticker }: { ticker: string }): ReactNode {
  const { stocks, chosen, choose } = useReviewContext();
  return (
    <button
      className="chip"
      aria-pressed={ticker === chosen}
      title={stocks.get(ticker)?.name}
      onClick={() => choose(ticker)}
    >
      {ticker}
    </button>
  );
}
