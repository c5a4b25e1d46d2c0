import type { Review } from '../../analysis/review/review';
import { carried, tickersOn, type Basket } from '../../engine/basket';
import type { RunContext } from '../../engine/rulebook';
import type { Replay } from '../../engine/timeline/replay';
import type { ScheduledReview } from '../../engine/timeline/schedule';
import { info } from '../../engine/warning';
import type { Row } from '../../market/schema/tables';
import { eveOf } from '../../market/securities/security';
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

/** An update also keeps a first basket that was built after its capping date. A later date would make it the update's own. */
function builtBefore({ baskets: [first] }: Replay, { kind, dates }: ScheduledReview): Replay['baskets'][0] | undefined {
  if (kind !== 'update' || !first || first.basket.date >= dates.effective) return undefined;
  const members = carried(first.basket.members, eveOf(first.basket.date), eveOf(dates.capping));
  return { ...first, basket: { ...first.basket, date: dates.capping, members } };
}

/**
 * States the basket that a backtest held as it came to a review. The review, and every search that runs it again, then
 * starts from the backtest's members, without replaying the years before.
 */
export function withBacktestBasket(runContext: RunContext, backtest: Replay, review: ScheduledReview): RunContext {
  // An update keeps whatever members there are by the time that it weighs them.
  const lastDay = review.kind === 'update' ? review.dates.capping : review.dates.data;
  const held = backtest.baskets.findLast(({ basket }) => basket.date <= lastDay) ?? builtBefore(backtest, review);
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
