import {
  carried,
  classifyByFacts,
  mapHoldings,
  type Basket,
  type Baskets,
  type Classify,
  type Holding,
  type Holdings,
} from '../../engine/basket';
import { poolIn, type Finished, type Settled } from '../../engine/review-rules';
import { gate, joinedBy } from '../../engine/selection/gate';
import { stepOf } from '../../engine/step-descriptor';
import { fails, noData, passes, type Pool, type Verdict } from '../../engine/trace';
import { groupBy, keyByTicker, required } from '../../market/basics/collections';
import { later, type Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { note } from '../../text/note';
import type { Context } from './measures';
import { SECTOR_INDICES, TIERS, type Tier, type Values } from './parameters';
import { STEPS } from './steps';
import { weightingOf } from './weighting';

/** The tiers that make up each index that is capped (4.3.3, 4.3). */
const PARTS: Record<Tier | 'VN100' | 'VNALLSHARE', readonly Tier[]> = {
  VN30: ['VN30'],
  VNMIDCAP: ['VNMIDCAP'],
  VNSMALLCAP: ['VNSMALLCAP'],
  VN100: ['VN30', 'VNMIDCAP'],
  VNALLSHARE: TIERS,
};

const UNIONS = {
  VN100: { base: 'VNMIDCAP', step: STEPS.vn100Union },
  VNALLSHARE: { base: 'VNALLSHARE', step: STEPS.allshareUnion },
};

/** An index of several tiers. It carries on the steps of its `base`. */
function union(index: keyof typeof UNIONS, settled: ReadonlyMap<string, Settled>, p: Values): Pool {
  const base = poolIn(settled, UNIONS[index].base);
  const parts = PARTS[index];
  const verdicts = new Map<string, Verdict>();
  for (const tier of parts) for (const [ticker, why] of poolIn(settled, tier).left) verdicts.set(ticker, fails(why));
  for (const tier of parts) {
    const verdict = passes(note('hose.inIndex', { index: note(`hose.index.${tier}`) }));
    for (const ticker of poolIn(settled, tier).tickers) verdicts.set(ticker, verdict);
  }
  // The parts' own late changes and reserves are theirs to show.
  const steps = base.steps.filter(({ id }) => id !== 'reserves' && id !== 'replacement');
  return gate(joinedBy({ tickers: base.tickers, steps }, verdicts.keys()), {
    ...stepOf(UNIONS[index].step, p, { indices: parts.map((tier) => note(`hose.index.${tier}`)) }),
    judge: (ticker) => verdicts.get(ticker) ?? fails(note('hose.inNoPart')),
  });
}

/** 4.3.5, with sectors as of the data date. They are only renewed twice a year (10.3). */
function sectorIndices(allshare: Pool, context: Context, classify: Classify): [string, Pool][] {
  const { market, kind, dates, current, includes, p } = context;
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
      const sector = standing.get(security) ?? classify(security, dates.capping).sector;
      const verdict = sector ? fails(note('hose.otherSector', { sector: note(`sector.${sector}`) })) : noData('sector');
      return { ticker, sector, check: { ticker, ...verdict } };
    }),
  );
  return indices.map(([code, wanted]) => [
    code,
    gate(allshare, {
      ...stepOf(STEPS.sector, p, { sector: note(`sector.${wanted}`) }),
      judge: (ticker) => {
        const { sector, check } = required(elsewhere.get(ticker), 'the sector of a stock');
        return sector === wanted ? undefined : check;
      },
    }),
  ]);
}

/** 4.3.3 to 4.3.5: the indices that follow from the three tiers. */
export function wholeSeries(settled: ReadonlyMap<string, Settled>, context: Context, byTimetable: Classify): Finished {
  const { market, kind, dates, p } = context;
  // 4.1: a first construction is a review of its own, whose data date is its capping date.
  const classify = kind === 'start' ? classifyByFacts : byTimetable;
  const allshare = union('VNALLSHARE', settled, p);
  const indices: Finished['indices'] = new Map([
    ...settled,
    ['VN100', union('VN100', settled, p)],
    ['VNALLSHARE', allshare],
    ...sectorIndices(allshare, context, classify),
  ]);
  indices.set('VN30', { ...poolIn(settled, 'VN30'), weighting: weightingOf('VN30', market, p, classify) });
  // 7.6: a basket whose members changed under 4.4 is capped on the eve of the effective date.
  const closes = later(dates.capping, market.calendar.shift(dates.effective, -1));
  for (const [index, tiers] of kind === 'review' ? Object.entries(PARTS) : []) {
    const left = tiers.flatMap((tier) => [...poolIn(settled, tier).left.keys()]);
    const entered = tiers.flatMap((tier) => poolIn(settled, tier).entered);
    const changed = left.length !== entered.length || left.some((ticker) => !entered.includes(ticker));
    if (changed) indices.set(index, { ...poolIn(indices, index), closes });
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
export function deriveBaskets(given: Baskets, day: Day, classify: Classify): Baskets {
  const baskets = new Map(given);
  const supply = (index: string, derive: typeof without, one: string, other: string): void => {
    const basket = baskets.has(index) ? undefined : derive(baskets.get(one), baskets.get(other));
    if (basket) baskets.set(index, basket);
  };
  // 4.5: where tiers of different dates overlap, a stock belongs to the higher one.
  TIERS.forEach((tier, position) => {
    const basket = baskets.get(tier);
    const higher = TIERS.slice(0, position).map((code) => baskets.get(code)?.members);
    if (basket)
      baskets.set(tier, {
        ...basket,
        members: only(basket.members, (security) => !higher.some((members) => members?.has(security))),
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
  const bySector = groupBy(
    allshare.members,
    ([security]) => classify(security, eveOf(allshare.date)).sector ?? classify(security, day).sector,
  );
  for (const [index, sector] of SECTOR_INDICES)
    if (!baskets.has(index))
      baskets.set(index, { ...allshare, members: uncapped(new Map(bySector.get(sector)), 1), reserve: [] });
  return baskets;
}
