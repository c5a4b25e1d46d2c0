// The questions that several problems ask of a review, each answered from its trace.
import { findingOf, pathOf, stopsOf } from '../../analysis/review/reasons';
import type { IndexReview } from '../../analysis/review/review';
import type { DivisorEntry } from '../../engine/levels/index-record';
import {
  isIn,
  type CappingStep,
  type RankingStep,
  type RoundingStep,
  type Step,
  type StepId,
} from '../../engine/trace';
import { heldBy } from '../../engine/weighting/capping';
import { tickersOf } from '../../market/basics/collections';
import { note, type Note } from '../../text/note';
import { BN } from '../classroom';
import type { Question } from './problem';

const about = (ticker: string, finding: Note): Note => note('warning.about', { subject: ticker, what: finding });

export const stepIn = <Own extends Step>({ steps }: IndexReview, id: StepId): Own =>
  steps.find((step) => step.id === id) as Own;

/** Which stocks the screens stop. The solution also goes through those that pass at the step `shown`. */
export function whoFails(index: IndexReview, among: string[], shown?: StepId): Question {
  const stops = stopsOf(index.steps.filter(({ kind }) => kind !== 'ranking'));
  const solution = among.flatMap((ticker) => {
    const entry = stops.get(ticker) ?? pathOf(index.steps, ticker).find(({ step }) => step.id === shown);
    if (!entry) return [];
    const said = { finding: findingOf(entry.step, entry.check), clause: entry.step.clause };
    return about(ticker, note(stops.has(ticker) ? 'solution.fails' : 'solution.passes', said));
  });
  return {
    asks: note('ask.whoFails'),
    answer: { tickers: among.filter((ticker) => stops.has(ticker)), among },
    solution: solution.length < among.length ? [...solution, note('solution.othersPass')] : solution,
  };
}

export function whoIsChosen(index: IndexReview, among: string[]): Question {
  const step = stepIn<RankingStep>(index, 'buffer');
  return {
    asks: note('ask.whoIsChosen'),
    answer: { tickers: tickersOf(index.members), among },
    solution: step.checks.map((check) =>
      about(check.ticker, note(isIn(check) ? 'solution.in' : 'solution.out', { finding: findingOf(step, check) })),
    ),
  };
}

export function floatFactor(index: IndexReview, ticker: string, before: Note[] = []): Question {
  const step = stepIn<RoundingStep>(index, 'rounding');
  const { value, threshold } = step.checks.find((check) => check.ticker === ticker)!;
  const band = threshold! - (step.bands[step.bands.indexOf(threshold!) - 1] ?? 0);
  const said = { exact: value!, factor: threshold!, band };
  return {
    asks: note('ask.floatFactor', { ticker }),
    answer: { figure: { value: threshold!, unit: 'ratio', exact: true }, tolerance: 1e-9 },
    solution: [...before, note(value === threshold ? 'solution.onBand' : 'solution.roundedUp', said)],
  };
}

function iterationsOf({ checks, caps, iterations }: CappingStep): Note[] {
  const weightsAt = (weights: readonly number[]): Note[] =>
    checks.map(({ ticker }, at) => note('solution.weight', { ticker, weight: weights[at]! }));
  return iterations.map(({ exceeded, tranches: [free], weights }, at) =>
    at === 0
      ? note('solution.uncapped', { total: free!.value, weights: weightsAt(weights) })
      : note('solution.iteration', {
          over: exceeded.map(({ cap, weight }) => note('solution.over', { cap: heldBy(caps[cap]!), weight })),
          rest: free!.weight,
          value: free!.value,
          weights: weightsAt(weights),
        }),
  );
}

export function cappedWeight(index: IndexReview, ticker: string, before: Note[] = []): Question {
  const { weight } = index.members.find((member) => member.ticker === ticker)!;
  return {
    asks: note('ask.weight', { ticker }),
    answer: { figure: { value: weight, unit: 'ratio' }, tolerance: 0.0002 },
    solution: [...before, ...iterationsOf(stepIn(index, 'capping')), note('solution.settled', { ticker, weight })],
  };
}

export function cappingFactor(index: IndexReview, ticker: string): Question {
  const { checks, iterations } = stepIn<CappingStep>(index, 'capping');
  const { tranches } = iterations.at(-1)!;
  const free = tranches[0]!;
  const tranche = tranches.find(({ members }) => members.some((at) => checks[at]!.ticker === ticker))!;
  const { cappingFactor: factor } = index.members.find((member) => member.ticker === ticker)!;
  return {
    asks: note('ask.cappingFactor', { ticker }),
    answer: { figure: { value: factor, unit: 'factor' }, tolerance: 0.0006 },
    solution: [
      note('capping-view.formula'),
      note('solution.factor', {
        weight: tranche.weight,
        free: free.value / BN,
        rest: free.weight,
        value: tranche.value / BN,
        factor,
      }),
    ],
  };
}

/** The divisor is asked for in VND bn a point, where it has few enough digits to work out by hand. */
export function newDivisor({ marketValue, divisor }: DivisorEntry, before: Note[]): Question {
  const old = divisor[0] / BN;
  const now = divisor[1] / BN;
  return {
    asks: note('ask.divisor'),
    answer: { figure: { value: now, unit: 'points' }, tolerance: 0.011 },
    solution: [
      ...before,
      note('divisor.formula'),
      note('solution.divisor', { old, after: marketValue[1] / BN, before: marketValue[0] / BN, now }),
    ],
  };
}
