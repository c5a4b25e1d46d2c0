import { scaleUtc } from 'd3-scale';
import { formatDate, formatMonth } from '../../text/format';

export interface ChartAxis {
  /** Written under the axis, where it is not plain. */
  name?: string;
  ticks: (low: number, high: number, count: number) => number[];
  tick: (x: number, span: number) => string;
  label: (x: number) => string;
}

const DAY_MS = 86_400_000;

export const dayAt = (time: number): string => new Date(time).toISOString().slice(0, 10);

export const DAYS: ChartAxis = {
  ticks: (low, high, count) =>
    scaleUtc([low, high], [])
      .ticks(Math.min(count, (high - low) / DAY_MS))
      .map(Number),
  tick: (time, span) => (span > 240 * DAY_MS ? formatMonth(dayAt(time), 'short') : formatDate(dayAt(time))),
  label: (time) => formatDate(dayAt(time)),
};
