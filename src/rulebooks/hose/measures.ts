import type { FloatDefinition } from '../../engine/basket';
import {
  commonMeasures,
  readyMade,
  type CommonMeasures,
  type ReadyMadeStatistic,
} from '../../engine/selection/common-measures';
import type { ReviewContext } from '../../engine/review-rules';
import type { Measure, StatisticMeasure } from '../../engine/trace';
import { monthsUpTo, type Day } from '../../market/calendar/day';
import { quotient } from '../../market/basics/exact';
import type { Market } from '../../market/market';
import { meanOfMonthlyMedians, type Window } from '../../market/statistics/statistics';
import type { Trading } from '../../market/prices/trading';
import { EXCHANGES, type Values } from './parameters';
import { floatDefinition } from './weighting';

/** GTVH is `averageMarketCap`, and GTVH_f is `floatMarketCap`. */
export interface Measures extends CommonMeasures {
  /** GTGD */
  tradingValue: StatisticMeasure;
  /** GTGD_KL */
  matchedValue: StatisticMeasure;
  /** KLGD_KL */
  matchedVolume: StatisticMeasure;
  turnover: Measure;
}

/** What every step of one review works from. */
export interface Context extends ReviewContext {
  p: Values;
  measures: Measures;
  /** Members of any HOSE basket on the data date: the rulebook's "previous period" stocks. */
  incumbents: ReadonlySet<string>;
}

/** The definitions of 3.1 and 3.4, as of a data date. */
export const measuresOn = (market: Market, day: Day, p: Values): Measures =>
  measuresOver(
    market,
    { ...monthsUpTo(day, p.eligibility.statisticsMonths), exchanges: EXCHANGES },
    floatDefinition(market, p),
  );

export function measuresOver(market: Market, window: Window, float: FloatDefinition): Measures {
  const common = commonMeasures(market, window, float);
  const medianOf = (trading: Trading, scale: Omit<ReadyMadeStatistic, 'method'>): StatisticMeasure =>
    readyMade(market, window, { ...scale, method: 'mean_of_medians' }, (security) =>
      meanOfMonthlyMedians(security, trading, common.window),
    );
  const tradingValue = medianOf('tradingValue', { measure: 'trading_value', needs: 'value' });
  return {
    ...common,
    tradingValue,
    matchedValue: medianOf('matchedValue', { measure: 'matched_value', needs: 'value' }),
    matchedVolume: medianOf('matchedVolume', { measure: 'matched_volume', needs: 'volume' }),
    turnover: {
      measure: 'turnover',
      unit: 'ratio',
      needs: 'value',
      of: (ticker) => quotient(tradingValue.of(ticker), common.floatMarketCap.of(ticker)),
    },
  };
}
