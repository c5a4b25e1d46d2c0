import Decimal from 'decimal.js';
import { statisticMeasure, type Measure, type StatisticMeasure } from '../../engine/measure';
import { LONG_AGO, monthsBetween, monthsUpTo, type Day, type Period } from '../../market/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/security';
import * as statistics from '../../market/statistics';
import type { Values } from './parameters';

type ReadyMade = 'avg_market_cap' | 'trading_value' | 'matched_value' | 'matched_volume';

export interface Measures {
  window: Period;
  /** GTVH */
  averageMarketCap: StatisticMeasure;
  /** GTGD */
  tradingValue: StatisticMeasure;
  /** GTGD_KL */
  matchedValue: StatisticMeasure;
  /** KLGD_KL */
  matchedVolume: StatisticMeasure;
  /** GTVH_f */
  floatMarketCap: Measure;
  freeFloat: Measure;
  turnover: Measure;
  monthsListed: Measure;
}

/** The definitions of 3.1 and 3.4, as of a data date. */
export function measuresOn(market: Market, day: Day, p: Values): Measures {
  const window = monthsUpTo(day, p.eligibility.statisticsMonths);

  const statistic = (
    measure: ReadyMade,
    scale: Pick<Measure, 'unit' | 'needs'>,
    compute: (security: Security) => statistics.Statistic | undefined,
  ): StatisticMeasure =>
    statisticMeasure({ measure, ...scale }, (ticker) => {
      const security = market.security(ticker);
      const value = security.fact(measure, day);
      return value === undefined ? compute(security) : { value, method: 'given', months: [] };
    });
  const medianOf = (trading: typeof statistics.matchedValue) => (security: Security) =>
    statistics.meanOfMonthlyMedians(security, trading, window);

  const averageMarketCap = statistic('avg_market_cap', { unit: 'VND', needs: 'close' }, (security) =>
    statistics.averageMarketCap(security, window),
  );
  const tradingValue = statistic('trading_value', { unit: 'VND', needs: 'value' }, medianOf(statistics.tradingValue));
  const freeFloatOf = (ticker: string): number | undefined => market.security(ticker).fact('free_float', day);
  const floatCapOf = (ticker: string): Decimal | undefined => {
    const [cap, float] = [averageMarketCap.of(ticker), freeFloatOf(ticker)];
    return cap === undefined || float === undefined ? undefined : new Decimal(cap).times(float);
  };

  return {
    window,
    averageMarketCap,
    tradingValue,
    matchedValue: statistic('matched_value', { unit: 'VND', needs: 'value' }, medianOf(statistics.matchedValue)),
    matchedVolume: statistic('matched_volume', { unit: 'shares', needs: 'volume' }, medianOf(statistics.matchedVolume)),
    freeFloat: { measure: 'free_float', unit: 'ratio', needs: 'free_float', of: freeFloatOf },
    floatMarketCap: {
      measure: 'float_market_cap',
      unit: 'VND',
      needs: 'free_float',
      of: (ticker) => floatCapOf(ticker)?.toNumber(),
    },
    turnover: {
      measure: 'turnover',
      unit: 'ratio',
      needs: 'value',
      of: (ticker) => {
        const [traded, cap] = [tradingValue.of(ticker), floatCapOf(ticker)];
        return traded === undefined || !cap || cap.isZero() ? undefined : new Decimal(traded).div(cap).toNumber();
      },
    },
    monthsListed: {
      measure: 'months_listed',
      unit: 'months',
      needs: 'listed',
      of: (ticker) => {
        const listed = market.security(ticker).listedAsOf(day);
        return listed === LONG_AGO ? Infinity : monthsBetween(listed, day);
      },
    },
  };
}
