import { poolIn, type ReviewContext, type Selection } from '../../engine/review-rules';
import { takeInOrder, type ClassLimit } from '../../engine/selection/quota';
import { ordered, reserves } from '../../engine/selection/ranking';
import { meets, screen, type Bound } from '../../engine/selection/screen';
import { stepOf } from '../../engine/step-descriptor';
import type { Pool } from '../../engine/trace';
import { later, type Day } from '../../market/calendar/day';
import { product } from '../../market/basics/exact';
import type { Market } from '../../market/market';
import { warning } from '../../engine/warning';
import { note, type Note } from '../../text/note';
import { eligibleStocks, floating } from './eligibility';
import { contextOf, type Context } from './measures';
import { INDEX, type Values } from './parameters';
import { STEPS } from './steps';

/** Six of the thirty at most from one HaSIC industry. */
export function industryLimit(market: Market, day: Day, { hnx30 }: Values): ClassLimit {
  const most = Math.max(1, Math.floor(product(hnx30.size, hnx30.industryShare)));
  return { most, classOf: (ticker) => market.security(ticker).fact('industry', day) };
}

/** The text both removes and keeps a stock at exactly the limit. */
const thinMonthsBound = (limit: number, p: Values): Bound =>
  p.liquidity.removeAtLimit ? { below: limit } : { atMost: limit };

/** Step 4's test, which is the stricter of the two. */
export function isTooThin(ticker: string, { measures, p }: Context): boolean {
  const thin = measures.thinMonths.of(ticker);
  return p.screens.liquidity && thin !== undefined && !meets(thin, thinMonthsBound(p.liquidity.thinMonths, p));
}

/** V.1.b, steps 1 to 4. With no previous members it is the first selection of IV. */
function choose(candidates: Pool, context: Context): Pool {
  const { market, dates, measures, previousMembers, p } = context;
  const { mostTraded, largest, keptMembers: kept, size } = p.hnx30;
  const { minMonthlyRatio, thinMonths, memberThinMonths } = p.liquidity;
  const members = previousMembers(INDEX);
  const limit = industryLimit(market, dates.data, p);

  const top100 = takeInOrder(ordered(candidates, [measures.meanTradingValue]), {
    ...stepOf(STEPS.mostTraded, p, { size: mostTraded }),
    size: mostTraded,
  });
  const top70 = takeInOrder(ordered(top100, [measures.floatMarketCap]), {
    ...stepOf(STEPS.largest, p, { size: largest, mostTraded }),
    size: largest,
    spared: (ticker) => (members.has(ticker) ? note('hnx.memberOutside', { size: largest }) : undefined),
  });
  const liquid = screen(top70, {
    ...stepOf(p.liquidity.removeAtLimit ? STEPS.liquidity : STEPS.lenientLiquidity, p, {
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
    ...stepOf(STEPS.membersFirst, p, { size: kept, most: limit.most }),
    size: Math.min(kept, size),
    among: members,
    limit,
  });

  // In step 4 a member has no advantage: it needs the Top 70 and the stricter test like any other.
  const barred = (ticker: string): Note | undefined => {
    if (!top70.taken.has(ticker)) return note('hnx.outsideLargest', { size: largest });
    return isTooThin(ticker, context) ? note('hnx.tooThin', { months: thinMonths }) : undefined;
  };
  const basket = takeInOrder(first, {
    ...stepOf(STEPS.fill, p, { size, largest, most: limit.most }),
    size,
    already: first.taken,
    barred,
    limit,
  });
  return reserves(basket, {
    ...stepOf(STEPS.reserves, p),
    from: first,
    size: largest,
    passOver: barred,
  });
}

export function select(review: ReviewContext, p: Values): Selection {
  const context = contextOf(review, p);
  const { market, kind, dates, measures } = context;
  return {
    indices: [
      {
        index: INDEX,
        candidates: () => eligibleStocks(context),
        choose: (candidates) => choose(candidates, context),
        retain: (members) => floating(members, context),
      },
    ],
    headings: {
      members: { clause: 'V.1.c, V.1.d', rule: note('hnx.members') },
      lateChanges: { clause: 'V.2.b', rule: note('hnx.lateChanges', { effective: dates.effective }) },
    },
    finish: (settled) => {
      const { classOf } = industryLimit(market, dates.data, p);
      const tickers = kind === 'update' ? [] : poolIn(settled, INDEX).tickers.filter((ticker) => !classOf(ticker));
      const untested = { clauses: ['V.1.b.4'], input: note('input-name.industry'), count: tickers.length, tickers };
      // V.2.c: a capping after the review's own is not undone by it.
      const closes = later(dates.capping, review.recapped?.get(INDEX) ?? '');
      return {
        indices: new Map([[INDEX, { ...poolIn(settled, INDEX), closes }]]),
        warnings:
          tickers.length > 0
            ? [
                warning(note('warning.not_tested', untested), {
                  index: INDEX,
                  tickers,
                  clause: 'V.1.b.4',
                  input: 'industry',
                }),
              ]
            : [],
      };
    },
    statistics: [measures.averageMarketCap, measures.meanTradingValue, measures.thinMonths],
    window: measures.window,
  };
}
