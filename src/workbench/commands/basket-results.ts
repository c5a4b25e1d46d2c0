import type { BroughtForward } from '../../analysis/performance/brought-forward';
import type { Member } from '../../engine/basket';
import type * as Results from '../api/results';

export function memberResult({ ticker, freeFloat, cappingFactor, weight }: Member, shares: number): Results.Member {
  return { ticker, shares: Math.round(shares), freeFloat, cappingFactor, weight };
}

export function broughtForwardResult(brought: BroughtForward | undefined): Results.BroughtForward | undefined {
  if (!brought) return undefined;
  const through = brought.through.map(({ date, clause, review, added, removed }) => ({
    date,
    clause,
    review,
    added,
    removed,
  }));
  return { from: brought.from, through };
}
