import type { Unit } from '../../text/note';
import { itemAt } from '../../text/required';
import type { MonthSlice, TradingCalendar } from '../calendar/calendar';
import { cached, sumOf } from '../basics/collections';
import type { Day, Month, Period } from '../calendar/day';
import { medianOf } from '../basics/median';
import { DAYS, GIVEN, MonthTallies, TOTAL, VALUE } from '../prices/month-tallies';
import type { Security } from '../securities/security';
import { placeFrom, positionOf, type Series } from '../prices/series';
import type { Exchange } from '../schema/tables';
import { tradingIn, type Trading } from '../prices/trading';

/** The days of a statistic. They start no earlier than a stock's arrival on the exchanges. */
export type Window = Period & { exchanges?: readonly Exchange[] };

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
  /** They are only put together for a reader who opens the statistic. */
  months: () => MonthFigure[];
  /** Where the months are not in the statistic's own unit. */
  monthUnit?: Unit;
}

const tradingTallies = new WeakMap<Series, Map<Trading, MonthTallies>>();
const marketCapTallies = new WeakMap<Security, MonthTallies>();

/** For a simulation, which has written new figures into a stock's series from this calendar position on. */
export function forgetMonthsFrom(security: Security, start: number): void {
  const { series, calendar } = security;
  const month = calendar.monthAt(start);
  const byTrading = series && tradingTallies.get(series);
  for (const tallies of byTrading?.values() ?? []) tallies.forgetFrom(month);
  for (const reading of security.readings.values()) marketCapTallies.get(reading)?.forgetFrom(month);
}

/** The period's months, from the listing date on. */
function listedMonths(security: Security, period: Window): MonthSlice[] {
  const listed = security.listedAsOf(period.to, period.exchanges);
  return security.calendar.monthsOf(listed > period.from ? { from: listed, to: period.to } : period);
}

const LONGEST_MONTH = 31;
/** The figures of the month at hand. */
const daily = new Float64Array(LONGEST_MONTH);

/** A month's median and sum. A trading day without a row counts as zero. */
function tallyTrading(
  series: Series,
  trading: Trading,
  { start, end }: MonthSlice,
  into: Float64Array,
  at: number,
): void {
  const first = placeFrom(series, start);
  const last = placeFrom(series, end);
  let days = 0;
  for (; days < end - start - (last - first); days++) daily[days] = 0;
  let given = 0;
  let total = 0;
  const { close } = series;
  for (let place = first; place < last; place++) {
    const traded = close[place]! > 0;
    const value = traded ? tradingIn(series, trading, place) : 0;
    if (Number.isNaN(value)) continue;
    if (traded) given++;
    total += value;
    daily[days++] = value;
  }
  into[at + VALUE] = medianOf(daily, days);
  into[at + TOTAL] = total;
  into[at + DAYS] = days;
  into[at + GIVEN] = given;
}

/** The sum of close × outstanding shares over a month, and its mean. */
function tallyMarketCap(security: Security, { start, end }: MonthSlice, into: Float64Array, at: number): void {
  const steady = security.sharesThrough(start, end);
  security.writeLastCloses(start, end, daily);
  let total = 0;
  let days = 0;
  for (let day = start; day < end; day++) {
    const value = daily[day - start]! * (steady ?? security.sharesOn(security.calendar.days[day]!) ?? NaN);
    if (!(value > 0)) continue;
    total += value;
    days++;
  }
  into[at + VALUE] = total / days;
  into[at + TOTAL] = total;
  into[at + DAYS] = into[at + GIVEN] = days;
}

/** The months that a statistic is made from, where their figures are, and the sums of those. */
interface Months {
  tallies: MonthTallies;
  slices: readonly MonthSlice[];
  values: number;
  total: number;
  days: number;
}

/** A month that never gives the figure is unknown, which is not the same as idle. Nothing if the rest give none either. */
function knownMonths(tallies: MonthTallies, all: readonly MonthSlice[]): Months | undefined {
  const { figures } = tallies;
  let slices = all;
  let values = 0;
  let total = 0;
  let days = 0;
  let given = 0;
  for (let month = 0; month < all.length; month++) {
    const slice = all[month]!;
    const at = tallies.find(slice);
    if (figures[at + GIVEN] === 0 && figures[at + DAYS] !== slice.end - slice.start) {
      slices = slices.toSpliced(month - (all.length - slices.length), 1);
      continue;
    }
    values += figures[at + VALUE]!;
    total += figures[at + TOTAL]!;
    days += figures[at + DAYS]!;
    given += figures[at + GIVEN]!;
  }
  return all.length === 0 || (slices !== all && given === 0) ? undefined : { tallies, slices, values, total, days };
}

const figuresOf = ({ tallies, slices }: Months): (MonthFigure & { total: number })[] =>
  slices.map((slice) => {
    const at = tallies.find(slice);
    const { figures } = tallies;
    return { month: slice.month, value: figures[at + VALUE]!, total: figures[at + TOTAL]!, days: figures[at + DAYS]! };
  });

function newTradingTallies(calendar: TradingCalendar, series: Series, trading: Trading): MonthTallies {
  const tallies = new MonthTallies(calendar, series, (slice, into, at) =>
    tallyTrading(series, trading, slice, into, at),
  );
  cached(tradingTallies, series, () => new Map()).set(trading, tallies);
  return tallies;
}

function tradedMonths(
  security: Security,
  wanted: Trading,
  period: Window,
  series = security.series,
): Months | undefined {
  const { calendar } = security;
  if (!series || (!series.volume && !series.value)) return undefined;
  const matchedOnly = !series.put_through_volume && !series.put_through_value;
  const trading = matchedOnly && wanted === 'tradingValue' ? 'matchedValue' : wanted;
  const tallies = tradingTallies.get(series)?.get(trading) ?? newTradingTallies(calendar, series, trading);
  return knownMonths(tallies, listedMonths(security, period));
}

/** A stock's series with its volumes in the shares of the period's last day. */
function afterSplits(security: Security, { from, to }: Period): Series | undefined {
  const { series, calendar, countChanges } = security;
  if (!series || !countChanges.some(({ date, recut }) => recut !== 1 && date > from && date <= to)) return series;
  const restated = (volume: number, place: number): number =>
    volume * security.splitRatio(itemAt(calendar.days, positionOf(series, place)), to);
  return {
    ...series,
    volume: series.volume?.map(restated),
    put_through_volume: series.put_through_volume?.map(restated),
  };
}

/** Each month's median volume as its `value`, and its sum. They are restated for splits, so that a split moves no ratio. */
export function monthlyVolume(security: Security, period: Window): (MonthFigure & { total: number })[] | undefined {
  const months = tradedMonths(security, 'tradingVolume', period, afterSplits(security, period));
  return months && figuresOf(months);
}

export function meanOfMonthlyMedians(security: Security, trading: Trading, period: Window): Statistic | undefined {
  const months = tradedMonths(security, trading, period);
  return (
    months && {
      value: months.values / months.slices.length,
      method: 'mean_of_medians',
      months: () => figuresOf(months),
    }
  );
}

const meanOfDays = (months: Months): Statistic => ({
  value: months.total / months.days,
  method: 'daily_mean',
  months: () => figuresOf(months).map(({ month, total, days }) => ({ month, days, value: total / days })),
});

export function dailyMean(security: Security, trading: Trading, period: Window): Statistic | undefined {
  const months = tradedMonths(security, trading, period);
  return months && meanOfDays(months);
}

/** The mean of close × outstanding shares over the period's trading days. */
export function averageMarketCap(security: Security, period: Window): Statistic | undefined {
  const tallies = cached(
    marketCapTallies,
    security,
    () =>
      new MonthTallies(security.calendar, security.series, (slice, into, at) =>
        tallyMarketCap(security, slice, into, at),
      ),
  );
  const months = knownMonths(tallies, listedMonths(security, period));
  return months && meanOfDays(months);
}

/** Brokers' tables average the matched volume over a month of sessions. */
const VOLUME_DAYS = 20;

export function averageVolume(security: Security, day: Day): number | undefined {
  const { calendar, series } = security;
  const end = calendar.positionUpTo(day) + 1;
  const start = Math.max(end - VOLUME_DAYS, calendar.positionFrom(security.listedAsOf(day)));
  const volumes = series?.volume?.subarray(placeFrom(series, start), placeFrom(series, end)) ?? [];
  return sumOf(volumes, (volume) => volume || 0) / (end - start) || security.fact('matched_volume', day);
}
