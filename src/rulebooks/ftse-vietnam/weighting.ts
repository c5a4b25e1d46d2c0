import Decimal from 'decimal.js';
import { bandEdges, roundUpToBand } from '../../engine/weighting/bands';
import { block, freeFloatOf, lockIn, type FloatDefinition } from '../../engine/weighting/free-float';
import type { RoundedFloat, Weighting } from '../../engine/weighting/weigh';
import type { Day } from '../../market/day';
import type { Security } from '../../market/security';
import type { HolderType } from '../../market/tables';
import { note } from '../../text/note';
import { VIETNAM, type Values } from './parameters';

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

const bandsOf = (p: Values): number[] => [...bandEdges({ step: 0.01, upTo: p.float.low }), ...WIDE_BANDS];

/** 5.7.1.F: a member moves to the next wide band only once it is more than five points inside it. */
function staysInBand(exact: number, band: number, previous: number, p: Values): boolean {
  const [from, to] = [WIDE_BANDS.indexOf(previous), WIDE_BANDS.indexOf(band)];
  if (from < 0 || to < 0 || Math.abs(to - from) !== 1) return false;
  return to > from
    ? new Decimal(previous).plus(p.float.bandThreshold).gte(exact)
    : new Decimal(band).minus(p.float.bandThreshold).lte(exact);
}

/** The band that a stock had before, or a factor that lies in it. */
export type PreviousBand = (security: Security) => number | undefined;

/** A stock's band, and its factor: the lower of that band and its foreign limit (4.2.1). */
export function investability(
  p: Values,
  previousOf?: PreviousBand,
): (security: Security, day: Day) => (RoundedFloat & { band: number }) | undefined {
  const [bands, definition] = [bandsOf(p), floatDefinition(p)];
  return (security, day) => {
    const exact = freeFloatOf(security, day, definition);
    if (exact === undefined) return undefined;
    const previous = roundUpToBand(previousOf?.(security) ?? 0, bands);
    const stays = staysInBand(exact, roundUpToBand(exact, bands), previous, p);
    const band = stays ? previous : roundUpToBand(exact, bands);
    const limit = security.fact('foreign_limit', day);
    if (limit !== undefined && limit < band)
      return { exact, band, factor: limit, limit, reason: note('ftse.heldByLimit', { band, limit }) };
    return {
      exact,
      band,
      factor: band,
      reason: stays ? note('ftse.staysInBand', { points: p.float.bandThreshold }) : undefined,
    };
  };
}

/** Only the FTSE Vietnam Index is capped (4.4.1). */
export function weightingOf(index: string, p: Values, previousOf?: PreviousBand): Weighting {
  const { stockCap: stock } = p.weighting;
  const rule = note('ftse.rounding', { low: p.float.low, points: p.float.bandThreshold });
  const float = { clause: '5.7.1', rule, bands: bandsOf(p), round: investability(p, previousOf) };
  return index === VIETNAM
    ? { float, capping: { clause: '4.4', rule: note('ftse.capping', { stock }), limits: { stock } } }
    : { float };
}
