import { remembering, required } from '../../market/basics/collections';
import { addMonths, type Day, type Period } from '../../market/calendar/day';
import { isOn, runsOn, type Ending } from '../../market/securities/listings';
import type { Security } from '../../market/securities/security';
import type { Exchange, Facts, StatusRow } from '../../market/schema/tables';
import { typeByTicker } from '../../market/schema/tickers';
import { note, type Note } from '../../text/note';
import type { ReviewContext } from '../review-rules';
import { fails, noData, notTested, poolOf, type Measure, type Pool, type StepHeading, type Verdict } from '../trace';
import { gate } from './gate';

export function describeEnding({ type, date, other, movedTo }: Ending): Note {
  if (type === 'merger') return other ? note('reason.mergedInto', { date, other }) : note('reason.merged', { date });
  if (type === 'split_up') return note('reason.splitUp', { date });
  return movedTo ? note('reason.moved', { date, exchange: movedTo }) : note('reason.delisted', { date });
}

export function describeSpell({ status, from, to }: StatusRow): Note {
  const name = note(`status.${status}`);
  return to ? note('reason.spell', { status: name, from, to }) : note('reason.openSpell', { status: name, from });
}

export const failsFor = (spell: StatusRow): Verdict => ({
  ...fails(describeSpell(spell)),
  spell: { from: spell.from, to: spell.to },
});

/** A full export has thousands of warrants, and every review meets them all. */
const notAStock = remembering((type) =>
  note('reason.notAStock', { type: note(`security-type.${type as Exclude<Facts['type'], 'stock'>}`) }),
);

/** Why a security is not a listed stock of these exchanges on a day. */
export function outsideUniverse(security: Security, day: Day, exchanges: readonly Exchange[]): Note | undefined {
  const type = security.fact('type', day) ?? typeByTicker(security.tickerOn(day)) ?? 'stock';
  if (type !== 'stock') return notAStock(type);
  if (security.isListed(day, exchanges)) return undefined;
  const listing = security.listings.findLast(({ from }) => from <= day) ?? required(security.listings[0], 'a listing');
  if (listing.from <= day && !runsOn(listing, day))
    return describeEnding(required(listing.ending, 'the end of a listing'));
  return isOn(listing, exchanges)
    ? note('reason.notYetListed', { listed: listing.from })
    : note('reason.otherExchange', { exchange: required(listing.exchange, 'the exchange of a listing') });
}

/** The stocks listed on the rulebook's exchanges on the data date. */
export function universe({ market, securities, dates, exchanges }: ReviewContext, heading: StepHeading): Pool {
  return gate(poolOf(securities.map((security) => security.tickerOn(dates.effective))), {
    ...heading,
    judge: (ticker) => {
      const reason = outsideUniverse(market.security(ticker), dates.data, exchanges);
      return reason && { ticker, outcome: 'failed', reason };
    },
  });
}

/** Leaves out stocks without a price, a share count, or one of the measures that the rulebook cannot do without. */
export function withData(
  pool: Pool,
  { market, dates }: ReviewContext,
  spec: StepHeading & { measures: readonly Measure[] },
): Pool {
  return gate(pool, {
    ...spec,
    judge: (ticker) => {
      const security = market.security(ticker);
      if (security.closeOn(dates.capping) === undefined) return noData('close');
      if (security.sharesOn(dates.capping) === undefined) return noData('shares');
      const lacking = spec.measures.find((measure) => measure.of(ticker) === undefined);
      return lacking && noData(lacking.needs);
    },
  });
}

/** A test of the statuses in a window. With no such table, nobody is tested. */
export function statusGate(
  pool: Pool,
  { market }: ReviewContext,
  spec: StepHeading & { window: Period; judge: (security: Security) => Verdict | undefined },
): Pool {
  const untested = market.tables.statuses.length === 0 && notTested('statuses');
  return gate(pool, { ...spec, judge: (ticker) => untested || spec.judge(market.security(ticker)) });
}

/** Keeps out a member that was taken over or delisted not long ago, though it trades again. */
export function afterWaiting(pool: Pool, context: ReviewContext, spec: StepHeading & { months: number }): Pool {
  const { market, dates, exchanges, wasMember } = context;
  return gate(pool, {
    ...spec,
    judge: (ticker) => {
      const security = market.security(ticker);
      const ending = security
        .listingsOn(exchanges)
        .findLast((listing) => listing.ending && listing.ending.date <= dates.data)?.ending;
      const until = ending && addMonths(ending.date, spec.months);
      if (!until || until <= dates.data) return undefined;
      // Without a basket to tell, a delisting that names no exchange is taken for a move from another.
      const removed = wasMember(security, ending.date) ?? (ending.type === 'merger' || !!ending.movedTo);
      return removed ? fails(note('reason.waiting', { why: describeEnding(ending), until })) : undefined;
    },
  });
}
