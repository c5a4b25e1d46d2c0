import { required } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import { byCommittee, decisionsAt, type Decision, type StockDecision } from '../decisions';
import type { IndexDefinition, RunContext } from '../rulebook';
import type { Pool, StepHeading } from '../trace';
import type { Editor } from './basket-editor';
import type { ScheduledReview } from './schedule';
import { warning } from '../warning';

/** Whether a stock has a place, or can have none, whatever the rules find. */
export interface Ruling {
  admits: boolean;
  reason: Note;
  /** It is for another index, and only bears on this one where the stock is, or is not yet, among the candidates. */
  only?: 'inside' | 'outside';
}

/** A stock's path may meet the committee twice: for a whole, and for its part. */
export const committeeStep = ({ rulebook }: RunContext, { steps }: Pool): StepHeading => ({
  id: steps.some(({ id }) => id === 'committee') ? 'committee-again' : 'committee',
  clause: rulebook.clauses.discretion,
  rule: note('decision.rule'),
});

export function entrantOf(market: Market, decision: StockDecision): Security | undefined {
  if (decision.action === 'replace') return market.security(decision.by);
  return decision.action === 'include' ? market.security(decision.ticker) : undefined;
}

const isOnStock = (decision: Decision): decision is StockDecision => decision.action !== 'move';

type DatedDecision = StockDecision & { date: Day };

/** The decisions that take effect between reviews, on a day after one and up to another. */
export function datedDecisions({ decisions = [] }: RunContext, after: Day, upTo: Day): DatedDecision[] {
  const dated = decisions.filter(isOnStock).filter((decision): decision is DatedDecision => !!decision.date);
  return dated.filter(({ date }) => date > after && date <= upTo);
}

/** A review's own decisions, and those between its data date and its effective date that its baskets must keep. */
export function decisionsFor(
  runContext: RunContext,
  { month, dates }: Pick<ScheduledReview, 'month' | 'dates'>,
): StockDecision[] {
  const tiers = runContext.rulebook.indices.filter(({ tier }) => tier).map(({ code }) => code);
  const since = datedDecisions(runContext, dates.data, dates.effective).flatMap((decision): StockDecision[] => {
    if ('value' in decision) return decision.date === dates.effective ? [decision] : [];
    const leavesFamily = decision.action !== 'include' && tiers.includes(decision.index ?? '');
    return leavesFamily ? [{ ...decision, action: 'exclude', index: undefined }, decision] : [decision];
  });
  // One that was taken out while suspended does not return before it trades again.
  const suspended = datedDecisions(runContext, '', dates.data).filter(
    ({ action, ticker, date }) =>
      action === 'exclude' &&
      runContext.market
        .security(ticker)
        .suspensions.some(({ from, to = dates.effective }) => from <= date && to >= dates.effective),
  );
  return [...suspended, ...decisionsAt(runContext.decisions, month).filter(isOnStock), ...since];
}

/** What the decisions mean for one index, through the family's structure. Of two on one stock, the later stands. */
export function rulingsOn(
  { market, rulebook }: RunContext,
  index: string,
  decisions: readonly StockDecision[],
): Map<Security, Ruling> {
  const definition = (code: string): IndexDefinition =>
    required(
      rulebook.indices.find((candidate) => candidate.code === code),
      `the index ${code}`,
    );
  const { tier, partOf = [] } = definition(index);
  const rulings = new Map<Security, Ruling>();
  for (const decision of decisions) {
    const { action, index: named = index, ticker } = decision;
    const reason = byCommittee(decision);
    if ((action === 'exclude' || action === 'replace') && (named === index || partOf.includes(named)))
      rulings.set(market.security(ticker), { admits: false, reason });
    const entrant = entrantOf(market, decision);
    if (!entrant) continue;
    const lowestPart = rulebook.indices.findLast((part) => part.tier && part.partOf?.includes(named));
    if (named === index) rulings.set(entrant, { admits: true, reason });
    else if (definition(named).partOf?.includes(index)) rulings.set(entrant, { admits: true, reason, only: 'outside' });
    else if (lowestPart?.code === index) rulings.set(entrant, { admits: true, reason, only: 'inside' });
    else if (tier && definition(named).tier) rulings.set(entrant, { admits: false, reason });
  }
  return rulings;
}

/** Carries out the decisions on who is a member, and fills the places that they leave. */
export function changeMembers(
  { market, rulebook }: RunContext,
  edit: Editor,
  decisions: readonly StockDecision[],
): void {
  for (const decision of decisions.filter((one) => !('value' in one))) {
    const cause = { clause: rulebook.clauses.discretion, what: byCommittee(decision) };
    if (decision.action !== 'include') edit.dismiss(decision.index, market.security(decision.ticker), cause);
    const entrant = entrantOf(market, decision);
    if (!entrant || edit.admit(required(decision.index, 'the index of an entrant'), entrant, cause)) continue;
    const { day } = edit;
    const ticker = entrant.tickerOn(day);
    edit.warn(
      warning(note('decision.noData', { ticker, day }), { tickers: [ticker], days: [day], clause: cause.clause }),
    );
  }
  edit.fillVacancies();
}

/** The decisions of one day between reviews. Figures come last, or a new member would cap them away. */
export function carryOut(runContext: RunContext, edit: Editor, decisions: readonly StockDecision[]): void {
  const { market, rulebook } = runContext;
  const clause = rulebook.clauses.discretion;
  changeMembers(runContext, edit, decisions);
  for (const index of edit.edited()) edit.recap(index, { clause, what: note('cause.recapped') });
  for (const decision of decisions) {
    if (!('value' in decision)) continue;
    const security = market.security(decision.ticker);
    const figures = { [decision.action === 'float' ? 'freeFloat' : 'cappingFactor']: decision.value };
    for (const { code } of rulebook.indices.filter((index) => (decision.index ?? index.code) === index.code)) {
      edit.restate(code, security, figures, { clause, what: byCommittee(decision) });
      // A factor that the committee sets is a capping, and no weight has drifted from it.
      if (decision.action === 'factor' && edit.holds(code, security))
        for (const member of edit.members(code).keys()) edit.restate(code, member, { cappedWeight: undefined });
    }
  }
}
