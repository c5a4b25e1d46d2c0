import type { Treatment } from '../../market/adjustment';
import { cached } from '../../market/collections';
import type { Market } from '../../market/market';
import { endsListing, type ExDate, type Security } from '../../market/security';
import { whereIs, type EventRow } from '../../market/tables';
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

export interface Agenda {
  actions: { security: Security; exDate: ExDate }[];
  endings: { security: Security; event: EventRow }[];
}

/** The events of each day, by its position in the calendar. One dated on a closed day waits for the next open. */
export function agendaOf(market: Market): Map<number, Agenda> {
  const agendas = new Map<number, Agenda>();
  for (const security of market.securities) {
    for (const { date, events } of security.exDates) {
      const agenda = cached(agendas, market.calendar.positionFrom(date), () => ({ actions: [], endings: [] }));
      const actions = events.filter((event) => !endsListing(event) && event.type !== 'rename');
      if (actions.length > 0) agenda.actions.push({ security, exDate: { date, events: actions } });
      for (const event of events.filter(endsListing)) agenda.endings.push({ security, event });
    }
  }
  return agendas;
}

/** Names each event whose ticker is in no other table. */
export function strayEvents(market: Market): { date: string; warning: Note }[] {
  return market.tables.events
    .filter((event) => !market.knows(event.ticker))
    .map((event) => ({
      date: event.date,
      warning: note('warning.eventSkipped', {
        where: whereIs(event),
        what: note('event.unknownTicker', { ticker: event.ticker }),
      }),
    }));
}
