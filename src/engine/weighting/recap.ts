import { keyByTicker, tickersOf } from '../../market/collections';
import type { Day } from '../../market/day';
import type { Market } from '../../market/market';
import { eveOf } from '../../market/security';
import { carriedTo, type Basket, type Holding } from '../basket';
import { poolOf } from '../trace';
import { weigh, type Weighting } from './weigh';

/**
 * Caps a changed basket again at the closes of an earlier day. Members keep the counts and floats that they have;
 * an entrant that has none takes the market's.
 */
export function recap(market: Market, weighting: Weighting, basket: Basket, closesOf: Day): Basket<Holding> {
  const eve = eveOf(basket.date);
  const allPriced = basket.members.every(({ ticker }) => market.security(ticker).closeOn(closesOf) !== undefined);
  const day = allPriced ? closesOf : eve;
  const stated = carriedTo(market, basket, day);
  const held = keyByTicker(basket.members);
  const members = weigh(poolOf(tickersOf(stated)), weighting, { market, day, stated }).members.map(
    ({ ticker, shares, freeFloat, cappingFactor }) => ({
      ticker,
      shares: held.get(ticker)!.shares ?? Math.round(market.security(ticker).carry(shares, day, eve)),
      freeFloat,
      cappingFactor,
    }),
  );
  return { ...basket, members };
}
