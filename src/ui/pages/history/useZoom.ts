import { itemAt } from '../../../text/required';
import { dayIn, go, useAddress } from '../../state/address';

export interface Zoom {
  /** Offsets into the history's days. */
  first: number;
  last: number;
  period: { from: string; to: string };
}

/** The part of a history that the chart shows, which the tabs below it follow. */
export function useZoom(days: readonly string[]): Zoom {
  const [from, to] = (useAddress((address) => address.params.zoom) ?? '').split(',').map(dayIn);
  const positionOf = (day: string): number => {
    const latest = days.findLastIndex((candidate) => candidate <= day);
    return Math.max(0, latest);
  };
  const end = days.length - 1;
  const wanted = { first: from ? positionOf(from) : 0, last: to ? positionOf(to) : end };
  const { first, last } = wanted.first < wanted.last ? wanted : { first: 0, last: end };
  return { first, last, period: { from: itemAt(days, first), to: itemAt(days, last) } };
}

export const zoomTo = (from: string, to: string): void => go({ zoom: `${from},${to}` });
