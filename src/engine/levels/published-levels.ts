import { byDate } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { IndexDefinition } from '../rulebook';

export interface PublishedLevel {
  date: Day;
  level?: number;
  total_return?: number;
}

/** An index's published closes in one currency, oldest first. A series code gives one of the two lines. */
export function publishedLevels(
  market: Market,
  { code, series = {} }: IndexDefinition,
  currency = 'VND',
): PublishedLevel[] {
  const days = new Map<Day, PublishedLevel>();
  for (const [seriesCode, line] of Object.entries(series)) {
    for (const { date, level } of line.currency === currency ? market.levels(seriesCode) : [])
      days.set(date, { ...days.get(date), date, [line.totalReturn ? 'total_return' : 'level']: level });
  }
  for (const { date, level, total_return: total } of currency === 'VND' ? market.levels(code) : [])
    days.set(date, { date, level, total_return: total ?? days.get(date)?.total_return });
  return [...days.values()].sort(byDate);
}
