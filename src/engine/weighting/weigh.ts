import Decimal from 'decimal.js';
import { compareText, required, sumOf } from '../../market/basics/collections';
import { later, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import {
  classifyByFacts,
  closeOf,
  mapHoldings,
  tickersOn,
  type FloatDefinition,
  type Holding,
  type Holdings,
  type Member,
  type RoundedFloat,
  type Weighting,
} from '../basket';
import type { WeighingPlan } from '../review-rules';
import { recordStep, noData, poolOf, type Check, type Pool } from '../trace';
import { itemAt } from '../../text/required';
import { roundUpToBand } from './bands';
import { capWeights, heldBy } from './capping';
import { freeFloatOf } from './free-float';

interface Weighing extends WeighingPlan {
  weighting: Weighting;
  closes: Day;
  /** The counts that come in and go out are those at the end of this day. */
  countedOn: Day;
  /** Figures to use only where the market has none. */
  standing?: (security: Security) => Holding | undefined;
  /** The committee's floats and factors, which win over all else. */
  decided?: (security: Security, figure: 'float' | 'factor') => { value: number; reason: Note } | undefined;
}

export interface Weighed extends Pool {
  /** Each member's close and figures. `withWeights` makes weights of them, which a history has no use for. */
  stocks: readonly Omit<Member, 'weight'>[];
  holdings: Holdings;
}

interface Stock extends Omit<Member, 'weight'> {
  security: Security;
  holding: Holding;
}

const valueOf = ({ close, shares, freeFloat }: Omit<Member, 'weight'>): number => close * shares * freeFloat;

/** Adds each member's weight, and puts the heaviest first. */
export function withWeights(members: readonly Omit<Member, 'weight'>[]): Member[] {
  const total = sumOf(members, (member) => valueOf(member) * member.cappingFactor);
  // Fields are named because a spread costs several times as much, and a review weighs thousands of members.
  return members
    .map((member) => {
      const { ticker, close, shares, freeFloat, cappingFactor } = member;
      return { ticker, close, shares, freeFloat, cappingFactor, weight: (valueOf(member) * cappingFactor) / total };
    })
    .sort((a, b) => b.weight - a.weight || compareText(a.ticker, b.ticker));
}

/** A float rule that rounds up to the next band. */
export function roundingUp(
  heading: Omit<Weighting['float'], 'round'>,
  definition: FloatDefinition,
): Weighting['float'] {
  const round = (security: Security, day: Day): RoundedFloat | undefined => {
    const exact = freeFloatOf(security, day, definition);
    return exact === undefined ? undefined : { exact, factor: roundUpToBand(exact, heading.bands) };
  };
  return { ...heading, round };
}

const asGiven = (holding: Holding | undefined): RoundedFloat | undefined =>
  holding?.freeFloat === undefined
    ? undefined
    : { exact: holding.freeFloat, factor: holding.freeFloat, band: holding.band, reason: note('reason.statedFloat') };

function roundFloats(market: Market, pool: Pool, on: Weighing): [Pool, Stock[]] {
  const { closes, counts = closes, floats = closes, countedOn } = on;
  const { clause, rule, bands, round } = on.weighting.float;
  const stocks: Stock[] = [];
  const checks = pool.tickers.map((ticker): Check => {
    const security = market.security(ticker);
    const given = on.stated?.(security);
    const held = on.standing?.(security) ?? given;
    const restatedOn = held?.restatedOn ?? '';
    const entry = held?.entry;
    // One that has entered since the day of the closes has only later ones.
    const priced = held && !entry && security.closeOn(closes) === undefined ? countedOn : closes;
    const day = later(later(counts, priced), restatedOn);
    const close = closeOf(security, held, priced, day);
    // A merger on the effective date brings a later count than the plan's.
    const recounted = given?.shares === undefined || (held !== given && restatedOn > countedOn);
    const counted = recounted ? security.sharesOn(day) : undefined;
    const kept = counted === undefined ? (given?.shares ?? held?.shares) : undefined;
    const unapplied = (): number =>
      on.unapplied?.(security, required(given ?? held, 'the holding of a kept count')) ?? 0;
    const shares = counted ?? (kept && security.carry(kept, countedOn, day) - unapplied());
    const byRule = asGiven(given) ?? round(security, later(floats, restatedOn), held) ?? asGiven(held);
    const decided = on.decided?.(security, 'float');
    const rounded = decided
      ? { exact: decided.value, ...byRule, factor: decided.value, reason: decided.reason }
      : byRule;
    if (close === undefined) return { ticker, ...noData('close') };
    if (!shares || shares < 0) return { ticker, ...noData('shares') };
    if (!rounded) return { ticker, ...noData('free_float') };
    const { exact, factor: freeFloat, band, reason } = rounded;
    const cappingFactor = given?.cappingFactor ?? 1;
    const holding = {
      shares: kept ?? Math.round(security.carry(shares, day, countedOn)),
      freeFloat,
      cappingFactor,
      band,
      waiting: given?.waiting,
      cappedWeight: given?.cappedWeight,
      restatedOn: held?.restatedOn,
      entry,
    };
    stocks.push({ ticker, close, shares, freeFloat, cappingFactor, security, holding });
    return { ticker, outcome: 'passed', value: exact, threshold: freeFloat, margin: freeFloat - exact, reason };
  });
  return [recordStep(pool, { kind: 'rounding', id: 'rounding', clause, rule, bands, checks }), stocks];
}

function roundFactor(factor: number, decimals: number | undefined): number {
  if (decimals === undefined) return factor;
  // No member is rounded out of the index.
  return Decimal.max(new Decimal(factor).toDecimalPlaces(decimals, Decimal.ROUND_HALF_UP), `1e-${decimals}`).toNumber();
}

/** Sets the stocks' factors, and records the step. */
function cap(pool: Pool, stocks: Stock[], { weighting, closes, decided }: Weighing): Pool {
  const {
    clause,
    rule,
    limits,
    decimals,
    basis,
    classify = classifyByFacts,
  } = required(weighting.capping, 'the capping rule');
  const capsGroups = (limits.group ?? 1) < 1;
  const capsSectors = (limits.sector ?? 1) < 1 || !!limits.sectors;
  const wanted = (stock: Stock): number =>
    basis && valueOf(stock) > 0 ? basis(stock.ticker, valueOf(stock), closes) : valueOf(stock);
  stocks.sort((a, b) => wanted(b) - wanted(a) || compareText(a.ticker, b.ticker));
  // In VND, as a member's own value is, so that the trace reads the same.
  const scale = basis ? sumOf(stocks, valueOf) / sumOf(stocks, wanted) : 1;
  const classified = stocks.map((stock) => ({
    ticker: stock.ticker,
    value: wanted(stock) * scale,
    group: capsGroups ? classify(stock.security, closes).group : undefined,
    sector: capsSectors ? classify(stock.security, closes).sector : undefined,
  }));
  const capping = capWeights(classified, limits);

  const uncapped = required(capping.iterations[0], 'the weights before capping');
  const capped = required(capping.iterations.at(-1), 'the weights after capping');

  const reasons = new Map<number, Note[]>();
  for (const stock of stocks) stock.cappingFactor = 1;
  for (const tranche of capped.tranches) {
    const factor = roundFactor(tranche.factor, decimals);
    const caps = tranche.caps.map((at) => heldBy(itemAt(capping.caps, at)));
    for (const at of tranche.members) {
      itemAt(stocks, at).cappingFactor = factor;
      if (caps.length > 0) reasons.set(at, caps);
    }
  }

  if (basis) {
    const factors = stocks.map(
      (stock, at) => (stock.cappingFactor * itemAt(classified, at).value) / valueOf(stock) || 0,
    );
    const largest = Math.max(...factors);
    for (const [at, stock] of stocks.entries()) stock.cappingFactor = itemAt(factors, at) / largest;
  }

  const threshold = limits.stock;
  const checks = stocks.map(({ ticker, security, cappingFactor: byRule }, at): Check => {
    const value = itemAt(uncapped.weights, at);
    const margin = threshold === undefined ? undefined : threshold - value;
    const set = decided?.(security, 'factor');
    const caps = reasons.get(at);
    const lifted = itemAt(capped.weights, at) > value;
    const reason = set
      ? note('decision.factorSet', { factor: set.value, byRule, why: set.reason })
      : caps && note(lifted ? 'reason.lifted' : 'reason.capped', { caps, factor: byRule });
    const check: Check = { ticker, outcome: 'passed', value, threshold, margin, reason };
    return capsSectors && !itemAt(classified, at).sector
      ? { ...check, outcome: 'not_tested', missing: 'sector' }
      : check;
  });
  return recordStep(pool, { kind: 'capping', id: 'capping', clause, rule, checks, ...capping });
}

/** Rounds each member's free float and caps the weights. An index that is not capped keeps any stated factors. */
export function weigh(market: Market, selected: Pool, on: Weighing): Weighed {
  const [rounded, stocks] = roundFloats(market, selected, on);
  const capped = on.weighting.capping && stocks.some((stock) => valueOf(stock) > 0);
  const pool = capped ? cap(rounded, stocks, on) : rounded;
  for (const stock of stocks)
    stock.cappingFactor = on.decided?.(stock.security, 'factor')?.value ?? stock.cappingFactor;
  const total = sumOf(stocks, (stock) => valueOf(stock) * stock.cappingFactor);
  const holdings = new Map<Security, Holding>();
  for (const stock of stocks) {
    const { security, holding, cappingFactor } = stock;
    holding.cappingFactor = cappingFactor;
    if (capped) holding.cappedWeight = (valueOf(stock) * cappingFactor) / total;
    holdings.set(security, holding);
  }
  return { ...pool, stocks, holdings };
}

/** Caps a basket afresh. Members keep the counts and floats that they have, and one that cannot be weighed stays as it is. */
export function reweigh(market: Market, members: Holdings, on: Weighing): Weighed {
  const pool = poolOf(tickersOn(members.keys(), later(on.closes, on.countedOn)));
  const weighed = weigh(market, pool, { ...on, stated: (security) => members.get(security) });
  return { ...weighed, holdings: mapHoldings(members, (old, security) => weighed.holdings.get(security) ?? old) };
}
