import { scaleUtc } from 'd3-scale';
import { formatDate, formatMonth } from '../../text/format';
import type { Heading } from '../../text/headers/heading';

export interface ChartAxis {
  /** Written under the axis, where it is not plain. */
  heading?: Heading;
  ticks: (low: number, high: number, count: number) => number[];
  tick: (x: number, span: number) => string;
  label: (x: number) => string;
}

const DAY_MS = 86_400_000;
/** Over a longer span, ticks are months. */
const LONGEST_IN_DAYS = 240 * DAY_MS;

export const dayAt = (time: number): string => new Date(time).toISOString().slice(0, 10);

export const DAYS: ChartAxis = {
  ticks: (low, high, count) =>
    scaleUtc([low, high], [])
      .ticks(Math.min(count, (high - low) / DAY_MS))
      .map(Number),
  tick: (time, span) => (span > LONGEST_IN_DAYS ? formatMonth(dayAt(time), 'short') : formatDate(dayAt(time))),
  label: (time) => formatDate(dayAt(time)),
};
