import type { ReviewContext } from '../../engine/review-rules';
import { commonMeasures, type CommonMeasures } from '../../engine/selection/common-measures';
import { statisticMeasure } from '../../engine/selection/measure';
import type { StatisticMeasure } from '../../engine/trace';
import { earlier, lastDayOf, monthsUpTo, type Day } from '../../market/calendar/day';
import { quotient } from '../../market/basics/exact';
import { monthlyVolume } from '../../market/statistics/statistics';
import type { Values } from './parameters';
import { floatDefinition } from './weighting';

export interface Context extends ReviewContext {
  p: Values;
  measures: CommonMeasures & { thinMonths: StatisticMeasure };
}

const MONTHS_A_YEAR = 12;

export function contextOf(context: ReviewContext, p: Values): Context {
  const { market, dates, exchanges } = context;
  const window = { ...monthsUpTo(dates.data, p.eligibility.statisticsMonths), exchanges };
  // Step 3: r is a month's median volume over the shares at its end. With fewer than 12 months, the count is scaled up.
  const thinMonths = statisticMeasure({ measure: 'thin_months', unit: 'count', needs: 'volume' }, (ticker) => {
    const security = market.security(ticker);
    const sharesAt = (day: Day): number => (security.sharesOn(day) ?? 0) * security.splitRatio(day, dates.data);
    const months = monthlyVolume(security, window)?.map(({ month, days, value }) => ({
      month,
      days,
      value: quotient(value, sharesAt(earlier(lastDayOf(month), dates.data))) ?? 0,
    }));
    const thin = months?.filter(({ value }) => value < p.liquidity.minMonthlyRatio).length ?? 0;
    return (
      months && {
        value: (thin * MONTHS_A_YEAR) / months.length,
        method: 'monthly_test',
        monthUnit: 'ratio',
        months: () => months,
      }
    );
  });
  return { ...context, p, measures: { ...commonMeasures(market, window, floatDefinition(p)), thinMonths } };
}
