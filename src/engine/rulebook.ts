import type { TradingCalendar } from '../market/calendar';
import type { Day, Month, Period } from '../market/day';
import type { Market } from '../market/market';
import type { Exchange } from '../market/tables';
import type { Note } from '../text/note';
import type { Basket, Baskets, Holding, StatedHolding } from './basket';
import type { Decision } from './timeline/decisions';
import type { IndexTreatment } from './levels/deferred-shares';
import type { FloatDefinition } from './weighting/free-float';
import type { StatisticMeasure } from './selection/measure';
import type { Overrides, ParameterSet } from './parameters';
import type { Selected } from './selection/ranking';
import type { Input, StepId } from './trace';
import type { Weighting } from './weighting/weigh';

export interface Base {
  date: Day;
  value: number;
}

export interface IndexDefinition {
  code: string;
  name: Note;
  base: Base;
  /** One of a set that slices another index by sector. */
  sector?: boolean;
  /** One of a set that share out another index between them, largest stocks first. */
  tier?: boolean;
  /** The indices that hold all of its members too. */
  partOf?: readonly string[];
  /** Absent where the rulebook defines no total return, which is then shown as indicative. */
  totalReturnBase?: Base;
  /** Other codes that the index goes by, each with the currency that it implies. */
  series?: Readonly<Record<string, string>>;
}

export interface ReviewDates {
  data: Day;
  capping: Day;
  announcement: Day;
  effective: Day;
}

/** A `review` chooses members, an `update` renews their figures, and a `start` only builds the baskets that are missing. */
export type ReviewKind = 'review' | 'update' | 'start';

export interface ReviewContext {
  market: Market;
  exchanges: readonly Exchange[];
  kind: ReviewKind;
  /** The committee's decisions for this review, and the clause under which it takes them. */
  decisions?: readonly Decision[];
  discretion: string;
  /** Indices whose members are already published for this review, so that only the others are chosen. */
  settled?: ReadonlySet<string>;
  dates: ReviewDates;
  /** The baskets in force on the data date. */
  previous: Baskets;
  /** The latest baskets known before the effective date. */
  current: Baskets;
  /** An index's basket of the data date or its latest, with the blanks filled in. */
  complete: (index: string, which: 'previous' | 'current') => Basket<Holding> | undefined;
  /** The same object at every review of one replay, for a rulebook to hang its memory of earlier ones on. */
  run: object;
}

export interface SelectedIndex extends Selected {
  /** Where they are not the review's capping date and the index's usual weighting. */
  weighedOn?: Day;
  weighting?: Weighting;
  /** Counts as of the day of weighing, and factors, to use in place of the market's. */
  stated?: readonly StatedHolding[];
}

export interface Selection {
  indices: Map<string, SelectedIndex>;
  statistics: readonly StatisticMeasure[];
  /** The days that the statistics are meant to cover. */
  window: Period;
  warnings: Note[];
}

/** Why a basket or a divisor changed. */
export interface Cause {
  clause: string;
  what: Note;
}

/** A new basket between reviews. */
export interface Change {
  index: string;
  cause: Cause;
  basket: Basket<Holding>;
  /** The prices of stocks that enter or leave at another than their last close. */
  prices?: ReadonlyMap<string, number>;
}

/** Called before each day's open, after any review of that day. `baskets` is made on demand: most days change nothing. */
export type Upkeep = (day: Day, baskets: () => Baskets<Holding>, reviewed?: ReviewKind) => Change[];

export interface UpkeepContext {
  market: Market;
  exchanges: readonly Exchange[];
  /** From the first open of a history to its last. */
  period: Period;
  opening: Baskets<Holding>;
  warn: (warning: Note) => void;
  decisions?: readonly Decision[];
}

/** What a rule reads, so that the Data page can say whether it can be tested. */
export interface Requirement {
  step: StepId;
  clause: string;
  inputs: readonly Input[];
}

/** A rulebook's clauses, with its parameters settled. */
export interface Rules {
  /** The scheduled dates, before any are moved. */
  dates: (calendar: TradingCalendar, month: Month) => ReviewDates;
  /** Adds the baskets that follow from those given, such as a union of two. */
  derive?: (market: Market, baskets: Baskets, day: Day) => Baskets;
  select: (context: ReviewContext) => Selection;
  weighting: (index: string, market: Market) => Weighting;
  freeFloat: (market: Market) => FloatDefinition;
  treatment: (index: string, market: Market, warn: (warning: Note) => void) => IndexTreatment;
  upkeep: (context: UpkeepContext) => Upkeep;
}

export interface Rulebook {
  id: string;
  /** Its name in the `reviews` table. */
  family: string;
  name: Note;
  /** Which text this is, and its date. */
  edition: Note;
  /** The text's date, where it is known. */
  issued?: Day;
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
  requirements: readonly Requirement[];
  /** The market as it counts it, where that differs. */
  reads?: (market: Market) => Market;
  rules: (overrides?: Overrides) => Rules;
}

/** A rulebook set to work on a market. */
export interface Setting {
  market: Market;
  rulebook: Rulebook;
  rules: Rules;
  decisions?: readonly Decision[];
}

export function settingOf(market: Market, rulebook: Rulebook, overrides?: Overrides): Setting {
  return { market: rulebook.reads?.(market) ?? market, rulebook, rules: rulebook.rules(overrides) };
}
