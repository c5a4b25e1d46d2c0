import type { Treatment } from '../../market/securities/adjustment';
import { cached, groupBy, NONE } from '../../market/basics/collections';
import type { Day, Period } from '../../market/calendar/day';
import { endsListing } from '../../market/securities/listings';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/securities/security';
import type { EventRow } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';

/** A corporate action in words. `special` says how the rulebook took that day's cash dividends. */
export function describeEvent(event: EventRow, close: number, special: boolean, { atFaceValue }: Treatment): Note {
  const { type, held = 1, received = 1, amount = 0, price = close, shares = 0 } = event;
  switch (type) {
    case 'cash_dividend':
    case 'special_dividend':
      return note(special ? 'event.special_dividend' : 'event.cash_dividend', { amount, share: amount / close });
    case 'rights':
      return note(price < close ? 'event.rights' : 'event.idleRights', { held, received, price });
    case 'other_company_dividend':
    case 'spin_off':
      return note(`event.${type}`, { held, received, price });
    case 'capital_return':
      return note('event.capital_return', { amount });
    case 'repurchase':
      return note('event.repurchase', { shares, price: atFaceValue ? close : price });
    case 'share_change':
      return note(shares < 0 ? 'event.fewerShares' : 'event.moreShares', { shares: Math.abs(shares) });
    case 'split':
    case 'stock_dividend':
    case 'treasury_dividend':
      return note(`event.${type}`, { held, received });
    default:
      return note(`event-type.${type}`);
  }
}

/** One stock's corporate actions of one ex-date. */
export interface Actions {
  security: Security;
  exDate: Day;
  events: readonly EventRow[];
  /** The tickers of the companies that merge into it that day. The data need not know them. */
  absorbed: readonly string[];
}

/** The actions of each trading day in a period. One dated on a closed day waits for the next open. */
export function actionsIn(market: Market, { from, to }: Period): Map<Day, Actions[]> {
  const { calendar } = market;
  const mergers = groupBy(
    market.tables.events.filter(({ type }) => type === 'merger'),
    ({ date }) => calendar.onOrAfter(date),
  );
  const eve = eveOf(from);
  const byDay = new Map<Day, Actions[]>();
  for (const security of market.securities) {
    for (const { date, events: all } of security.exDates.slice(security.exDateAfter(eve), security.exDateAfter(to))) {
      const events = all.filter((event) => !endsListing(event) && event.type !== 'rename');
      if (events.length === 0) continue;
      const day = calendar.onOrAfter(date);
      const absorbed =
        mergers
          .get(day)
          ?.filter((merger) => otherOf(market, merger) === security)
          .map(({ ticker }) => ticker) ?? NONE;
      cached(byDay, day, () => []).push({ security, exDate: date, events, absorbed });
    }
  }
  return byDay;
}

/** The other company of an event, if the data know it. */
export const otherOf = (market: Market, { other }: EventRow): Security | undefined =>
  other && market.knows(other) ? market.security(other) : undefined;
