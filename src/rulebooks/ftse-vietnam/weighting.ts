import Decimal from 'decimal.js';
import type { FloatDefinition, Weighting } from '../../engine/basket';
import type { IndexTreatment } from '../../engine/rulebook';
import { stepOf } from '../../engine/step-descriptor';
import { bandEdges, roundUpToBand } from '../../engine/weighting/bands';
import { block, freeFloatOf, lockIn } from '../../engine/weighting/free-float';
import { warning } from '../../engine/warning';
import { quotient } from '../../market/basics/exact';
import type { Market } from '../../market/market';
import type { HolderType } from '../../market/schema/tables';
import { note } from '../../text/note';
import { VIETNAM, type Values } from './parameters';
import { STEPS } from './steps';

const ALWAYS: readonly HolderType[] = ['government', 'insider', 'employee_plan', 'company', 'strategic'];
const AS_BLOCKS: readonly HolderType[] = ['sovereign_fund', 'founder', 'private_company', 'individual'];
/** 5.7.1.C */
const WIDE_BANDS = [0.2, 0.3, 0.4, 0.5, 0.75, 1];

/** 5.7.1.A and B */
export function floatDefinition({ holders }: Values): FloatDefinition {
  return {
    clause: '5.7.1',
    restricts: (stake) => {
      if (stake.locked) return lockIn(stake);
      if (ALWAYS.includes(stake.type)) return note('float.byKind');
      return AS_BLOCKS.includes(stake.type) ? block(stake, holders.blockFrom, holders.blockRelease) : undefined;
    },
  };
}

/** 5.7.1.F: a member moves to the next wide band only once it is more than five points inside it. */
function staysInBand(exact: number, band: number, previous: number, p: Values): boolean {
  const from = WIDE_BANDS.indexOf(previous);
  const to = WIDE_BANDS.indexOf(band);
  if (from < 0 || to < 0 || Math.abs(to - from) !== 1) return false;
  return to > from
    ? new Decimal(previous).plus(p.float.bandThreshold).gte(exact)
    : new Decimal(band).minus(p.float.bandThreshold).lte(exact);
}

/** A stock's band, and its factor: the lower of that band and its foreign limit (4.2.1). */
function investability(p: Values): Weighting['float'] {
  const bands = [...bandEdges({ step: 0.01, upTo: p.float.low }), ...WIDE_BANDS];
  const definition = floatDefinition(p);
  const points = p.float.bandThreshold;
  return {
    ...stepOf(STEPS.rounding, p, { low: p.float.low, points }),
    bands,
    round: (security, day, held) => {
      const exact = freeFloatOf(security, day, definition);
      if (exact === undefined) return undefined;
      const rounded = roundUpToBand(exact, bands);
      const band = held?.band && staysInBand(exact, rounded, held.band, p) ? held.band : rounded;
      const limit = security.fact('foreign_limit', day) ?? 1;
      if (limit < band) return { exact, band, factor: limit, limit, reason: note('ftse.heldByLimit', { band, limit }) };
      return { exact, band, factor: band, reason: band === rounded ? undefined : note('ftse.staysInBand', { points }) };
    },
    // A factor that was the foreign limit only shows that the band was no lower. One that is no band must have been.
    bandOf: (security, day, factor) => {
      const limited = factor === security.fact('foreign_limit', day) || !bands.includes(factor);
      return roundUpToBand(Math.max(factor, (limited && freeFloatOf(security, day, definition)) || 0), bands);
    },
  };
}

/** 4.2.3, 4.2.4: but for a merger's, changes in shares wait for a review, until together they reach 10% or USD 2 billion. */
export function treatmentOf(market: Market, p: Values): IndexTreatment {
  return {
    specialDividend: 'named',
    datedCountsAreChanges: true,
    cumulative: true,
    appliesNow: ({ shares, held, price, day, absorbed }, warn) => {
      if (absorbed.length > 0) return true;
      const change = quotient(Math.abs(shares), held);
      if (change !== undefined && change >= p.shares.atOnce) return true;
      const dollars = quotient(Math.abs(shares) * price, market.rateOn('USD', day));
      if (dollars === undefined)
        warn(warning(note('ftse.noDollarRate', { day }), { days: [day], clause: '4.2.4', weightsOnly: true }));
      return (dollars ?? 0) >= p.shares.atOnceUsd;
    },
  };
}

/** Only the FTSE Vietnam Index is capped (4.4.1). */
export function weightingOf(index: string, p: Values): Weighting {
  const { stockCap: stock } = p.weighting;
  const capping = { ...stepOf(STEPS.capping, p, { stock }), limits: { stock } };
  return { float: investability(p), capping: index === VIETNAM ? capping : undefined };
}
