import Decimal from 'decimal.js';
import { holdingIn } from '../../engine/basket';
import type { ReviewContext } from '../../engine/review-rules';
import { commonMeasures, type CommonMeasures } from '../../engine/selection/common-measures';
import { statisticMeasure } from '../../engine/selection/measure';
import type { Measure, StatisticMeasure } from '../../engine/trace';
import { addDays, addMonths } from '../../market/calendar/day';
import { product } from '../../market/basics/exact';
import type { Security } from '../../market/securities/security';
import { dailyMean } from '../../market/statistics/statistics';
import { ALL_SHARE, VIETNAM, type Values } from './parameters';
import { floatDefinition, weightingOf } from './weighting';

/** Who is barred from the FTSE Vietnam Index. */
export interface Memory {
  /** 5.4.3: the reviews passed in a row since a member failed on liquidity. */
  passes: ReadonlyMap<Security, number>;
  /** 5.8.4 */
  lackedRoom: ReadonlySet<Security>;
}

export interface Context extends ReviewContext<Memory> {
  p: Values;
  members: Record<typeof VIETNAM | typeof ALL_SHARE, ReadonlySet<string>>;
  measures: CommonMeasures & { tradedValue: StatisticMeasure; foreignRoom: Measure; investableCap: Measure };
}

export function contextOf(context: ReviewContext<Memory>, p: Values): Context {
  const { market, exchanges, dates, previous, previousMembers } = context;
  const window = { from: addDays(addMonths(dates.data, -p.liquidity.months), 1), to: dates.data, exchanges };
  const common = commonMeasures(market, window, floatDefinition(p));
  const { round } = weightingOf(VIETNAM, p).float;
  const vietnam = previousMembers(VIETNAM);
  // 5.4.1. A ready-made value usually covers a year, so it only stands in for missing prices.
  const tradedValue = statisticMeasure({ measure: 'trading_value', unit: 'VND', needs: 'volume' }, (ticker) => {
    const security = market.security(ticker);
    const value = security.fact('trading_value', dates.data);
    const given = value === undefined ? undefined : { value, method: 'given' as const, months: () => [] };
    return dailyMean(security, 'volumeAtClose', window) ?? dailyMean(security, 'tradingValue', window) ?? given;
  });
  // 5.6.1: rounded up to a whole per cent.
  const foreignRoom: Measure = {
    measure: 'foreign_room',
    unit: 'ratio',
    needs: market.tables.securities.some((row) => row.foreign_limit !== undefined) ? 'foreign_held' : 'foreign_limit',
    of: (ticker) => {
      const [limit, held] = (['foreign_limit', 'foreign_held'] as const).map((fact) =>
        market.security(ticker).fact(fact, dates.data),
      );
      if (limit === undefined || held === undefined) return undefined;
      return new Decimal(limit).minus(held).toDecimalPlaces(2, Decimal.ROUND_CEIL).toNumber();
    },
  };
  const investableCap: Measure = {
    measure: 'investable_cap',
    unit: 'VND',
    needs: 'free_float',
    of: (ticker) => {
      const security = market.security(ticker);
      return product(common.marketCap.of(ticker), round(security, dates.data, holdingIn(previous, security))?.factor);
    },
  };
  return {
    ...context,
    p,
    // Every member of the FTSE Vietnam Index is one of the All-Share (5.8.1), whether or not that basket is given.
    members: { [VIETNAM]: vietnam, [ALL_SHARE]: new Set([...previousMembers(ALL_SHARE), ...vietnam]) },
    measures: { ...common, tradedValue, foreignRoom, investableCap },
  };
}
