import { describeDecision, type Decision, type FigureDecision } from '../engine/decisions';
import type { RunContext } from '../engine/rulebook';
import { setsFigureIn } from '../engine/timeline/committee';
import { clash, placeDecisionsOf } from '../engine/timeline/place-decisions';
import type { Day } from '../market/calendar/day';
import { note, Refusal, type Note } from '../text/note';

/** Whether two decisions are for the same day, or for the same review. One that names neither is for every review. */
function coincide({ market }: RunContext, a: Decision, b: Decision): boolean {
  const dayOf = (decision: Decision): Day | undefined =>
    'date' in decision && decision.date ? market.calendar.onOrAfter(decision.date) : undefined;
  if (dayOf(a) || dayOf(b)) return dayOf(a) === dayOf(b);
  return !a.review || !b.review || a.review === b.review;
}

function figuresDiffer({ market, rulebook }: RunContext, a: FigureDecision, b: FigureDecision): boolean {
  const isSameFigure = a.action === b.action && market.security(a.ticker) === market.security(b.ticker);
  const shareAnIndex = rulebook.indices.some(
    ({ code }) => setsFigureIn(rulebook, a, code) && setsFigureIn(rulebook, b, code),
  );
  return isSameFigure && shareAnIndex && a.value !== b.value;
}

function contradict(runContext: RunContext, a: Decision, b: Decision): boolean {
  const { market, rulebook } = runContext;
  if (!coincide(runContext, a, b)) return false;
  if (a.action === 'move' && b.action === 'move') return a.which === b.which && a.to !== b.to;
  if ('value' in a && 'value' in b) return figuresDiffer(runContext, a, b);
  if (a.action === 'replace' && b.action === 'replace' && a.index === b.index) {
    const sameLeaver = market.security(a.ticker) === market.security(b.ticker);
    const sameEntrant = market.security(a.by) === market.security(b.by);
    if (sameLeaver !== sameEntrant) return true;
  }
  const others = placeDecisionsOf(market, [b]);
  return placeDecisionsOf(market, [a]).some((one) => others.some((other) => clash(rulebook, one, other)));
}

/** Refuses decisions that cannot all hold. Those of different days or reviews follow one another, so they always can. */
export function refuseContradictions(runContext: RunContext): void {
  const { decisions = [] } = runContext;
  const problems: Note[] = [];
  for (const [at, decision] of decisions.entries()) {
    const first = describeDecision(decision);
    if (contradict(runContext, decision, decision)) problems.push(note('decision.replacesItself', { what: first }));
    for (const later of decisions.slice(at + 1)) {
      if (contradict(runContext, decision, later))
        problems.push(note('decision.contradiction', { first, second: describeDecision(later) }));
    }
  }
  if (problems.length > 0) throw new Refusal(...problems);
}
