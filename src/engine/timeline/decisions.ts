import type { Day, Month } from '../../market/day';
import { note, type Note } from '../../text/note';
import { fails, gate, joinedBy } from '../selection/gate';
import type { ReviewContext } from '../rulebook';
import type { Pool } from '../trace';

interface OnStock {
  ticker: string;
  /** Without it, every index of the family. */
  index?: string;
  /** It holds at this review, or from this day between reviews. With neither, it holds at every review. */
  review?: Month;
  date?: Day;
  reason: string;
}

export type StockDecision = OnStock &
  (
    | { action: 'exclude' | 'include' }
    | { action: 'replace'; by: string }
    | { action: 'float' | 'factor'; value: number }
  );

export type Decision =
  StockDecision | { action: 'move'; review: Month; which: 'data' | 'capping' | 'effective'; to: Day; reason: string };

export function decisionsAt(decisions: readonly Decision[] = [], month: Month): Decision[] {
  return decisions.filter((decision) => (decision.review ?? month) === month && !('date' in decision && decision.date));
}

export const byCommittee = ({ reason }: Decision): Note => note('decision.because', { reason });

/** The decisions on stocks that bear on any of these indices, under the review's tickers. */
export function decisionsOn(
  indices: readonly string[],
  { market, dates, decisions = [] }: Pick<ReviewContext, 'market' | 'dates' | 'decisions'>,
): StockDecision[] {
  const named = (ticker: string): string => market.security(ticker).tickerOn(dates.effective);
  return decisions.flatMap((decision) => {
    if (decision.action === 'move' || (decision.index && !indices.includes(decision.index))) return [];
    return { ...decision, ticker: named(decision.ticker), ...('by' in decision ? { by: named(decision.by) } : {}) };
  });
}

/** Who the committee puts out and who it lets in. Of two decisions on one stock, the later stands. */
export function verdictsOf(decisions: readonly StockDecision[]): Map<string, { admits: boolean; reason: Note }> {
  return new Map(
    decisions.flatMap((decision): [string, { admits: boolean; reason: Note }][] => {
      const { action, ticker } = decision;
      const reason = byCommittee(decision);
      if (action === 'float' || action === 'factor') return [];
      return [
        [ticker, { admits: action === 'include', reason }],
        ...(decision.action === 'replace'
          ? [[decision.by, { admits: true, reason }] as [string, { admits: boolean; reason: Note }]]
          : []),
      ];
    }),
  );
}

/**
 * Applies the committee's exclusions and inclusions for these indices, as a step if there are any. Ahead of a ranking,
 * that keeps the basket and its reserves full: a stock that is admitted passes the steps that follow, and takes a place first.
 */
export function decided(
  pool: Pool,
  indices: readonly string[],
  context: ReviewContext,
  only?: 'inclusions' | 'exclusions',
): Pool {
  const verdicts = new Map(
    [...verdictsOf(decisionsOn(indices, context))].filter(([ticker, { admits }]) =>
      admits ? only !== 'exclusions' : only !== 'inclusions' && pool.tickers.includes(ticker),
    ),
  );
  if (verdicts.size === 0) return { tickers: pool.tickers, steps: pool.steps };
  const admitted = new Map(
    [...verdicts].flatMap(([ticker, { admits, reason }]) => (admits ? [[ticker, reason] as const] : [])),
  );
  const result = gate(joinedBy(pool, admitted.keys()), {
    id: pool.steps.some(({ id }) => id === 'committee') ? 'committee-again' : 'committee',
    clause: context.discretion,
    rule: note('decision.rule'),
    judge: (ticker) => {
      const verdict = verdicts.get(ticker);
      return verdict && (verdict.admits ? { outcome: 'excepted', reason: verdict.reason } : fails(verdict.reason));
    },
  });
  return { ...result, admitted };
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
