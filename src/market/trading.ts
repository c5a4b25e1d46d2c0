import type { Series } from './price-book';

/** What can be measured of a day's trading. Those not called matched count put-through trades too. */
export type Trading =
  | 'matchedVolume'
  | 'matchedValue'
  | 'tradingVolume'
  | 'tradingValue'
  | 'volumeAtClose'
  /** 1 on a day with a trade, else 0. */
  | 'anyTrade';

const stated = (column: Float64Array | undefined, at: number): number => (column ? column[at]! : NaN);

const valueOr = (value: number, close: number, volume: number): number =>
  Number.isNaN(value) ? close * volume : value;

/** A day's trading, for a day that has a row; NaN where the row does not say. A missing value is close × volume. */
export function tradingOn(series: Series, trading: Trading, at: number): number {
  const volume = stated(series.volume, at);
  if (trading === 'matchedVolume') return volume;
  const close = series.close[at]!;
  const value = valueOr(stated(series.value, at), close, volume);
  if (trading === 'matchedValue') return value;
  const putThrough = stated(series.put_through_volume, at);
  const allValue = value + (valueOr(stated(series.put_through_value, at), close, putThrough) || 0);
  if (trading === 'tradingValue') return allValue;
  const allVolume = volume + (putThrough || 0);
  if (trading === 'tradingVolume') return allVolume;
  return trading === 'volumeAtClose' ? close * allVolume : Math.sign(series.volume ? allVolume : allValue);
}
