import type { Classify, FloatDefinition, Weighting } from '../../engine/basket';
import { stepOf } from '../../engine/step-descriptor';
import { bandEdges } from '../../engine/weighting/bands';
import { block, lockIn } from '../../engine/weighting/free-float';
import { roundingUp } from '../../engine/weighting/weigh';
import { cached } from '../../market/basics/collections';
import type { Market } from '../../market/market';
import type { HolderType } from '../../market/schema/tables';
import { note } from '../../text/note';
import { EXCHANGES, SECTOR_INDICES, type Values } from './parameters';
import { STEPS } from './steps';

const ALWAYS: readonly HolderType[] = ['insider', 'strategic', 'government'];
/** Never major shareholders for this purpose. Treasury shares are not outstanding at all (5.4.1). */
const EXEMPT: readonly HolderType[] = ['fund', 'insurer', 'securities_firm', 'pension', 'nominee', 'treasury'];

/** 3.3.2 */
export function floatDefinition(market: Market, p: Values): FloatDefinition {
  return {
    clause: '3.3.2',
    restricts: (stake, day) => {
      const { type, holder, lockedUntil } = stake;
      if (stake.locked) return lockIn(stake);
      if (type === 'employee_plan') return lockedUntil ? undefined : note('float.byKind');
      if (ALWAYS.includes(type)) return note('float.byKind');
      const ticker = holder.toUpperCase();
      if (type === 'company' && market.knows(ticker) && market.security(ticker).isListed(day, EXCHANGES))
        return note('hose.crossHolding');
      return EXEMPT.includes(type) ? undefined : block(stake, p.holders.majorFrom, p.holders.majorRelease);
    },
  };
}

/** HOSE publishes its capping factors to four decimals, and computes with those. */
const FACTOR_DECIMALS = 4;

/** Every index of the series has the same bands. */
const bandsUnder = new WeakMap<Values, readonly number[]>();

/** Free floats are rounded up (3.3.5). VN30 has three caps, a sector index none, and the rest one (7.5). */
export function weightingOf(index: string, market: Market, p: Values, classify: Classify): Weighting {
  const { fineBand, fineBandsUpTo, band, stockCap: stock } = p.weighting;
  const bands = cached(bandsUnder, p, () =>
    bandEdges({ step: fineBand, upTo: fineBandsUpTo }, { step: band, upTo: 1 }),
  );
  const float = roundingUp(
    { ...stepOf(STEPS.rounding, p, { fineBand, upTo: fineBandsUpTo, band }), bands },
    floatDefinition(market, p),
  );
  if (SECTOR_INDICES.has(index)) return { float };
  const decimals = FACTOR_DECIMALS;
  if (index !== 'VN30')
    return { float, capping: { ...stepOf(STEPS.capping, p, { stock }), decimals, limits: { stock } } };

  const limits = { stock, group: p.vn30.groupCap, sector: p.vn30.sectorCap };
  const step =
    limits.sector < 1
      ? stepOf(STEPS.vn30Capping, p, limits)
      : stepOf(STEPS.vn30CappingWithoutSectors, p, { stock, group: limits.group });
  return { float, capping: { ...step, decimals, limits, classify } };
}
