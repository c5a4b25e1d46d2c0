import { inOrderOf, measured } from '../../engine/selection/measure';
import { screen } from '../../engine/selection/screen';
import { describeSpell, failsFor, statusGate, universe, withData } from '../../engine/selection/universe';
import { stepOf } from '../../engine/step-descriptor';
import { notTested, type Pool } from '../../engine/trace';
import { required } from '../../market/basics/collections';
import { FAR_AHEAD, later, monthsUpTo, type Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import type { StatusRow } from '../../market/schema/tables';
import { note } from '../../text/note';
import type { Context } from './measures';
import type { Values } from './parameters';
import { STEPS } from './steps';

/** 3.2: a stock's statuses that bar it, each from the day that it counts. For a corporate action, that is a suspension's 30th trading day. */
export function barringStatuses(security: Security, p: Values): { spell: StatusRow; since: Day }[] {
  const { calendar } = security;
  return security.statuses.flatMap((spell) => {
    if (spell.status === 'warning') return [];
    if (spell.status !== 'suspended_corporate_action') return [{ spell, since: spell.from }];
    const whole = security.suspensions.findLast((suspension) => suspension.from <= spell.from);
    const { from } = required(whole, 'the suspension that a spell is part of');
    const since = later(spell.from, calendar.shift(calendar.onOrAfter(from), p.eligibility.suspensionDays - 1));
    return since <= (spell.to ?? FAR_AHEAD) ? [{ spell, since }] : [];
  });
}

function inGoodStanding(pool: Pool, context: Context): Pool {
  const { dates, p } = context;
  const { statusMonths, suspensionDays: days } = p.eligibility;
  const window = monthsUpTo(dates.data, statusMonths);
  return statusGate(pool, context, {
    ...stepOf(STEPS.status, p, { ...window, days }),
    window,
    judge: (security) => {
      const bar = barringStatuses(security, p).find(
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

/** 3.2 */
function listedLongEnough(pool: Pool, everyStock: Pool, { measures, p }: Context): Pool {
  const { minListedMonths, earlyEntryMonths, earlyEntryRank } = p.eligibility;
  let bySize: string[] | undefined;
  return screen(pool, {
    ...stepOf(STEPS.listingAge, p, { months: minListedMonths, early: earlyEntryMonths, top: earlyEntryRank }),
    measure: measures.monthsListed,
    atLeast: minListedMonths,
    unless: (ticker) => {
      bySize ??= inOrderOf(everyStock.tickers, [measures.averageMarketCap]);
      const rank = bySize.indexOf(ticker) + 1;
      if (rank > earlyEntryRank) return undefined;
      return measured(measures.monthsListed, ticker) > earlyEntryMonths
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
export function floating(pool: Pool, { measures, incumbents, p }: Context, at: 'review' | 'update'): Pool {
  const { minFreeFloat, lowFloatMinCap, lowFloatMemberMinCap } = p.eligibility;
  const bars = { float: minFreeFloat, memberCap: lowFloatMemberMinCap };
  const step =
    at === 'update'
      ? stepOf(STEPS.freeFloatAtUpdate, p, bars)
      : stepOf(STEPS.freeFloat, p, { ...bars, cap: lowFloatMinCap });
  return screen(pool, {
    ...step,
    measure: measures.freeFloat,
    atLeast: minFreeFloat,
    unless: (ticker) => {
      const needed = at === 'update' || incumbents.has(ticker) ? lowFloatMemberMinCap : lowFloatMinCap;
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
  const listed = universe(context, stepOf(STEPS.universe, p, { day: dates.data }));
  const known = withData(listed, context, {
    ...stepOf(STEPS.data, p, { ...measures.window }),
    measures: [measures.averageMarketCap, measures.freeFloat],
  });
  const sound = inGoodStanding(known, context);
  const investable = floating(listedLongEnough(sound, listed, context), context, 'review');
  return screen(investable, {
    ...stepOf(STEPS.turnover, p, { ratio: p.eligibility.minTurnover, memberRatio: p.eligibility.memberMinTurnover }),
    measure: measures.turnover,
    atLeast: p.eligibility.minTurnover,
    members: { tickers: incumbents, atLeast: p.eligibility.memberMinTurnover },
  });
}
