import type { Day, Month } from '../market/calendar/day';
import type { Note } from '../text/note';
import type { Input } from './trace';

/** A `warning` says why a figure may be wrong. An `info` only says how it was arrived at. */
export type Severity = 'warning' | 'info';

/** What a warning can touch. A field that is left out sets no limit: without `index`, it may touch the whole family. */
export interface WarningScope {
  index?: string;
  tickers?: readonly string[];
  days?: readonly Day[];
  clause?: string;
  /** The input that the stocks lack. */
  input?: Input;
  /** The review at which it was first met, on the way to the day in question. */
  review?: Month;
  /** The index that met it, where `index` is one of the user's own that draws on that one. */
  parent?: string;
  /** It can change a weight or a level, but not who is a member. So it never reaches another index. */
  weightsOnly?: boolean;
}

/** A message with what it is about. Warnings are chosen by these fields, and never by their words or values. */
export interface Warning extends Note, WarningScope {
  severity: Severity;
}

export const warning = (what: Note, scope: WarningScope = {}): Warning => ({ ...what, ...scope, severity: 'warning' });

export const info = (what: Note, scope: WarningScope = {}): Warning => ({ ...what, ...scope, severity: 'info' });

/** The same warning in a longer sentence. It keeps its code and its fields. */
export const reworded = (inner: Warning, sentence: (what: Note) => Note): Warning => ({
  ...inner,
  wording: sentence(inner),
});

/** Two warnings with the same identity say the same. It only serves to drop repeats. */
export const identityOf = ({ code, values, wording }: Warning): string =>
  JSON.stringify([code, values, wording?.values]);
