import { floatFromHolders, type FloatFromHolders } from '../../engine/weighting/free-float';
import type { RunContext } from '../../engine/rulebook';
import type { Day } from '../../market/calendar/day';
import type { FloatDefinition } from '../../engine/basket';
import { warning, type Warning } from '../../engine/warning';
import type { Market } from '../../market/market';
import { note } from '../../text/note';

/** A stated float and one from the holders may differ by this much through rounding. */
const AGREEMENT = 0.005;

const disagree = (stated: number | undefined, computed: number): boolean =>
  stated !== undefined && Math.abs(stated - computed) > AGREEMENT;

export function floatWarnings(
  market: Market,
  tickers: Iterable<string>,
  day: Day,
  definition: FloatDefinition,
): Warning[] {
  const differing = [...tickers].flatMap((ticker) => {
    const security = market.security(ticker);
    const stated = security.fact('free_float', day);
    if (stated === undefined) return [];
    const computed = floatFromHolders(security, day, definition)?.freeFloat;
    return computed !== undefined && disagree(stated, computed) ? [{ ticker, stated, computed }] : [];
  });
  if (differing.length === 0) return [];
  const { clause } = definition;
  const items = differing.map((floats) => note('float.versus', floats));
  const what = note('warning.floatsDisagree', { count: items.length, clause, items });
  return [warning(what, { tickers: differing.map(({ ticker }) => ticker), days: [day], clause })];
}

export interface FloatView extends FloatFromHolders {
  stated?: number;
  disagrees: boolean;
  limit?: number;
  factor?: number;
}

/** The way from a stock's holders to its factor. A member's factor is the one that the review gave it. */
export function floatView(
  { market, rules }: RunContext,
  index: string,
  ticker: string,
  day: Day,
  factor?: number,
): FloatView | undefined {
  const security = market.security(ticker);
  const holders = floatFromHolders(security, day, rules.freeFloat(market));
  const stated = security.fact('free_float', day);
  const rounded = rules.weighting(index, market).float.round(security, day);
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
