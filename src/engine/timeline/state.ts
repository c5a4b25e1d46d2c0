import type { Day, Month } from '../../market/calendar/day';
import type { EventRow } from '../../market/schema/tables';
import type { Security } from '../../market/securities/security';
import type { Basket, Baskets, Holding } from '../basket';
import type { Actions } from '../levels/corporate-actions';
import type { Taken } from '../levels/deferred-shares';
import type { Rules } from '../rulebook';
import type { Cause } from '../upkeep-rules';
import type { ScheduledReview } from './schedule';
import type { WarningLog } from './warning-log';

/** What an editor changes. A family has one in force, and a review builds a coming one. */
export interface Family {
  readonly baskets: Baskets;
  /** For each spin-off whose ex-date has passed, the indices that held the parent then. */
  readonly parentHomes: ReadonlyMap<EventRow, readonly string[]>;
}

/** A stock that enters or leaves one index. */
export interface Move {
  day: Day;
  index: string;
  security: Security;
  cause: Cause;
  /** What it enters with. A leaver has none. */
  holding?: Holding;
  /** It follows from what happened to the stock, and not from one basket's reserve list, so it holds for a coming basket too. */
  lasting?: boolean;
}

/** A new basket in force. */
export interface Change {
  day: Day;
  index: string;
  basket: Basket;
  cause: Cause;
  kind: 'stated' | 'start' | 'review' | 'change';
  review?: Month;
  exitPrices?: ReadonlyMap<Security, number>;
}

/** One member's corporate actions of a day, as one index took them. */
export interface ActionTaken {
  index: string;
  actions: Actions;
  taken: Taken;
}

/** A review between its data date and its effective date. */
export interface PendingReview {
  /** The baskets in force on the data date, with that day's counts. */
  readonly previous: Baskets;
  /** Who has entered and left the baskets in force since. */
  readonly moves: readonly Move[];
  /** The closes at which an index in force has been capped again since. */
  readonly recapped: ReadonlyMap<string, Day>;
}

/** A family of indices at the end of a trading day. Nothing ever changes one, so a fork is an assignment. */
export interface FamilyState extends Family {
  /** The last day that is done. The baskets have the counts of its end. */
  readonly day: Day;
  /** The text in force, which is that of the last review. */
  readonly rules: Rules;
  /** The reviews and updates that have yet to take effect, in order. */
  readonly reviews: readonly ScheduledReview[];
  /** The first of those, once its data date has passed. */
  readonly pending?: PendingReview;
  /** What the rulebook's `remember` gave at the last review. */
  readonly memory: unknown;
  /** Whether each stock that has had to leave on the way was a member then. Unknown where a basket was missing. */
  readonly leavers: ReadonlyMap<Security, boolean | undefined>;
  /** All that was met since the start. */
  readonly warnings: WarningLog;
  /** The baskets that the latest day put in force, in order. */
  readonly changes: readonly Change[];
  /** The corporate actions of the latest day. */
  readonly actionsTaken: readonly ActionTaken[];
}
