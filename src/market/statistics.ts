import type { Unit } from '../messages/note';
import type { MonthSlice } from './calendar';
import { cached, sumOf } from './collections';
import { later, type Month, type Period } from './day';
import type { Series } from './price-book';
import type { Security } from './security';

export interface MonthFigure {
  month: Month;
  value: number;
  /** The trading days behind the value. */
  days: number;
}

/** A statistic with the monthly figures that it was made from. A ready-made one has none. */
export interface Statistic {
  value: number;
  method: 'mean_of_medians' | 'daily_mean' | 'monthly_sum' | 'monthly_test' | 'given';
  months: MonthFigure[];
  /** Where the months are not in the statistic's own unit. */
  monthUnit?: Unit;
}

/** A day's trading, for a day that has a row; NaN where the row does not say. */
type Trading = (series: Series, at: number) => number;

const stated = (column: Float64Array | undefined, at: number): number => column?.[at] ?? NaN;

function valueOrProduct(value: number, close: number, volume: number): number {
  return Number.isNaN(value) ? close * volume : value;
}

export const matchedVolume: Trading = (series, at) => stated(series.volume, at);

export const matchedValue: Trading = (series, at) =>
  valueOrProduct(stated(series.value, at), series.close[at]!, matchedVolume(series, at));

/** Order-matched and put-through together. */
export const tradingValue: Trading = (series, at) =>
  matchedValue(series, at) +
  (valueOrProduct(stated(series.put_through_value, at), series.close[at]!, stated(series.put_through_volume, at)) || 0);

export const tradingVolume: Trading = (series, at) =>
  matchedVolume(series, at) + (stated(series.put_through_volume, at) || 0);

export const volumeAtClose: Trading = (series, at) => series.close[at]! * tradingVolume(series, at);

/** 1 on a day with a trade, else 0. */
export const anyTrade: Trading = (series, at) =>
  Math.sign(series.volume ? tradingVolume(series, at) : tradingValue(series, at));

/** A month's median as its `value`, and its sum. */
interface MonthTally extends MonthFigure {
  total: number;
  /** Days whose row gave a figure, and days whose row did not. */
  given: number;
  blank: number;
}

// Windows of successive reviews overlap, so each month is worked out once and kept with its source.
const medianMonths = new WeakMap<Series, Map<Trading, Map<number, MonthTally>>>();
const marketCapMonths = new WeakMap<Security, Map<number, MonthFigure & { total: number }>>();
const keyOf = ({ start, end }: MonthSlice): number => start * 32 + (end - start);

const latest = new WeakMap<Security, Map<unknown, Period & { statistic: Statistic | undefined }>>();

/** A security's latest statistic of each kind is kept whole, since a what-if asks for the same window again and again. */
function remembered(
  security: Security,
  kind: unknown,
  { from, to }: Period,
  compute: () => Statistic | undefined,
): Statistic | undefined {
  const kept = cached(latest, security, () => new Map());
  const last = kept.get(kind);
  if (last?.from === from && last.to === to) return last.statistic;
  const statistic = compute();
  kept.set(kind, { from, to, statistic });
  return statistic;
}

/** The period's months, from the listing date on. */
function listedMonths(security: Security, period: Period): MonthSlice[] {
  return security.calendar.monthsOf({ from: later(period.from, security.listedAsOf(period.to)), to: period.to });
}

const scratch = new Float64Array(31);

function monthlyMedian(series: Series, trading: Trading, { month, start, end }: MonthSlice): MonthTally {
  let days = 0;
  let given = 0;
  let total = 0;
  for (let at = start; at < end; at++) {
    const traded = series.close[at]! > 0;
    const value = traded ? trading(series, at) : 0;
    if (Number.isNaN(value)) continue;
    if (traded) given++;
    scratch[days++] = value;
    total += value;
  }
  const sorted = scratch.subarray(0, days).sort();
  const value = days === 0 ? NaN : (sorted[(days - 1) >> 1]! + sorted[days >> 1]!) / 2;
  return { month, value, total, days, given, blank: end - start - days };
}

/** Each month's median and sum. A trading day without a row counts as zero. */
export function monthlyTrading(
  security: Security,
  trading: Trading,
  period: Period,
): (MonthFigure & { total: number })[] | undefined {
  const { series } = security;
  if (!series || (!series.volume && !series.value)) return undefined;
  const kept = cached(
    cached(medianMonths, series, () => new Map()),
    trading,
    () => new Map(),
  );
  const tallies = listedMonths(security, period).map((slice) =>
    cached(kept, keyOf(slice), () => monthlyMedian(series, trading, slice)),
  );
  // A month whose rows never give the figure is unknown, which is not the same as idle.
  const months = tallies.filter((tally) => tally.given > 0 || tally.blank === 0);
  if (months.length === 0 || (months.length < tallies.length && months.every((tally) => tally.given === 0)))
    return undefined;
  return months;
}

export function meanOfMonthlyMedians(security: Security, trading: Trading, period: Period): Statistic | undefined {
  return remembered(security, trading, period, () => {
    const months = monthlyTrading(security, trading, period);
    return months && { value: sumOf(months, ({ value }) => value) / months.length, method: 'mean_of_medians', months };
  });
}

export function dailyMean(security: Security, trading: Trading, period: Period): Statistic | undefined {
  const months = monthlyTrading(security, trading, period);
  if (!months) return undefined;
  const value = sumOf(months, ({ total }) => total) / sumOf(months, ({ days }) => days);
  return {
    value,
    method: 'daily_mean',
    months: months.map(({ month, total, days }) => ({ month, days, value: total / days })),
  };
}

function monthlyMarketCap(security: Security, { month, start, end }: MonthSlice): MonthFigure & { total: number } {
  const { closes, calendar } = security;
  const [first, last] = [calendar.days[start]!, calendar.days[end - 1]!];
  const steady = !security.shareChangeDays().some((day) => day > first && day <= last);
  const opening = security.sharesOn(first);
  let total = 0;
  let days = 0;
  for (let at = start; at < end; at++) {
    const value = closes[at]! * ((steady ? opening : security.sharesOn(calendar.days[at]!)) ?? NaN);
    if (!(value > 0)) continue;
    total += value;
    days++;
  }
  return { month, value: total / days, days, total };
}

/** The mean of close × outstanding shares over the period's trading days. */
export function averageMarketCap(security: Security, period: Period): Statistic | undefined {
  return remembered(security, averageMarketCap, period, () => {
    const kept = cached(marketCapMonths, security, () => new Map());
    const months = listedMonths(security, period)
      .map((slice) => cached(kept, keyOf(slice), () => monthlyMarketCap(security, slice)))
      .filter((month) => month.days > 0);
    if (months.length === 0) return undefined;
    const value = sumOf(months, (month) => month.total) / sumOf(months, (month) => month.days);
    return { value, method: 'daily_mean', months };
  });
}
