import { tickersOf } from '../../market/collections';
import { addMonths } from '../../market/day';
import { endsListing } from '../../market/security';
import { note, type Note } from '../../text/note';
import { membersOf } from '../basket';
import { decisionsOn, verdictsOf } from '../timeline/decisions';
import { fails, gate, joinedBy, noData, passes } from './gate';
import type { Measure } from './measure';
import type { Selected } from './ranking';
import type { ReviewContext } from '../rulebook';
import { poolOf, type Pool, type StepHeading } from '../trace';
import { describeEnding, outsideUniverse } from './universe';

type Heading = Omit<StepHeading, 'id'>;

/** Leaves out stocks without a price, a share count, or one of the measures that the rulebook cannot do without. */
export function withData(
  pool: Pool,
  { market, dates }: ReviewContext,
  spec: Heading & { measures: readonly Measure[] },
): Pool {
  return gate(pool, {
    id: 'data',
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

/** Outside the reviews that choose members, an index keeps those that it has. With none, it is built as at a review. */
export function keptMembers(
  index: string,
  { kind, current, settled }: ReviewContext,
  heading: Heading,
): Selected | undefined {
  const basket = current.get(index);
  if ((kind === 'review' && !settled?.has(index)) || !basket || basket.partial || basket.members.length === 0)
    return undefined;
  return {
    ...gate(poolOf(tickersOf(basket.members)), { id: 'members', ...heading, judge: () => undefined }),
    reserve: basket.reserve,
  };
}

/** Keeps out a stock that was taken over or delisted not long ago, though it trades again. */
export function afterWaiting(pool: Pool, { market, dates }: ReviewContext, spec: Heading & { months: number }): Pool {
  return gate(pool, {
    id: 'waiting',
    ...spec,
    judge: (ticker) => {
      const ending = market.security(ticker).events.findLast((event) => endsListing(event) && event.date <= dates.data);
      const until = ending && addMonths(ending.date, spec.months);
      return until && until > dates.data
        ? fails(note('reason.waiting', { why: describeEnding(ending), until }))
        : undefined;
    },
  });
}

/** Why a stock chosen on the data date cannot take its place: its listing has ended, or it has left the index since. */
export function goneSince(ticker: string, index: string, context: ReviewContext): Note | undefined {
  const { market, exchanges, dates, previous, current } = context;
  const verdict = verdictsOf(decisionsOn([index], context)).get(ticker);
  if (verdict && !verdict.admits) return verdict.reason;
  const unlisted = outsideUniverse(market.security(ticker), dates.effective, exchanges);
  if (unlisted) return unlisted;
  const holds = (baskets: typeof current): boolean =>
    !!baskets.get(index)?.members.some((member) => member.ticker === ticker);
  return previous !== current && holds(previous) && !holds(current) ? note('reason.leftSince') : undefined;
}

/** Carries what happened between the data date and the effective date into the new basket. No place is filled. */
export function withLateChanges(
  pool: Pool,
  index: string,
  context: ReviewContext,
  spec: Heading & {
    /** Whether a member that is new since the data date stays. */ keeps?: (ticker: string) => boolean;
    unfit?: (ticker: string) => Note | undefined;
  },
): Selected {
  const before = new Set([...membersOf(context.previous.get(index)), ...pool.tickers]);
  const entrants = new Set(
    [...membersOf(context.current.get(index))].filter((ticker) => !before.has(ticker) && spec.keeps?.(ticker)),
  );
  const settled = gate(joinedBy(pool, entrants), {
    id: 'replacement',
    ...spec,
    judge: (ticker) => {
      const why = goneSince(ticker, index, context) ?? spec.unfit?.(ticker);
      if (why) return fails(why);
      return entrants.has(ticker) ? passes(note('reason.enteredSince')) : undefined;
    },
  });
  return { ...settled, reserve: [] };
}
