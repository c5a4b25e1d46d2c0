// The real data never saw an invented event, so every later figure is restated as the event would have left it.
import { byDate, groupBy } from '../market/basics/collections';
import { FAR_AHEAD, LONG_AGO, type Day } from '../market/calendar/day';
import type { Market } from '../market/market';
import { closeAt, firstPriced, seriesBefore } from '../market/prices/series';
import { schemaOf, type EventRow, type RowTables } from '../market/schema/tables';
import { adjust, PLAIN_TREATMENT } from '../market/securities/adjustment';
import { endsListing } from '../market/securities/listings';
import { latestTickers } from '../market/securities/renames';
import { eveOf, type Security } from '../market/securities/security';
import { note, Refusal } from '../text/note';
import { itemAt } from '../text/required';
import { shocked } from './shocks';

/** What invented events add to those of their day. A count after it is the real one × `sharesBy` + `newShares`. */
interface Effect {
  priceBy: number;
  sharesBy: number;
  newShares: number;
}

const NO_EFFECT: Effect = { priceBy: 1, sharesBy: 1, newShares: 0 };

/** All the events of one day combine (VNX 5.11), and the real figures have seen the real ones. */
function effectOf(security: Security, date: Day, invented: readonly EventRow[]): Effect {
  const eve = eveOf(date);
  const close = security.closeOn(eve) ?? closeAt(security.series, firstPriced(security.series));
  const real = security.events.filter((event) => event.date === date);
  const without = adjust(close, real, PLAIN_TREATMENT, security.sharesOn(eve));
  const withAll = adjust(close, [...real, ...invented], PLAIN_TREATMENT, security.sharesOn(eve));
  // An event that would leave no price is not applied. A history names it.
  if (withAll.price <= 0) return NO_EFFECT;
  const exDividend = ({ price, dividend, multiple }: typeof without): number => price - dividend / multiple;
  const priceBy = exDividend(withAll) / exDividend(without);
  const sharesBy = withAll.multiple / without.multiple;
  return { priceBy: priceBy > 0 ? priceBy : 1, sharesBy, newShares: withAll.added - without.added * sharesBy };
}

const HANDS_OUT_ANOTHER_STOCK: readonly EventRow['type'][] = ['spin_off', 'split_up', 'other_company_dividend'];

/** A later event in the new shares. Its amounts have moved with the price already. */
function inNewShares(event: EventRow, sharesBy: number): EventRow {
  const { type, shares, price, received } = event;
  // The other company's shares stay as many, and as dear.
  if (HANDS_OUT_ANOTHER_STOCK.includes(type))
    return { ...event, price: price && price * sharesBy, received: received && received / sharesBy };
  return shares ? { ...event, shares: shares * sharesBy } : event;
}

/** Every figure in shares from the ex-date on. An undated one is that of the last day with prices. */
function withLaterShares(market: Market, ticker: string, date: Day, effect: Effect): Partial<RowTables> {
  const { sharesBy, newShares } = effect;
  const { securities, holdings, baskets, events } = market.tables;
  const security = market.security(ticker);
  const isOfStock = (row: { ticker: string }): boolean =>
    market.knows(row.ticker) && market.security(row.ticker) === security;
  const restated = <Row extends { ticker: string; shares?: number | null }>(
    rows: readonly Row[],
    countedOn: (row: Row) => Day,
    added: number,
  ): Row[] =>
    rows.map((row) => {
      if (!row.shares || !isOfStock(row) || countedOn(row) < date) return row;
      return { ...row, shares: row.shares * sharesBy + security.carryHolding(added, date, countedOn(row)) };
    });
  const dateOf = (row: { date?: Day }): Day => row.date ?? market.calendar.last ?? LONG_AGO;
  return {
    securities: restated(securities, dateOf, newShares),
    holdings: restated(holdings, dateOf, 0),
    baskets: restated(baskets, (row) => eveOf(row.date), newShares),
    events: events.map((event) => (event.date > date && isOfStock(event) ? inNewShares(event, sharesBy) : event)),
  };
}

function withExDate(market: Market, invented: readonly EventRow[]): Market {
  const { ticker, date } = itemAt(invented, 0);
  const effect = effectOf(market.security(ticker), date, invented);
  const { priceBy, sharesBy, newShares } = effect;
  let moved = market.withTables({ events: [...market.tables.events, ...invented] });
  if (priceBy !== 1) moved = shocked(moved, { kind: 'price', ticker, from: date, change: priceBy - 1 });
  if (sharesBy !== 1) moved = shocked(moved, { kind: 'volume', ticker, from: date, change: sharesBy - 1 });
  return sharesBy === 1 && newShares === 0 ? moved : moved.withTables(withLaterShares(moved, ticker, date, effect));
}

const isInData = (market: Market, event: EventRow): boolean => {
  const columns = Object.keys(schemaOf('events').columns).filter((column) => column !== 'ticker') as (keyof EventRow)[];
  const isSame = (real: EventRow): boolean => columns.every((column) => real[column] === event[column]);
  return market.knows(event.ticker) && market.security(event.ticker).events.some(isSame);
};

function withRename(market: Market, rename: EventRow): Market {
  const { ticker, other = ticker } = rename;
  if (!market.knows(ticker) || isInData(market, rename)) return market;
  if (market.knows(other) && market.security(other) !== market.security(ticker))
    throw new Refusal(note('scenario.renamedToTaken', { ticker, other }));
  const events = [...market.tables.events, rename];
  const keyOf = latestTickers(events);
  const series = new Map([...market.prices.series].map(([key, prices]) => [keyOf(key), prices]));
  return market.withTables({ events }, { days: market.prices.days, series });
}

/** The market with these events' renames, so that the rest of a scenario may use either ticker. */
export function withRenames(market: Market, events: readonly EventRow[]): Market {
  const renames = events.filter(({ type }) => type === 'rename');
  return renames.sort(byDate).reduce(withRename, market);
}

/** The market with the other events, oldest first. As between two files, one that the data have already counts once. */
export function withEvents(market: Market, events: readonly EventRow[]): Market {
  const fresh = events.filter((event) => event.type !== 'rename' && !isInData(market, event)).sort(byDate);
  const exDates = groupBy(fresh, ({ ticker, date }) => `${market.security(ticker).tickerOn(FAR_AHEAD)} ${date}`);
  return [...exDates.values()].reduce(withExDate, market);
}

/** Whether a fact puts the stock on another exchange from a day on. */
function movesExchange(security: Security, from: Day): boolean {
  const isMove = (date: Day): boolean => security.fact('exchange', date) !== security.fact('exchange', eveOf(date));
  return security.changesOf('exchange').some((date) => date >= from && isMove(date));
}

/** A merger, a split-up or a delisting ends a stock's trading, unless the delisting is a move to another exchange. */
export function withTradingEnded(market: Market, events: readonly EventRow[]): Market {
  const endings = events.filter(endsListing);
  if (endings.length === 0) return market;
  const series = new Map(market.prices.series);
  for (const { ticker, type, date } of endings) {
    const security = market.security(ticker);
    const key = security.tickerOn(FAR_AHEAD);
    const prices = series.get(key);
    if (!prices || (type === 'delisting' && movesExchange(security, date))) continue;
    const before = seriesBefore(prices, market.calendar.positionFrom(date));
    if (firstPriced(before) < 0) series.delete(key);
    else series.set(key, before);
  }
  return market.withTables({}, { days: market.prices.days, series });
}
