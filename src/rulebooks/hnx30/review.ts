import { membersOf } from '../../engine/basket';
import { goneSince, keptMembers } from '../../engine/selection/common-steps';
import { decided, decisionsOn } from '../../engine/timeline/decisions';
import { fails, gate, joinedBy, passes, type Verdict } from '../../engine/selection/gate';
import { classIsFull, takeInOrder, type ClassLimit } from '../../engine/selection/quota';
import { ordered, reserves, type Selected } from '../../engine/selection/ranking';
import type { ReviewContext, Selection } from '../../engine/rulebook';
import { meets, screen } from '../../engine/selection/screen';
import { suspendedOut, type SuspensionRule } from '../../engine/timeline/suspensions';
import { describeSpell, outsideUniverse } from '../../engine/selection/universe';
import type { Day } from '../../market/day';
import { product } from '../../market/exact';
import type { Market } from '../../market/market';
import { note, type Note } from '../../text/note';
import { eligibleStocks, floating, sittingOf, thinMonthsBound, type Sitting } from './eligibility';
import { INDEX, type Values } from './parameters';

/** Six of the thirty at most from one HaSIC industry. */
export function industryLimit(market: Market, day: Day, { hnx30 }: Values): ClassLimit {
  const most = Math.max(1, Math.floor(product(hnx30.size, hnx30.industryShare)!));
  return { most, classOf: (ticker) => market.security(ticker).fact('industry', day) };
}

/** V.2.b.x: a member may be suspended for ten trading days. */
export const suspensionRule = ({ upkeep }: Values): SuspensionRule => ({
  lasts: upkeep.suspensionDays + 1,
  leavesAfter: upkeep.suspensionDays,
});

/** V.1.b, steps 1 to 4. With no previous members it is the first selection of IV. */
function choose(sitting: Sitting): Selected {
  const { market, dates, measures, previous, p } = sitting;
  const { mostTraded, largest, keptMembers: kept, size } = p.hnx30;
  const { minMonthlyRatio, thinMonths, memberThinMonths } = p.liquidity;
  const members = membersOf(previous.get(INDEX));
  const limit = industryLimit(market, dates.data, p);

  const top100 = takeInOrder(ordered(decided(eligibleStocks(sitting), [INDEX], sitting), [measures.meanTradingValue]), {
    id: 'most-traded',
    clause: 'V.1.b.1',
    rule: note('hnx.mostTraded', { size: mostTraded }),
    size: mostTraded,
  });
  const top70 = takeInOrder(ordered(top100, [measures.floatMarketCap]), {
    id: 'largest',
    clause: 'V.1.b.2',
    rule: note('hnx.largest', { size: largest, mostTraded }),
    size: largest,
    spared: (ticker) => (members.has(ticker) ? note('hnx.memberOutside', { size: largest }) : undefined),
  });
  const liquid = screen(top70, {
    id: 'liquidity',
    clause: 'V.1.b.3',
    on: p.screens.liquidity,
    rule: note(p.liquidity.removeAtLimit ? 'hnx.liquidity' : 'hnx.lenientLiquidity', {
      ratio: minMonthlyRatio,
      months: thinMonths,
      memberMonths: memberThinMonths,
    }),
    measure: measures.thinMonths,
    ...thinMonthsBound(thinMonths, p),
    members: { tickers: members, ...thinMonthsBound(memberThinMonths, p) },
    picture: {
      kind: 'months',
      limit: minMonthlyRatio,
      months: new Map(top70.tickers.map((ticker) => [ticker, measures.thinMonths.statistic(ticker)?.months() ?? []])),
    },
  });
  const first = takeInOrder(ordered(liquid, [measures.floatMarketCap]), {
    id: 'members-first',
    clause: 'V.1.b.3',
    rule: note('hnx.membersFirst', { size: kept, most: limit.most }),
    size: Math.min(kept, size),
    among: members,
    limit,
  });

  // In step 4 a member has no advantage: it needs the Top 70 and the stricter test like any other.
  const barred = (ticker: string): Note | undefined => {
    if (!top70.taken.has(ticker)) return note('hnx.outsideLargest', { size: largest });
    const thin = measures.thinMonths.of(ticker);
    return p.screens.liquidity && thin !== undefined && !meets(thin, thinMonthsBound(thinMonths, p))
      ? note('hnx.tooThin', { months: thinMonths })
      : undefined;
  };
  const basket = takeInOrder(first, {
    id: 'fill',
    clause: 'V.1.b.4',
    rule: note('hnx.fill', { size, largest, most: limit.most }),
    size,
    already: first.taken,
    barred,
    limit,
  });
  return reserves(basket, {
    id: 'reserves',
    clause: 'V.1.b.4',
    rule: note('hnx.provisional'),
    from: first,
    size: largest,
    passOver: barred,
  });
}

/** The first stock of the provisional list that is still listed, is not suspended, and whose industry has room (V.2.b.xi). */
export function nextProvisional(
  market: Market,
  day: Day,
  members: readonly string[],
  reserve: readonly string[],
  p: Values,
): string | undefined {
  return reserve.find((ticker) => {
    const security = market.security(ticker);
    const unfit =
      outsideUniverse(security, day, ['HNX']) ??
      security.spellsIn({ from: day, to: day }, ['controlled', 'suspended', 'suspended_corporate_action'])[0];
    return !unfit && !members.includes(ticker) && !classIsFull(ticker, members, industryLimit(market, day, p));
  });
}

/** Fills the places of those who have gone by the effective date, or whose float has become too low at an update. */
function settle(chosen: Selected, wasKept: boolean, sitting: Sitting): { basket: Selected; warnings: Note[] } {
  const { market, kind, dates, p } = sitting;
  const pool = wasKept && kind === 'update' ? floating(chosen, sitting) : chosen;
  const verdicts = new Map<string, Verdict>();
  for (const ticker of chosen.tickers) {
    const spell = suspendedOut(market.security(ticker), suspensionRule(p), {
      from: (wasKept && sitting.current.get(INDEX)?.date) || dates.data,
      to: dates.effective,
    });
    const why = pool.tickers.includes(ticker)
      ? (goneSince(ticker, INDEX, sitting) ?? (spell && describeSpell(spell)))
      : note('reason.floatTooLow');
    if (why) verdicts.set(ticker, fails(why));
  }
  const members = chosen.tickers.filter((ticker) => !verdicts.has(ticker));
  const nominees = decisionsOn([INDEX], sitting).flatMap((decision) =>
    decision.action === 'replace' ? decision.by : [],
  );
  const waiting = floating({ tickers: [...new Set([...nominees, ...chosen.reserve])], steps: [] }, sitting).tickers;
  const warnings: Note[] = [];
  for (const ticker of chosen.tickers.filter((candidate) => verdicts.has(candidate))) {
    const next = nextProvisional(market, dates.effective, members, waiting, p);
    if (next === undefined) warnings.push(note('warning.placeEmpty', { index: INDEX, ticker }));
    else {
      members.push(next);
      verdicts.set(next, passes(note('reason.fromReserve', { ticker })));
    }
  }
  const heading = {
    id: 'replacement',
    clause: 'V.2.b',
    rule: note('hnx.lateChanges', { effective: dates.effective }),
  } as const;
  const settled = gate(joinedBy(pool, members), { ...heading, judge: (ticker) => verdicts.get(ticker) });
  return { basket: { ...settled, reserve: waiting.filter((ticker) => !members.includes(ticker)) }, warnings };
}

export function select(context: ReviewContext, p: Values): Selection {
  const sitting = sittingOf(context, p);
  const { measures } = sitting;
  const kept = keptMembers(INDEX, context, { clause: 'V.1.c, V.1.d', rule: note('hnx.members') });
  const { basket, warnings } = settle(kept ?? choose(sitting), !!kept, sitting);
  const unclassed = basket.tickers.filter(
    (ticker) => industryLimit(context.market, context.dates.data, p).classOf(ticker) === undefined,
  );
  const untested = note('warning.not_tested', {
    clauses: ['V.1.b.4'],
    input: note('input-name.industry'),
    count: unclassed.length,
    tickers: unclassed,
  });
  return {
    indices: new Map([[INDEX, basket]]),
    statistics: [measures.averageMarketCap, measures.meanTradingValue, measures.thinMonths],
    window: measures.window,
    warnings: unclassed.length > 0 && !kept ? [...warnings, untested] : warnings,
  };
}
