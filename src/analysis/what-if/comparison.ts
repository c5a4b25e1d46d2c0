import { turnoverBetween, type IndexReview } from '../review/review';
import { isIn, type Check, type StepId } from '../../engine/trace';
import { keyByTicker, sumOf } from '../../market/basics/collections';
import { findingOf, pathOf, verdictOn, type PathEntry } from '../review/reasons';
import type { Note } from '../../text/note';
import type { Levels } from '../performance/history';
import { dailyReturns } from '../performance/performance';
import { yearlyDeviation } from '../../market/statistics/returns';
import { itemAt } from '../../text/required';

/** A stock that only one side holds, and where its two paths part. */
export interface MemberDifference {
  ticker: string;
  heldBy: 0 | 1;
  step?: { id: StepId; clause: string };
  /** What each side found there. */
  findings: [Note, Note];
}

export interface Concentration {
  members: number;
  largest: number;
  topTen: number;
  /** The number of equal weights that would be as concentrated: 1 over the sum of squared weights. */
  effective: number;
}

export interface BasketComparison {
  differences: MemberDifference[];
  weights: { ticker: string; weights: [number, number] }[];
  turnover: number;
  concentration: [Concentration, Concentration];
}

export function concentrationOf({ members }: Pick<IndexReview, 'members'>): Concentration {
  return {
    members: members.length,
    largest: members[0]?.weight ?? 0,
    topTen: sumOf(members.slice(0, 10), ({ weight }) => weight),
    effective: members.length === 0 ? 0 : 1 / sumOf(members, ({ weight }) => weight ** 2),
  };
}

const decides = ({ step }: PathEntry): boolean => step.kind !== 'ranking' || step.role === 'selection';

function differenceOf(ticker: string, heldBy: 0 | 1, sides: readonly [IndexReview, IndexReview]): MemberDifference {
  const holding = sides[heldBy];
  const lacking = sides[heldBy === 0 ? 1 : 0];
  const pathIn = ({ steps }: IndexReview): PathEntry[] => pathOf(steps, ticker).filter(decides);
  const heldPath = pathIn(holding);
  const stopped = ({ check }: { check: Check }): boolean => !isIn(check);
  const twinOf = ({ step }: PathEntry): PathEntry | undefined => heldPath.find((entry) => entry.step.id === step.id);
  // The first step that stopped it on one side and not on the other.
  const out = pathIn(lacking).find((entry) => {
    const whereHeld = twinOf(entry);
    return stopped(entry) && !(whereHeld && stopped(whereHeld));
  });
  const twin = out && twinOf(out);
  const findings: [Note, Note] = [
    twin ? findingOf(twin.step, twin.check) : verdictOn(holding.steps, ticker, true),
    out ? findingOf(out.step, out.check) : verdictOn(lacking.steps, ticker, false),
  ];
  return {
    ticker,
    heldBy,
    step: out && { id: out.step.id, clause: out.step.clause },
    findings: heldBy === 0 ? findings : [findings[1], findings[0]],
  };
}

export function compareBaskets(a: IndexReview, b: IndexReview): BasketComparison {
  const inA = keyByTicker(a.members);
  const inB = keyByTicker(b.members);
  const weights = [...new Set([...inB.keys(), ...inA.keys()])].map((ticker) => ({
    ticker,
    weights: [inA.get(ticker)?.weight ?? 0, inB.get(ticker)?.weight ?? 0] as [number, number],
  }));
  return {
    differences: weights
      .filter(({ ticker }) => inA.has(ticker) !== inB.has(ticker))
      .map(({ ticker }) => differenceOf(ticker, inA.has(ticker) ? 0 : 1, [a, b])),
    weights: weights.sort((x, y) => Math.abs(y.weights[1] - y.weights[0]) - Math.abs(x.weights[1] - x.weights[0])),
    turnover: turnoverBetween(a.members, b.members),
    concentration: [concentrationOf(a), concentrationOf(b)],
  };
}

export interface Tracking {
  /** The second side's return less the first's, over the whole period. */
  price: number;
  totalReturn: number;
  /** The yearly deviation of the daily differences in total return. */
  error?: number;
}

/** Both sides must cover the same days. */
export function trackingOf(a: Levels, b: Levels): Tracking {
  const window = [0, a.days.length - 1] as const;
  const growth = (levels: Float64Array): number => itemAt(levels, levels.length - 1) / itemAt(levels, 0);
  const daily = dailyReturns(a.totalReturn, window);
  return {
    price: growth(b.price) - growth(a.price),
    totalReturn: growth(b.totalReturn) - growth(a.totalReturn),
    error: yearlyDeviation(dailyReturns(b.totalReturn, window).map((value, at) => value - itemAt(daily, at))),
  };
}
