import type { Day, Month } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import { decisionsAt, type Decision, type FigureDecision, type StockDecision } from '../decisions';
import { definitionOf, isWithin, type Rulebook, type RunContext } from '../rulebook';
import type { Pool, StepHeading } from '../trace';
import { tiersWithin, type PlaceDecision } from './place-decisions';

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

const isOnStock = (decision: Decision): decision is StockDecision => decision.action !== 'move';

type DatedDecision = StockDecision & { date: Day };

/** The decisions that take effect between reviews, on a day after one and up to another. */
export function datedDecisions({ decisions = [] }: RunContext, after: Day, upTo: Day): DatedDecision[] {
  const dated = decisions.filter(isOnStock).filter((decision): decision is DatedDecision => !!decision.date);
  return dated.filter(({ date }) => date > after && date <= upTo);
}

/** The decisions that a review's baskets come into force with: its own, and those dated on its effective date. */
export function decisionsFor(runContext: RunContext, month: Month, effective: Day): StockDecision[] {
  const eve = runContext.market.calendar.shift(effective, -1);
  return [...decisionsAt(runContext.decisions, month).filter(isOnStock), ...datedDecisions(runContext, eve, effective)];
}

/** A float holds in the indices drawn from the one named. A capping factor only means something in its own index. */
export function setsFigureIn(rulebook: Rulebook, decision: FigureDecision, index: string): boolean {
  if (decision.action === 'float') return isWithin(rulebook, index, decision.index);
  return (decision.index ?? index) === index;
}

/** The decision that sets a stock's float or factor in an index. A dated one comes after a review's own, and stands. */
export function decidedFigure(
  { market, rulebook }: RunContext,
  decisions: readonly StockDecision[],
  { index, security, action }: { index: string; security: Security; action: FigureDecision['action'] },
): FigureDecision | undefined {
  return decisions
    .filter((decision) => 'value' in decision)
    .findLast(
      (decision) =>
        decision.action === action &&
        market.security(decision.ticker) === security &&
        setsFigureIn(rulebook, decision, index),
    );
}

/** What the decisions mean for one index, through the family's structure. Of two on one stock, the later stands. */
export function rulingsOn(
  rulebook: Rulebook,
  index: string,
  decisions: readonly PlaceDecision[],
): Map<Security, Ruling> {
  const rulings = new Map<Security, Ruling>();
  for (const { security, index: named, admits, reason } of decisions) {
    if (!admits) {
      if (isWithin(rulebook, index, named)) rulings.set(security, { admits, reason });
      continue;
    }
    const { tier, sector } = definitionOf(rulebook, index);
    const { tier: namedIsTier, partOf = [] } = definitionOf(rulebook, named);
    if (named === index) rulings.set(security, { admits, reason });
    else if (partOf.includes(index)) rulings.set(security, { admits, reason, only: 'outside' });
    else if (tiersWithin(rulebook, named).at(-1) === index) rulings.set(security, { admits, reason, only: 'inside' });
    else if (tier && namedIsTier) rulings.set(security, { admits: false, reason });
    // A stock that is let back into the family has its sector's index again, unless that was decided apart.
    else if (sector && !decisions.some((other) => other.security === security && other.index === index))
      rulings.delete(security);
  }
  return rulings;
}

/** Whether the committee keeps a stock out of an index, so that no rule may bring it in. */
export function keepsOut(
  rulebook: Rulebook,
  decisions: readonly PlaceDecision[],
  index: string,
  security: Security,
): boolean {
  const onStock = decisions.filter((decision) => decision.security === security);
  return onStock.some(({ admits }) => !admits) && rulingsOn(rulebook, index, onStock).get(security)?.admits === false;
}
