import type { Review } from '../../analysis/review/review';
import { tickersOn, type Basket } from '../../engine/basket';
import type { RunContext } from '../../engine/rulebook';
import type { Replay } from '../../engine/timeline/replay';
import type { ScheduledReview } from '../../engine/timeline/schedule';
import { info } from '../../engine/warning';
import type { Row } from '../../market/schema/tables';
import { note } from '../../text/note';

const ORIGIN = { file: 'backtest', row: 0 };

function rowsOf(index: string, { date, members, reserve }: Basket): Row<'baskets'>[] {
  const memberRows = [...members].map(([security, holding]) => ({
    ...ORIGIN,
    index,
    date,
    ticker: security.tickerOn(date),
    shares: holding.shares,
    free_float: holding.freeFloat,
    capping_factor: holding.cappingFactor,
  }));
  const reserveRows = tickersOn(reserve, date).map((ticker, place) => ({
    ...ORIGIN,
    index,
    date,
    ticker,
    reserve: place + 1,
  }));
  return [...memberRows, ...reserveRows];
}

/**
 * States the basket that a backtest held as it came to a review. The review, and every search that runs it again, then
 * starts from the backtest's members, without replaying the years before.
 */
export function withBacktestBasket(runContext: RunContext, backtest: Replay, review: ScheduledReview): RunContext {
  // An update keeps whatever members there are by the time that it weighs them.
  const lastDay = review.kind === 'update' ? review.dates.capping : review.dates.data;
  const held = backtest.baskets.findLast(({ basket }) => basket.date <= lastDay);
  if (!held) return runContext;
  const { market } = runContext;
  const baskets = [...market.tables.baskets, ...rowsOf(held.index, held.basket)];
  return { ...runContext, market: market.withTables({ baskets }) };
}

export function sayingItFollowsBacktest(review: Review): Review {
  const origins = review.indices.flatMap(({ code: index, previous }) =>
    previous ? info(note('backtest.previous', { index, day: previous.date }), { index }) : [],
  );
  return { ...review, warnings: [...origins, ...review.warnings] };
}
