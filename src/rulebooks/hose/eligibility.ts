import { withData } from '../../engine/selection/common-steps';
import { gate, notTested } from '../../engine/selection/gate';
import { inOrderOf } from '../../engine/selection/measure';
import type { ReviewContext } from '../../engine/rulebook';
import { screen } from '../../engine/selection/screen';
import type { Pool } from '../../engine/trace';
import { describeSpell, failsFor, universe } from '../../engine/selection/universe';
import { monthsUpTo } from '../../market/day';
import { note } from '../../text/note';
import type { Measures } from './measures';
import type { Values } from './parameters';
import { barBetween, BARRING } from './statuses';

/** What every step of one review works from. */
export interface Sitting extends ReviewContext {
  p: Values;
  measures: Measures;
  /** Members of any HOSE basket on the data date: the rulebook's "previous period" stocks. */
  incumbents: ReadonlySet<string>;
}

function inGoodStanding(pool: Pool, { market, dates, p }: Sitting): Pool {
  const window = monthsUpTo(dates.data, p.eligibility.statusMonths);
  return gate(pool, {
    id: 'status',
    on: p.screens.status,
    clause: '3.2',
    rule: note('hose.status', { ...window, days: p.eligibility.suspensionDays }),
    window,
    judge: (ticker) => {
      if (market.tables.statuses.length === 0) return notTested('statuses');
      const security = market.security(ticker);
      const spell = barBetween(security, BARRING, window.from, window.to, p);
      if (spell) return failsFor(spell);
      const [short] = security.spellsIn(window, ['suspended_corporate_action']);
      if (!short) return undefined;
      const reason = note('hose.shortSuspension', { spell: describeSpell(short), days: p.eligibility.suspensionDays });
      return { ...failsFor(short), outcome: 'excepted', reason };
    },
  });
}

function seasoned(pool: Pool, everyStock: Pool, { measures, p }: Sitting): Pool {
  const { minListedMonths, earlyEntryMonths, earlyEntryRank } = p.eligibility;
  let bySize: string[] | undefined;
  return screen(pool, {
    id: 'listing-age',
    on: p.screens.listingAge,
    clause: '3.2',
    rule: note('hose.listingAge', { months: minListedMonths, early: earlyEntryMonths, top: earlyEntryRank }),
    measure: measures.monthsListed,
    atLeast: minListedMonths,
    unless: (ticker) => {
      bySize ??= inOrderOf(everyStock.tickers, [measures.averageMarketCap]);
      const rank = bySize.indexOf(ticker) + 1;
      if (rank > earlyEntryRank) return undefined;
      return measures.monthsListed.of(ticker)! > earlyEntryMonths
        ? {
            outcome: 'excepted',
            forCommittee: true,
            reason: note('hose.earlyEntry', { rank, months: earlyEntryMonths }),
          }
        : { outcome: 'failed', reason: note('hose.tooEarly', { rank, months: earlyEntryMonths }) };
    },
  });
}

/** The free-float screen of a review (3.3.3), which an update applies to members too (8.1). */
export function floating(pool: Pool, { measures, incumbents, p }: Sitting, clause: '3.3.3' | '8.1'): Pool {
  const { minFreeFloat, lowFloatMinCap, lowFloatMemberMinCap } = p.eligibility;
  const bars = { float: minFreeFloat, memberCap: lowFloatMemberMinCap };
  return screen(pool, {
    id: 'free-float',
    on: p.screens.freeFloat,
    clause,
    rule: clause === '8.1' ? note('hose.lowFloat', bars) : note('hose.freeFloat', { ...bars, cap: lowFloatMinCap }),
    measure: measures.freeFloat,
    atLeast: minFreeFloat,
    unless: (ticker) => {
      const needed = clause === '8.1' || incumbents.has(ticker) ? lowFloatMemberMinCap : lowFloatMinCap;
      const value = measures.floatMarketCap.of(ticker);
      if (value === undefined) return notTested('close');
      const figures = { cap: { value, unit: 'VND', against: needed }, needed } as const;
      return value >= needed
        ? { outcome: 'excepted', reason: note('hose.largeEnough', figures) }
        : { outcome: 'failed', reason: note('hose.notLargeEnough', figures) };
    },
  });
}

/** Section 3: the stocks that make up VNAllshare. */
export function eligibleStocks(sitting: Sitting): Pool {
  const { market, dates, measures, incumbents, p } = sitting;
  const listed = universe(market, dates, {
    id: 'universe',
    clause: '1.3.1',
    rule: note('hose.universe', { day: dates.data }),
    exchanges: ['HOSE'],
  });
  const known = withData(listed, sitting, {
    clause: '3.1',
    rule: note('hose.data', { ...measures.window }),
    measures: [measures.averageMarketCap, measures.freeFloat],
  });
  const sound = inGoodStanding(known, sitting);
  const investable = floating(seasoned(sound, listed, sitting), sitting, '3.3.3');
  return screen(investable, {
    id: 'turnover',
    on: p.screens.turnover,
    clause: '3.4',
    rule: note('hose.turnover', { ratio: p.eligibility.minTurnover, memberRatio: p.eligibility.memberMinTurnover }),
    measure: measures.turnover,
    atLeast: p.eligibility.minTurnover,
    members: { tickers: incumbents, atLeast: p.eligibility.memberMinTurnover },
  });
}
