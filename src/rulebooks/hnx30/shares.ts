import { cached } from '../../market/collections';
import type { Market } from '../../market/market';

const recounted = new WeakMap<Market, Market>();

/** III.2, VI: treasury shares are not outstanding, so handing them out raises the count, and the divisor stays. */
export function withTreasurySharesCounted(market: Market): Market {
  const { events } = market.tables;
  if (!events.some(({ type }) => type === 'treasury_dividend')) return market;
  return cached(recounted, market, () =>
    market.withTables({
      events: events.map((event) => (event.type === 'treasury_dividend' ? { ...event, raisesCount: true } : event)),
    }),
  );
}
