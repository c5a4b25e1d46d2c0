import { LONG_AGO, monthsBetween, type Day } from '../../market/calendar/day';
import { product } from '../../market/basics/exact';
import type { Market } from '../../market/market';
import { isOnChecklist, type Fact, type FactWith, type MeasureFact } from '../../market/schema/facts';
import { SECURITY_COLUMNS } from '../../market/schema/security-columns';
import type { Security } from '../../market/securities/security';
import * as statistics from '../../market/statistics/statistics';
import { freeFloatOf } from '../weighting/free-float';
import type { FloatDefinition } from '../basket';
import { statisticMeasure } from './measure';
import type { Input, Measure, StatisticMeasure } from '../trace';

/** What to add to the data where a stock lacks a fact. One that no checklist has goes by its column's name. */
export const inputOf = (fact: Fact): Input => (isOnChecklist(fact) ? fact : (`column:${fact}` as Input));

/** A column of `securities` as it stands on a day. */
export function factMeasure(market: Market, fact: MeasureFact, day: Day): Measure {
  return {
    measure: fact,
    unit: SECURITY_COLUMNS[fact].unit,
    needs: inputOf(fact),
    of: (ticker) => market.security(ticker).fact(fact, day),
  };
}

export interface ReadyMadeStatistic {
  measure: FactWith<{ readyMade: true }>;
  method: statistics.Statistic['method'];
  /** What it is computed from, where it is not given. */
  needs: Input;
}

/**
 * A statistic that `securities` may give ready-made, in place of the computed one. The market keeps the latest of each
 * measure and method, which a review under another threshold then finds done.
 */
export function readyMade(
  market: Market,
  window: statistics.Window,
  { measure: fact, method, needs }: ReadyMadeStatistic,
  compute: (security: Security) => statistics.Statistic | undefined,
): StatisticMeasure {
  const key = `${method} ${fact}`;
  const over = JSON.stringify(window);
  const kept = market.derived.get(key) as { over: string; measure: StatisticMeasure } | undefined;
  if (kept?.over === over) return kept.measure;
  const measure = statisticMeasure({ measure: fact, unit: SECURITY_COLUMNS[fact].unit, needs }, (ticker) => {
    const security = market.security(ticker);
    const value = security.fact(fact, window.to);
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
    { measure: 'avg_market_cap', method: 'daily_mean', needs: 'close' },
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
      { measure: 'trading_value', method: 'daily_mean', needs: 'value' },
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
