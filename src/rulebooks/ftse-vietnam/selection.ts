import { indexShares, isCounted } from '../../engine/basket';
import { takeActions } from '../../engine/levels/deferred-shares';
import {
  poolIn,
  type Finished,
  type ReviewContext,
  type Selection,
  type Settled,
  type WeighingContext,
  type WeighingPlan,
} from '../../engine/review-rules';
import { gate, joinedBy } from '../../engine/selection/gate';
import { inOrderOf } from '../../engine/selection/measure';
import { screen } from '../../engine/selection/screen';
import { stepOf } from '../../engine/step-descriptor';
import { fails, poolOf, type Pool } from '../../engine/trace';
import { required, sumOf } from '../../market/basics/collections';
import { product, quotient } from '../../market/basics/exact';
import { eveOf } from '../../market/securities/security';
import { warning } from '../../engine/warning';
import { note } from '../../text/note';
import { eligibleStocks, yardstick } from './eligibility';
import { contextOf, type Context, type Memory } from './measures';
import { passesSinceBarred } from './memory';
import { ALL_SHARE, VIETNAM, type Values } from './parameters';
import { STEPS } from './steps';
import { treatmentOf, weightingOf } from './weighting';

/** 5.4.2, and the bar of 5.4.3 on members that failed it at an earlier review. */
function liquid(allShare: Pool, context: Context): Pool {
  const { market, measures, members, p } = context;
  const { entry, exit, passesToReturn: reviews } = p.liquidity;
  const average = yardstick(VIETNAM, context);
  const traded = screen(allShare, {
    ...stepOf(STEPS.tradability, p, { entry, exit, average, ...measures.window }),
    measure: measures.tradedValue,
    atLeast: product(average, entry),
    members: { tickers: members[VIETNAM], atLeast: product(average, exit) },
  });
  return gate(traded, {
    ...stepOf(STEPS.reEntry, p, { reviews }),
    judge: (ticker) => {
      const passes = members[VIETNAM].has(ticker) ? undefined : passesSinceBarred(market.security(ticker), context);
      return passes === undefined ? undefined : fails(note('ftse.barred', { passes, reviews }));
    },
  });
}

/** 5.6 and 5.8.4 */
function open(pool: Pool, { market, measures, members, memory, p }: Context): Pool {
  const { minRoom, roomToReturn, askEveryNewcomer } = p.foreign;
  const usual = pool.tickers.filter(
    (ticker) => members[VIETNAM].has(ticker) || !(askEveryNewcomer || memory?.lackedRoom.has(market.security(ticker))),
  );
  return screen(pool, {
    ...stepOf(STEPS.foreignRoom, p, { room: minRoom, again: roomToReturn }),
    measure: measures.foreignRoom,
    ...(usual.length < pool.tickers.length
      ? { above: roomToReturn, members: { tickers: new Set(usual), above: minRoom } }
      : { above: minRoom }),
  });
}

/** 5.8.2 and 5.8.3, against the index as it stands. At a first construction the candidates' total stands in. */
function investable(pool: Pool, { dates, measures, members, previous, p }: Context): Pool {
  const size =
    sumOf([...(previous.get(VIETNAM)?.members ?? [])], ([security, holding]) =>
      isCounted(holding) ? (security.closeOn(dates.data) ?? 0) * indexShares(holding) : 0,
    ) || sumOf(pool.tickers, (ticker) => measures.investableCap.of(ticker) ?? 0);
  const { insertion, deletion } = p.vietnam;
  return screen(pool, {
    ...stepOf(STEPS.investableSize, p, { insertion, deletion, size }),
    measure: measures.investableCap,
    above: product(size, insertion),
    members: { tickers: members[VIETNAM], atLeast: product(size, deletion) },
  });
}

/** 5.9.1: the largest members that fail only on foreign room stay, to make up ten. */
function atLeastTen(pool: Pool, context: Context): Pool {
  const { measures, members, p } = context;
  const size = p.vietnam.minMembers;
  const { checks } = required(
    pool.steps.find(({ id }) => id === STEPS.foreignRoom.id),
    'the step on foreign room',
  );
  const shutOut = checks.flatMap(({ ticker, outcome }) =>
    outcome === 'failed' && members[VIETNAM].has(ticker) && !pool.tickers.includes(ticker) ? ticker : [],
  );
  const kept = inOrderOf(investable(poolOf(shutOut), context).tickers, [measures.marketCap]).slice(
    0,
    Math.max(0, size - pool.tickers.length),
  );
  return gate(joinedBy(pool, kept), {
    ...stepOf(STEPS.minimum, p, { size }),
    judge: (ticker) =>
      kept.includes(ticker) ? { outcome: 'excepted', reason: note('ftse.makesUp', { size }) } : undefined,
  });
}

/** 4.4.3: capping is on the shares and floats of the effective date. A count only changes if it has moved by more than 1% (4.2.2). */
export function weighingOf(index: string, { market, dates, current }: WeighingContext, p: Values): WeighingPlan {
  const eve = eveOf(dates.effective);
  const countedOn = market.calendar.shift(market.calendar.onOrAfter(dates.effective), -1);
  const stated: WeighingPlan['stated'] = (security) => {
    const count = security.sharesOn(eve);
    const actual = count && Math.round(security.carry(count, eve, countedOn));
    const { shares, waiting } = current.get(index)?.members.get(security) ?? {};
    const moved = actual ? quotient(Math.abs(actual - (shares ?? 0)), shares) : undefined;
    return moved !== undefined && moved <= p.shares.atReview ? { shares, waiting } : { shares: actual };
  };
  const treatment = treatmentOf(market, p);
  const unapplied: WeighingPlan['unapplied'] = (security, { shares = 0, waiting }) => {
    const events = security.events.filter(({ date }) => date === dates.effective);
    const on = { price: security.closeOn(eve) ?? NaN, day: dates.effective, absorbed: [] };
    return takeActions({ shares, waiting }, events, treatment, on, () => undefined).deferred;
  };
  return { counts: dates.effective, floats: dates.effective, stated, unapplied };
}

function finish(settled: ReadonlyMap<string, Settled>, context: Context): Finished {
  const { measures, p } = context;
  const indices: Finished['indices'] = new Map(
    [...settled].map(([index, pool]) => [index, { ...pool, ...weighingOf(index, context, p) }]),
  );
  const { tickers } = poolIn(settled, VIETNAM);
  // 5.9.1: the index is only capped while every member has foreign room.
  const shut = tickers.filter(
    (ticker) => p.screens.foreignRoom && (measures.foreignRoom.of(ticker) ?? 1) <= p.foreign.minRoom,
  );
  if (shut.length > 0) poolIn(indices, VIETNAM).weighting = weightingOf(ALL_SHARE, p);
  const count = tickers.length;
  const size = p.vietnam.minMembers;
  const scope = { index: VIETNAM, clause: '5.9.1' };
  const warnings = [
    ...(shut.length > 0 ? [warning(note('ftse.notCapped', { tickers: shut }), { ...scope, tickers: shut })] : []),
    ...(count < size ? [warning(note('warning.shortBasket', { index: VIETNAM, count, size }), scope)] : []),
  ];
  return { indices, warnings };
}

/** Section 5 */
export function select(review: ReviewContext<Memory>, p: Values): Selection {
  const context = contextOf(review, p);
  return {
    indices: [
      { index: ALL_SHARE, candidates: () => eligibleStocks(context) },
      {
        index: VIETNAM,
        candidates: (membersOf) => {
          const allShare = required(membersOf(ALL_SHARE), 'the All-Share');
          return investable(open(liquid(allShare, context), context), context);
        },
        choose: (candidates) => atLeastTen(candidates, context),
      },
    ],
    headings: {
      members: { clause: '5.8.1', rule: note('ftse.members') },
      lateChanges: { clause: '5.8.6', rule: note('ftse.lateChanges', { effective: context.dates.effective }) },
    },
    finish: (settled) => finish(settled, context),
    statistics: [context.measures.tradedValue],
    window: context.measures.window,
  };
}
