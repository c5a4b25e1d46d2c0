import type { Day, Month } from '../market/calendar/day';
import { note, type Note } from '../text/note';

interface OnStock {
  ticker: string;
  /** Without it, every index of the family. */
  index?: string;
  /** It holds at this review, or from this day between reviews. With neither, it holds at every review. */
  review?: Month;
  date?: Day;
  reason: string;
}

export type FigureDecision = OnStock & { action: 'float' | 'factor'; value: number };

export type StockDecision =
  (OnStock & ({ action: 'exclude' | 'include' } | { action: 'replace'; by: string })) | FigureDecision;

export type Decision =
  StockDecision | { action: 'move'; review: Month; which: 'data' | 'capping' | 'effective'; to: Day; reason: string };

export const byCommittee = ({ reason }: Decision): Note => note('decision.because', { reason });

export function decisionsAt(decisions: readonly Decision[] = [], month: Month): Decision[] {
  return decisions.filter((decision) => (decision.review ?? month) === month && !('date' in decision && decision.date));
}

/** "DGC is excluded from VN30: unusual trading" */
export function describeDecision(decision: Decision): Note {
  const { reason } = decision;
  if (decision.action === 'move')
    return note('decision.move', {
      date: note(`date.${decision.which}`),
      month: decision.review,
      to: decision.to,
      reason,
    });
  const said = { ticker: decision.ticker, index: decision.index ?? note('decision.everyIndex'), reason };
  if (decision.action === 'replace') return note('decision.replace', { ...said, by: decision.by });
  return 'value' in decision
    ? note(`decision.${decision.action}`, { ...said, value: decision.value })
    : note(`decision.${decision.action}`, said);
}
