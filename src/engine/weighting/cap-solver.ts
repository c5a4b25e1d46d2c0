import type { Cap } from '../trace';
import { itemAt } from '../../text/required';

/** Weights closer than this are the same weight. */
export const TOLERANCE = 1e-12;
const SETTLED = 4e-15;
const MOST_SWEEPS = 20_000;

export interface Solution {
  weights: number[];
  binding: Set<Cap>;
}

interface Stock {
  /** Its uncapped weight times the multipliers so far. */
  drive: number;
  limit: number;
  /** It has reached its limit, in the search for one multiplier. */
  stopped: boolean;
}

/** The multiplier on `drive` at which these stocks add up to `target`, each stopping at its own limit. */
function multiplierFor(stocks: readonly Stock[], target: number): number {
  for (const stock of stocks) stock.stopped = false;
  for (let left = target; ;) {
    let total = 0;
    for (const stock of stocks) if (!stock.stopped) total += stock.drive;
    const multiplier = left / total;
    let under = 0;
    let taken = 0;
    for (const stock of stocks) {
      if (stock.stopped || !(stock.drive > 0)) continue;
      if (stock.drive * multiplier <= stock.limit + SETTLED) under++;
      else {
        stock.stopped = true;
        taken += stock.limit;
      }
    }
    if (taken === 0) return multiplier;
    if (under === 0) return Infinity;
    left -= taken;
  }
}

/**
 * The weights nearest the uncapped ones, by relative entropy, that meet these caps. Each is its uncapped weight times
 * one multiplier for each cap that binds it; the multipliers are set in turn until none moves. There is no answer
 * where the caps can only hold by giving some stock no weight at all.
 */
export function solveCaps(uncapped: readonly number[], caps: readonly Cap[]): Solution | undefined {
  const everyStock = uncapped.map((drive): Stock => ({ drive, limit: Infinity, stopped: false }));
  const stockUnder = (cap: Cap): Stock => itemAt(everyStock, itemAt(cap.members, 0));
  const jointCaps = new Map<Cap, { stocks: Stock[]; multiplier: number }>();
  for (const cap of caps) {
    if (cap.kind === 'stock') stockUnder(cap).limit = cap.limit;
    else jointCaps.set(cap, { stocks: cap.members.map((at) => itemAt(everyStock, at)), multiplier: 1 });
  }
  const scale = (stocks: readonly Stock[], by: number): number => {
    for (const stock of stocks) stock.drive *= by;
    return Math.abs(by - 1);
  };

  let moved = Infinity;
  for (let sweep = 0; moved > SETTLED && sweep < MOST_SWEEPS; sweep++) {
    moved = 0;
    for (const [cap, joint] of jointCaps) {
      const next = Math.min(1, joint.multiplier * multiplierFor(joint.stocks, cap.limit));
      moved = Math.max(moved, scale(joint.stocks, next / joint.multiplier));
      joint.multiplier = next;
    }
    moved = Math.max(moved, scale(everyStock, multiplierFor(everyStock, 1)));
  }
  if (!(moved <= TOLERANCE)) return undefined;

  const binds = (cap: Cap): boolean => {
    const joint = jointCaps.get(cap);
    return joint ? joint.multiplier < 1 - TOLERANCE : stockUnder(cap).drive > cap.limit + TOLERANCE;
  };
  return {
    weights: everyStock.map(({ drive, limit }) => Math.min(drive, limit)),
    binding: new Set(caps.filter(binds)),
  };
}
