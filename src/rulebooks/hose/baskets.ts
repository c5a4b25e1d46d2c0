import { carriedTo, membersOf, type Basket, type Baskets, type StatedHolding } from '../../engine/basket';
import { keyByTicker } from '../../market/collections';
import { later, type Day } from '../../market/day';
import type { Market } from '../../market/market';
import { eveOf } from '../../market/security';
import { SECTOR_INDICES, TIERS } from './indices';

/** Counts and floats carry over from one index to another; a capping factor does not. */
const uncapped = ({ ticker, shares, freeFloat }: StatedHolding): StatedHolding => ({ ticker, shares, freeFloat });

function unionOf(market: Market, parts: readonly (Basket | undefined)[]): Basket | undefined {
  const given = parts.filter((part) => part !== undefined);
  if (given.length === 0) return undefined;
  const date = given.map((part) => part.date).reduce(later);
  const members = keyByTicker(given.flatMap((part) => carriedTo(market, part, eveOf(date)).map(uncapped)));
  return { date, members: [...members.values()], reserve: [], partial: parts.some((part) => !part || part.partial) };
}

function without(whole: Basket | undefined, part: Basket | undefined): Basket | undefined {
  if (!whole || !part || part.partial) return undefined;
  const taken = membersOf(part);
  return {
    date: whole.date,
    members: whole.members.filter(({ ticker }) => !taken.has(ticker)).map(uncapped),
    reserve: [],
  };
}

/** Works out the baskets that were not given from those that were (4.3.3 to 4.3.5). */
export function deriveBaskets(market: Market, given: Baskets, day: Day): Baskets {
  const baskets = new Map(given);
  const supply = (index: string, basket: Basket | undefined): void => {
    if (basket && !baskets.has(index)) baskets.set(index, basket);
  };
  // 4.5: where tiers of different dates overlap, a stock belongs to the higher one.
  const higher = new Set<string>();
  for (const [tier, basket] of TIERS.map((code) => [code, baskets.get(code)] as const)) {
    if (basket) baskets.set(tier, { ...basket, members: basket.members.filter(({ ticker }) => !higher.has(ticker)) });
    for (const ticker of membersOf(basket)) higher.add(ticker);
  }
  if (!baskets.has('VN30') || !baskets.has('VNMIDCAP'))
    supply('VN100', without(baskets.get('VNALLSHARE'), baskets.get('VNSMALLCAP')));
  supply('VN30', without(baskets.get('VN100'), baskets.get('VNMIDCAP')));
  supply('VNMIDCAP', without(baskets.get('VN100'), baskets.get('VN30')));
  supply('VN100', unionOf(market, [baskets.get('VN30'), baskets.get('VNMIDCAP')]));
  supply('VNSMALLCAP', without(baskets.get('VNALLSHARE'), baskets.get('VN100')));
  supply('VNALLSHARE', unionOf(market, [baskets.get('VN100'), baskets.get('VNSMALLCAP')]));

  const allshare = baskets.get('VNALLSHARE');
  if (!allshare) return baskets;
  const sectorOf = (ticker: string): string | undefined =>
    market.security(ticker).fact('sector', allshare.date) ?? market.security(ticker).fact('sector', day);
  for (const [index, sector] of SECTOR_INDICES) {
    const members = allshare.members.filter(({ ticker }) => sectorOf(ticker) === sector);
    supply(index, { ...allshare, members: members.map((member) => ({ ...member, cappingFactor: 1 })), reserve: [] });
  }
  return baskets;
}
