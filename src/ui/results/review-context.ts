import { createContext, use, useMemo } from 'react';
import { required } from '../../text/required';
import type { IndexReview, StockLabel } from '../../workbench/page/types';

/** What every picture and table of a review shares. */
export interface ReviewContextValue {
  /** Members before the review, members after it, and the reserve list. */
  before: ReadonlySet<string>;
  after: ReadonlySet<string>;
  reserve: readonly string[];
  stocks: ReadonlyMap<string, StockLabel>;
  chosen: string | undefined;
  choose: (ticker: string) => void;
}

export const ReviewContext = createContext<ReviewContextValue | undefined>(undefined);

export const useReviewContext = (): ReviewContextValue => required(use(ReviewContext), 'the review’s context');

export function useReviewContextValue(
  index: IndexReview,
  stocks: ReviewContextValue['stocks'],
  chosen: ReviewContextValue['chosen'],
  choose: ReviewContextValue['choose'],
): ReviewContextValue {
  const sets = useMemo(
    () => ({ before: new Set(index.previous?.tickers), after: new Set(index.members.map(({ ticker }) => ticker)) }),
    [index],
  );
  return useMemo(
    () => ({ ...sets, reserve: index.reserve, stocks, chosen, choose }),
    [sets, index, stocks, chosen, choose],
  );
}

export type Membership = 'stays' | 'enters' | 'leaves' | 'outside';

export function membershipOf(
  ticker: string,
  { before, after }: Pick<ReviewContextValue, 'before' | 'after'>,
): Membership {
  if (after.has(ticker)) return before.has(ticker) ? 'stays' : 'enters';
  return before.has(ticker) ? 'leaves' : 'outside';
}

export const MEMBERSHIP_MARKS: Record<Membership, string> = { stays: '●', enters: '▲', leaves: '▼', outside: '' };
