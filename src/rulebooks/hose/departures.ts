import type { Baskets } from '../../engine/basket';
import { describeEnding, describeSpell, endingsOn, outsideUniverse } from '../../engine/selection/universe';
import { adjust, PLAIN_TREATMENT } from '../../market/adjustment';
import { cached, tickersOf } from '../../market/collections';
import { FAR_AHEAD, later, type Day, type Period } from '../../market/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/security';
import type { EventRow } from '../../market/tables';
import { note, type Note } from '../../text/note';
import { TIERS } from './indices';
import { measuresOn } from './measures';
import type { Values } from './parameters';
import { barsOn, REMOVING } from './statuses';

/** Something that takes a stock out of the series between reviews, if it is a member then. */
export interface Departure {
  day: Day;
  security: Security;
  clause: string;
  /** Nothing where the stock stays after all. */
  why: (baskets: Baskets) => Note | undefined;
  /** The company that absorbs it. */
  acquirer?: string;
}

const CLAUSES: Partial<Record<EventRow['type'], string>> = { merger: '8.2', split_up: '8.3' };

/** 8.3: a parent stays only if what is left of it is larger than the smallest other member of its index. */
function shrunkBySpinOff(market: Market, event: EventRow, baskets: Baskets, p: Values): Note | undefined {
  const security = market.security(event.ticker);
  const tiers = TIERS.map((tier) => tickersOf(baskets.get(tier)?.members ?? []));
  const home = tiers.find((tickers) => tickers.some((ticker) => market.security(ticker) === security));
  const eve = market.calendar.shift(event.date, -1);
  const { averageMarketCap } = measuresOn(market, eve, p);
  const [close, before] = [security.closeOn(eve), averageMarketCap.of(event.ticker)];
  if (!home || close === undefined || before === undefined) return undefined;

  const left = (before * adjust(close, [event], PLAIN_TREATMENT).price) / close;
  const others = home
    .filter((ticker) => market.security(ticker) !== security)
    .flatMap((ticker) => averageMarketCap.of(ticker) ?? []);
  const smallest = Math.min(...others);
  return left > 0 && others.length > 0 && left <= smallest ? note('hose.spunOff', { left, smallest }) : undefined;
}

const eventful = new WeakMap<Market, Security[]>();

/** Few stocks ever depart, and every update asks which do. */
const eventfulIn = (market: Market): Security[] =>
  cached(eventful, market, () =>
    market.securities.filter(
      (security) =>
        security.statuses.length + endingsOn(security, ['HOSE']).length > 0 ||
        security.events.some(({ type }) => type === 'spin_off'),
    ),
  );

/** Section 8's departures over a period. What was already due before it, and still holds, falls on its first day. */
export function departuresIn(market: Market, period: Period, p: Values): Departure[] {
  const { calendar } = market;
  const dueOn = (day: Day): Day => later(period.from, calendar.onOrAfter(day));
  return eventfulIn(market).flatMap((security): Departure[] => [
    ...barsOn(security, REMOVING, p).flatMap(({ spell, since }) => {
      const day = calendar.shift(calendar.onOrAfter(since), p.upkeep.noticeDays);
      const over = day < period.from && (spell.to ?? FAR_AHEAD) < period.from;
      return over ? [] : [{ day: dueOn(day), security, clause: '8.1', why: () => describeSpell(spell) }];
    }),
    ...endingsOn(security, ['HOSE'])
      .filter((event) => outsideUniverse(security, dueOn(event.date), ['HOSE']))
      .map((event) => ({
        day: dueOn(event.date),
        security,
        clause: CLAUSES[event.type] ?? '8.1',
        why: () => describeEnding(event),
        acquirer: event.type === 'merger' ? event.other : undefined,
      })),
    ...security.events
      .filter((event) => event.type === 'spin_off' && calendar.onOrAfter(event.date) >= period.from)
      .map((event): Departure => ({
        day: dueOn(event.date),
        security,
        clause: '8.3',
        why: (baskets) => shrunkBySpinOff(market, event, baskets, p),
      })),
  ]);
}
