import { cached, compareText } from '../market/collections';
import type { Day } from '../market/day';
import type { Market } from '../market/market';
import { eveOf } from '../market/security';
import type { Row } from '../market/tables';

/** A member as the level counts it: price × shares × free float × capping factor. */
export interface Holding {
  ticker: string;
  shares: number;
  freeFloat: number;
  cappingFactor: number;
}

/** A member as a table may give it. What it leaves blank, the rules supply. */
export type StatedHolding = Pick<Holding, 'ticker'> & Partial<Holding>;

export interface Basket<Member extends StatedHolding = StatedHolding> {
  /** The share counts are those before the events of this day. */
  date: Day;
  members: readonly Member[];
  reserve: readonly string[];
  /** Derived from parts of which some were not given, so members are missing. */
  partial?: boolean;
}

/** A family's baskets, by index code. */
export type Baskets<Member extends StatedHolding = StatedHolding> = ReadonlyMap<string, Basket<Member>>;

export const membersOf = (basket: Basket | undefined): Set<string> =>
  new Set(basket?.members.map((member) => member.ticker));

type PublishedBasket = Basket & { reserveDate?: Day };

const published = new WeakMap<readonly Row<'baskets'>[], Map<Day, PublishedBasket | undefined>>();

/** The basket that the `baskets` table has in force on a day. */
export function publishedBasket(market: Market, index: string, day: Day): PublishedBasket | undefined {
  const rows = market.baskets(index);
  return cached(
    cached(published, rows, () => new Map()),
    day,
    () => basketIn(rows, day),
  );
}

function basketIn(rows: readonly Row<'baskets'>[], day: Day): PublishedBasket | undefined {
  const date = rows.findLast((row) => row.date <= day && row.reserve === undefined)?.date;
  if (date === undefined) return undefined;
  const members = rows
    .filter((row) => row.date === date && row.reserve === undefined)
    .map((row) => ({
      ticker: row.ticker,
      shares: row.shares,
      freeFloat: row.free_float,
      cappingFactor: row.capping_factor,
    }))
    .sort((a, b) => compareText(a.ticker, b.ticker));
  // A reserve list stands until the next one: quarterly updates do not repeat it.
  const waiting = rows.filter((row) => row.date <= day && row.reserve !== undefined);
  const held = new Set(members.map((member) => member.ticker));
  const reserve = waiting
    .filter((row) => row.date === waiting.at(-1)!.date && !held.has(row.ticker))
    .sort((a, b) => a.reserve! - b.reserve! || compareText(a.ticker, b.ticker))
    .map((row) => row.ticker);
  return { date, members, reserve, reserveDate: waiting.at(-1)?.date };
}

/** The same basket under the tickers of another day. */
export function renamed<Member extends StatedHolding>(
  market: Market,
  basket: Basket<Member>,
  day: Day,
): Basket<Member> {
  const tickerOn = (ticker: string): string => market.security(ticker).tickerOn(day);
  return {
    ...basket,
    members: basket.members.map((member) => {
      const ticker = tickerOn(member.ticker);
      return ticker === member.ticker ? member : { ...member, ticker };
    }),
    reserve: basket.reserve.map(tickerOn),
  };
}

/** The members with their counts as at the end of another day. */
export function carriedTo<Member extends StatedHolding>(market: Market, basket: Basket<Member>, day: Day): Member[] {
  const from = eveOf(basket.date);
  return basket.members.map((member) => {
    const shares = member.shares && market.security(member.ticker).carry(member.shares, from, day);
    return shares === member.shares ? member : { ...member, shares };
  });
}
