import { range, transpose } from 'd3-array';
import type { Scale, Step } from '../../engine/trace';
import { sumOf } from '../../market/basics/collections';
import { earlier, lastDayOf, type Day } from '../../market/calendar/day';
import type { Statistic } from '../../market/statistics/statistics';
import { itemAt } from '../../text/required';
import { FAN_PATHS, rangeOf, type Range, type Stop, type Tally } from './odds';
import type { Simulation } from './simulation';

/** A stock's measure at one step: as it stands, and where the paths take it by the data date. */
export interface Fan extends Scale, Pick<Stop, 'id' | 'clause'> {
  /** On the days so far. */
  soFar?: number;
  /** The middle one, where it moves with other stocks. */
  threshold: number;
  points: (Range & { day: Day })[];
}

/** A mean as it stands at the end of each of its months. */
function running({ method, months }: Statistic): { day: Day; value: number }[] {
  if (method !== 'mean_of_medians' && method !== 'daily_mean') return [];
  const all = months().map((ofMonth) => ({ ...ofMonth, weight: method === 'daily_mean' ? ofMonth.days : 1 }));
  return all.map(({ month }, at) => {
    const upTo = all.slice(0, at + 1);
    const value = sumOf(upTo, (ofMonth) => ofMonth.value * ofMonth.weight) / sumOf(upTo, ({ weight }) => weight);
    return { day: lastDayOf(month), value };
  });
}

/** `preview` has the steps of the review on the days so far. */
export function fanOf(
  simulation: Simulation,
  tally: Tally,
  preview: { steps: readonly Step[]; day: Day },
  ticker: string,
  { id, clause }: Stop,
): Fan | undefined {
  const measured = tally.measured(id, ticker);
  if (!measured) return undefined;
  const { measure, unit, values, thresholds } = measured;
  const { data } = simulation.review.dates;
  const security = simulation.runContext.market.security(ticker);
  const check = preview.steps.find((step) => step.id === id)?.checks.find((candidate) => candidate.ticker === ticker);
  const soFar = check?.value;

  const lines = range(unit === 'rank' ? 0 : Math.min(tally.runs, FAN_PATHS)).map((path) => {
    const statistics = simulation.statisticsOn(path, security);
    const statistic = statistics.find((candidate) => candidate.measure === measure)?.statistic(ticker);
    return statistic ? running(statistic) : [];
  });
  const monthly = transpose<{ day: Day; value: number }>(lines).map((month) => ({
    day: earlier(itemAt(month, 0).day, data),
    ...rangeOf(month.map(({ value }) => value)),
  }));
  const ends = [
    ...(soFar === undefined ? [] : [{ day: preview.day, ...rangeOf([soFar]) }]),
    { day: data, ...rangeOf(values) },
  ];
  const points = monthly.length > 1 ? monthly : ends;
  return { id, clause, measure, unit, soFar, threshold: rangeOf(thresholds).middle, points };
}
