import type { ReviewContext } from '../../engine/review-rules';
import { commonMeasures, type CommonMeasures } from '../../engine/selection/common-measures';
import { statisticMeasure } from '../../engine/selection/measure';
import type { Measure, StatisticMeasure } from '../../engine/trace';
import { sumOf } from '../../market/basics/collections';
import { monthsUpTo } from '../../market/calendar/day';
import { product, quotient } from '../../market/basics/exact';
import { dailyMean, monthlyVolume } from '../../market/statistics/statistics';
import { TOP_10, type Values } from './parameters';
import { floatDefinition, weightingOf } from './weighting';

export interface Context extends ReviewContext {
  p: Values;
  measures: CommonMeasures & { quotation: StatisticMeasure; velocity: StatisticMeasure; investableCap: Measure };
}

export function contextOf(context: ReviewContext, p: Values): Context {
  const { market, dates, exchanges } = context;
  const window = { ...monthsUpTo(dates.data, p.eligibility.statisticsMonths), exchanges };
  const common = commonMeasures(market, window, floatDefinition(p));
  const { round } = weightingOf(TOP_10, p).float;
  const quotation = statisticMeasure({ measure: 'quotation', unit: 'ratio', needs: 'volume' }, (ticker) =>
    dailyMean(market.security(ticker), 'anyTrade', window),
  );
  const velocity = statisticMeasure({ measure: 'velocity', unit: 'ratio', needs: 'volume' }, (ticker) => {
    const security = market.security(ticker);
    const months = monthlyVolume(security, window)?.map(({ month, days, total }) => ({
      month,
      days,
      value: total,
    }));
    const shares = product(
      security.sharesOn(dates.data),
      p.eligibility.velocityOfFloat ? common.freeFloat.of(ticker) : 1,
    );
    const value =
      months &&
      quotient(
        sumOf(months, (month) => month.value),
        shares,
      );
    return months && value !== undefined
      ? { value, method: 'monthly_sum', monthUnit: 'shares', months: () => months }
      : undefined;
  });
  const investableCap: Measure = {
    measure: 'investable_cap',
    unit: 'VND',
    needs: 'free_float',
    of: (ticker) => product(common.averageMarketCap.of(ticker), round(market.security(ticker), dates.data)?.factor),
  };
  return { ...context, p, measures: { ...common, quotation, velocity, investableCap } };
}
