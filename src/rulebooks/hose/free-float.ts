import { block, lockIn, type FloatDefinition } from '../../engine/weighting/free-float';
import type { Market } from '../../market/market';
import type { HolderType } from '../../market/tables';
import { note } from '../../text/note';
import type { Values } from './parameters';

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
      if (ALWAYS.includes(type) || (type === 'employee_plan' && !lockedUntil)) return note('float.byKind');
      const crossHolding =
        type === 'company' &&
        market.knows(holder) &&
        (market.security(holder).fact('exchange', day) ?? 'HOSE') === 'HOSE';
      if (crossHolding) return note('hose.crossHolding');
      return EXEMPT.includes(type) ? undefined : block(stake, p.holders.majorFrom, p.holders.majorRelease);
    },
  };
}
