import type { Market } from '../market/market';
import { FAMILY_HEADS } from '../rulebooks';
import { itemAt } from '../text/required';
import { inventMarket } from './invent';
import { publish, tablesOf, type Published } from './published';
import { inventTicks } from './ticks';

export type { Published };

const SEED = 20_260_715;
const PRICES = { from: '2023-07-03', to: '2026-09-30' };

/** It replays every rulebook, which is too slow for a first visit, so the build does it. */
export const publishSample = (market = inventMarket(PRICES, SEED)): Published =>
  FAMILY_HEADS.flatMap((rulebook) => publish(market, rulebook));

/** The seeded fictional market that a first visit opens on. */
export function sampleMarket(ready?: Published): Market {
  const market = inventMarket(PRICES, SEED);
  const published = ready ?? publishSample(market);
  const { baskets } = itemAt(published, 0);
  const traded = itemAt(baskets, baskets.length - 1).members.map(([ticker]) => ticker);
  return market.withTables({ ...tablesOf(published, market.calendar.days), ticks: inventTicks(market, traded, SEED) });
}
