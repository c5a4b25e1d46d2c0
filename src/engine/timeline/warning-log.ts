import { identityOf, type Warning } from '../warning';

export interface LoggedWarning {
  warning: Warning;
  /** The index whose history lists it. Without one, every history of the family does. */
  listedUnder?: string;
  /** It is about the data of an earlier day, which a history passes through and a single review does not rest on. */
  historyOnly?: boolean;
  /** What makes a later one a repeat of it, where that is less than all that it says. */
  subject?: string;
}

/** The warnings that a timeline has met, each once, in order. */
export type WarningLog = ReadonlyMap<string, LoggedWarning>;

export const underItsIndex = (warning: Warning): LoggedWarning => ({ warning, listedUnder: warning.index });

export function logged(log: WarningLog, entries: readonly LoggedWarning[]): WarningLog {
  if (entries.length === 0) return log;
  const longer = new Map(log);
  for (const entry of entries) {
    const key = `${entry.listedUnder ?? ''} ${entry.subject ?? identityOf(entry.warning)}`;
    if (!longer.has(key)) longer.set(key, entry);
  }
  return longer;
}

export const withoutThoseUnder = (log: WarningLog, index: string): WarningLog =>
  new Map([...log].filter(([, { listedUnder }]) => listedUnder !== index));

/** What a history lists under one index or, without one, for the whole family. */
export function warningsListedUnder(log: WarningLog, index?: string): Warning[] {
  return [...log.values()].filter(({ listedUnder }) => listedUnder === index).map(({ warning }) => warning);
}

/** What was met on the way to a review, or to one index's weights. */
export function warningsOnTheWay(log: WarningLog, index?: string): Warning[] {
  return [...log.values()]
    .filter(({ historyOnly, listedUnder }) => !historyOnly && (!index || !listedUnder || listedUnder === index))
    .map(({ warning }) => warning);
}
