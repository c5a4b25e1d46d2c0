import type { FloatDefinition, Weighting } from '../../engine/basket';
import { bandEdges } from '../../engine/weighting/bands';
import { block, lockIn } from '../../engine/weighting/free-float';
import { roundingUp } from '../../engine/weighting/weigh';
import { cached } from '../../market/basics/collections';
import type { Market } from '../../market/market';
import type { HolderType } from '../../market/schema/tables';
import { note } from '../../text/note';
import { EXCHANGES, SECTOR_INDICES, type Values } from './parameters';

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
export function weightingOf(index: string, market: Market, p: Values): Weighting {
  const { fineBand, fineBandsUpTo, band, stockCap: stock } = p.weighting;
  const bands = cached(bandsUnder, p, () =>
    bandEdges({ step: fineBand, upTo: fineBandsUpTo }, { step: band, upTo: 1 }),
  );
  const float = roundingUp(
    { clause: '3.3.5', rule: note('hose.rounding', { fineBand, upTo: fineBandsUpTo, band }), bands },
    floatDefinition(market, p),
  );
  const capping = { clause: '7.4', decimals: FACTOR_DECIMALS };
  const all = { stock, group: p.vn30.groupCap, sector: p.vn30.sectorCap };

  if (SECTOR_INDICES.has(index)) return { float };
  if (index !== 'VN30')
    return { float, capping: { ...capping, rule: note('hose.capping', { stock }), limits: { stock } } };
  const rule = all.sector < 1 ? note('hose.vn30Capping', all) : note('hose.groupCapping', { stock, group: all.group });
  return { float, capping: { ...capping, rule, limits: all } };
}
