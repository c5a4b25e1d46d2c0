import { carriedTo } from '../../engine/basket';
import { decided } from '../../engine/timeline/decisions';
import { fails, gate, joinedBy } from '../../engine/selection/gate';
import { indexShares } from '../../engine/levels/index-record';
import { inOrderOf } from '../../engine/selection/measure';
import { screen } from '../../engine/selection/screen';
import type { Pool } from '../../engine/trace';
import { sumOf } from '../../market/collections';
import { product } from '../../market/exact';
import { note } from '../../text/note';
import { yardstick } from './all-share';
import { VIETNAM } from './parameters';
import type { Sitting } from './sitting';

const failedIn = ({ steps }: Pool, id: string): string[] =>
  steps.find((step) => step.id === id)?.checks.flatMap(({ ticker, outcome }) => (outcome === 'failed' ? ticker : [])) ??
  [];

/** 5.4.2, and the bar of 5.4.3 on members that failed it at an earlier review. */
function liquid(allShare: Pool, sized: Pool, sitting: Sitting): Pool {
  const { market, dates, measures, members, memory, p } = sitting;
  const { entry, exit, passesToReturn } = p.liquidity;
  const average = yardstick(VIETNAM, sized, sitting);
  const [newcomers, incumbents] = [product(average, entry)!, product(average, exit)!];
  const traded = screen(allShare, {
    id: 'tradability',
    clause: '5.4.2',
    on: p.screens.liquidity,
    rule: note('ftse.liquidity', { entry, exit, average, ...measures.window }),
    measure: measures.tradedValue,
    atLeast: newcomers,
    members: { tickers: members[VIETNAM], atLeast: incumbents },
  });

  for (const [security, passes] of memory.passes) {
    const now = (measures.tradedValue.of(security.tickerOn(dates.effective)) ?? Infinity) >= newcomers ? passes + 1 : 0;
    if (now >= passesToReturn) memory.passes.delete(security);
    else memory.passes.set(security, now);
  }
  const pool = gate(traded, {
    id: 're-entry',
    clause: '5.4.3',
    on: p.screens.liquidity,
    rule: note('ftse.reEntry', { reviews: passesToReturn }),
    judge: (ticker) => {
      const passes = members[VIETNAM].has(ticker) ? undefined : memory.passes.get(market.security(ticker));
      return passes === undefined ? undefined : fails(note('ftse.barred', { passes, reviews: passesToReturn }));
    },
  });
  for (const ticker of [...failedIn(traded, 'liquidity'), ...failedIn(traded, 'tradability')]) {
    if (sitting.kind === 'review' && members[VIETNAM].has(ticker)) memory.passes.set(market.security(ticker), 0);
  }
  return pool;
}

/** 5.8.2 and 5.8.3, against the index as it stands. At a first construction the candidates' total stands in. */
function investable(pool: Pool, sitting: Sitting): Pool {
  const { market, dates, measures, members, p } = sitting;
  const basket = sitting.complete(VIETNAM, 'previous');
  const size = basket?.members.length
    ? sumOf(
        carriedTo(market, basket, dates.data),
        (holding) => (market.security(holding.ticker).closeOn(dates.data) ?? 0) * indexShares(holding),
      )
    : sumOf(pool.tickers, (ticker) => measures.investableCap.of(ticker) ?? 0);
  const { insertion, deletion } = p.vietnam;
  return screen(pool, {
    id: 'investable-size',
    clause: '5.8.2, 5.8.3',
    on: p.screens.investableSize,
    rule: note('ftse.investable', { insertion, deletion, size }),
    measure: measures.investableCap,
    above: product(size, insertion)!,
    members: { tickers: members[VIETNAM], atLeast: product(size, deletion)! },
  });
}

/** 5.6 and 5.8.4 */
function open(pool: Pool, { market, measures, members, memory, p }: Sitting): Pool {
  const { minRoom, roomToReturn, askEveryNewcomer } = p.foreign;
  const strict = (ticker: string): boolean =>
    !members[VIETNAM].has(ticker) && (askEveryNewcomer || memory.lackedRoom.has(market.security(ticker)));
  const returning = new Set(pool.tickers.filter(strict));
  const result = screen(pool, {
    id: 'foreign-room',
    clause: '5.6, 5.8.4',
    on: p.screens.foreignRoom,
    rule: note('ftse.foreignRoom', { room: minRoom, again: roomToReturn }),
    measure: measures.foreignRoom,
    ...(returning.size > 0
      ? {
          above: roomToReturn,
          members: { tickers: new Set(pool.tickers.filter((ticker) => !returning.has(ticker))), above: minRoom },
        }
      : { above: minRoom }),
  });
  for (const ticker of result.tickers) memory.lackedRoom.delete(market.security(ticker));
  for (const ticker of failedIn(result, 'foreign-room')) memory.lackedRoom.add(market.security(ticker));
  return result;
}

/** 5.9.1: members that fail only on foreign room stay to make up ten, and then other members of the All-Share join. */
function atLeastTen(pool: Pool, shutOut: readonly string[], allShare: Pool, { measures, members, p }: Sitting): Pool {
  const { minMembers } = p.vietnam;
  const kept = inOrderOf(
    shutOut.filter((ticker) => members[VIETNAM].has(ticker)),
    [measures.marketCap],
  );
  const queue = new Set([...pool.tickers, ...kept, ...inOrderOf(allShare.tickers, [measures.marketCap])]);
  const extra = [...queue].slice(pool.tickers.length, minMembers);
  return gate(joinedBy(pool, extra), {
    id: 'minimum',
    clause: '5.9.1',
    rule: note('ftse.minimum', { size: minMembers }),
    judge: (ticker) =>
      extra.includes(ticker) ? { outcome: 'excepted', reason: note('ftse.makesUp', { size: minMembers }) } : undefined,
  });
}

/** The FTSE Vietnam Index, out of the All-Share. */
export function selectVietnam(allShare: Pool, sized: Pool, sitting: Sitting): Pool {
  const roomy = open(liquid(allShare, sized, sitting), sitting);
  const chosen = investable(roomy, sitting);
  const shutOut = investable({ tickers: failedIn(roomy, 'foreign-room'), steps: [] }, sitting).tickers;
  const available = { ...allShare, tickers: decided(allShare, [VIETNAM], sitting, 'exclusions').tickers };
  return atLeastTen(
    decided(chosen, [VIETNAM], sitting),
    shutOut.filter((ticker) => available.tickers.includes(ticker)),
    available,
    sitting,
  );
}
