import type { Overrides } from '../../engine/parameters';
import { changesSelection, listParameters } from '../../workspace/named-parameters';
import { replay } from '../../engine/timeline/replay';
import { membersChosen, runReview } from '../review/review';
import type { IndexRecord } from '../../engine/levels/index-record';
import { narrowedTo, type RunContext } from '../../engine/rulebook';
import type { Levels } from '../performance/history';
import { performanceOf } from '../performance/performance';
import { trackingOf } from './comparison';
import type { Month, Period } from '../../market/calendar/day';
import { Refusal } from '../../text/note';

export interface SweepPlan {
  month: Month;
  index: string;
  parameter: string;
  values: readonly number[];
  /** The parameter only takes whole numbers. */
  whole: boolean;
  /** The days over which to replay the index at each value. */
  period?: Period;
}

export interface SweepPoint {
  value: number;
  members: string[];
  largest?: number;
  /** These are of its own history, where the prices allow one. One basket for all would favour the value that made it. */
  turnover?: number;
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

/** Where a basket changes is found to this share of the whole range. */
const RESOLUTION = 1e-4;

export function valuesBetween(from: number, to: number, count: number, whole: boolean): number[] {
  const values = Array.from({ length: count }, (_, at) =>
    Number((from + ((to - from) * at) / (count - 1)).toPrecision(12)),
  );
  return [...new Set(whole ? values.map(Math.round) : values)].sort((a, b) => a - b);
}

/** Runs a review, and a history, at each value of one parameter. It yields the share done. */
export function* sweep(
  runContextAt: (overrides: Overrides) => RunContext,
  plan: SweepPlan,
): Generator<number, { points: SweepPoint[]; breakpoints: Breakpoint[] }> {
  const { month, index, parameter, values, whole, period } = plan;
  const points: SweepPoint[] = [];
  const breakpoints: Breakpoint[] = [];
  const membersAt = (value: number): string[] =>
    [...membersChosen(runContextAt({ [parameter]: value }), month, index)].sort();

  // Every point starts alike, and a stated basket would hide a change in selection.
  const fresh = values
    .map((value) => runContextAt({ [parameter]: value }))
    .some(({ rulebook, overrides }) => changesSelection(listParameters(rulebook.parameters), overrides));
  const start = fresh ? 'fresh' : undefined;
  function* historyUnder(runContext: RunContext, share = 1): Generator<number, Levels & IndexRecord> {
    const work = replay(narrowedTo(runContext, index), { ...period!, baskets: 'rules', start, base: 1 });
    let step = work.next();
    for (; !step.done; step = work.next()) yield (points.length + share * step.value) / values.length;
    return { days: step.value.days, ...step.value.indices.get(index)! };
  }
  const unchanged = period && (yield* historyUnder(runContextAt({}), 0));

  function* between(low: SweepPoint, high: SweepPoint): Generator<number> {
    if (low.members.join() === high.members.join()) return;
    if (high.value - low.value <= (whole ? 1 : RESOLUTION * (values.at(-1)! - values[0]!))) {
      const only = (one: SweepPoint, other: SweepPoint): string[] =>
        one.members.filter((ticker) => !other.members.includes(ticker));
      breakpoints.push({ value: high.value, entering: only(high, low), leaving: only(low, high) });
      return;
    }
    const value = whole ? Math.floor((low.value + high.value) / 2) : (low.value + high.value) / 2;
    const middle = { value, members: membersAt(value) };
    yield points.length / values.length;
    yield* between(low, middle);
    yield* between(middle, high);
  }

  for (const value of values) {
    const runContext = runContextAt({ [parameter]: value });
    const point: SweepPoint = { value, members: membersAt(value) };
    try {
      const { members, turnover } = runReview(runContext, month).indices.find(({ code }) => code === index)!;
      Object.assign(point, { largest: members[0]?.weight, turnover: period ? undefined : turnover });
    } catch (error) {
      // A value that lets no stock through is a point of the sweep like any other.
      if (!(error instanceof Refusal) || error.problems.at(-1)?.code !== 'refusal.nothingSelected') throw error;
    }
    if (unchanged) {
      const history = yield* historyUnder(runContext);
      const { totalReturn, turnover, years } = performanceOf(history, [0, history.days.length - 1]);
      Object.assign(point, {
        turnover: history.log.find(({ basket }) => basket?.review === month)?.basket!.turnover,
        totalReturn,
        yearlyTurnover: turnover / years,
        trackingError: trackingOf(unchanged, history).error,
      });
    }
    points.push(point);
    if (points.length > 1) yield* between(points.at(-2)!, point);
    yield points.length / values.length;
  }
  return { points, breakpoints };
}
