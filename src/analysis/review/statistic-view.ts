import type { Scale, StatisticMeasure } from '../../engine/trace';
import type { MonthFigure, Statistic } from '../../market/statistics/statistics';

/** One stock's statistic with its months, as plain data. */
export type OpenedStatistic = Scale & Omit<Statistic, 'months'> & { months: MonthFigure[] };

export function opened({ measure, unit, statistic }: StatisticMeasure, ticker: string): OpenedStatistic | undefined {
  const found = statistic(ticker);
  return found && { measure, unit, ...found, months: found.months() };
}
