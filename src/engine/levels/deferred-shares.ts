import { adjust, type Adjustment, type Treatment } from '../../market/adjustment';
import { cached, sumOf } from '../../market/collections';
import type { Day } from '../../market/day';
import { eveOf, type Security } from '../../market/security';
import type { EventRow } from '../../market/tables';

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

/** A rights issue whose shares come after its ex-date. They multiply the count by `growth`. */
interface LateIssue {
  exDate: Day;
  issued: Day;
  growth: number;
}

const isLate = ({ type, date, issued = date }: EventRow): boolean => type === 'rights' && issued > date;

/** The shares that exist, or soon will, but that one index does not count yet. */
export class DeferredShares {
  private readonly waiting = new Map<Security, number>();
  private readonly issues = new Map<Security, LateIssue[]>();

  constructor(private readonly treatment: IndexTreatment) {}

  /** What an ex-date does to a holding, once what must wait has been put aside. `deferred` is what was. */
  adjust(
    security: Security,
    holding: { price: number; shares: number },
    events: readonly EventRow[],
    day: Day,
  ): Adjustment & { deferred: number } {
    const adjustment = this.withoutWaiting(security, holding, events, day);
    const growth = this.lateIssues(security).find(
      ({ exDate, issued }) => exDate === events[0]?.date && issued > day,
    )?.growth;
    if (!growth) return adjustment;
    const multiple = adjustment.multiple / growth;
    return {
      ...adjustment,
      multiple,
      movesValue: true,
      deferred: adjustment.deferred + holding.shares * (adjustment.multiple - multiple),
    };
  }

  /** Takes a basket's count from the end of one day to the end of a later one, leaving out the changes that must wait. */
  carry(security: Security, shares: number, from: Day, to: Day): number {
    if (!this.treatment.appliesNow || to <= from) return security.carry(shares, from, to);
    return security.exDates
      .filter(({ date }) => date > from && date <= to)
      .reduce((count, { date, events }) => {
        const { multiple, added, price } = this.withoutWaiting(
          security,
          { price: security.closeOn(eveOf(date)) ?? NaN, shares: count },
          events,
          date,
        );
        return price <= 0 ? count : count * multiple + added;
      }, shares);
  }

  /** The part of a basket's count that has been issued by the end of a day. Baskets always hold the whole. */
  issuedPart(security: Security, day: Day): number {
    return this.lateIssues(security).reduce(
      (part, { exDate, issued, growth }) => (exDate <= day && day < issued ? part / growth : part),
      1,
    );
  }

  /** What multiplies a count through shares that are issued after one close and by the next. */
  growthBetween(security: Security, eve: Day, day: Day): number {
    return this.lateIssues(security).reduce(
      (all, { exDate, issued, growth }) => (exDate <= eve && eve < issued && issued <= day ? all * growth : all),
      1,
    );
  }

  /** A new count has caught up with the changes that were waiting for one. */
  recounted(security: Security): void {
    this.waiting.delete(security);
  }

  private withoutWaiting(
    security: Security,
    { price, shares: held }: { price: number; shares: number },
    events: readonly EventRow[],
    day: Day,
  ): Adjustment & { deferred: number } {
    const { appliesNow, cumulative } = this.treatment;
    if (!appliesNow) return Object.assign(adjust(price, events, this.treatment, held), { deferred: 0 });
    const changes = events.filter(({ type }) => type === 'share_change');
    const today = sumOf(changes, (event) => event.shares ?? 0);
    const shares = today + (cumulative ? (this.waiting.get(security) ?? 0) : 0);
    const now = changes[0] && appliesNow({ shares, held, price, day }) ? [{ ...changes[0], shares }] : [];
    const adjustment = adjust(
      price,
      [...events.filter((event) => !changes.includes(event)), ...now],
      this.treatment,
      held,
    );
    if (cumulative) this.waiting.set(security, now[0] ? 0 : shares * adjustment.multiple);
    return { ...adjustment, deferred: now[0] ? 0 : today };
  }

  private lateIssues(security: Security): LateIssue[] {
    if (!this.treatment.rightsFromIssue) return [];
    return cached(this.issues, security, () =>
      security.exDates.flatMap(({ date, events }) => {
        const multipleOf = (some: readonly EventRow[]): number =>
          adjust(security.closeOn(eveOf(date)) ?? NaN, some, this.treatment).multiple;
        const late = events.find(isLate);
        const growth = late ? multipleOf(events) / multipleOf(events.filter((event) => !isLate(event))) : 1;
        return growth > 1 ? [{ exDate: date, issued: late!.issued!, growth }] : [];
      }),
    );
  }
}
