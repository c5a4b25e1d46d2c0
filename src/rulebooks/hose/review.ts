import { membersOf } from '../../engine/basket';
import { keptMembers } from '../../engine/selection/common-steps';
import { byCommittee, decided, decisionsOn } from '../../engine/timeline/decisions';
import { fails, gate, joinedBy, noData, passes, type Verdict } from '../../engine/selection/gate';
import type { Selected } from '../../engine/selection/ranking';
import type { ReviewContext, Selection } from '../../engine/rulebook';
import type { Pool } from '../../engine/trace';
import { describeSpell, outsideUniverse } from '../../engine/selection/universe';
import { keyByTicker, tickersOf } from '../../market/collections';
import { addDays, later, monthOf, shiftMonth } from '../../market/day';
import { note, type Note } from '../../text/note';
import { departuresIn } from './departures';
import { eligibleStocks, floating, type Sitting } from './eligibility';
import { PART_OF, SECTOR_INDICES, TIERS, type Tier } from './indices';
import { measuresOn } from './measures';
import type { Values } from './parameters';
import { replaceLeavers, type Move } from './replacement';
import { forTier, selectMidcap, selectVn30 } from './selection';
import { barBetween, BARRING, reserveMonth, strikesOffReserve } from './statuses';

type Chosen = Record<Tier, Selected>;

const kept = (index: string, sitting: Sitting): Selected | undefined =>
  keptMembers(index, sitting, { clause: '11', rule: note('hose.members') });

/** 4.5: no stock is in two of VN30, VNMidcap and VNSmallcap. */
function outside(pool: Pool, others: Partial<Record<Tier, Pool>>, clause: string): Pool {
  const taken = new Map(TIERS.flatMap((tier) => others[tier]?.tickers.map((ticker) => [ticker, tier] as const) ?? []));
  if (taken.size === 0) return pool;
  return gate(pool, {
    id: 'remainder',
    clause,
    rule: note('hose.remainder', { indices: [...new Set(taken.values())].map((tier) => note(`hose.index.${tier}`)) }),
    judge: (ticker) => {
      const tier = taken.get(ticker);
      return tier && fails(note('hose.inIndex', { index: note(`hose.index.${tier}`) }));
    },
  });
}

function chooseTiers(sitting: Sitting): { chosen: Chosen; allshare: Pool } {
  const [top, middle, small] = TIERS.map((tier) => kept(tier, sitting));
  // 3.5. A stock that is admitted here still faces the screens of VN30.
  const { tickers, steps } = decided(
    kept('VNALLSHARE', sitting) ?? eligibleStocks(sitting),
    ['VNALLSHARE', 'VNSMALLCAP'],
    sitting,
  );
  const allshare = { tickers, steps };
  const large = kept('VN100', sitting) ?? allshare;
  const VN30 = top ?? selectVn30(outside(large, { VNMIDCAP: middle, VNSMALLCAP: small }, '4.5'), sitting);
  const VNMIDCAP =
    middle ??
    selectMidcap(
      outside(decided(large, ['VNMIDCAP'], forTier('VNMIDCAP', sitting)), { VN30, VNSMALLCAP: small }, '4.3.2.a'),
      sitting,
    );
  const VNSMALLCAP = small ?? { ...outside(allshare, { VN30, VNMIDCAP }, '4.3.4'), reserve: [] };
  return { chosen: { VN30, VNMIDCAP, VNSMALLCAP }, allshare };
}

/** Why a chosen stock cannot take its place after all: 4.4 at a review, section 8 at an update. */
function lateBars({ market, exchanges, kind, dates, current, p }: Sitting): (ticker: string) => Note | undefined {
  // An update also catches what the data's basket has missed since its own date.
  const period = { from: current.get('VNALLSHARE')?.date ?? dates.data, to: dates.effective };
  const departures =
    kind === 'review' ? [] : departuresIn(market, period, p).filter(({ day }) => day <= dates.effective);
  return (ticker) => {
    const security = market.security(ticker);
    const spell =
      kind === 'review' ? barBetween(security, BARRING, addDays(dates.data, 1), dates.effective, p) : undefined;
    const due = departures.filter((departure) => departure.security === security);
    return (
      outsideUniverse(security, dates.effective, exchanges) ??
      (spell && describeSpell(spell)) ??
      due.map(({ why }) => why(current)).find(Boolean)
    );
  };
}

function withMoves(pool: Pool, moves: readonly Move[], { kind, dates }: Sitting): Pool {
  const moveOf = new Map(moves.map((move) => [move.ticker, move]));
  const entrants = tickersOf(moves.filter((move) => move.direction === 'in'));
  return gate(joinedBy(pool, entrants), {
    id: 'replacement',
    clause: kind === 'review' ? '4.4' : '8.1',
    rule: note(kind === 'review' ? 'hose.lateChanges' : 'hose.updateChanges', { effective: dates.effective }),
    judge: (ticker) => {
      const move = moveOf.get(ticker);
      return move && (move.direction === 'in' ? passes(move.why) : fails(move.why));
    },
  });
}

/** At an update, a stock that the committee names as a replacement goes to the head of the reserve list. */
function withNominees(chosen: Chosen, sitting: Sitting): Chosen {
  const nominees = (tier: Tier): string[] =>
    sitting.kind === 'update'
      ? decisionsOn([tier], sitting).flatMap((decision) => (decision.action === 'replace' ? decision.by : []))
      : [];
  return Object.fromEntries(
    TIERS.map((tier) => [
      tier,
      { ...chosen[tier], reserve: [...new Set([...nominees(tier), ...chosen[tier].reserve])] },
    ]),
  ) as unknown as Chosen;
}

/** Takes out those who must leave, fills their places, and records both as the last step of each tier. */
function settleTiers(chosen: Chosen, sitting: Sitting): { tiers: Chosen; moves: Move[]; warnings: Note[] } {
  const { market, kind, dates, p } = sitting;
  if (kind === 'start') return { tiers: chosen, moves: [], warnings: [] };
  const leavers = new Map<string, Note>();
  const lateBar = lateBars(sitting);
  const screened = TIERS.map((tier) => {
    const wasKept = kind === 'update' && chosen[tier].steps[0]?.id === 'members';
    const pool = wasKept ? floating(chosen[tier], sitting, '8.1') : chosen[tier];
    const staying = new Set(pool.tickers);
    const decisions = wasKept ? decisionsOn([tier, ...PART_OF[tier]], sitting) : [];
    for (const ticker of chosen[tier].tickers) {
      const decision = decisions.find(
        (own) => own.ticker === ticker && (own.action === 'exclude' || own.action === 'replace'),
      );
      const why = decision ? byCommittee(decision) : staying.has(ticker) ? lateBar(ticker) : note('reason.floatTooLow');
      if (why) leavers.set(ticker, why);
    }
    return pool;
  });
  const drawnUp = kind === 'review' ? shiftMonth(monthOf(dates.data), 1) : reserveMonth(market.calendar, dates.data);
  const { tiers, moves, warnings } = replaceLeavers(withNominees(chosen, sitting), leavers, (ticker) =>
    strikesOffReserve(market.security(ticker), dates.effective, drawnUp, p),
  );
  const settled = TIERS.map((tier, at) => {
    const own = moves.filter((move) => move.tier === tier);
    return [tier, { ...withMoves(screened[at]!, own, sitting), reserve: tiers[tier].reserve }];
  });
  return { tiers: Object.fromEntries(settled) as Chosen, moves, warnings };
}

/** VN100 and VNAllshare are their parts put together (4.3.3, 4.3). */
function union(base: Pool, parts: readonly Tier[], tiers: Chosen, moves: readonly Move[], clause: string): Selected {
  const home = new Map<string, Verdict>();
  for (const tier of parts) {
    const verdict = passes(note('hose.inIndex', { index: note(`hose.index.${tier}`) }));
    for (const ticker of tiers[tier].tickers) home.set(ticker, verdict);
  }
  const gone = new Map(
    moves
      .filter((move) => move.direction === 'out' && parts.includes(move.tier))
      .map((move) => [move.ticker, move.why]),
  );
  const pool = gate(joinedBy(base, [...home.keys(), ...gone.keys()]), {
    id: 'union',
    clause,
    rule: note('hose.union', { indices: parts.map((tier) => note(`hose.index.${tier}`)) }),
    judge: (ticker) => home.get(ticker) ?? fails(gone.get(ticker) ?? note('hose.inNoPart')),
  });
  return { ...pool, reserve: [] };
}

/** 4.3.5, with sectors as of the data date. They are only renewed twice a year (10.3). */
function sectorIndices(allshare: Pool, { market, kind, dates, current }: Sitting): [string, Selected][] {
  const standing = new Map(
    kind === 'review'
      ? []
      : [...SECTOR_INDICES].flatMap(([code, sector]) =>
          [...membersOf(current.get(code))].map((ticker) => [ticker, sector] as const),
        ),
  );
  // A stock is out of every sector index but one, for the same reason each time.
  const elsewhere = keyByTicker(
    allshare.tickers.map((ticker) => {
      const sector = standing.get(ticker) ?? market.security(ticker).fact('sector', dates.data);
      const verdict = sector ? fails(note('hose.otherSector', { sector: note(`sector.${sector}`) })) : noData('sector');
      return { ticker, sector, check: { ticker, ...verdict } };
    }),
  );
  return [...SECTOR_INDICES].map(([code, wanted]) => {
    const pool = gate(allshare, {
      id: 'sector',
      clause: '4.3.5',
      rule: note('hose.sector', { sector: note(`sector.${wanted}`) }),
      judge: (ticker) => {
        const { sector, check } = elsewhere.get(ticker)!;
        return sector === wanted ? undefined : check;
      },
    });
    return [code, { ...pool, reserve: [] }];
  });
}

/** Section 4: the members of every index in the series. */
export function select(context: ReviewContext, p: Values): Selection {
  const { market, kind, dates, previous } = context;
  const measures = measuresOn(market, dates.data, p);
  const incumbents = new Set([...previous.values()].flatMap((basket) => [...membersOf(basket)]));
  const sitting = { ...context, p, measures, incumbents };

  const { chosen, allshare } = chooseTiers(sitting);
  const { tiers, moves, warnings } = settleTiers(chosen, sitting);
  const midcapPath = { ...chosen.VNMIDCAP, steps: chosen.VNMIDCAP.steps.filter((step) => step.id !== 'reserves') };
  const VN100 = union(midcapPath, ['VN30', 'VNMIDCAP'], tiers, moves, '4.3.3');
  const VNALLSHARE = union(allshare, TIERS, tiers, moves, '4.3');

  // A basket changed under 4.4 is capped on the eve of the effective date instead (7.6).
  const eve = later(dates.capping, market.calendar.shift(dates.effective, -1));
  const weighed = (selected: Selected, ...parts: Tier[]): Selected & { weighedOn?: string } =>
    kind === 'review' && moves.some((move) => parts.includes(move.tier)) ? { ...selected, weighedOn: eve } : selected;

  return {
    indices: new Map([
      ['VN30', weighed(tiers.VN30, 'VN30')],
      ['VNMIDCAP', weighed(tiers.VNMIDCAP, 'VNMIDCAP')],
      ['VN100', weighed(VN100, 'VN30', 'VNMIDCAP')],
      ['VNSMALLCAP', weighed(tiers.VNSMALLCAP, 'VNSMALLCAP')],
      ['VNALLSHARE', weighed(VNALLSHARE, ...TIERS)],
      ...sectorIndices(VNALLSHARE, sitting),
    ]),
    statistics: [measures.averageMarketCap, measures.tradingValue, measures.matchedValue, measures.matchedVolume],
    window: measures.window,
    warnings,
  };
}
