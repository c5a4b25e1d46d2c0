import type { Day } from '../market/calendar/day';
import type { Market } from '../market/market';
import type { EventRow } from '../market/schema/tables';
import type { Security } from '../market/securities/security';
import type { Note } from '../text/note';
import type { Holding, Holdings } from './basket';
import type { ReviewContext } from './review-rules';
import type { Warning } from './warning';

/** Why a basket or a divisor changed. */
export interface Cause {
  clause: string;
  what: Note;
}

/** One day's changes to a family's baskets, before the open. They are the baskets in force, or a review's coming ones. */
export interface BasketEditor {
  readonly market: Market;
  readonly day: Day;
  /** The trading day before. Counts are those at its end. */
  readonly eve: Day;
  /** The review whose coming baskets these are. */
  readonly coming?: Pick<ReviewContext, 'kind' | 'dates'>;
  /** For each spin-off whose ex-date these baskets have passed, the indices that held the parent then. */
  readonly parentHomes: ReadonlyMap<EventRow, readonly string[]>;
  rememberHomes(spinOff: EventRow, indices: readonly string[]): void;
  members(index: string, when?: 'before'): Holdings;
  holds(index: string, security: Security): boolean;
  /** The indices that have been edited so far. */
  edited(): string[];
  /** A stock as the market has it, uncapped. Nothing if it lacks a price, shares or a float. */
  fromMarket(index: string, security: Security): Holding | undefined;
  /** Its value at the last close, before capping. */
  sizeOf(index: string, security: Security): number;
  /** The rank that it has, or would have, among the members by that value. */
  rankOf(index: string, security: Security): number;
  weights(index: string, when?: 'before'): Map<Security, number>;
  /**
   * Takes a stock out, of every index and at its last close unless told otherwise. Gives those that held it. One that
   * `waits` goes to the head of their reserve lists.
   */
  leave(
    security: Security,
    cause: Cause,
    options?: { indices?: readonly string[]; price?: number; waits?: boolean },
  ): string[];
  /** Brings a stock into one index, if it has the figures. It takes a place that is open. */
  enter(index: string, security: Security, cause: Cause, holding?: Holding): void;
  /** Brings it into the index and into those that the index is part of, and out of any other tier. */
  admit(index: string, security: Security, cause: Cause): boolean;
  /** Takes a stock out of an index and its parts, and off their reserve lists. One that leaves a tier leaves the family. */
  dismiss(index: string | undefined, security: Security, cause: Cause): void;
  /** Gives a member new figures. */
  restate(index: string, security: Security, figures: Holding, cause?: Cause): void;
  /** Caps the index again, at the last closes unless told otherwise. */
  recap(index: string, cause: Cause, closes?: Day): void;
  firstReserve(index: string): Security | undefined;
  /** A review at the last close, to ask whether a stock would qualify. */
  trial(): ReviewContext;
  warn(warning: Warning): void;
}

/** What a rulebook does about something that happens on a day. */
export interface Reaction {
  day: Day;
  /** While it lasts, it also applies to each new basket. */
  until?: Day;
  /** It only bears on the baskets that a review has chosen, until they are in force. */
  chosenOnly?: boolean;
  /** It needs the baskets as they are before the day's removals, as a spin-off needs its parent. */
  beforeRemovals?: boolean;
  /** The stock that it takes out, and why: out of every index, or of the one named and those drawn from it. */
  leaver?: { security: Security; why: Note; index?: string };
  act: (edit: BasketEditor) => void;
}

export interface ReserveRules {
  /** The indices that fill a vacancy from their reserve lists, highest first. */
  indices: readonly string[];
  clause: string;
  /** Whether a stock has lost its place on a list that was drawn up on `since`. */
  struckOff?: (security: Security, since: Day, day: Day) => boolean;
  /** Whether it cannot be called today, though it stays on the list. */
  passedOver?: (security: Security, edit: BasketEditor) => boolean;
}

/** A rulebook between its reviews. */
export interface Upkeep {
  /** Those of one day act in this order. */
  reactions: readonly Reaction[];
  reserves?: ReserveRules;
  /** How long a member that the committee has removed must wait before it can come back. */
  waitAfterRemoval?: { clause: string; months: number };
  /** Makes room in a full basket for a stock that has a right to a place. */
  makeRoom?: (edit: BasketEditor, index: string, entrant: Security, clause: string) => void;
  /** Looks at the baskets in force each day, after the day's changes. */
  watch?: (edit: BasketEditor) => void;
}
