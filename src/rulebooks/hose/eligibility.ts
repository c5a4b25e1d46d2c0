import { inOrderOf } from '../../engine/selection/measure';
import { screen } from '../../engine/selection/screen';
import { describeSpell, failsFor, statusGate, universe, withData } from '../../engine/selection/universe';
import { notTested, type Pool } from '../../engine/trace';
import { FAR_AHEAD, later, monthsUpTo, type Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import type { StatusRow } from '../../market/schema/tables';
import { note } from '../../text/note';
import type { Context } from './measures';
import type { Values } from './parameters';

/** 3.2: a stock's statuses that bar it, each from the day that it counts. For a corporate action, that is a suspension's 30th trading day. */
export function barringStatuses(security: Security, p: Values): { spell: StatusRow; since: Day }[] {
  const { calendar } = security;
  return security.statuses.flatMap((spell) => {
    if (spell.status === 'warning') return [];
    if (spell.status !== 'suspended_corporate_action') return [{ spell, since: spell.from }];
    const { from } = security.suspensions.findLast((whole) => whole.from <= spell.from)!;
    const since = later(spell.from, calendar.shift(calendar.onOrAfter(from), p.eligibility.suspensionDays - 1));
    return since <= (spell.to ?? FAR_AHEAD) ? [{ spell, since }] : [];
  });
}

function inGoodStanding(pool: Pool, context: Context): Pool {
  const { statusMonths, suspensionDays: days } = context.p.eligibility;
  const window = monthsUpTo(context.dates.data, statusMonths);
  return statusGate(pool, context, {
    id: 'status',
    on: context.p.screens.status,
    clause: '3.2',
    rule: note('hose.status', { ...window, days }),
    window,
    judge: (security) => {
      const bar = barringStatuses(security, context.p).find(
        ({ spell, since }) => since <= window.to && (spell.to ?? FAR_AHEAD) >= window.from,
      );
      if (bar) return failsFor(bar.spell);
      const [short] = security.spellsIn(window, ['suspended_corporate_action']);
      return (
        short && {
          ...failsFor(short),
          outcome: 'excepted',
          reason: note('hose.shortSuspension', { spell: describeSpell(short), days }),
        }
      );
    },
  });
}

function seasoned(pool: Pool, everyStock: Pool, { measures, p }: Context): Pool {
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
export function floating(pool: Pool, { measures, incumbents, p }: Context, clause: '3.3.3' | '8.1'): Pool {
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
export function eligibleStocks(context: Context): Pool {
  const { dates, measures, incumbents, p } = context;
  const listed = universe(context, { clause: '1.3.1', rule: note('hose.universe', { day: dates.data }) });
  const known = withData(listed, context, {
    clause: '3.1',
    rule: note('hose.data', { ...measures.window }),
    measures: [measures.averageMarketCap, measures.freeFloat],
  });
  const sound = inGoodStanding(known, context);
  const investable = floating(seasoned(sound, listed, context), context, '3.3.3');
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
