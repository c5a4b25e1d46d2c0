import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { reactionTo, withRemovals } from './carry-out';
import { decidedFigure, keepsOut } from './committee';
import { decisionsInForce, tiersWithin, type DecisionsInForce, type PlaceDecision } from './place-decisions';
import type { ReviewInputs } from './review-inputs';

/** A review's inputs, for editors of its coming baskets. */
export interface ComingInputs extends ReviewInputs {
  places: DecisionsInForce;
  /** Those of the decisions that act on the rankings. The others are among the upkeep's reactions. */
  beforeRanking: readonly PlaceDecision[];
}

const hasAPlace = ({ fresh }: DecisionsInForce, security: Security): boolean =>
  fresh.some((decision) => decision.admits && decision.security === security);

/**
 * A removal since the data date is a late change, as it is under a rule. But the rankings must settle it where the
 * committee also gives the stock a place, names its replacement, or only bars it from a tier that it was not in.
 */
function lateRemovals({ runContext }: ReviewInputs, places: DecisionsInForce): (PlaceDecision & { date: Day })[] {
  return places.fresh.filter((decision): decision is PlaceDecision & { date: Day } => {
    const { source, date, index, security } = decision;
    const staysInItsTier = !!index && tiersWithin(runContext.rulebook, index).length > 0;
    return source.action === 'exclude' && !!date && !staysInItsTier && !hasAPlace(places, security);
  });
}

/** Tells the editors that their baskets are coming ones, and what the committee has decided on them. */
export function forComingBaskets(inputs: ReviewInputs): ComingInputs {
  const { runContext, upkeep, context, decisions, decidedAt } = inputs;
  const { rulebook } = runContext;
  const { kind, dates, current } = context;
  const inForce = decisionsInForce(runContext, upkeep, context, decidedAt);
  // No decision brings in a stock that is not on the rulebook's exchanges. `fresh` keeps it, to be warned of.
  const canHold = ({ admits, security }: PlaceDecision): boolean =>
    !admits || security.isListed(dates.effective, context.exchanges);
  const places = { ...inForce, all: inForce.all.filter(canHold) };
  const late = lateRemovals(inputs, places);
  const takenBy = (day: Day): PlaceDecision[] =>
    places.all.filter((decision) => !late.some((removal) => removal === decision && removal.date > day));
  const removals = late.map((removal) => reactionTo(rulebook, current, removal, removal.date));
  return {
    ...inputs,
    coming: { kind, dates },
    places,
    beforeRanking: takenBy(dates.data),
    moves: inputs.moves.map((move) =>
      !move.holding && hasAPlace(places, move.security) ? { ...move, lasting: false } : move,
    ),
    upkeep: { ...upkeep, reactions: withRemovals(upkeep.reactions, removals) },
    excludes: (index: string, security: Security, day: Day) => keepsOut(rulebook, takenBy(day), index, security),
    decidedFloat: (index, security) =>
      decidedFigure(runContext, decisions, { index, security, action: 'float' })?.value,
  };
}
