import { gate } from '../../engine/selection/gate';
import { inOrderOf, measured } from '../../engine/selection/measure';
import { screen } from '../../engine/selection/screen';
import { afterWaiting, failsFor, universe, withData } from '../../engine/selection/universe';
import { stepOf } from '../../engine/step-descriptor';
import { longSuspensions } from '../../engine/timeline/corporate-events';
import { fails, noData, notTested, type Measure, type Pool, type Verdict } from '../../engine/trace';
import { sumOf } from '../../market/basics/collections';
import { FAR_AHEAD, type Day } from '../../market/calendar/day';
import { product, quotient } from '../../market/basics/exact';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import type { Context } from './measures';
import { ALL_SHARE } from './parameters';
import { STEPS } from './steps';

/** Equity and non-equity investment instruments (2.2). */
const INVESTMENT_COMPANIES = ['8985', '8995'];

/** Why a stock is not eligible under 2.2 on a day, if it is not. */
export function investmentCompany(security: Security, day: Day): Note | undefined {
  const icb = security.fact('icb', day);
  return icb !== undefined && INVESTMENT_COMPANIES.includes(icb) ? note('ftse.investmentCompany', { icb }) : undefined;
}

/** 5.2: the review universe, largest first. */
function reviewUniverse(context: Context): Pool {
  const { market, kind, dates, measures, p } = context;
  // 3.2.3: a trial is held for a merger, and a code dated on its day counts.
  const classifiedOn = kind === 'trial' ? dates.effective : dates.data;
  const listed = universe(context, stepOf(STEPS.universe, p, { day: dates.data }));
  const trading = gate(listed, {
    ...stepOf(STEPS.business, p),
    judge: (ticker) => {
      const security = market.security(ticker);
      if (security.fact('icb', classifiedOn) === undefined) return notTested('icb');
      const reason = investmentCompany(security, classifiedOn);
      return reason && fails(reason);
    },
  });
  const known = withData(trading, context, {
    ...stepOf(STEPS.data, p),
    measures: [measures.marketCap],
  });
  return { ...known, tickers: inOrderOf(known.tickers, [measures.marketCap]) };
}

function large(ranked: Pool, { measures, members, p }: Context): Pool {
  const capOf = (ticker: string): number => measured(measures.marketCap, ticker);
  const total = sumOf(ranked.tickers, capOf);
  let above = 0;
  const shares = new Map(
    ranked.tickers.map((ticker) => {
      above += capOf(ticker);
      return [ticker, quotient(p.size.countsItself ? above : above - capOf(ticker), total)];
    }),
  );
  const cumulative: Measure = {
    measure: 'cumulative_share',
    unit: 'ratio',
    needs: 'close',
    of: (ticker) => shares.get(ticker),
  };
  return screen(ranked, {
    ...stepOf(STEPS.size, p, { entry: p.size.entry, exit: p.size.exit, total }),
    measure: cumulative,
    atMost: p.size.entry,
    members: { tickers: members[ALL_SHARE], atMost: p.size.exit },
    picture: { kind: 'cumulative' },
  });
}

/** 5.4.1.D: the plain mean over an index's members or, with none, over the stocks that pass 5.3. */
export function yardstick(index: string, context: Context): number {
  const members = [...context.previousMembers(index)];
  const tickers = members.length > 0 ? members : large(reviewUniverse(context), context).tickers;
  const values = tickers.flatMap((ticker) => context.measures.tradedValue.of(ticker) ?? []);
  return (
    quotient(
      sumOf(values, (value) => value),
      values.length,
    ) ?? 0
  );
}

/** 5.5: a float between the floor and 15% needs a very large company. */
function lowFloat(ticker: string, ranked: Pool, { measures, members, p }: Context): Verdict {
  const { floor, memberMinCap, memberRank, minCap, rank: topRank } = p.float;
  if (measured(measures.freeFloat, ticker) <= floor) return fails(note('ftse.belowFloor', { floor }));
  const cap = measured(measures.marketCap, ticker);
  const rank = ranked.tickers.indexOf(ticker) + 1;
  const member = members[ALL_SHARE].has(ticker);
  const stays = member ? cap >= memberMinCap && rank <= memberRank : cap > minCap || rank <= topRank;
  const reason = member
    ? note('ftse.lowFloatMember', { cap, rank, needed: memberMinCap, top: memberRank })
    : note('ftse.lowFloatNewcomer', { cap, rank, needed: minCap, top: topRank });
  return { outcome: stays ? 'excepted' : 'failed', reason };
}

/** 5.2 to 5.5: the All-Share. */
export function eligibleStocks(context: Context): Pool {
  const { market, dates, measures, members, p } = context;
  const ranked = reviewUniverse(context);
  const settled = afterWaiting(large(ranked, context), context, {
    ...stepOf(STEPS.waiting, p, { months: p.upkeep.waitingMonths }),
    months: p.upkeep.waitingMonths,
  });
  const quoted = gate(settled, {
    ...stepOf(STEPS.suspension, p, { days: p.upkeep.suspensionDays, effective: dates.effective }),
    judge: (ticker) => {
      const { suspensionDays: days } = p.upkeep;
      const long = longSuspensions(market.security(ticker), days, days).find(
        ({ spell, due }) => due <= dates.announcement && (spell.to ?? FAR_AHEAD) >= dates.effective,
      );
      return long && { ...failsFor(long.spell), forCommittee: true };
    },
  });
  const listedLongEnough = screen(quoted, {
    ...stepOf(STEPS.tradingRecord, p, { months: p.liquidity.months }),
    measure: measures.monthsListed,
    atLeast: p.liquidity.months,
  });
  const { allShareEntry: entry, allShareExit: exit } = p.liquidity;
  const average = yardstick(ALL_SHARE, context);
  const liquid = screen(listedLongEnough, {
    ...stepOf(STEPS.liquidity, p, { entry, exit, average, ...measures.window }),
    measure: measures.tradedValue,
    atLeast: product(average, entry),
    members: { tickers: members[ALL_SHARE], atLeast: product(average, exit) },
  });
  return screen(liquid, {
    ...stepOf(STEPS.freeFloat, p, { floor: p.float.floor, low: p.float.low }),
    measure: measures.freeFloat,
    above: p.float.low,
    unless: (ticker) => lowFloat(ticker, ranked, context),
    lacking: noData('free_float'),
  });
}
