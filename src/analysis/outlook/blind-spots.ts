import { quantile } from 'd3-array';
import type { RunContext } from '../../engine/rulebook';
import type { Input } from '../../engine/trace';
import { groupBy, tickersOf } from '../../market/basics/collections';
import { monthsUpTo } from '../../market/calendar/day';
import { dailyMean } from '../../market/statistics/statistics';
import { stopsOf } from '../review/reasons';
import { chosenAt, type IndexReview } from '../review/review';
import { required } from '../../text/required';

/** Stocks that would be contenders, had the data this input for them. */
export interface BlindSpot {
  missing: Input;
  tickers: string[];
}

/** Tried for each stock that lacks a float. */
const TRIAL_FLOAT = 0.5;
/** The lesser members are those at this quantile of trading, over so many months. */
const LESSER = { quantile: 0.1, months: 3 };

/** One without a float contends if a usual float gets it a place or a reserve's; any other, if it trades as much as the lesser members. */
export function blindSpots(runContext: RunContext, month: string, { code, steps, members }: IndexReview): BlindSpot[] {
  const { market } = runContext;
  const lacking = groupBy(
    [...stopsOf(steps)].filter(([, { check }]) => check.outcome === 'no_data'),
    ([, { check }]) => required(check.missing, 'the input that a stock lacks'),
  );
  const window = monthsUpTo(market.calendar.last ?? month, LESSER.months);
  const traded = (ticker: string): number => dailyMean(market.security(ticker), 'tradingValue', window)?.value ?? 0;
  const bar = quantile(tickersOf(members), LESSER.quantile, traded) || Infinity;

  return [...lacking].flatMap(([missing, stocks]) => {
    const all = stocks.map(([ticker]) => ticker);
    let contends = (ticker: string): boolean => traded(ticker) >= bar;
    if (missing === 'free_float') {
      const floats = all.map((ticker) => ({ file: '', row: 0, ticker, free_float: TRIAL_FLOAT }));
      const tried = market.withTables({ securities: [...market.tables.securities, ...floats] });
      const { tickers, reserve = [] } = chosenAt({ ...runContext, market: tried }, month, code);
      contends = (ticker) => tickers.includes(ticker) || reserve.includes(ticker);
    }
    const tickers = all.filter(contends).sort((a, b) => traded(b) - traded(a));
    return tickers.length > 0 ? { missing, tickers } : [];
  });
}
