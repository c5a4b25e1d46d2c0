import type { Day } from '../../market/calendar/day';
import { itemAt } from '../../text/required';
import { firstFlip, STEPS_IN_ONE } from './first-flip';
import type { Push } from './paths';
import type { Simulation } from './simulation';

/** The close, or the day's matched volume, that gives a stock a place if it holds on every remaining day. */
export interface Need {
  lever: Push['lever'];
  /** The figure is a floor, unless more would take the stock up into another index. */
  bound: 'atLeast' | 'atMost';
  needed: number;
  /** The last close, or the last month's median. */
  now: number;
  /** The last close, to give a volume in money. */
  close: number;
  from: Day;
  to: Day;
  /** The stocks that have a place only if it does not. */
  insteadOf: string[];
}

export interface StockNeeds {
  ticker: string;
  /** It has a place on the steady path. */
  steady: boolean;
  needs: Need[];
}

/** How far a need is from the present figure, either way. */
export const distanceOf = ({ needed, now }: Pick<Need, 'needed' | 'now'>): number => Math.abs(Math.log(needed / now));

/** Where to look first, in steps. A few weeks must move a year's average, so the range is wide. */
const RUNGS = {
  price: { up: [100, 500, 2000], down: [100, 400, 800] },
  volume: { up: [300, 2000, 20_000], down: [300, 800, 999] },
};

/** What the remaining days must bring, by the real review, with every other stock on the steady path. */
export function* needsOf(simulation: Simulation, ticker: string): Generator<void, StockNeeds> {
  const { paths, daysLeft } = simulation;
  const before = new Set(simulation.chosenOn('steady').tickers);
  const steady = before.has(ticker);
  const present = paths.steady(ticker);
  const needs: Need[] = [];
  if (!present) return { ticker, steady, needs };
  for (const lever of ['volume', 'price'] as const) {
    const now = present[lever === 'price' ? 'close' : 'volume'];
    if (!now) continue;
    for (const sign of steady ? [-1, 1] : [1, -1]) {
      const need = yield* firstFlip(RUNGS[lever][sign > 0 ? 'up' : 'down'], (steps): Need | undefined => {
        const after = new Set(simulation.chosenOn({ ticker, lever, by: 1 + (sign * steps) / STEPS_IN_ONE }).tickers);
        if (after.has(ticker) === steady) return undefined;
        const within = steady ? before : after;
        const without = steady ? after : before;
        return {
          lever,
          bound: sign > 0 === steady ? 'atMost' : 'atLeast',
          needed: now * (1 + (sign * (steady ? steps - 1 : steps)) / STEPS_IN_ONE),
          now,
          close: present.close,
          from: itemAt(daysLeft, 0),
          to: itemAt(daysLeft, daysLeft.length - 1),
          insteadOf: [...without].filter((other) => !within.has(other)),
        };
      });
      if (!need) continue;
      needs.push(need);
      break;
    }
  }
  return { ticker, steady, needs };
}
