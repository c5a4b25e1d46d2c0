import { required } from '../market/basics/collections';
import type { Day, Period } from '../market/calendar/day';
import type { Market } from '../market/market';
import type { Security } from '../market/securities/security';
import type { Exchange } from '../market/schema/tables';
import type { Note } from '../text/note';
import type { Baskets, Holding, Weighting } from './basket';
import type { Decision } from './decisions';
import type { Heading, Pool, StatisticMeasure } from './trace';
import type { Warning } from './warning';

export interface ReviewDates {
  data: Day;
  capping: Day;
  announcement: Day;
  effective: Day;
}

/**
 * A `review` chooses members, an `update` renews their figures, and a `start` only builds the baskets that are missing.
 * A `trial` asks between reviews who would be chosen, and changes nothing.
 */
export type ReviewKind = 'review' | 'update' | 'start' | 'trial';

/** What a rulebook selects from. Stocks go by their tickers of the effective date. */
export interface ReviewContext<Memory = unknown> {
  market: Market;
  securities: readonly Security[];
  exchanges: readonly Exchange[];
  /** Whether the run context has an index of the family. A narrowed one lacks most sector indices. */
  includes: (index: string) => boolean;
  kind: ReviewKind;
  dates: ReviewDates;
  /** The baskets in force on the data date, with that day's counts. */
  previous: Baskets;
  previousMembers: (index: string) => ReadonlySet<string>;
  /** The baskets about to be replaced, with the counts of the eve of the effective date. */
  current: Baskets;
  /** The closes at which an index in force has been capped again since the data date. */
  recapped?: ReadonlyMap<string, Day>;
  /** The last day whose stated baskets the question uses. */
  statedUpTo?: Day;
  /** For an index of the user's own: the decisions on the family that it draws on. */
  parentDecisions?: readonly Decision[];
  /** What `remember` gave at the review before. */
  memory?: Memory;
  /** Whether a stock was a member when its listing ended on that day. Unknown where a basket is missing. */
  wasMember: (security: Security, day: Day) => boolean | undefined;
}

/** How one index gets its members. The timeline runs these in order, and only for those that do not keep theirs. */
export interface IndexRule {
  index: string;
  /** The screens. `membersOf` gives an index that is chosen already, or that keeps its members. */
  candidates: (membersOf: (index: string) => Pool | undefined) => Pool;
  /** The ranking. Without it, every candidate is a member. */
  choose?: (candidates: Pool, membersOf: (index: string) => Pool | undefined) => Pool;
  /** What members must still pass at an update. */
  retain?: (members: Pool) => Pool;
}

/** A basket as it will come into force. */
export interface Settled extends Pool {
  /** Who has gone and come since it was chosen. */
  left: ReadonlyMap<string, Note>;
  entered: readonly string[];
}

/** The pool of an index that has been chosen. */
export const poolIn = <Chosen extends Pool>(pools: ReadonlyMap<string, Chosen>, index: string): Chosen =>
  required(pools.get(index), `the basket of ${index}`);

/** Where a basket is not weighed in the usual way, on the facts and closes of the capping date. */
export interface WeighingPlan {
  weighting?: Weighting;
  closes?: Day;
  counts?: Day;
  floats?: Day;
  /** Figures to use in place of the market's. */
  stated?: (security: Security) => Holding | undefined;
  /** New shares of the day of `counts` that the index will not take. */
  unapplied?: (security: Security, holding: Holding) => number;
}

export type WeighingContext = Pick<ReviewContext, 'market' | 'kind' | 'dates' | 'current'>;

export interface Finished {
  indices: Map<string, Pool & WeighingPlan>;
  warnings?: Warning[];
}

export interface Selection {
  indices: readonly IndexRule[];
  /** For the timeline's own steps. */
  headings: Record<'members' | 'lateChanges', Heading>;
  /** Adds the indices that follow from the others, and says how each is weighed. */
  finish?: (settled: ReadonlyMap<string, Settled>) => Finished;
  statistics: readonly StatisticMeasure[];
  /** The days that the statistics are meant to cover. */
  window: Period;
}
