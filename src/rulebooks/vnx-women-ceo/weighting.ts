import type { FloatDefinition, Weighting } from '../../engine/basket';
import type { IndexTreatment } from '../../engine/rulebook';
import { stepOf } from '../../engine/step-descriptor';
import { bandEdges, roundUpToBand } from '../../engine/weighting/bands';
import { block, freeFloatOf, lockIn } from '../../engine/weighting/free-float';
import { quotient } from '../../market/basics/exact';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { HolderType } from '../../market/schema/tables';
import { note } from '../../text/note';
import { BENCHMARK, EXCHANGES, type Values } from './parameters';
import { STEPS } from './steps';

/** Free whatever their size. */
const PORTFOLIOS: readonly HolderType[] = ['fund', 'securities_firm', 'pension', 'nominee'];

/** 3.2: only stakes of 5% or more count, locked ones included. */
export function floatDefinition({ holders }: Values): FloatDefinition {
  return {
    clause: '3.2',
    restricts: (stake) => {
      const large = block(stake, holders.blockFrom);
      return large && (lockIn(stake) ?? (PORTFOLIOS.includes(stake.type) ? undefined : large));
    },
  };
}

function wasInUniverse(market: Market, ticker: string, day: Day): boolean {
  if (!market.knows(ticker)) return false;
  const security = market.security(ticker);
  const eve = market.calendar.shift(day, -1);
  return security.isListed(eve, EXCHANGES) && security.fact('woman_ceo', eve) === 'yes';
}

/** 4.2: a change in shares of 10% or less waits for a review, unless it comes of a merger within the family (6.3). */
export function treatmentOf(index: string, market: Market, p: Values): IndexTreatment {
  return {
    specialDividend: 'named',
    datedCountsAreChanges: true,
    appliesNow: ({ shares, held, day, absorbed }) => {
      if (absorbed.some((ticker) => wasInUniverse(market, ticker, day))) return true;
      const change = quotient(Math.abs(shares), held);
      return change !== undefined && change > p.upkeep.shareChange;
    },
    rightsFromIssue: index === BENCHMARK, // 5.7
  };
}

/** 3.2: the benchmark counts every share. The others take the lower of float and foreign limit, rounded up, and are capped. */
export function weightingOf(index: string, p: Values): Weighting {
  if (index === BENCHMARK)
    return { float: { ...stepOf(STEPS.fullCap, p), bands: [1], round: () => ({ exact: 1, factor: 1 }) } };
  const { band, stockCap: stock } = p.weighting;
  const bands = bandEdges({ step: band, upTo: 1 });
  const definition = floatDefinition(p);
  return {
    float: {
      ...stepOf(STEPS.rounding, p, { band }),
      bands,
      round: (security, day) => {
        const exact = freeFloatOf(security, day, definition);
        const limit = security.fact('foreign_limit', day) ?? 1;
        if (exact === undefined) return undefined;
        const factor = roundUpToBand(Math.min(exact, limit), bands);
        return limit < exact ? { exact, factor, limit, reason: note('vnx.heldByLimit', { limit }) } : { exact, factor };
      },
    },
    capping: { ...stepOf(STEPS.capping, p, { stock }), limits: { stock }, watchesDrift: true },
  };
}
