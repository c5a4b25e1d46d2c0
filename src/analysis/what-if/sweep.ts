import type { IndexRecord } from '../../engine/levels/index-record';
import type { Overrides } from '../../engine/parameters';
import { narrowedTo, type RunContext } from '../../engine/rulebook';
import { replay, type ReplayRequest } from '../../engine/timeline/replay';
import type { Warning } from '../../engine/warning';
import { required } from '../../market/basics/collections';
import type { Month } from '../../market/calendar/day';
import { Refusal } from '../../text/note';
import type { Levels } from '../performance/history';
import { performanceOf } from '../performance/performance';
import { runWarnings } from '../performance/run-warnings';
import { membersChosen, runReview, type IndexReview } from '../review/review';
import { trackingOf } from './comparison';

export interface SweepPlan {
  month: Month;
  index: string;
  parameter: string;
  values: readonly number[];
  /** The parameter only takes whole numbers. */
  whole: boolean;
  /** The history to run at each value. */
  history?: Pick<ReplayRequest, 'from' | 'to' | 'start'>;
}

export interface SweepPoint {
  value: number;
  members: string[];
  largest?: number;
  turnover?: number;
  /** These are of its own history, where the prices allow one. */
  totalReturn?: number;
  yearlyTurnover?: number;
  trackingError?: number;
}

/** From `value` on, going up, these stocks are in and out. */
export interface Breakpoint {
  value: number;
  entering: string[];
  leaving: string[];
}

export interface Sweep {
  points: SweepPoint[];
  breakpoints: Breakpoint[];
  /** On how the histories were set up. */
  warnings: Warning[];
}

type History = Levels & IndexRecord & { runWarnings: Warning[] };

/** Where a basket changes is found to this share of the whole range. */
const RESOLUTION = 1e-4;

export function valuesBetween(from: number, to: number, count: number, whole: boolean): number[] {
  const values = Array.from({ length: count }, (_, step) =>
    Number((from + ((to - from) * step) / (count - 1)).toPrecision(12)),
  );
  return [...new Set(whole ? values.map(Math.round) : values)].sort((a, b) => a - b);
}

/** Nothing, for a value that lets no stock through, which is a point of the sweep like any other. */
function reviewIfAny(runContext: RunContext, { month, index }: SweepPlan): IndexReview | undefined {
  try {
    return runReview(runContext, month).indices.find(({ code }) => code === index);
  } catch (error) {
    if (error instanceof Refusal && error.problems.at(-1)?.code === 'refusal.nothingSelected') return undefined;
    throw error;
  }
}

function figuresOf(history: History, unchanged: History): Partial<SweepPoint> {
  const { totalReturn, turnover, years } = performanceOf(history, [0, history.days.length - 1]);
  return {
    totalReturn,
    yearlyTurnover: turnover / years,
    trackingError: trackingOf(unchanged, history).error,
  };
}

const onlyIn = (one: SweepPoint, other: SweepPoint): string[] =>
  one.members.filter((ticker) => !other.members.includes(ticker));

/** Runs a review, and a history, at each value of one parameter. It yields the share done. */
export function* sweep(runContextAt: (overrides: Overrides) => RunContext, plan: SweepPlan): Generator<number, Sweep> {
  const { month, index, parameter, values, whole } = plan;
  const { points, breakpoints, warnings }: Sweep = { points: [], breakpoints: [], warnings: [] };
  const resolution = whole ? 1 : RESOLUTION * (Math.max(...values) - Math.min(...values));
  const shareDone = (ofThisPoint = 0): number => (points.length + ofThisPoint) / values.length;
  const pointAt = (value: number): SweepPoint => ({
    value,
    members: [...membersChosen(runContextAt({ [parameter]: value }), month, index)].sort(),
  });

  function* historyIn(runContext: RunContext, weight: number): Generator<number, History | undefined> {
    if (!plan.history) return undefined;
    const work = replay(narrowedTo(runContext, index), { ...plan.history, baskets: 'rules', only: index });
    let step = work.next();
    for (; !step.done; step = work.next()) yield shareDone(weight * step.value);
    const record = required(step.value.indices.get(index), `the history of ${index}`);
    return { days: step.value.days, ...record, runWarnings: runWarnings(runContext, step.value) };
  }

  function* findBreakpoints(low: SweepPoint, high: SweepPoint): Generator<number> {
    if (low.members.join() === high.members.join()) return;
    if (high.value - low.value <= resolution) {
      breakpoints.push({ value: high.value, entering: onlyIn(high, low), leaving: onlyIn(low, high) });
      return;
    }
    const halfway = (low.value + high.value) / 2;
    const middle = pointAt(whole ? Math.floor(halfway) : halfway);
    yield shareDone();
    yield* findBreakpoints(low, middle);
    yield* findBreakpoints(middle, high);
  }

  const unchanged = yield* historyIn(runContextAt({}), 0);
  for (const value of values) {
    const runContext = runContextAt({ [parameter]: value });
    const review = reviewIfAny(runContext, plan);
    const history = yield* historyIn(runContext, 1);
    const figures = history && unchanged && figuresOf(history, unchanged);
    const point = { ...pointAt(value), largest: review?.members[0]?.weight, turnover: review?.turnover, ...figures };
    const previous = points.at(-1);
    points.push(point);
    warnings.push(...(history?.runWarnings ?? []));
    if (previous) yield* findBreakpoints(previous, point);
    yield shareDone();
  }
  return { points, breakpoints, warnings };
}
