import Decimal from 'decimal.js';
import { compareText, keyByTicker, sumOf } from '../../market/collections';
import type { Day } from '../../market/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/security';
import { note, type Note } from '../../text/note';
import { roundUpToBand } from './bands';
import type { Holding, StatedHolding } from '../basket';
import { capWeights, heldBy, type CapLimits } from './capping';
import { byCommittee, type StockDecision } from '../timeline/decisions';
import { freeFloatOf, type FloatDefinition } from './free-float';
import { noData } from '../selection/gate';
import { advance, type Check, type Pool } from '../trace';

export interface RoundedFloat {
  exact: number;
  factor: number;
  reason?: Note;
  /** The foreign limit, where it is what holds the factor down. */
  limit?: number;
}

/** How an index turns its members into weights. */
export interface Weighting {
  float: {
    clause: string;
    rule: Note;
    bands: readonly number[];
    round: (security: Security, day: Day) => RoundedFloat | undefined;
  };
  /** Absent for an index that is not capped. */
  capping?: { clause: string; rule: Note; limits: CapLimits; decimals?: number };
  /** Members keep the capping factors that are stated for them. */
  keepFactors?: boolean;
}

/** A member with all that its weight was made from, on the day that it was weighed. */
export interface Member extends Holding {
  close: number;
  weight: number;
}

export interface Weighed extends Pool {
  members: Member[];
}

type Uncapped = Omit<Member, 'cappingFactor' | 'weight'>;

const valueOf = ({ close, shares, freeFloat }: Uncapped): number => close * shares * freeFloat;

const withFactor = ({ ticker, close, shares, freeFloat }: Uncapped, cappingFactor: number): Omit<Member, 'weight'> => ({
  ticker,
  close,
  shares,
  freeFloat,
  cappingFactor,
});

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

interface WeighingDay {
  market: Market;
  day: Day;
  /** Counts as at the end of `day`, and final float factors, to use in place of the market's. */
  stated?: readonly StatedHolding[];
  /** The same, to use only where the market has none. */
  standing?: readonly StatedHolding[];
  /** The committee's floats and factors, which win over all else. */
  decisions?: readonly StockDecision[];
}

/** A float rule that rounds up to the next band. */
export function roundingUp(
  heading: Pick<Weighting['float'], 'clause' | 'rule' | 'bands'>,
  definition: FloatDefinition,
): Weighting['float'] {
  const round = (security: Security, day: Day): RoundedFloat | undefined => {
    const exact = freeFloatOf(security, day, definition);
    return exact === undefined ? undefined : { exact, factor: roundUpToBand(exact, heading.bands) };
  };
  return { ...heading, round };
}

function decidedOn(
  ticker: string,
  action: 'float' | 'factor',
  decisions: readonly StockDecision[] | undefined,
): { value: number; reason: Note } | undefined {
  if (!decisions?.length) return undefined;
  const decision = decisions.findLast((candidate) => candidate.ticker === ticker && candidate.action === action);
  return decision && 'value' in decision ? { value: decision.value, reason: byCommittee(decision) } : undefined;
}

const asGiven = (factor: number | undefined): RoundedFloat | undefined =>
  factor === undefined ? undefined : { exact: factor, factor, reason: note('reason.statedFloat') };

function roundFloats(
  pool: Pool,
  { float }: Weighting,
  { market, day, stated = [], standing = [], decisions }: WeighingDay,
): [Pool, Uncapped[]] {
  const [statedOf, standingOf] = [keyByTicker(stated), keyByTicker(standing)];
  const stocks: Uncapped[] = [];
  const checks = pool.tickers.map((ticker): Check => {
    const security = market.security(ticker);
    const old = standingOf.get(ticker);
    const given = statedOf.get(ticker);
    const shares = given?.shares ?? security.sharesOn(day) ?? old?.shares;
    const close = security.closeOn(day);
    const byRule = asGiven(given?.freeFloat) ?? float.round(security, day) ?? asGiven(old?.freeFloat);
    const decided = decidedOn(ticker, 'float', decisions);
    const rounded = decided
      ? { exact: byRule?.exact ?? decided.value, factor: decided.value, reason: decided.reason }
      : byRule;
    if (close === undefined) return { ticker, ...noData('close') };
    if (shares === undefined || shares <= 0) return { ticker, ...noData('shares') };
    if (rounded === undefined) return { ticker, ...noData('free_float') };
    const { exact, factor, reason } = rounded;
    stocks.push({ ticker, close, shares, freeFloat: factor });
    return { ticker, outcome: 'passed', value: exact, threshold: factor, margin: factor - exact, reason };
  });
  const { clause, rule, bands } = float;
  return [advance(pool, { kind: 'rounding', id: 'rounding', clause, rule, bands, checks }), stocks];
}

function roundFactor(factor: number, decimals: number | undefined): number {
  if (decimals === undefined) return factor;
  // No member is rounded out of the index.
  return Decimal.max(new Decimal(factor).toDecimalPlaces(decimals, Decimal.ROUND_HALF_UP), `1e-${decimals}`).toNumber();
}

/** Rounds each member's free float and caps the weights, at one day's closes. */
export function weigh(selected: Pool, weighting: Weighting, on: WeighingDay): Weighed {
  const [pool, stocks] = roundFloats(selected, weighting, on);
  if (!weighting.capping || !stocks.some((stock) => valueOf(stock) > 0)) {
    const kept = keyByTicker(weighting.keepFactors ? (on.stated ?? []) : []);
    return {
      ...pool,
      members: withWeights(
        stocks.map((stock) =>
          withFactor(
            stock,
            decidedOn(stock.ticker, 'factor', on.decisions)?.value ?? kept.get(stock.ticker)?.cappingFactor ?? 1,
          ),
        ),
      ),
    };
  }

  const { clause, rule, limits, decimals } = weighting.capping;
  stocks.sort((a, b) => valueOf(b) - valueOf(a) || compareText(a.ticker, b.ticker));
  const classified = stocks.map((stock) => {
    const security = on.market.security(stock.ticker);
    return {
      ticker: stock.ticker,
      value: valueOf(stock),
      group: security.fact('group', on.day),
      sector: security.fact('sector', on.day),
    };
  });
  const capping = capWeights(classified, limits);

  const factors = stocks.map(() => 1);
  const reasons = new Map<number, Note>();
  for (const tranche of capping.iterations.at(-1)!.tranches) {
    const factor = roundFactor(tranche.factor, decimals);
    const caps = tranche.caps.map((at) => heldBy(capping.caps[at]!));
    for (const stock of tranche.members) {
      factors[stock] = factor;
      if (caps.length > 0) reasons.set(stock, note('reason.capped', { caps, factor }));
    }
  }

  stocks.forEach(({ ticker }, at) => {
    const decided = decidedOn(ticker, 'factor', on.decisions);
    if (!decided) return;
    reasons.set(at, note('decision.factorSet', { factor: decided.value, byRule: factors[at]!, why: decided.reason }));
    factors[at] = decided.value;
  });

  const threshold = limits.stock;
  const checks = classified.map(({ ticker, sector }, at): Check => {
    const value = capping.iterations[0]!.weights[at]!;
    const margin = threshold === undefined ? undefined : threshold - value;
    const check: Check = { ticker, outcome: 'passed', value, threshold, margin, reason: reasons.get(at) };
    return (limits.sector ?? 1) < 1 && !sector ? { ...check, outcome: 'not_tested', missing: 'sector' } : check;
  });
  return {
    ...advance(pool, { kind: 'capping', id: 'capping', clause, rule, checks, ...capping }),
    members: withWeights(stocks.map((stock, at) => withFactor(stock, factors[at]!))),
  };
}
