import { byDate } from '../basics/collections';
import type { EventRow } from '../schema/tables';

/** Maps any ticker that a stock has had to its latest one, so that a renamed stock keeps its history. */
export function latestTickers(events: readonly EventRow[]): (ticker: string) => string {
  const latest = new Map<string, string>();
  for (const { ticker, other } of events.filter((event) => event.type === 'rename').sort(byDate)) {
    if (!other) continue;
    for (const [old, current] of latest) if (current === ticker) latest.set(old, other);
    latest.set(ticker, other);
  }
  return (ticker) => latest.get(ticker) ?? ticker;
}
