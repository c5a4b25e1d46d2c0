// How the rows of the files would read if something had happened. It is worked out apart from the program.
import fc from 'fast-check';
import { compareText } from '../../src/market/basics/collections';
import { addDays } from '../../src/market/calendar/day';
import { range } from '../markets';
import { DAYS } from './eventful-market';

export const anyTicker = fc.constantFrom(...range(1, 22));
/** After the first prices and counts. */
export const anyDay = fc.constantFrom(...DAYS.slice(2));

/** The price and the count after one day's events, by VNX 5.11. The count after is before × `multiple` + `added`. */
function exDateOf(close, events) {
  const sum = (types, of) => events.reduce((total, event) => total + (types.includes(event.type) ? of(event) : 0), 0);
  const ratio = ({ held, received }) => received / held;
  const takenUp = (event) => (event.price < close ? ratio(event) : 0);
  const recut = events.reduce((total, event) => total * (event.type === 'split' ? ratio(event) : 1), 1);
  const multiple = (1 + sum(['stock_dividend'], ratio) + sum(['rights'], takenUp)) * recut;
  const paidIn = sum(['rights'], (event) => takenUp(event) * event.price);
  const paidOut =
    sum(['cash_dividend', 'special_dividend'], ({ amount }) => amount) +
    sum(['spin_off'], (event) => ratio(event) * event.price);
  const added = sum(['share_change'], ({ shares }) => shares) * recut;
  return { price: (close + paidIn - paidOut) / multiple, multiple, added, recut };
}

const eventsOn = (tables, ticker, date) =>
  tables.events.filter((event) => event.ticker === ticker && event.date === date);

const exDatesOf = (tables, ticker) =>
  [...new Set(tables.events.filter((event) => event.ticker === ticker).map(({ date }) => date))].sort(compareText);

/** The last trade before a day, adjusted for all since but regular dividends. */
function closeBefore(tables, ticker, day) {
  const trade = tables.prices.findLast((row) => row.ticker === ticker && row.date < day && !row.repeats);
  const adjusting = (date) => eventsOn(tables, ticker, date).filter(({ type }) => type !== 'cash_dividend');
  return exDatesOf(tables, ticker)
    .filter((date) => date > trade.date && date < day)
    .reduce((close, date) => exDateOf(close, adjusting(date)).price, trade.close);
}

/** A count of the end of one day, at the end of a later one. */
export function carriedCount(tables, ticker, shares, from, to) {
  return exDatesOf(tables, ticker)
    .filter((date) => date > from && date <= to)
    .reduce((count, date) => {
      const { multiple, added } = exDateOf(closeBefore(tables, ticker, date), eventsOn(tables, ticker, date));
      return count * multiple + added;
    }, shares);
}

/** The files with more actions of one stock on one day, and every later figure as those would have left it. */
export function withActions(tables, ticker, date, actions) {
  const close = closeBefore(tables, ticker, date);
  const real = eventsOn(tables, ticker, date);
  const added = actions.map((action) => ({ ...action, ticker, date }));
  const without = exDateOf(close, real);
  const withAll = exDateOf(close, [...real, ...added]);
  const priceBy = withAll.price / without.price;
  const sharesBy = withAll.multiple / without.multiple;
  const newShares = withAll.added - without.added * sharesBy;

  const change = (rows, isLater, figures) =>
    rows.map((row) => (row.ticker === ticker && isLater(row) ? { ...row, ...figures(row) } : row));
  const from = (row) => (row.date ?? DAYS.at(-1)) >= date;
  const after = (row) => row.date > date;
  const grown = (day) =>
    carriedCount(tables, ticker, newShares, date, day) - carriedCount(tables, ticker, 0, date, day);
  const laterEvent = ({ type, price, amount, shares, received }) =>
    type === 'spin_off'
      ? { price: price * priceBy * sharesBy, received: received / sharesBy }
      : { price: price && price * priceBy, amount: amount && amount * priceBy, shares: shares && shares * sharesBy };
  return {
    ...tables,
    events: [...change(tables.events, after, laterEvent), ...added],
    prices: change(tables.prices, from, (row) => ({
      close: row.repeats < date ? row.close : row.close * priceBy,
      volume: row.volume * sharesBy,
    })),
    securities: change(
      tables.securities,
      from,
      ({ shares, date: day = DAYS.at(-1) }) => shares && { shares: shares * sharesBy + grown(day) },
    ),
    holdings: change(tables.holdings ?? [], from, ({ shares }) => ({ shares: shares * sharesBy })),
    baskets: change(
      tables.baskets,
      after,
      ({ shares, date: day }) => shares && { shares: shares * sharesBy + grown(addDays(day, -1)) },
    ),
  };
}

/** Some stocks' floats come from a holder's stake in shares, and a stated basket may give its counts. */
export const withSharesStated = (markets) =>
  fc
    .tuple(markets, fc.uniqueArray(anyTicker, { maxLength: 6 }), fc.constantFrom(DAYS[0], undefined), fc.boolean())
    .map(([{ tables, ...drawn }, held, date, counted]) => {
      const countOf = (ticker) => tables.securities.find((row) => row.ticker === ticker).shares;
      const holder = { holder: 'State', holder_type: 'government', date };
      return {
        ...drawn,
        tables: {
          ...tables,
          securities: tables.securities.map((row) =>
            held.includes(row.ticker) ? { ...row, free_float: undefined } : row,
          ),
          holdings: held.map((ticker) => ({ ...holder, ticker, shares: Math.round(0.43 * countOf(ticker)) })),
          baskets: tables.baskets.map((row) => (counted ? { ...row, shares: countOf(row.ticker) } : row)),
        },
      };
    });

/** The files with one ticker in the place of another, in the rows that `applies` picks. */
export function withTicker(tables, old, ticker, applies = () => true) {
  const renamed = (row) => ({
    ...row,
    ...(row.ticker === old && { ticker }),
    ...(row.other === old && { other: ticker }),
  });
  return Object.fromEntries(
    Object.entries(tables).map(([table, rows]) => [table, rows.map((row) => (applies(row) ? renamed(row) : row))]),
  );
}
