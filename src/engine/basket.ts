import { later, type Day } from '../market/calendar/day';
import type { Sector } from '../market/schema/tables';
import type { Stake } from '../market/securities/holdings';
import type { Security } from '../market/securities/security';
import type { Note } from '../text/note';
import type { CapKind, Heading } from './trace';

/** A member as the level counts it: price × shares × free float × capping factor. */
export interface Figures {
  shares: number;
  freeFloat: number;
  cappingFactor: number;
}

/** What a basket knows of a member. Until it has all three figures, the level leaves it out. */
export interface Holding extends Partial<Figures> {
  /** The float's band, where the factor may be lower. */
  band?: number;
  /** Changes in shares that the index does not count yet. */
  waiting?: number;
  /** Where the last capping left its weight. */
  cappedWeight?: number;
  /** A merger or the like gave it new figures that day, so it is weighed after that day's events. */
  restatedOn?: Day;
  /** For a company that is split off: the price that its parent's holders got it at. */
  entry?: { day: Day; price: number };
}

export type Holdings = ReadonlyMap<Security, Holding>;

export interface Basket {
  /** Its first day in force. A stated basket's counts are those before the events of this day. */
  date: Day;
  members: Holdings;
  reserve: readonly Security[];
  /** The reserve list was drawn up on what was known that day. */
  reserveSince?: Day;
  /** Derived from parts of which some were not given, so members are missing. */
  partial?: boolean;
}

/** A family's baskets, by index code. */
export type Baskets = ReadonlyMap<string, Basket>;

/** A member with all that its weight was made from. */
export interface Member extends Figures {
  ticker: string;
  close: number;
  weight: number;
}

/** Which holdings a rulebook takes out of the free float. */
export interface FloatDefinition {
  clause: string;
  /** Why a stake is not free, if it is not. */
  restricts: (stake: Stake, day: Day) => Note | undefined;
}

export interface RoundedFloat {
  exact: number;
  factor: number;
  band?: number;
  reason?: Note;
  /** The foreign limit, where it is what holds the factor down. */
  limit?: number;
}

/** `sectors` has the limits of those that do not share the general one. */
export type CapLimits = Partial<Record<CapKind, number>> & { sectors?: Partial<Record<string, number>> };

/** The related group and the sector that a stock counts in on a day. */
export type Classify = (security: Security, day: Day) => { group?: string; sector?: Sector };

/** Where a rulebook does not renew them on set dates, they are those that the data give for the day. */
export const classifyByFacts: Classify = (security, day) => ({
  group: security.fact('group', day),
  sector: security.fact('sector', day),
});

/** How an index turns its members into weights. */
export interface Weighting {
  float: Heading & {
    bands: readonly number[];
    round: (security: Security, day: Day, held?: Holding) => RoundedFloat | undefined;
    /** The band behind a factor that was stated on a day. */
    bandOf?: (security: Security, day: Day, factor: number) => number;
  };
  /** Absent for an index that is not capped. */
  capping?: Heading & {
    limits: CapLimits;
    decimals?: number;
    classify?: Classify;
    /** The index is capped again when a weight has drifted from where the last capping left it. */
    watchesDrift?: boolean;
    /** What the weights follow before capping, where that is not a member's value. The factors then carry it too. */
    basis?: (ticker: string, value: number, closes: Day) => number;
  };
}

export const isCounted = (holding: Holding): holding is Holding & Figures =>
  holding.shares !== undefined && holding.freeFloat !== undefined && holding.cappingFactor !== undefined;

export const hasShares = (holding: Holding): holding is Holding & { shares: number } => holding.shares !== undefined;

export const indexShares = ({ shares, freeFloat, cappingFactor }: Figures): number =>
  shares * freeFloat * cappingFactor;

export const tickersOn = (securities: Iterable<Security> | undefined, day: Day): string[] =>
  [...(securities ?? [])].map((security) => security.tickerOn(day));

export function mapHoldings(
  members: Holdings,
  map: (holding: Holding, security: Security) => Holding,
): Map<Security, Holding> {
  const mapped = new Map<Security, Holding>();
  members.forEach((holding, security) => mapped.set(security, map(holding, security)));
  return mapped;
}

/** Several times as fast as `new Map(members)`, which makes a pair of each entry. */
export const copyOf = (members: Holdings): Map<Security, Holding> => mapHoldings(members, (holding) => holding);

/** Takes counts that hold at the end of one day to the end of another. */
export const carried = (members: Holdings, from: Day, to: Day): Holdings =>
  mapHoldings(members, (holding, security) => {
    const shares = holding.shares && security.carry(holding.shares, from, to);
    return shares === holding.shares ? holding : { ...holding, shares };
  });

/** A member's last close, adjusted for the events up to `through`. One that is split off has its entry price until then. */
export function closeOf(security: Security, holding: Holding | undefined, day: Day, through = day): number | undefined {
  const entry = holding?.entry;
  return entry && entry.day > day ? entry.price : (security.closeOn(day, later(day, through)) ?? entry?.price);
}

/** What the family knows of a stock, from whichever basket has it. */
export function holdingIn(baskets: Baskets, security: Security): Holding | undefined {
  for (const { members } of baskets.values()) if (members.has(security)) return members.get(security);
  return undefined;
}
