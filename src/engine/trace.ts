import type { Period } from '../market/calendar/day';
import type { ChecklistFact } from '../market/schema/facts';
import type { MonthFigure, Statistic } from '../market/statistics/statistics';
import type { KeysUnder, Note, Unit } from '../text/note';

/** `no_data` leaves a stock out without failing it; `not_tested` lets it through. */
export type Outcome = 'passed' | 'failed' | 'excepted' | 'not_tested' | 'no_data';

/** A step's name in page addresses and, through the catalogue, on the page. */
export type StepId = KeysUnder<'step'>;
export type MeasureId = KeysUnder<'measure'>;
/** A column or table that a rule reads. */
export type Input = KeysUnder<'input-name'>;
/** Those that a rulebook can require. The others are only read by a definition's own choice. */
export type RequiredInput = ChecklistFact | 'volume' | 'value' | 'statuses' | 'baskets';

/** What one step found for one stock. The step holds the clause. */
export interface Check {
  ticker: string;
  outcome: Outcome;
  value?: number;
  threshold?: number;
  /** Distance from the threshold, positive on the passing side. */
  margin?: number;
  reason?: Note;
  missing?: Input;
  /** The days that the reason speaks of, such as a spell under warning. */
  spell?: { from: string; to?: string };
  /** The rules leave the last word on this stock to the committee. */
  forCommittee?: boolean;
}

export type Verdict = Omit<Check, 'ticker'>;

export const fails = (reason: Note): Verdict => ({ outcome: 'failed', reason });
export const passes = (reason: Note): Verdict => ({ outcome: 'passed', reason });
export const notTested = (missing: Input): Verdict => ({ outcome: 'not_tested', missing });
export const noData = (missing: Input): Verdict => ({ outcome: 'no_data', missing });

export interface StepHeading {
  id: StepId;
  clause: string;
  /** The rule in one sentence. */
  rule: Note;
  /** The parameter that turns it off, and whether it is on. */
  switch?: { name: string; on: boolean };
}

export type Heading = Omit<StepHeading, 'id'>;

interface StepRecord<Kind extends string, Row extends Check = Check> extends StepHeading {
  kind: Kind;
  checks: Row[];
  /** How many stocks go on. */
  remaining: number;
}

export interface Scale {
  measure: MeasureId;
  unit: Unit;
}

/** Something that can be measured of each stock, as of one review. */
export interface Measure extends Scale {
  /** What to add to the data where `of` has no answer. */
  needs: Input;
  of: (ticker: string) => number | undefined;
  /** Ranks the smallest first. */
  ascending?: boolean;
}

/** A measure that can be opened to show the months behind it. */
export interface StatisticMeasure extends Measure {
  statistic: (ticker: string) => Statistic | undefined;
}

/** A test in words: a status, a type, membership of another index. */
export interface GateStep extends StepRecord<'gate'> {
  window?: Period;
}

/** A measure against a threshold. */
export interface ScreenStep extends StepRecord<'screen'>, Scale {
  threshold: number;
  memberThreshold?: number;
  /** Where the measure is a running total down a ranking, or a count of months under `limit`. */
  picture?: { kind: 'cumulative' } | { kind: 'months'; limit: number; months: Map<string, readonly MonthFigure[]> };
}

/** A check whose `value` is a rank, with the figure that it was ranked by. */
export interface RankCheck extends Check {
  value: number;
  figure: number | undefined;
}

export interface RankingStep extends StepRecord<'ranking', RankCheck>, Scale {
  /** Only a selection takes stocks out. A preference gives out some places early, and a reserve list picks among the rest. */
  role: 'order' | 'preference' | 'selection' | 'reserve';
  zones?: { certain: number; last: number };
}

/** Each check's `value` is the exact free float, and its `threshold` the factor used. */
export interface RoundingStep extends StepRecord<'rounding'> {
  /** The upper edge of each band. */
  bands: readonly number[];
}

export type CapKind = 'stock' | 'group' | 'sector';

export interface Cap {
  kind: CapKind;
  name: string;
  limit: number;
  /** Positions in the capping step's checks. */
  members: number[];
}

/** Stocks held by the same caps. They share one factor: weight × free value ÷ (free weight × value). */
export interface Tranche {
  /** Positions in the capping step's caps. */
  caps: number[];
  members: number[];
  value: number;
  weight: number;
  factor: number;
}

export interface CappingIteration {
  /** The caps found exceeded, with the weight that each had. */
  exceeded: { cap: number; weight: number }[];
  /** Caps that bound before and no longer do. */
  released: number[];
  /** The tranche whose factor is 1 comes first. */
  tranches: Tranche[];
  weights: number[];
}

/** Each check's `value` is the uncapped weight. The first iteration is the uncapped start. */
export interface CappingStep extends StepRecord<'capping'> {
  caps: Cap[];
  iterations: CappingIteration[];
  /** Why caps were dropped, if they could not all hold. */
  yielded: Note[];
}

export type Step = GateStep | ScreenStep | RankingStep | RoundingStep | CappingStep;

/** The stocks still in, and the steps that led there. Each step takes a pool and gives the next. */
export interface Pool {
  tickers: readonly string[];
  steps: readonly Step[];
  /** Stocks that have a place whatever the steps that follow find, and why. */
  admitted?: ReadonlyMap<string, Note>;
  /** Once it is a basket: the stocks that wait for a place in it, first in line first. */
  reserve?: readonly string[];
}

export const isIn = ({ outcome }: Check): boolean => outcome !== 'failed' && outcome !== 'no_data';

export const poolOf = (tickers: readonly string[]): Pool => ({ tickers, steps: [] });

type Unfinished<Kind extends Step = Step> = Kind extends Step ? Omit<Kind, 'remaining'> : never;

const goingOn = (checks: readonly Check[]): string[] => checks.filter(isIn).map(({ ticker }) => ticker);

/** Records a step. Those who go on are the stocks that it did not put out, unless `tickers` says otherwise. */
export function recordStep(pool: Pool, step: Unfinished, tickers?: readonly string[]): Pool {
  const remaining = tickers ?? goingOn(step.checks);
  return {
    admitted: pool.admitted,
    reserve: pool.reserve,
    tickers: remaining,
    steps: [...pool.steps, { ...step, remaining: remaining.length }],
  };
}

/** Only the heading, of a step or of all that specifies one. */
export function headingOf(step: StepHeading): StepHeading {
  return { id: step.id, clause: step.clause, rule: step.rule, switch: step.switch };
}

export const isSwitchedOn = (step: StepHeading): boolean => step.switch?.on ?? true;
