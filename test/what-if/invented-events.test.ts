import { describe, expect, test } from 'vitest';
import { patched } from '../../src/workspace/patch';
import { flatPrices, marketOf, refusalOf, weekdays } from '../markets';
import { scenarioOf } from './scenarios';

const DAYS = weekdays('2025-06-02', '2025-06-06');
const on = (day, type, terms = {}) => ({ date: DAYS[day], ticker: 'AAA', type, ...terms });
const split = on(2, 'split', { held: 1, received: 2 });
const bonus = on(2, 'stock_dividend', { held: 2, received: 1 });
const rights = on(2, 'rights', { held: 2, received: 1, price: 50 });

/** AAA has 1,000 shares at 100 on the last day, unless `real` says otherwise. */
function invent(parts, real = {}) {
  const securities = [
    { ticker: 'AAA', exchange: 'HOSE', shares: 1000 },
    { ticker: 'BBB', shares: 1000 },
  ];
  const data = marketOf({ securities, prices: flatPrices(['AAA', 'BBB'], DAYS, 100), ...real });
  const market = patched(data, scenarioOf(parts));
  const stock = market.security('AAA');
  return {
    ...market.tables,
    stock,
    closes: DAYS.map((day) => Number(stock.closeOn(day)?.toFixed(9))),
    counts: DAYS.map((day) => Number(stock.sharesOn(day).toFixed(9))),
  };
}

describe('the events of one day combine', () => {
  test('with each other: (100 + 25) / 2', () =>
    expect(invent({ events: [bonus, rights] })).toMatchObject({
      closes: [100, 100, 62.5, 62.5, 62.5],
      counts: [1000, 1000, 2000, 2000, 2000],
    }));

  test('with a real one', () => {
    const prices = DAYS.map((date, at) => ({ date, ticker: 'AAA', close: at < 2 ? 150 : 100 }));
    expect(
      invent({ events: [rights] }, { events: [bonus], prices, securities: [{ ticker: 'AAA', shares: 1500 }] }),
    ).toMatchObject({
      closes: [150, 150, 87.5, 87.5, 87.5],
      counts: [1000, 1000, 2000, 2000, 2000],
    });
  });

  test('but one that the data have counts once', () =>
    expect(invent({ events: [split] }, { events: [split] }).events).toHaveLength(1));
});

describe('an invented split restates', () => {
  test('later real events, and not later invented ones, in whichever order they are listed', () => {
    const real = [
      on(3, 'share_change', { shares: 100 }),
      on(3, 'cash_dividend', { amount: 10 }),
      on(4, 'spin_off', { held: 1, received: 1, price: 8 }),
    ];
    const { events } = invent({ events: [on(4, 'cash_dividend', { amount: 4 }), split] }, { events: real });
    expect(events).toMatchObject([
      { shares: 200 },
      { amount: 5 },
      { held: 1, received: 0.5, price: 8 },
      split,
      { amount: 4 },
    ]);
  });

  test('holdings from its day, and stated baskets from the day after', () => {
    const holdings = [DAYS[1], DAYS[2], undefined].map((date) => ({
      ticker: 'AAA',
      holder: 'State',
      holder_type: 'government',
      shares: 400,
      date,
    }));
    const baskets = [DAYS[2], DAYS[3]].map((date) => ({ index: 'VN30', ticker: 'AAA', shares: 1000, date }));
    const tables = invent({ events: [split] }, { holdings, baskets });
    expect([...tables.holdings, ...tables.baskets].map(({ shares }) => shares)).toEqual([400, 800, 800, 1000, 2000]);
  });

  test('a ready-made close', () =>
    expect(
      invent({ events: [split] }, { prices: [], securities: [{ ticker: 'AAA', shares: 1000, close: 100 }] }),
    ).toMatchObject({
      closes: [100, 100, 50, 50, 50],
      counts: [1000, 1000, 2000, 2000, 2000],
    }));

  test('prices that only start after it', () =>
    expect(invent({ events: [split] }, { prices: flatPrices(['AAA'], [DAYS[4]], 100) }).closes[4]).toBe(50));

  test('but not the scenario’s own count', () =>
    expect(
      invent({ events: [split], facts: [{ ticker: 'AAA', field: 'shares', value: 2500, date: DAYS[3] }] }).counts,
    ).toEqual([1000, 1000, 2000, 2500, 2500]));
});

test('invented new shares follow a later real split', () => {
  const { counts } = invent({ events: [on(1, 'share_change', { shares: 100 })] }, { events: [split] });
  expect(counts).toEqual([500, 600, 1200, 1200, 1200]);
});

describe('an invented ending', () => {
  const rowsAfter = (type, facts = []) => invent({ events: [on(2, type)], facts }).stock.series.close.length;

  test.each(['merger', 'split_up', 'delisting'])('by %s stops the trading', (type) => expect(rowsAfter(type)).toBe(2));

  test('that is a move to another exchange does not', () =>
    expect(rowsAfter('delisting', [{ ticker: 'AAA', field: 'exchange', value: 'HNX', date: DAYS[3] }])).toBe(5));
});

describe('an invented rename', () => {
  test('lets the rest of the scenario use the new ticker', () =>
    expect(invent({ events: [{ ...split, ticker: 'NEW' }, on(1, 'rename', { other: 'NEW' })] }).closes).toEqual([
      100, 100, 50, 50, 50,
    ]));

  test('cannot take another stock’s ticker', async () =>
    expect(await refusalOf(() => invent({ events: [on(1, 'rename', { other: 'BBB' })] }))).toContain(
      'renames AAA to BBB',
    ));
});

test('an invented status that ends before it starts is refused, as in a file', async () => {
  const statuses = [{ ticker: 'AAA', status: 'warning', from: DAYS[2], to: DAYS[1] }];
  expect(await refusalOf(() => invent({ statuses }))).toContain('scenario statuses');
});
