import { LONG_AGO, monthsBetween } from '../../market/calendar/day';
import { product } from '../../market/basics/exact';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import * as statistics from '../../market/statistics/statistics';
import { freeFloatOf } from '../weighting/free-float';
import type { FloatDefinition } from '../basket';
import { statisticMeasure } from './measure';
import type { Measure, StatisticMeasure } from '../trace';

type ReadyMade = 'avg_market_cap' | 'trading_value' | 'matched_value' | 'matched_volume';

/**
 * A statistic that `securities` may give ready-made, in place of the computed one. The market keeps the latest of each
 * measure and method, which a review under another threshold then finds done.
 */
export function readyMade(
  market: Market,
  window: statistics.Window,
  {
    method,
    ...scale
  }: Pick<Measure, 'unit' | 'needs'> & { measure: ReadyMade; method: statistics.Statistic['method'] },
  compute: (security: Security) => statistics.Statistic | undefined,
): StatisticMeasure {
  const [key, over] = [`${method} ${scale.measure}`, JSON.stringify(window)];
  const kept = market.derived.get(key) as { over: string; measure: StatisticMeasure } | undefined;
  if (kept?.over === over) return kept.measure;
  const measure = statisticMeasure(scale, (ticker) => {
    const security = market.security(ticker);
    const value = security.fact(scale.measure, window.to);
    return value === undefined ? compute(security) : { value, method: 'given', months: () => [] };
  });
  market.derived.set(key, { over, measure });
  return measure;
}

export interface CommonMeasures {
  window: statistics.Window;
  marketCap: Measure;
  averageMarketCap: StatisticMeasure;
  /** The mean day's value, put-through included. */
  meanTradingValue: StatisticMeasure;
  /** Before rounding. */
  freeFloat: Measure;
  /** The average market cap × the free float. */
  floatMarketCap: Measure;
  monthsListed: Measure;
}

/** What most rulebooks measure, over a window that ends on the data date. */
export function commonMeasures(market: Market, window: statistics.Window, definition: FloatDefinition): CommonMeasures {
  const day = window.to;
  const averageMarketCap = readyMade(
    market,
    window,
    { measure: 'avg_market_cap', method: 'daily_mean', unit: 'VND', needs: 'close' },
    (security) => statistics.averageMarketCap(security, window),
  );
  const floatOf = (ticker: string): number | undefined => freeFloatOf(market.security(ticker), day, definition);
  return {
    window,
    averageMarketCap,
    marketCap: {
      measure: 'market_cap',
      unit: 'VND',
      needs: 'close',
      of: (ticker) => product(market.security(ticker).closeOn(day), market.security(ticker).sharesOn(day)),
    },
    meanTradingValue: readyMade(
      market,
      window,
      { measure: 'trading_value', method: 'daily_mean', unit: 'VND', needs: 'value' },
      (security) => statistics.dailyMean(security, 'tradingValue', window),
    ),
    freeFloat: { measure: 'free_float', unit: 'ratio', needs: 'free_float', of: floatOf },
    floatMarketCap: {
      measure: 'float_market_cap',
      unit: 'VND',
      needs: 'free_float',
      of: (ticker) => product(averageMarketCap.of(ticker), floatOf(ticker)),
    },
    monthsListed: {
      measure: 'months_listed',
      unit: 'months',
      needs: 'listed',
      of: (ticker) => {
        const listed = market.security(ticker).listedAsOf(day, window.exchanges);
        return listed === LONG_AGO ? Infinity : monthsBetween(listed, day);
      },
    },
  };
}
