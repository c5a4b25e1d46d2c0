import { required } from '../market/basics/collections';
import type { Treatment } from '../market/securities/adjustment';
import type { TradingCalendar } from '../market/calendar/calendar';
import type { Day, Month } from '../market/calendar/day';
import type { Market } from '../market/market';
import type { Security } from '../market/securities/security';
import type { Exchange, Sector } from '../market/schema/tables';
import type { Note } from '../text/note';
import type { Baskets, Classify, FloatDefinition, Weighting } from './basket';
import { itemAt } from '../text/required';
import type { Decision } from './decisions';
import type { Overrides, ParameterSet } from './parameters';
import type { ReviewContext, ReviewDates, Selection, WeighingContext, WeighingPlan } from './review-rules';
import type { StepDescriptor } from './step-descriptor';
import type { Upkeep } from './upkeep-rules';
import type { Warning } from './warning';

export interface Base {
  date: Day;
  value: number;
}

export interface IndexDefinition {
  code: string;
  name: Note;
  base: Base;
  /** It holds this sector of the indices that it is part of. */
  sector?: Sector;
  /** One of a set that share out another index between them, largest stocks first. */
  tier?: boolean;
  /** The indices that hold all of its members too. */
  partOf?: readonly string[];
  /** Absent where the rulebook defines no total return, which is then shown as indicative. */
  totalReturnBase?: Base;
  /** Other codes that the index goes by, each for one of its lines in one currency. */
  series?: Readonly<Record<string, { currency: string; totalReturn: boolean }>>;
}

/** How an index takes corporate actions, and when it counts new shares where that is not simply on the ex-date. */
export interface IndexTreatment extends Treatment {
  /** Whether a `share_change` applies now. If it does not, it waits for a review. */
  appliesNow?: (
    change: { shares: number; held: number; price: number; day: Day; absorbed: readonly string[] },
    warn: (warning: Warning) => void,
  ) => boolean;
  /** Changes that had to wait add up, and apply together with the one that takes them over the threshold. */
  cumulative?: boolean;
  /** Shares from a rights issue count from the day that they are issued. */
  rightsFromIssue?: boolean;
}

/** A rulebook's clauses, with its parameters settled. */
export interface Rules<Memory = unknown> {
  /** The scheduled dates, before any are moved. A capping on the eve of the effective date goes where that is `movedTo`. */
  dates: (calendar: TradingCalendar, month: Month, movedTo?: Day) => ReviewDates;
  /** The number of members, for the indices that have a fixed one. */
  sizes?: Readonly<Record<string, number>>;
  /** Adds the baskets that follow from those given, such as a union of two. */
  derive?: (baskets: Baskets, day: Day, market: Market) => Baskets;
  /** Where groups and sectors are only renewed on set dates. */
  classifier?: (market: Market) => Classify;
  select(context: ReviewContext<Memory>): Selection;
  /** What a review hands on to the next. With `stated`, it was not run, and only the baskets show what it found. */
  remember?(context: ReviewContext<Memory>, after: Baskets, stated: boolean): Memory;
  weighting: (index: string, market: Market) => Weighting;
  /** How a review weighs an index, where not on the capping date's facts. A stated basket's blanks are filled by it too. */
  weighingPlan?: (index: string, review: WeighingContext) => WeighingPlan;
  freeFloat: (market: Market) => FloatDefinition;
  treatment: (index: string, market: Market) => IndexTreatment;
  upkeep: (market: Market) => Upkeep;
}

export interface Rulebook {
  id: string;
  /** Its name in the `reviews` table. */
  family: string;
  name: Note;
  /** Which text this is, and its date. */
  edition: Note;
  /** The first and last reviews that this text governed, where they are known. */
  governed?: { from?: Month; to?: Month };
  /** Where it stands for whichever of these texts governed each review. */
  versions?: readonly Rulebook[];
  /** For an index of the user's own: its definition, the family whose moved dates it follows, and the index that it draws on. */
  defined?: { text: string; datesOf: string; parent?: string; parentRulebook?: string };
  /** The provider has since replaced this text. */
  amended?: boolean;
  exchanges: readonly Exchange[];
  indices: readonly IndexDefinition[];
  /** The months of the year with a review or an update. */
  schedule: Readonly<Record<number, 'review' | 'update'>>;
  /** The clauses to cite in the divisor log. */
  clauses: Record<'review' | 'update' | 'removal' | 'corporateAction' | 'discretion', string>;
  /** What it leaves to a committee, beyond the cases that its steps flag. */
  leftToCommittee: readonly { clause: string; what: Note }[];
  /** The least notice of a review's changes, in trading days, where it sets one. */
  notice?: { clause: string; days: number };
  parameters: ParameterSet;
  /** In the order in which `check` lists their inputs. */
  steps: readonly StepDescriptor[];
  rules: (overrides?: Overrides) => Rules;
}

/** A rulebook set to work on a market. */
export interface RunContext {
  market: Market;
  rulebook: Rulebook;
  rules: Rules;
  overrides?: Overrides;
  decisions?: readonly Decision[];
  /** For an index of the user's own: the decisions on the family that it draws on. */
  parentDecisions?: readonly Decision[];
  /** The only stocks that a review looks at, where the others are known not to matter. */
  shortlist?: readonly Security[];
}

export function runContextOf(market: Market, rulebook: Rulebook, overrides?: Overrides): RunContext {
  const rules = rulebook.rules(overrides);
  // A family's indices differ in when they count new shares, but not in what an event does to a stock.
  const treatment = rules.treatment(itemAt(rulebook.indices, 0).code, market);
  return { market: market.readAs(treatment), rulebook, rules, overrides };
}

/** Whether an index is this whole, or is drawn from it. With no whole named, every index is. */
export const isWithin = ({ indices }: Rulebook, index: string, whole = index): boolean =>
  index === whole || indices.some(({ code, partOf }) => code === index && partOf?.includes(whole));

export const governs = ({ governed: { from = '', to } = {} }: Rulebook, month: Month): boolean =>
  month >= from && month <= (to ?? month);

export const versionAt = (rulebook: Rulebook, month: Month): Rulebook =>
  rulebook.versions?.find((version) => governs(version, month)) ?? rulebook;

/** The run context under the text that governs a review, and the days up to the next. */
export const runContextAt = (runContext: RunContext, month: Month): RunContext =>
  runContext.rulebook.versions
    ? { ...runContext, rules: versionAt(runContext.rulebook, month).rules(runContext.overrides) }
    : runContext;

/** The run context without the other sector indices. They take their members from the rest, and give nothing back. */
export function narrowedTo(runContext: RunContext, index: string): RunContext {
  const { market, rulebook, decisions = [] } = runContext;
  const decidedOn = decisions.map((decision) => decision.action !== 'move' && decision.index);
  const indices = rulebook.indices.filter(
    ({ code, sector }) => !sector || code === index || market.baskets(code).length > 0 || decidedOn.includes(code),
  );
  return { ...runContext, rulebook: { ...rulebook, indices } };
}

/** The index of a code that the program has made sure of. For one that a user typed, `indexOf` gives a refusal. */
export const definitionOf = ({ indices }: Pick<Rulebook, 'indices'>, index: string | undefined): IndexDefinition =>
  required(
    indices.find(({ code }) => code === index),
    `the index ${index}`,
  );
