import { createContext, use, useMemo } from 'react';
import type { IndexReview, StockLabel } from '../../workbench/page/types';

/** What every picture and table of a review shares. */
export interface Standing {
  /** Members before the review, members after it, and the reserve list. */
  before: ReadonlySet<string>;
  after: ReadonlySet<string>;
  reserve: readonly string[];
  stocks: ReadonlyMap<string, StockLabel>;
  chosen: string | undefined;
  choose: (ticker: string) => void;
}

export const StandingContext = createContext<Standing | undefined>(undefined);

export const useStanding = (): Standing => use(StandingContext)!;

export function useStandingOf(
  index: IndexReview,
  stocks: Standing['stocks'],
  chosen: Standing['chosen'],
  choose: Standing['choose'],
): Standing {
  const sets = useMemo(
    () => ({ before: new Set(index.previous?.tickers), after: new Set(index.members.map(({ ticker }) => ticker)) }),
    [index],
  );
  return useMemo(
    () => ({ ...sets, reserve: index.reserve, stocks, chosen, choose }),
    [sets, index, stocks, chosen, choose],
  );
}

export type Fate = 'stays' | 'enters' | 'leaves' | 'outside';

export function fateOf(ticker: string, { before, after }: Pick<Standing, 'before' | 'after'>): Fate {
  if (after.has(ticker)) return before.has(ticker) ? 'stays' : 'enters';
  return before.has(ticker) ? 'leaves' : 'outside';
}

export const FATE_MARKS: Record<Fate, string> = { stays: '●', enters: '▲', leaves: '▼', outside: '' };
