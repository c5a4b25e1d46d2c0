import { opened, type OpenedStatistic } from '../../analysis/review/statistic-view';
import type { IndexReview } from '../../analysis/review/review';
import type { StepId } from '../../engine/trace';
import { sumOf, tickersOf } from '../../market/basics/collections';
import { shiftMonth, type Day } from '../../market/calendar/day';
import { verdictOn } from '../../analysis/review/reasons';
import { note } from '../../text/note';
import { Random } from '../../sample/random';
import { basketOf, BN, CLOSE, marketOf, reviewOf, stock, TICKERS, weekdays } from '../classroom';
import type { Scene, Values } from './scene';

function fateOf(ticker: string, step: StepId, index: IndexReview): Scene {
  const member = tickersOf(index.members).includes(ticker);
  return {
    picture: { kind: 'step', step, index },
    figures: [[note('learn.stock', { ticker }), verdictOn(index.steps, ticker, member)]],
    watched: Number(member),
  };
}

export function screen({ traded = 0, line = 0 }: Values): Scene {
  const others = [210, 140, 95, 70, 52, 41, 33, 27, 19, 12];
  const securities = [
    stock('CAM', 90_000, { matched_value: traded }),
    ...others.map((value, at) => stock(TICKERS[at + 1]!, 40_000 - 3000 * at, { matched_value: value * BN })),
  ];
  return fateOf('CAM', 'matched-value', reviewOf(marketOf({ securities }), { 'vn30.minMatchedValue': line }).index);
}

/** HOSE's mean of monthly medians, for a stock that traded these values on these days. */
export function matchedValueOf(days: Day[], value: Float64Array, months = 12): OpenedStatistic {
  const series = { close: value.map(() => CLOSE), value, volume: value.map((traded) => traded / CLOSE) };
  const { review } = reviewOf(
    marketOf({ securities: [stock('CAM', 10_000, { matched_value: undefined })] }, days, () => series),
    { 'vn30.minMatchedValue': 0, 'vn30.minMatchedVolume': 0, 'eligibility.statisticsMonths': months },
  );
  return opened(
    review.statistics.find((statistic) => statistic.measure === 'matched_value')!,
    'CAM',
  )!;
}

/** CAM trades 20 bn a day, but for a burst at the start of June. */
export function medians({ busyDays = 0, burst = 0 }: Values): Scene {
  const days = weekdays('2024-07-01', '2025-07-15');
  const june = days.indexOf('2025-06-02');
  const value = Float64Array.from(days, (_, at) => (at >= june && at < june + busyDays ? burst : 20 * BN));
  const found = matchedValueOf(days, value);
  const year = [...value.subarray(0, days.indexOf('2025-07-01'))];
  const { unit } = found;
  return {
    picture: {
      kind: 'months',
      statistic: found,
      opened: { month: '2025-06', days: year.slice(june), median: found.months.at(-1)!.value },
    },
    figures: [
      [note('learn.meanOfMedians'), { value: found.value, unit }],
      [note('learn.plainMean'), { value: sumOf(year, (traded) => traded) / year.length, unit }],
    ],
    watched: found.value,
  };
}

const SIZE = 6;
export const withBuffer = (width: number, size = SIZE): Values => ({
  'vn30.size': size,
  'vn30.certainRank': size - width,
  'vn30.bufferRank': size + width,
  'vn30.reserves': 2,
});

export function buffer({ size = 0, width = 0 }: Values): Scene {
  const securities = TICKERS.slice(0, 10).map((ticker, at) =>
    stock(ticker, ticker === 'OI' ? size / BN : 100_000 - 10_000 * at),
  );
  return fateOf(
    'OI',
    'buffer',
    reviewOf(marketOf({ securities, baskets: basketOf(TICKERS.slice(0, SIZE)) }), withBuffer(width)).index,
  );
}

/** The same wandering sizes are reviewed twenty times, with the buffer and without. */
export function turnover({ width = 0 }: Values): Scene {
  const random = new Random(7);
  const rounds = Array.from({ length: 20 }, () =>
    TICKERS.slice(0, 12).map((ticker, at) => stock(ticker, 80_000 * 0.93 ** at * Math.exp(0.13 * random.normal()))),
  );
  const changesWith = (width: number): number[] => {
    let members = TICKERS.slice(0, SIZE);
    let total = 0;
    return rounds.map((securities) => {
      const { index } = reviewOf(marketOf({ securities, baskets: basketOf(members) }), withBuffer(width));
      members = tickersOf(index.members);
      return (total += index.added.length);
    });
  };
  const lines = [
    { name: note('learn.noBuffer'), values: changesWith(0) },
    { name: note('learn.withBuffer'), values: changesWith(width) },
  ];
  return {
    picture: { kind: 'lines', whole: true, days: rounds.map((_, at) => `${shiftMonth('2016-01', 6 * at)}-15`), lines },
    figures: lines.map(({ name, values }) => [name, { value: values.at(-1)!, unit: 'count' }]),
    watched: lines[1]!.values.at(-1)!,
  };
}
