import type { Day } from '../market/calendar/day';
import type { Note } from '../text/note';

/** A `warning` says why a figure may be wrong. An `info` only says how it was arrived at. */
export type Severity = 'warning' | 'info';

/** What a warning can touch. A field that is left out sets no limit: without `index`, it may touch the whole family. */
export interface WarningScope {
  index?: string;
  tickers?: readonly string[];
  days?: readonly Day[];
  clause?: string;
}

/** A message with what it is about. Warnings are chosen by these fields, and never by their words or values. */
export interface Warning extends Note, WarningScope {
  severity: Severity;
}

export const warning = (what: Note, scope: WarningScope = {}): Warning => ({ ...what, ...scope, severity: 'warning' });

export const info = (what: Note, scope: WarningScope = {}): Warning => ({ ...what, ...scope, severity: 'info' });
