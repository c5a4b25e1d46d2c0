import type { RunContext } from '../../engine/rulebook';
import type { Month } from '../../market/calendar/day';
import { nearTheEdge } from '../review/close-calls';
import type { IndexReview } from '../review/review';
import { closeCalls, type StockThresholds } from './thresholds';

export const WATCHED_EACH_SIDE = 6;
/** The share of its price or trading within which a stock is a close call. */
const CLOSE = 0.15;

export interface CloseCalls {
  within: number;
  calls: StockThresholds[];
}

export function* closeCallsOf(runContext: RunContext, month: Month, index: IndexReview): Generator<number, CloseCalls> {
  const tickers = nearTheEdge(runContext.market, index, index.weighedOn, WATCHED_EACH_SIDE);
  return { within: CLOSE, calls: yield* closeCalls({ runContext, month, index: index.code }, tickers, CLOSE) };
}
