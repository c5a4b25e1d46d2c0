import type { Day } from '../../market/day';
import type { Market } from '../../market/market';
import { endsListing, eveOf, type Security } from '../../market/security';
import type { EventRow, Exchange, StatusRow } from '../../market/tables';
import { typeByTicker } from '../../market/tickers';
import { note, type Note } from '../../text/note';
import { fails, gate, type Verdict } from './gate';
import type { ReviewDates } from '../rulebook';
import { poolOf, type Pool, type StepHeading } from '../trace';

export function describeEnding({ type, date, other }: EventRow): Note {
  if (type === 'merger') return other ? note('reason.mergedInto', { date, other }) : note('reason.merged', { date });
  return note(type === 'split_up' ? 'reason.splitUp' : 'reason.delisted', { date });
}

export function describeSpell({ status, from, to }: StatusRow): Note {
  const name = note(`status.${status}`);
  return to ? note('reason.spell', { status: name, from, to }) : note('reason.openSpell', { status: name, from });
}

export const failsFor = (spell: StatusRow): Verdict => ({
  ...fails(describeSpell(spell)),
  spell: { from: spell.from, to: spell.to },
});

/** Why a security is not a listed stock of these exchanges on a day. */
export function outsideUniverse(security: Security, day: Day, exchanges: readonly Exchange[]): Note | undefined {
  const exchange = security.fact('exchange', day);
  const type = security.fact('type', day) ?? typeByTicker(security.tickerOn(day)) ?? 'stock';
  const listed = security.listedAsOf(day);
  const ending = security.endedBy(day);
  if (exchange && !exchanges.includes(exchange)) return note('reason.otherExchange', { exchange });
  if (type !== 'stock') return note('reason.notAStock', { type: note(`security-type.${type}`) });
  if (listed > day) return note('reason.notYetListed', { listed });
  return ending && describeEnding(ending);
}

/** The events that end a stock's listing on these exchanges. A move to another exchange counts as a delisting. */
export function endingsOn(security: Security, exchanges: readonly Exchange[]): EventRow[] {
  const fits = (day: Day): boolean => exchanges.includes(security.fact('exchange', day) ?? exchanges[0]!);
  const moves = security.changesOf('exchange').filter((day) => fits(eveOf(day)) && !fits(day));
  return [
    ...security.events.filter(endsListing),
    ...moves.map((date): EventRow => ({ file: '', row: 0, ticker: security.tickerOn(date), type: 'delisting', date })),
  ];
}

/** The stocks listed on these exchanges on the data date, under their tickers of the effective date. */
export function universe(
  market: Market,
  dates: ReviewDates,
  spec: StepHeading & { exchanges: readonly Exchange[] },
): Pool {
  const everything = poolOf(market.securities.map((security) => security.tickerOn(dates.effective)));
  return gate(everything, {
    ...spec,
    judge: (ticker) => {
      const reason = outsideUniverse(market.security(ticker), dates.data, spec.exchanges);
      return reason && fails(reason);
    },
  });
}
