import { bandEdges } from '../../engine/weighting/bands';
import { roundingUp, type Weighting } from '../../engine/weighting/weigh';
import { cached } from '../../market/collections';
import type { Market } from '../../market/market';
import { note } from '../../text/note';
import { floatDefinition } from './free-float';
import { SECTOR_INDICES } from './indices';
import type { Values } from './parameters';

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
  const capping = { clause: '7.8', decimals: FACTOR_DECIMALS };
  const all = { stock, group: p.vn30.groupCap, sector: p.vn30.sectorCap };

  if (SECTOR_INDICES.has(index)) return { float };
  if (index !== 'VN30')
    return { float, capping: { ...capping, rule: note('hose.capping', { stock }), limits: { stock } } };
  const rule = all.sector < 1 ? note('hose.vn30Capping', all) : note('hose.groupCapping', { stock, group: all.group });
  return { float, capping: { ...capping, rule, limits: all } };
}
