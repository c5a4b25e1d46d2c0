import { later, type Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { isCounted, mapHoldings, type Basket, type Baskets, type Holding, type Holdings } from '../basket';
import type { WeighingPlan } from '../review-rules';
import { runContextAt, type RunContext } from '../rulebook';
import { dataWarnings } from '../selection/data-warnings';
import type { Warning } from '../warning';
import { reweigh, withWeights } from '../weighting/weigh';
import { reviewBehind } from './schedule';
import { carriedCounts } from './stated-baskets';

const FIGURES = ['shares', 'freeFloat', 'cappingFactor'] as const;

/** Counts are stated in whole shares, and carried in fractions. */
const TOLERANCES = { shares: 1, freeFloat: 1e-12, cappingFactor: 1e-12 };

/** Whether a figure is left blank, or is the one that is held. */
function agreesOn(figure: (typeof FIGURES)[number], stated: Holding, held: Holding | undefined): boolean {
  const value = stated[figure];
  return value === undefined || Math.abs(value - (held?.[figure] ?? NaN)) < TOLERANCES[figure];
}

/** Whether a stated basket has the members that are held, and no figure but theirs. */
export function confirms(stated: Holdings, held: Holdings): boolean {
  const agrees = ([security, holding]: [Security, Holding]): boolean =>
    held.has(security) && FIGURES.every((figure) => agreesOn(figure, holding, held.get(security)));
  return stated.size === held.size && [...stated].every(agrees);
}

/** A holding with its blanks taken from another. */
export const filledFrom = (stated: Holding, other: Holding | undefined): Holding => ({
  ...other,
  band: stated.band ?? other?.band,
  entry: stated.entry ?? other?.entry,
  shares: stated.shares ?? other?.shares,
  freeFloat: stated.freeFloat ?? other?.freeFloat,
  cappingFactor: stated.cappingFactor ?? other?.cappingFactor,
});

/** The changes in shares that a stated count does not have yet. */
function waitingFor(security: Security, shares: number | undefined, eve: Day): number | undefined {
  const hasChanged = security.events.some(({ type, date }) => type === 'share_change' && date <= eve);
  const actual = hasChanged ? security.sharesOn(eve) : undefined;
  return actual && shares && Math.abs(actual - shares) >= TOLERANCES.shares ? actual - shares : undefined;
}

/** Each member's weight at the closes that its factors were set at. */
function withCappedWeights(runContext: RunContext, members: Holdings, on: Parameters<typeof reweigh>[2]): Holdings {
  const { market } = runContext;
  const { stocks } = reweigh(market, members, { ...on, weighting: { float: on.weighting.float } });
  const weights = new Map(withWeights(stocks).map(({ ticker, weight }) => [market.security(ticker), weight]));
  return mapHoldings(members, (holding, security) => ({ ...holding, cappedWeight: weights.get(security) }));
}

/**
 * Fills in what a basket leaves blank: as its review would if it is dated on the effective date, else from the close before
 * it. It also gets what no table states, such as the changes in shares that still wait. `current` are the baskets that were in force.
 */
export function completed(
  runContext: RunContext,
  index: string,
  basket: Basket,
  current: Baskets = new Map(),
): { basket: Basket; warnings: Warning[] } {
  const { market } = runContext;
  const { date, members: stated } = basket;
  const { month, kind, dates } = reviewBehind(runContext, date);
  const { rules } = runContextAt(runContext, month);
  const eve = eveOf(date);
  const isEffective = dates.effective === date;
  const plan: WeighingPlan = (isEffective && rules.weighingPlan?.(index, { market, kind, dates, current })) || {};
  const { weighting = rules.weighting(index, market) } = plan;
  const closes = later(isEffective ? dates.capping : eve, market.calendar.first ?? eve);
  const inForce = current.get(index)?.members;
  const standing = (security: Security): Holding | undefined => inForce?.get(security);
  const on = { ...plan, weighting, closes, countedOn: eve, standing };

  const { cumulative } = rules.treatment(index, market);
  const keepsFactors =
    !(isEffective && weighting.capping) &&
    [...stated].every(([security, holding]) => agreesOn('cappingFactor', holding, standing(security)));
  let members: Holdings = mapHoldings(stated, (given, security) => {
    const held = standing(security);
    const holding = filledFrom(given, plan.stated?.(security));
    const { shares, freeFloat } = holding;
    const keepsFloat = !isEffective && freeFloat === held?.freeFloat;
    return {
      ...holding,
      band: keepsFloat ? held?.band : given.band,
      waiting: cumulative ? waitingFor(security, shares, eve) : undefined,
      cappedWeight: keepsFactors ? held?.cappedWeight : undefined,
      entry: given.entry ?? held?.entry,
    };
  });

  const warnings = carriedCounts(runContext, index, date);
  if (![...members.values()].every(isCounted)) {
    const weighed = reweigh(market, members, on);
    warnings.push(...dataWarnings(new Map([[index, weighed]])));
    members = mapHoldings(weighed.holdings, (holding, security) => ({
      ...holding,
      cappingFactor: stated.get(security)?.cappingFactor ?? holding.cappingFactor,
      cappedWeight: isEffective && keepsFactors ? standing(security)?.cappedWeight : undefined,
    }));
  }
  if (isEffective && weighting.capping?.watchesDrift) members = withCappedWeights(runContext, members, on);
  return { basket: { ...basket, members }, warnings };
}
