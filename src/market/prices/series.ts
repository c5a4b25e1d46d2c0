import { bisectLeft } from 'd3-array';
import { required } from '../basics/collections';

export const PRICE_FIELDS = ['close', 'volume', 'value', 'put_through_volume', 'put_through_value'] as const;
export type PriceField = (typeof PRICE_FIELDS)[number];

/**
 * A stock's figures from its first row to its last. A day has a position in the calendar, and may have a place in the
 * columns. NaN is "not given"; a NaN close is a day without a row.
 */
export interface Series extends Partial<Record<PriceField, Float64Array>> {
  close: Float64Array;
  /** The position of the first place, where the places are successive days. 0 unless given. */
  start?: number;
  /** The position of each place, in order, for a stock whose rows lie far apart. */
  positions?: Int32Array;
}

/** A stock that has more days than this for each row gets places only for its rows. */
const MOST_DAYS_A_ROW = 4;

/** A series with no figures yet, and a place for each of these positions. They may repeat, and come in any order. */
export function blankSeries(positions: Int32Array, fields: Iterable<PriceField>): Series {
  let start = positions[0] ?? 0;
  let end = 0;
  for (let place = 0; place < positions.length; place++) {
    start = Math.min(start, positions[place]!);
    end = Math.max(end, positions[place]! + 1);
  }
  const apart =
    end - start > MOST_DAYS_A_ROW * positions.length ? Int32Array.from(new Set(positions)).sort() : undefined;
  const blank = (): Float64Array => new Float64Array(apart?.length ?? end - start).fill(NaN);
  const series: Series = { start, positions: apart, close: blank() };
  for (const field of fields) series[field] ??= blank();
  return series;
}

/** A column that the series is known to have. */
export const columnOf = (series: Series, field: PriceField): Float64Array =>
  required(series[field], `a series' ${field}`);

export function withColumns(series: Series, change: (column: Float64Array) => Float64Array): Series {
  const changed = { ...series };
  for (const field of PRICE_FIELDS) if (series[field]) changed[field] = change(series[field]);
  return changed;
}

export const positionOf = ({ start = 0, positions }: Series, place: number): number =>
  positions ? positions[place]! : start + place;

/** The first place at or after a position. Past the last, it is the number of places. */
export const placeFrom = ({ close, start = 0, positions }: Series, at: number): number =>
  positions ? bisectLeft(positions, at) : Math.max(0, Math.min(at - start, close.length));

/** The place of a position, or -1. */
export function placeOf({ close, start = 0, positions }: Series, at: number): number {
  const place = positions ? bisectLeft(positions, at) : at - start;
  return place >= 0 && place < close.length && (!positions || positions[place] === at) ? place : -1;
}

/** The close in the row of that very day. NaN without one. */
export function closeAt(series: Series | undefined, at: number): number {
  if (!series) return NaN;
  const place = placeOf(series, at);
  return place < 0 ? NaN : series.close[place]!;
}

export const isPriced = (series: Series | undefined, at: number): boolean => closeAt(series, at) > 0;

/** The position of the first close at or after `from`, or -1. */
export function firstPriced(series: Series | undefined, from = 0): number {
  if (!series) return -1;
  for (let place = placeFrom(series, from); place < series.close.length; place++)
    if (series.close[place]! > 0) return positionOf(series, place);
  return -1;
}

/** The position of the last close at or before `upTo`, or -1. */
export function lastPriced(series: Series | undefined, upTo: number): number {
  if (!series) return -1;
  for (let place = placeFrom(series, upTo + 1) - 1; place >= 0; place--)
    if (series.close[place]! > 0) return positionOf(series, place);
  return -1;
}

/** The places, from a position on, of the rows that only repeat the close before it: no volume, and the same close. */
export function repeatsOfClose(series: Series, from: number): number[] {
  const { close, volume: traded = series.value } = series;
  const earlier = closeAt(series, lastPriced(series, from - 1));
  const places: number[] = [];
  for (let place = placeFrom(series, from); traded && place < close.length; place++) {
    if (!(close[place]! > 0)) continue;
    if (traded[place] !== 0 || close[place] !== earlier) break;
    places.push(place);
  }
  return places;
}

/** The rows before a position. */
export function seriesBefore(series: Series, end: number): Series {
  const places = placeFrom(series, end);
  return {
    ...withColumns(series, (column) => column.subarray(0, places)),
    positions: series.positions?.subarray(0, places),
  };
}

/** How many of these stocks have a close on each of so many days. */
export function pricedCounts(stocks: Iterable<Series>, days: number): Int32Array {
  const counts = new Int32Array(days);
  for (const series of stocks)
    for (let place = 0; place < series.close.length; place++)
      if (series.close[place]! > 0) counts[positionOf(series, place)]!++;
  return counts;
}

/** The same figures on another calendar. `more` are further positions to have places for. */
export function relaid(series: Series, moved: (at: number) => number, more: readonly number[] = []): Series {
  const { length } = series.close;
  const positions = new Int32Array(length + more.length);
  for (let place = 0; place < length; place++) positions[place] = moved(positionOf(series, place));
  positions.set(more, length);
  const fields = PRICE_FIELDS.filter((field) => series[field]);
  const laid = blankSeries(positions, fields);
  const places = positions.map((at) => placeFrom(laid, at));
  for (const field of fields) {
    const from = columnOf(series, field);
    const to = columnOf(laid, field);
    for (let place = 0; place < length; place++) to[places[place]!] = from[place]!;
  }
  return laid;
}
