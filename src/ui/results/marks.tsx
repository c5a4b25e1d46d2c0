import type { ReactNode } from 'react';
import { t } from '../../text/say';
import type { Outcome } from '../../workbench/page/types';
import { FATE_MARKS, useStanding, type Fate } from './review-context';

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

export function FateTag({ fate }: { fate: Fate }): ReactNode {
  return (
    <span className={`tag ${fate}`}>
      <span aria-hidden>{FATE_MARKS[fate]}</span> {t(`fate.${fate}`)}
    </span>
  );
}

/** A ticker that opens its stock's path. */
export function TickerButton({ ticker }: { ticker: string }): ReactNode {
  const { stocks, chosen, choose } = useStanding();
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
