import { bandEdges, roundUpToBand } from '../../engine/bands';
import type { Weighting } from '../../engine/weighing';
import { note } from '../../messages/note';
import { SECTOR_INDICES } from './indices';
import type { Values } from './parameters';

/** HOSE publishes its capping factors to four decimals, and computes with those. */
const FACTOR_DECIMALS = 4;

/** Free floats are rounded up (3.3.5). VN30 has three caps, a sector index none, and the rest one (7.5). */
export function weightingOf(p: Values): (index: string) => Weighting {
  const { fineBand, fineBandsUpTo, band, stockCap: stock } = p.weighting;
  const bands = bandEdges({ step: fineBand, upTo: fineBandsUpTo }, { step: band, upTo: 1 });
  const float: Weighting['float'] = {
    clause: '3.3.5',
    rule: note('hose.rounding', { fineBand, upTo: fineBandsUpTo, band }),
    bands,
    round: (security, day) => {
      const exact = security.fact('free_float', day);
      return exact === undefined ? undefined : { exact, factor: roundUpToBand(exact, bands) };
    },
  };
  const capping = { clause: '7.8', decimals: FACTOR_DECIMALS };
  const all = { stock, group: p.vn30.groupCap, sector: p.vn30.sectorCap };

  return (index) => {
    if (SECTOR_INDICES.has(index)) return { float };
    if (index === 'VN30') return { float, capping: { ...capping, rule: note('hose.vn30Capping', all), limits: all } };
    return { float, capping: { ...capping, rule: note('hose.capping', { stock }), limits: { stock } } };
  };
}
