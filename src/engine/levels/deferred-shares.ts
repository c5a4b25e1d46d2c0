import { adjust } from '../../market/securities/adjustment';
import { sumOf } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/securities/security';
import type { EventRow } from '../../market/schema/tables';
import type { Holding } from '../basket';
import type { IndexTreatment } from '../rulebook';
import type { Warning } from '../warning';

/** An ex-date as one index takes it. */
export interface Taken {
  /** The events without the changes in shares that must wait, and with those that have waited enough. */
  applied: readonly EventRow[];
  deferred: number;
  holding: Holding & { shares: number };
}

/** Carries a member's count through one ex-date. `absorbed` are the companies that merge into it that day. */
export function takeActions(
  holding: Holding & { shares: number },
  events: readonly EventRow[],
  treatment: IndexTreatment,
  on: { price: number; day: Day; absorbed: readonly string[] },
  warn: (warning: Warning) => void,
): Taken {
  // Most ex-dates of a long history only pay cash.
  if (events.every(({ type }) => type === 'cash_dividend')) return { applied: events, deferred: 0, holding };

  const { appliesNow, cumulative } = treatment;
  const changes = appliesNow ? events.filter(({ type }) => type === 'share_change') : [];
  const [firstChange] = changes;
  const today = sumOf(changes, (event) => event.shares ?? 0);
  const shares = today + (holding.waiting ?? 0);
  const isDue = !!firstChange && !!appliesNow?.({ shares, held: holding.shares, ...on }, warn);
  const applied = events.filter((event) => !changes.includes(event));
  if (isDue) applied.push({ ...firstChange, shares });

  const { price, multiple, added } = adjust(on.price, applied, treatment, holding.shares);
  const count = holding.shares * multiple + added;
  const waiting = cumulative && !isDue ? shares * multiple : undefined;
  // An event that would leave no price or no shares is not applied. The ledger names it.
  const same = price <= 0 || count <= 0 || (count === holding.shares && waiting === holding.waiting);
  return { applied, deferred: isDue ? 0 : today, holding: same ? holding : { ...holding, shares: count, waiting } };
}

/** Whether a rights issue's shares are issued after its ex-date, and after a day if one is given. */
const isLate = ({ type, date, issued = date }: EventRow, day = date): boolean =>
  type === 'rights' && issued > date && issued > day;

/** The part of a count of the end of `countedOn` that has been issued by the end of `day`. Baskets hold the whole. */
export function issuedPart(security: Security, day: Day, treatment: IndexTreatment, countedOn = day): number {
  if (!treatment.rightsFromIssue) return 1;
  return security.exDates.reduce((part, { date, events }) => {
    if (date > countedOn || !events.some((event) => isLate(event, day))) return part;
    const multipleOf = (some: readonly EventRow[]): number =>
      adjust(security.closeOn(eveOf(date)) ?? NaN, some, treatment).multiple;
    return (part * multipleOf(events.filter((event) => !isLate(event)))) / multipleOf(events);
  }, 1);
}

/** Weighed members, with only the shares that the index counts by the end of a day. */
export function asIssued<Stock extends { ticker: string; shares: number }>(
  stocks: readonly Stock[],
  market: Market,
  day: Day,
  treatment: IndexTreatment,
): readonly Stock[] {
  if (!treatment.rightsFromIssue) return stocks;
  return stocks.map((stock) => ({
    ...stock,
    shares: stock.shares * issuedPart(market.security(stock.ticker), day, treatment),
  }));
}

/** A stated count of the end of a day, with any shares still to be issued. It has them already if it is nearer the company's whole count. */
export function withUnissued(security: Security, stated: number, day: Day, treatment: IndexTreatment): number {
  const part = issuedPart(security, day, treatment);
  if (part === 1) return stated;
  const whole = security.sharesOn(day);
  const isWhole = whole !== undefined && Math.abs(stated - whole) < Math.abs(stated - whole * part);
  return isWhole ? stated : Math.round(stated / part);
}
