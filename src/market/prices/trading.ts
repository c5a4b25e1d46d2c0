import { placeOf, type Series } from './series';

/** What can be measured of a day's trading. Those not called matched count put-through trades too. */
export type Trading =
  | 'matchedVolume'
  | 'matchedValue'
  | 'tradingVolume'
  | 'tradingValue'
  | 'volumeAtClose'
  /** 1 on a day with a trade, else 0. */
  | 'anyTrade';

const stated = (column: Float64Array | undefined, place: number): number => (column ? column[place]! : NaN);

const valueOr = (value: number, close: number, volume: number): number =>
  Number.isNaN(value) ? close * volume : value;

/** The trading at a place in a series; NaN where the row does not say. A missing value is close × volume. */
export function tradingIn(series: Series, trading: Trading, place: number): number {
  const volume = stated(series.volume, place);
  if (trading === 'matchedVolume') return volume;
  const close = series.close[place]!;
  const value = valueOr(stated(series.value, place), close, volume);
  if (trading === 'matchedValue') return value;
  const putThrough = stated(series.put_through_volume, place);
  const allValue = value + (valueOr(stated(series.put_through_value, place), close, putThrough) || 0);
  if (trading === 'tradingValue') return allValue;
  const allVolume = volume + (putThrough || 0);
  if (trading === 'tradingVolume') return allVolume;
  return trading === 'volumeAtClose' ? close * allVolume : Math.sign(series.volume ? allVolume : allValue);
}

/** The same at a calendar position. */
export function tradingOn(series: Series, trading: Trading, at: number): number {
  const place = placeOf(series, at);
  return place < 0 ? NaN : tradingIn(series, trading, place);
}
