import type { Cap } from '../trace';

/** Weights closer than this are the same weight. */
export const TOLERANCE = 1e-12;
const SETTLED = 4e-15;
const MOST_SWEEPS = 20_000;

export interface Solution {
  weights: number[];
  binding: Set<Cap>;
}

/** The multiplier on `drive` at which these stocks add up to `target`, each stopping at its own limit. */
function multiplierFor(
  stocks: readonly number[],
  drive: readonly number[],
  limits: readonly number[],
  target: number,
): number {
  const stopped = new Uint8Array(stocks.length);
  for (let left = target; ;) {
    let total = 0;
    for (let at = 0; at < stocks.length; at++) if (!stopped[at]) total += drive[stocks[at]!]!;
    const multiplier = left / total;
    let under = 0;
    let taken = 0;
    for (let at = 0; at < stocks.length; at++) {
      const stock = stocks[at]!;
      if (stopped[at] || !(drive[stock]! > 0)) continue;
      if (drive[stock]! * multiplier <= limits[stock]! + SETTLED) under++;
      else {
        stopped[at] = 1;
        taken += limits[stock]!;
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
  const everyStock = uncapped.map((_, stock) => stock);
  const limits = uncapped.map(() => Infinity);
  for (const cap of caps) if (cap.kind === 'stock') limits[cap.members[0]!] = cap.limit;
  const multipliers = new Map(caps.filter((cap) => cap.kind !== 'stock').map((cap) => [cap, 1]));
  const drive = [...uncapped];
  const scale = (stocks: readonly number[], by: number): number => {
    for (const stock of stocks) drive[stock]! *= by;
    return Math.abs(by - 1);
  };

  let moved = Infinity;
  for (let sweep = 0; moved > SETTLED && sweep < MOST_SWEEPS; sweep++) {
    moved = 0;
    for (const [cap, multiplier] of multipliers) {
      const next = Math.min(1, multiplier * multiplierFor(cap.members, drive, limits, cap.limit));
      moved = Math.max(moved, scale(cap.members, next / multiplier));
      multipliers.set(cap, next);
    }
    moved = Math.max(moved, scale(everyStock, multiplierFor(everyStock, drive, limits, 1)));
  }
  if (!(moved <= TOLERANCE)) return undefined;

  const binds = (cap: Cap): boolean =>
    cap.kind === 'stock' ? drive[cap.members[0]!]! > cap.limit + TOLERANCE : multipliers.get(cap)! < 1 - TOLERANCE;
  return {
    weights: drive.map((weight, stock) => Math.min(weight, limits[stock]!)),
    binding: new Set(caps.filter(binds)),
  };
}
