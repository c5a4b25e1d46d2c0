import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import type { Figures } from '../basket';
import type { Cause } from '../upkeep-rules';
import type { Warning } from '../warning';

/** A member's unchanged figures over a run of days. Days are positions in the calendar, `end` excluded. */
export interface Position extends Figures {
  security: Security;
  start: number;
  end: number;
  /** The close before `start`, adjusted. */
  openingPrice: number;
}

export type EntryKind = 'review' | 'change' | 'action' | 'dividend';

/** One adjustment before a day's open. The level is the same before and after. */
export interface DivisorEntry extends Cause {
  date: Day;
  kind: EntryKind;
  marketValue: [before: number, after: number];
  divisor: [before: number, after: number];
  /** For a new basket. */
  basket?: { added: string[]; removed: string[]; turnover: number; review?: string };
  /** For a corporate action. */
  stock?: {
    ticker: string;
    price: [number, number];
    shares: [number, number];
    /** Regular dividends on the index's shares, in VND. */ dividend: number;
  };
}

/** What an index did over a replay. The arrays start at the calendar position `first`. */
export interface IndexRecord {
  first: number;
  price: Float64Array;
  totalReturn: Float64Array;
  divisor: Float64Array;
  /** The members on each day, and how many of them had no row. */
  size: Uint16Array;
  unpriced: Uint16Array;
  positions: Position[];
  /** Points lost or gained where a member left at a price other than its last close. */
  writeDowns: { at: number; security: Security; points: number }[];
  log: DivisorEntry[];
  warnings: Warning[];
}
