import { disagree, floatFromHolders, type FloatFromHolders } from '../../engine/weighting/free-float';
import type { Setting } from '../../engine/rulebook';
import type { Day } from '../../market/day';

export interface FloatView extends FloatFromHolders {
  stated?: number;
  disagrees: boolean;
  limit?: number;
  factor?: number;
}

/** The way from a stock's holders to its factor. A member's factor is the one that the review gave it. */
export function floatView(
  { market, rules }: Setting,
  index: string,
  ticker: string,
  day: Day,
  factor?: number,
): FloatView | undefined {
  const security = market.security(ticker);
  const holders = floatFromHolders(security, day, rules.freeFloat(market));
  const [stated, rounded] = [
    security.fact('free_float', day),
    rules.weighting(index, market).float.round(security, day),
  ];
  return (
    holders && {
      ...holders,
      stated,
      disagrees: disagree(stated, holders.freeFloat),
      limit: rounded?.limit,
      factor: factor ?? rounded?.factor,
    }
  );
}
