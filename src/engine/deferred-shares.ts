import { adjust, type Adjustment, type Treatment } from '../market/adjustment';
import { cached, sumOf } from '../market/collections';
import type { Day } from '../market/day';
import type { Security } from '../market/security';
import type { EventRow } from '../market/tables';

/** When an index takes in new shares, where that is not simply on the ex-date. */
export interface ShareTiming {
  /** Whether a `share_change` is large enough to apply now. If it is not, it waits for a review. */
  appliesNow?: (change: { shares: number; held: number; price: number; day: Day }) => boolean;
  /** Changes that had to wait add up, and apply together with the one that tips them over. */
  cumulative?: boolean;
  /** Shares from a rights issue count from the day that they are issued. */
  rightsFromIssue?: boolean;
}

export type IndexTreatment = Treatment & ShareTiming;

interface Waiting {
  shares: number;
  /** The day of issue, for rights. */
  due?: Day;
}

/** The shares that exist, or soon will, but that one index does not count yet. */
export class DeferredShares {
  private readonly waiting = new Map<Security, Waiting[]>();

  constructor(private readonly treatment: IndexTreatment) {}

  /** What an ex-date does to a holding, once what must wait has been put aside. `deferred` is what was. */
  adjust(
    security: Security,
    { price, shares: held }: { price: number; shares: number },
    events: readonly EventRow[],
    day: Day,
  ): Adjustment & { deferred: number } {
    const { appliesNow, cumulative, rightsFromIssue } = this.treatment;
    const changes = events.filter(({ type }) => type === 'share_change');
    let waiting = this.waiting.get(security) ?? [];
    let applied = events;
    let deferred = 0;

    if (appliesNow && changes[0]) {
      const today = sumOf(changes, (event) => event.shares ?? 0);
      const shares = today + (cumulative ? sumOf(waiting, (entry) => (entry.due ? 0 : entry.shares)) : 0);
      const now = appliesNow({ shares, held, price, day });
      applied = [...events.filter((event) => !changes.includes(event)), ...(now ? [{ ...changes[0], shares }] : [])];
      waiting = now ? waiting.filter((entry) => entry.due) : [...waiting, { shares: today }];
      if (!now) deferred += today;
    }

    const adjustment = adjust(price, applied, this.treatment, held);
    const unissued = rightsFromIssue
      ? applied.filter(({ type, issued }) => type === 'rights' && issued !== undefined && issued > day)
      : [];
    const { multiple } = unissued[0]
      ? adjust(
          price,
          applied.filter((event) => !unissued.includes(event)),
          this.treatment,
          held,
        )
      : adjustment;
    for (const entry of waiting) entry.shares *= multiple;
    if (waiting.length > 0 || this.waiting.has(security)) this.waiting.set(security, waiting);
    if (multiple === adjustment.multiple) return { ...adjustment, deferred };

    const shares = held * (adjustment.multiple - multiple);
    cached(this.waiting, security, () => []).push({ shares, due: unissued[0]!.issued });
    return { ...adjustment, multiple, movesValue: true, deferred: deferred + shares };
  }

  /** Takes out the shares that have been issued by a day. */
  issuedBy(day: Day): [Security, number][] {
    return [...this.waiting].flatMap(([security, waiting]): [Security, number][] => {
      const issued = waiting.filter(({ due }) => due !== undefined && due <= day);
      if (issued.length === 0) return [];
      this.waiting.set(
        security,
        waiting.filter((entry) => !issued.includes(entry)),
      );
      return [[security, sumOf(issued, ({ shares }) => shares)]];
    });
  }

  /** A new count has caught up with the changes that were waiting for one. A member that leaves takes all with it. */
  recounted(security: Security, stays: boolean): void {
    const waiting = this.waiting.get(security);
    if (waiting)
      this.waiting.set(
        security,
        waiting.filter(({ due }) => stays && due),
      );
  }
}
