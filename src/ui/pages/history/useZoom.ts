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
  const closeOf = (day: string | undefined, otherwise: number): number =>
    day
      ? Math.max(
          0,
          days.findLastIndex((candidate) => candidate <= day),
        )
      : otherwise;
  const wanted = [closeOf(from, 0), closeOf(to, days.length - 1)] as const;
  const [first, last] = wanted[0] < wanted[1] ? wanted : [0, days.length - 1];
  return { first, last, period: { from: days[first]!, to: days[last]! } };
}

export const zoomTo = (from: string, to: string): void => go({ zoom: `${from},${to}` });
