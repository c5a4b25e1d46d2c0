import { carried, mapHoldings, type Basket, type Baskets, type Holding, type Holdings } from '../../engine/basket';
import type { Finished, ReviewContext, Settled } from '../../engine/review-rules';
import { gate, joinedBy } from '../../engine/selection/gate';
import { fails, noData, passes, type Pool, type Verdict } from '../../engine/trace';
import { groupBy, keyByTicker } from '../../market/basics/collections';
import { later, type Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { note } from '../../text/note';
import { SECTOR_INDICES, TIERS, type Tier } from './parameters';

/** The tiers that make up each index that is capped (4.3.3, 4.3). */
const PARTS: Record<string, readonly Tier[]> = {
  VN30: ['VN30'],
  VNMIDCAP: ['VNMIDCAP'],
  VNSMALLCAP: ['VNSMALLCAP'],
  VN100: ['VN30', 'VNMIDCAP'],
  VNALLSHARE: TIERS,
};

function union(base: Pool, parts: readonly Tier[], settled: ReadonlyMap<string, Settled>, clause: string): Pool {
  const verdicts = new Map<string, Verdict>();
  for (const tier of parts) for (const [ticker, why] of settled.get(tier)!.left) verdicts.set(ticker, fails(why));
  for (const tier of parts) {
    const verdict = passes(note('hose.inIndex', { index: note(`hose.index.${tier}`) }));
    for (const ticker of settled.get(tier)!.tickers) verdicts.set(ticker, verdict);
  }
  // The parts' own late changes and reserves are theirs to show.
  const steps = base.steps.filter(({ id }) => id !== 'reserves' && id !== 'replacement');
  return gate(joinedBy({ tickers: base.tickers, steps }, verdicts.keys()), {
    id: 'union',
    clause,
    rule: note('hose.union', { indices: parts.map((tier) => note(`hose.index.${tier}`)) }),
    judge: (ticker) => verdicts.get(ticker) ?? fails(note('hose.inNoPart')),
  });
}

/** 4.3.5, with sectors as of the data date. They are only renewed twice a year (10.3). */
function sectorIndices(allshare: Pool, { market, kind, dates, current, includes }: ReviewContext): [string, Pool][] {
  const indices = [...SECTOR_INDICES].filter(([code]) => includes(code));
  if (indices.length === 0) return [];
  const standing = new Map(
    [...SECTOR_INDICES].flatMap(([code, sector]) =>
      Array.from(
        (kind !== 'review' && current.get(code)?.members.keys()) || [],
        (security) => [security, sector] as const,
      ),
    ),
  );
  // A stock is out of every sector index but one, for the same reason each time.
  const elsewhere = keyByTicker(
    allshare.tickers.map((ticker) => {
      const security = market.security(ticker);
      const sector = standing.get(security) ?? security.fact('sector', dates.data);
      const verdict = sector ? fails(note('hose.otherSector', { sector: note(`sector.${sector}`) })) : noData('sector');
      return { ticker, sector, check: { ticker, ...verdict } };
    }),
  );
  return indices.map(([code, wanted]) => [
    code,
    gate(allshare, {
      id: 'sector',
      clause: '4.3.5',
      rule: note('hose.sector', { sector: note(`sector.${wanted}`) }),
      judge: (ticker) => {
        const { sector, check } = elsewhere.get(ticker)!;
        return sector === wanted ? undefined : check;
      },
    }),
  ]);
}

/** 4.3.3 to 4.3.5: the indices that follow from the three tiers. */
export function wholeSeries(settled: ReadonlyMap<string, Settled>, context: ReviewContext): Finished {
  const { market, kind, dates } = context;
  const allshare = union(settled.get('VNALLSHARE')!, TIERS, settled, '4.3');
  const indices: Finished['indices'] = new Map([
    ...settled,
    ['VN100', union(settled.get('VNMIDCAP')!, PARTS.VN100!, settled, '4.3.3')],
    ['VNALLSHARE', allshare],
    ...sectorIndices(allshare, context),
  ]);
  // 7.6: a basket whose members changed under 4.4 is capped on the eve of the effective date.
  const closes = later(dates.capping, market.calendar.shift(dates.effective, -1));
  for (const [index, tiers] of kind === 'review' ? Object.entries(PARTS) : []) {
    const left = tiers.flatMap((tier) => [...settled.get(tier)!.left.keys()]);
    const entered = tiers.flatMap((tier) => settled.get(tier)!.entered);
    const changed = left.length !== entered.length || left.some((ticker) => !entered.includes(ticker));
    if (changed) indices.set(index, { ...indices.get(index)!, closes });
  }
  return { indices };
}

/** Counts and floats carry over from one index to another; a capping factor does not. */
const uncapped = (members: Holdings, cappingFactor?: number): Holdings =>
  mapHoldings(members, ({ shares, freeFloat }) => ({ shares, freeFloat, cappingFactor }));

function only(members: Holdings, keeps: (security: Security) => boolean): Holdings {
  const kept = new Map<Security, Holding>();
  members.forEach((holding, security) => keeps(security) && kept.set(security, holding));
  return kept;
}

function unionOf(...parts: (Basket | undefined)[]): Basket | undefined {
  const given = parts.filter((part) => part !== undefined);
  if (given.length === 0) return undefined;
  const date = given.map((part) => part.date).reduce(later);
  const members = new Map(given.flatMap((part) => [...carried(part.members, eveOf(part.date), eveOf(date))]));
  return { date, members: uncapped(members), reserve: [], partial: parts.some((part) => !part || part.partial) };
}

function without(whole: Basket | undefined, part: Basket | undefined): Basket | undefined {
  if (!whole || !part || part.partial) return undefined;
  return {
    date: whole.date,
    members: uncapped(only(whole.members, (security) => !part.members.has(security))),
    reserve: [],
  };
}

/** Works out the baskets that were not stated from those that were. */
export function deriveBaskets(given: Baskets, day: Day): Baskets {
  const baskets = new Map(given);
  const supply = (index: string, derive: typeof without, one: string, other: string): void => {
    const basket = baskets.has(index) ? undefined : derive(baskets.get(one), baskets.get(other));
    if (basket) baskets.set(index, basket);
  };
  // 4.5: where tiers of different dates overlap, a stock belongs to the higher one.
  TIERS.forEach((tier, at) => {
    const [basket, higher] = [baskets.get(tier), TIERS.slice(0, at).map((code) => baskets.get(code)?.members)];
    if (basket)
      baskets.set(tier, {
        ...basket,
        members: only(basket.members, (own) => !higher.some((members) => members?.has(own))),
      });
  });
  if (!baskets.has('VN30') || !baskets.has('VNMIDCAP')) supply('VN100', without, 'VNALLSHARE', 'VNSMALLCAP');
  supply('VN30', without, 'VN100', 'VNMIDCAP');
  supply('VNMIDCAP', without, 'VN100', 'VN30');
  supply('VN100', unionOf, 'VN30', 'VNMIDCAP');
  supply('VNSMALLCAP', without, 'VNALLSHARE', 'VN100');
  supply('VNALLSHARE', unionOf, 'VN100', 'VNSMALLCAP');

  const allshare = baskets.get('VNALLSHARE');
  if (!allshare || [...SECTOR_INDICES.keys()].every((index) => baskets.has(index))) return baskets;
  const bySector = groupBy(allshare.members, ([own]) => own.fact('sector', allshare.date) ?? own.fact('sector', day));
  for (const [index, sector] of SECTOR_INDICES)
    if (!baskets.has(index))
      baskets.set(index, { ...allshare, members: uncapped(new Map(bySector.get(sector)), 1), reserve: [] });
  return baskets;
}
