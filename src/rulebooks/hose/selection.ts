import type { Classify } from '../../engine/basket';
import type { IndexRule, ReviewContext, Selection } from '../../engine/review-rules';
import { factMeasure } from '../../engine/selection/common-measures';
import { gate } from '../../engine/selection/gate';
import { buffer, rank, reserves, type Ranked } from '../../engine/selection/ranking';
import { screen } from '../../engine/selection/screen';
import { describeSpell, failsFor, statusGate } from '../../engine/selection/universe';
import { stepOf } from '../../engine/step-descriptor';
import { fails, notTested, type Pool } from '../../engine/trace';
import { required } from '../../market/basics/collections';
import { product } from '../../market/basics/exact';
import { monthsUpTo } from '../../market/calendar/day';
import { note } from '../../text/note';
import { eligibleStocks, floating } from './eligibility';
import { wholeSeries } from './family';
import { measuresOn, type Context } from './measures';
import { TIERS, type Tier, type Values } from './parameters';
import { STEPS } from './steps';

/** 4.3.1.c. A warning that comes after the announcement is a replacement instead (4.4). */
function unwarned(pool: Pool, context: Context): Pool {
  const { dates, p } = context;
  const window = { from: monthsUpTo(dates.data, p.eligibility.statusMonths).from, to: dates.announcement };
  return statusGate(pool, context, {
    ...stepOf(STEPS.warning, p, window),
    window,
    judge: (security) => security.spellsIn(window, ['warning']).map(failsFor)[0],
  });
}

/** 4.3.1.d */
function profitable(pool: Pool, { market, dates, p }: Context): Pool {
  const earning = screen(pool, {
    ...stepOf(STEPS.profit, p),
    measure: factMeasure(market, 'net_profit', dates.data),
    atLeast: 0,
  });
  return gate(earning, {
    ...stepOf(STEPS.audit, p),
    judge: (ticker) => {
      const opinion = market.security(ticker).fact('audit_opinion', dates.data);
      if (opinion === undefined) return notTested('audit_opinion');
      if (opinion === 'qualified') return fails(note('hose.qualified'));
      return opinion === 'emphasis'
        ? { outcome: 'passed', reason: note('hose.emphasis'), forCommittee: true }
        : undefined;
    },
  });
}

/** 4.3.1, steps a to d. */
function vn30Candidates(eligible: Pool, context: Context): Pool {
  const { averageMarketCap, matchedValue, matchedVolume } = context.measures;
  const { p } = context;
  const { vn30 } = p;
  const traded = screen(eligible, {
    ...stepOf(STEPS.matchedVolume, p, { volume: vn30.minMatchedVolume }),
    measure: matchedVolume,
    atLeast: vn30.minMatchedVolume,
  });
  const floors = { value: vn30.minMatchedValue, size: vn30.minCandidates };
  const memberValue = product(vn30.minMatchedValue, vn30.memberValueShare);
  const favoursMembers = vn30.memberValueShare < 1;
  const liquid = screen(traded, {
    ...(favoursMembers
      ? stepOf(STEPS.matchedValueWithMembers, p, { ...floors, memberValue })
      : stepOf(STEPS.matchedValue, p, floors)),
    members: favoursMembers ? { tickers: context.previousMembers('VN30'), atLeast: memberValue } : undefined,
    measure: matchedValue,
    atLeast: vn30.minMatchedValue,
    topUp: { to: vn30.minCandidates, by: [matchedValue, averageMarketCap] },
  });
  return profitable(unwarned(liquid, context), context);
}

/** 4.3.1, steps e to g. */
function chooseVn30(candidates: Pool, membersOf: MembersOf, { measures, previousMembers, p }: Context): Pool {
  const { vn30 } = p;
  const by = [measures.averageMarketCap, measures.matchedValue] as const;
  const ranked = rank(candidates, { ...stepOf(STEPS.vn30Ranking, p), by });
  const zones = { size: vn30.size, certain: vn30.certainRank, last: vn30.bufferRank };
  const favour = previousMembers('VN30');
  const basket = buffer(inNoLowerTier('VN30', ranked, membersOf, p), {
    ...stepOf(STEPS.vn30Buffer, p, zones),
    ...zones,
    favour,
  });
  const size = vn30.reserves;
  return reserves(basket, {
    ...stepOf(STEPS.vn30Reserves, p, { size }),
    from: ranked,
    size,
  });
}

/** 4.3.2 */
function chooseMidcap(
  candidates: Pool,
  membersOf: MembersOf,
  { market, dates, measures, previousMembers, p }: Context,
): Pool {
  const { midcap } = p;
  const by = [measures.averageMarketCap, measures.tradingValue] as const;
  const ranked = rank(candidates, { ...stepOf(STEPS.midcapRanking, p), by });
  const zones = { size: midcap.size, certain: midcap.certainRank, last: midcap.bufferRank };
  const favour = previousMembers('VNMIDCAP');
  const basket = buffer(inNoLowerTier('VNMIDCAP', ranked, membersOf, p), {
    ...stepOf(STEPS.midcapBuffer, p, zones),
    ...zones,
    favour,
  });
  const window = { from: dates.data, to: dates.effective };
  return reserves(basket, {
    ...stepOf(STEPS.midcapReserves, p, { size: midcap.reserves }),
    from: ranked,
    size: midcap.reserves,
    passOver: (ticker) => market.security(ticker).spellsIn(window, ['warning']).map(describeSpell)[0],
  });
}

const REMAINDERS = { VN30: STEPS.vn30Remainder, VNMIDCAP: STEPS.midcapRemainder, VNSMALLCAP: STEPS.smallcapRemainder };

type MembersOf = Parameters<IndexRule['candidates']>[0];

/** What the tiers above one leave of the index that they share out. */
function inNoHigherTier(tier: Tier, membersOf: MembersOf, p: Values): Pool {
  const whole = (tier !== 'VNSMALLCAP' && membersOf('VN100')) || required(membersOf('VNALLSHARE'), 'VNAllshare');
  return outsideTiers(tier, whole, TIERS.slice(0, TIERS.indexOf(tier)), membersOf, p);
}

/** A lower tier that is given keeps its members. They are ranked all the same, since they can be reserves (4.3.1.g). */
function inNoLowerTier(tier: Tier, ranked: Ranked, membersOf: MembersOf, p: Values): Ranked {
  return { ...ranked, ...outsideTiers(tier, ranked, TIERS.slice(TIERS.indexOf(tier) + 1), membersOf, p) };
}

/** 4.5: no stock is in two of VN30, VNMidcap and VNSmallcap. */
function outsideTiers(tier: Tier, whole: Pool, tiers: readonly Tier[], membersOf: MembersOf, p: Values): Pool {
  const tickersIn = (index: Tier): readonly string[] => membersOf(index)?.tickers ?? [];
  const others = tiers.filter((other) => tickersIn(other).length > 0);
  const taken = new Map(others.flatMap((other) => tickersIn(other).map((ticker) => [ticker, other] as const)));
  if (taken.size === 0) return whole;
  return gate(whole, {
    ...stepOf(REMAINDERS[tier], p, { indices: others.map((other) => note(`hose.index.${other}`)) }),
    judge: (ticker) => {
      const home = taken.get(ticker);
      return home && fails(note('hose.inIndex', { index: note(`hose.index.${home}`) }));
    },
  });
}

/** Section 4: the members of every index in the series. */
export function select(review: ReviewContext, p: Values, classify: Classify): Selection {
  const { market, kind, dates } = review;
  const measures = measuresOn(market, dates.data, p);
  const incumbents = new Set<string>();
  for (const { members } of review.previous.values())
    for (const security of members.keys()) incumbents.add(security.tickerOn(dates.effective));
  const context = { ...review, p, measures, incumbents };
  const retain = (members: Pool): Pool => floating(members, context, 'update');
  const { effective } = dates;
  return {
    indices: [
      { index: 'VNALLSHARE', candidates: () => eligibleStocks(context), retain },
      {
        index: 'VN30',
        candidates: (membersOf) => vn30Candidates(inNoHigherTier('VN30', membersOf, p), context),
        choose: (candidates, membersOf) => chooseVn30(candidates, membersOf, context),
        retain,
      },
      {
        index: 'VNMIDCAP',
        candidates: (membersOf) => inNoHigherTier('VNMIDCAP', membersOf, p),
        choose: (candidates, membersOf) => chooseMidcap(candidates, membersOf, context),
        retain,
      },
      { index: 'VNSMALLCAP', candidates: (membersOf) => inNoHigherTier('VNSMALLCAP', membersOf, p), retain },
    ],
    headings: {
      members: { clause: '11', rule: note('hose.members') },
      lateChanges:
        kind === 'review'
          ? { clause: '4.4', rule: note('hose.lateChanges', { effective }) }
          : { clause: '8.1', rule: note('hose.updateChanges', { effective }) },
    },
    finish: (settled) => wholeSeries(settled, context, classify),
    statistics: [measures.averageMarketCap, measures.tradingValue, measures.matchedValue, measures.matchedVolume],
    window: measures.window,
  };
}
