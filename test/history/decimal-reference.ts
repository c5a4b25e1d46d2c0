import Decimal from 'decimal.js';

const D = Decimal.clone({ precision: 40 });

/** One ex-date under HOSE 9, as the value and count of the whole holding. */
function applyEvents(stock, events) {
  const { price, shares } = stock;
  const sum = (types, of) => D.sum(0, ...events.filter(({ type }) => types.includes(type)).map(of));
  const ratio = ({ held, received }) => new D(received).div(held);
  const taken = (event) => (price.gt(event.price) ? ratio(event) : new D(0));
  const cash = sum(['cash_dividend', 'special_dividend'], ({ amount }) => amount);
  const special = cash.gte(price.times(0.1));
  const eachKeeps = price
    .minus(special ? cash : 0)
    .minus(sum(['treasury_dividend'], ({ held, received }) => price.times(received).div(held + received)))
    .minus(sum(['spin_off', 'other_company_dividend'], (event) => ratio(event).times(event.price)))
    .minus(sum(['capital_return'], ({ amount, tax }) => new D(1).minus(tax).times(amount)))
    .plus(sum(['rights'], (event) => taken(event).times(event.price)));
  const value = eachKeeps.times(shares).minus(sum(['repurchase'], (event) => new D(event.shares).times(event.price)));
  const count = shares
    .times(
      sum(['stock_dividend'], ratio)
        .plus(sum(['rights'], taken))
        .plus(1),
    )
    .minus(sum(['repurchase'], (event) => event.shares));
  const split = events.filter(({ type }) => type === 'split').reduce((all, event) => all.times(ratio(event)), new D(1));
  const after = {
    price: value.div(count).div(split),
    shares: count.plus(sum(['share_change'], (event) => event.shares)).times(split),
  };
  if (after.price.lte(0) || after.shares.lte(0)) return new D(0);
  Object.assign(stock, after);
  return special ? new D(0) : cash.times(shares).times(stock.factor);
}

/** Levels of a fixed basket, chained from day to day in decimals and with no divisor at all. */
export function decimalLevels(days, baskets, { prices, events }) {
  const closes = new Map(prices.map(({ date, ticker, close }) => [date + ticker, close]));
  const stocks = baskets.map(({ ticker, shares, free_float, capping_factor }) => ({
    ticker,
    shares: new D(shares),
    factor: new D(free_float).times(capping_factor),
    price: new D(closes.get(days[0] + ticker)),
  }));
  const worth = () => D.sum(...stocks.map(({ price, shares, factor }) => price.times(shares).times(factor)));
  const levels = [{ price: new D(1000), totalReturn: new D(1000) }];
  for (const day of days.slice(1)) {
    const paid = D.sum(
      ...stocks.map((stock) =>
        applyEvents(
          stock,
          events.filter(({ date, ticker }) => date === day && ticker === stock.ticker),
        ),
      ),
    );
    const opening = worth();
    for (const stock of stocks) stock.price = new D(closes.get(day + stock.ticker) ?? stock.price);
    const { price, totalReturn } = levels.at(-1);
    levels.push({
      price: price.times(worth()).div(opening),
      totalReturn: totalReturn.times(worth().plus(paid)).div(opening),
    });
  }
  return levels;
}
