import { describe, expect, test } from 'vitest';
import { listParameters } from '../../src/workspace/named-parameters';
import { say } from '../../src/text/say';
import { basketRows, BN, marketOf, range, refusalOf, S, soundStocks, weekdays } from '../markets';
import { define, reviewUnder, smallMarket } from './definitions';

const mine = (tickers) => ({ baskets: basketRows('MINE', '2025-02-03', tickers) });
const rulesOf = ({ steps }) => steps.map(({ id, clause, rule }) => `${id} ${clause} ${say(rule)}`);

describe('the universe', () => {
  test('exchanges give every stock there with a price, shares and a float, whatever its status or age', () => {
    const changes = {
      1: { exchange: 'HNX' },
      2: { free_float: undefined },
      3: { listed: '2025-06-02' },
      4: { type: 'fund' },
    };
    const market = smallMarket(changes, { statuses: [{ ticker: S(5), status: 'controlled', from: '2025-06-02' }] });
    expect(reviewUnder({}, market).chosen).toEqual([S(3), S(5), S(6)]);
    expect(reviewUnder({ universe: { exchanges: ['hnx', 'HOSE'] } }, market).chosen).toEqual([S(1), S(3), S(5), S(6)]);
  });

  const parent = { universe: { index: 'VN30' } };
  const big = (baskets) => smallMarket({ 5: { matched_value: BN } }, { baskets }, 60);

  test('a parent gives those chosen at the same review, and not a basket stated for it', () => {
    const baskets = [
      ...basketRows('VN30', '2025-05-05', range(1, 30)),
      ...basketRows('VN30', '2025-08-04', range(11, 40)),
    ];
    expect(reviewUnder(parent, big(baskets)).chosen).toEqual([...range(1, 4), ...range(6, 31)]);
    expect(reviewUnder({ ...parent, reviews: [9] }, big(baskets), { month: '2025-09' }).chosen).toEqual(range(11, 40));
  });

  test('in a month without a review of its own, it gives those of its latest', () => {
    const market = big(basketRows('VN30', '2025-05-05', range(1, 30)));
    const at = (month) => reviewUnder({ ...parent, reviews: [6, 9] }, market, { month }).chosen;
    expect(at('2025-09')).toEqual([...range(1, 4), ...range(6, 31)]);
    expect(at('2025-06')).toEqual(range(1, 30));
  });

  test('a parent with no stated basket is first constructed', () =>
    expect(reviewUnder({ ...parent, reviews: [9] }, big([]), { month: '2025-09' }).chosen).toEqual([
      ...range(1, 4),
      ...range(6, 31),
    ]));
});

describe('screens on a field', () => {
  const chosen = (screen, ...market) => reviewUnder({ screens: [screen] }, smallMarket(...market)).chosen;

  test('in and notIn are opposites, and a stock without the field passes both, untested', () => {
    const lacking = { 6: { sector: undefined } };
    expect(chosen({ field: 'sector', in: ['Financials'] }, lacking)).toEqual([S(1), S(5), S(6)]);
    const review = reviewUnder({ screens: [{ field: 'sector', notIn: ['Financials'] }] }, smallMarket(lacking));
    expect(review.chosen).toEqual([...range(2, 4), S(6)]);
    expect(review.check('sector', S(6))).toMatchObject({ outcome: 'not_tested', missing: 'sector' });
    expect(say(review.check('sector', S(1)).reason)).toBe('its sector is Financials');
  });

  test('words match in any letter case, in tickers and in a column of the user’s own', () => {
    expect(chosen({ field: 'ticker', in: ['s002'] })).toEqual([S(2)]);
    expect(chosen({ field: 'column:Theme', notIn: ['COAL'] }, { 1: { 'column:theme': 'coal' } })).toEqual(range(2, 6));
  });

  test('a status counts on the data date only', () => {
    const statuses = [
      { ticker: S(1), status: 'controlled', from: '2025-06-30' },
      { ticker: S(2), status: 'controlled', from: '2025-06-02', to: '2025-06-27' },
      { ticker: S(3), status: 'warning', from: '2025-06-02' },
    ];
    expect(chosen({ field: 'status', notIn: ['controlled'] }, {}, { statuses })).toEqual(range(2, 6));
    expect(chosen({ field: 'status', in: ['warning'] }, {}, { statuses })).toEqual([S(3)]);
    expect(chosen({ field: 'status', in: ['warning'] })).toEqual(range(1, 6));
  });
});

describe('screens on a measure', () => {
  const values = {
    1: { matched_value: 9 * BN },
    2: { matched_value: 10 * BN },
    3: { matched_value: 11 * BN },
    4: { matched_value: 5 * BN },
  };
  const chosen = (screen, tables) =>
    reviewUnder({ screens: [{ measure: 'matched_value', ...screen }] }, smallMarket(values, tables)).chosen;

  test('the threshold itself passes, from either side', () => {
    expect(chosen({ atLeast: 10 * BN })).toEqual([S(2), S(3), S(5), S(6)]);
    expect(chosen({ atMost: 10 * BN })).toEqual([S(1), S(2), S(4)]);
  });

  test('members have their own threshold', () =>
    expect(chosen({ atLeast: 11 * BN, members: 9 * BN }, mine([S(1), S(4)]))).toEqual([S(1), S(3), S(5), S(6)]));

  test('the list is topped up with the best of those that failed', () => {
    expect(chosen({ atLeast: 50 * BN, topUp: 4 })).toEqual([S(2), S(3), S(5), S(6)]);
    expect(chosen({ atMost: BN, topUp: 2 })).toEqual([S(1), S(4)]);
  });

  test('each is a step with an address and a sentence of its own', () => {
    const screens = [
      { measure: 'turnover', atLeast: 0.001, members: 0.0005, topUp: 3 },
      { measure: 'turnover', atMost: 0.5 },
    ];
    expect(rulesOf(reviewUnder({ screens })).slice(2, 4)).toEqual([
      'turnover 2.1 A stock’s turnover must be at least 0.1%; for a member the threshold is 0.05%; the best of those that fail fill the list to 3.',
      'turnover:3 2.2 A stock’s turnover must be at most 50%.',
    ]);
  });

  test('a declared column that is named as the user’s own is refused, with its right name', async () => {
    const screens = [{ measure: 'column:net_profit', atLeast: 0 }];
    expect(await refusalOf(() => reviewUnder({ screens }))).toContain('Name it without “column:”');
  });

  test('a column that the data lack is refused, with the nearest', async () => {
    const screens = [{ measure: 'column:roa', atLeast: 0 }];
    expect(await refusalOf(() => reviewUnder({ screens }))).toMatch(/“roa”.*no such column\.$/);
    expect(await refusalOf(() => reviewUnder({ screens }, smallMarket({ 1: { 'column:roe': 1 } })))).toMatch(
      /nearest is column:roe/,
    );
  });
});

describe('the measures', () => {
  const days = weekdays('2025-06-24', '2025-07-15');
  // 100, 110, then split in two: 55, 44 and 44 on the data date.
  const closes = [100, 110, 55, 44, 44];
  const market = marketOf({
    securities: [
      ...soundStocks(1, {
        1: { foreign_limit: 0.49, foreign_held: 0.39, 'column:roe': 0.1, net_profit: 7, listed: '2025-03-30' },
      }),
      { ticker: S(1), date: '2025-06-30', 'column:roe': 0.2 },
      { ticker: S(1), date: '2025-07-01', 'column:roe': 0.3 },
    ],
    prices: days.map((date, at) => ({ date, ticker: S(1), close: closes[at] ?? 44 })),
    events: [
      { date: '2024-06-28', ticker: S(1), type: 'cash_dividend', amount: 50 },
      { date: '2025-06-25', ticker: S(1), type: 'cash_dividend', amount: 4 },
      { date: '2025-06-26', ticker: S(1), type: 'split', held: 1, received: 2 },
      { date: '2025-06-30', ticker: S(1), type: 'cash_dividend', amount: 2.4 },
    ],
  });

  test.each([
    ['foreign_room', 0.1],
    ['net_profit', 7],
    ['months_listed', 3],
    ['column:ROE', 0.2],
    ['float_market_cap', 10_000 * BN],
    ['average_market_cap', 20_000 * BN],
    ['dividend_yield', (4 / 2 + 2.4) / 44],
    ['price_return', 1.1 * 0.8 - 1],
    // The changes are 0.1, 0, −0.2 and 0, whose mean is −0.025.
    ['volatility', Math.sqrt(((0.125 ** 2 + 0.175 ** 2 + 2 * 0.025 ** 2) / 3) * 250)],
  ])('%s is %s', (measure, value) => {
    const { steps } = reviewUnder({ screens: [{ measure, atLeast: -1 }] }, market);
    expect(steps[2].checks[0].value).toBeCloseTo(value, 12);
  });

  test('a dividend of 10% or more is special, as in the index, and is no fall in price', () => {
    const events = [{ date: '2025-06-27', ticker: S(1), type: 'cash_dividend', amount: 11 }];
    const paying = market.withTables({ events: [...market.tables.events, ...events] });
    const { steps } = reviewUnder({ screens: [{ measure: 'price_return', atLeast: -1 }] }, paying);
    expect(steps[2].checks[0].value).toBeCloseTo(0.1, 12);
  });

  test('members that have no figure to rank or weigh them by are warned of, and so are those with no weight', () => {
    const own = smallMarket({ 1: { 'column:x': 1 }, 2: { 'column:x': 0 } });
    const said = (parts) => reviewUnder(parts, own).said;
    expect(said({ rank: [{ measure: 'column:x' }], select: { size: 3 } })).toMatch(
      /No x is known for 1 member \(S003\)/,
    );
    expect(said({ rank: [{ measure: 'column:x' }], select: { size: 2 } })).not.toMatch(/No x/);
    expect(said({ weight: { times: 'column:x', otherwise: 1 } })).toMatch(/4 members .*own figure[^]*1 stock \(S002\)/);
  });

  test('with no events at all, a yield is not tested', () =>
    expect(
      reviewUnder({ screens: [{ measure: 'dividend_yield', atLeast: 0.01 }] }).check('dividend-yield', S(1)).outcome,
    ).toBe('not_tested'));
});

describe('ranking and size', () => {
  const scores = {
    1: { 'column:x': 1 },
    2: { 'column:x': 3 },
    3: { 'column:x': 3, matched_value: 200 * BN },
    4: { 'column:x': 2 },
  };

  test('later measures break ties, and a missing value ranks last in either order', () => {
    const rank = [{ measure: 'column:x' }, { measure: 'matched_value' }];
    const review = reviewUnder({ rank, select: { size: 1, reserves: 4 } }, smallMarket(scores));
    expect([...review.chosen, ...review.reserve]).toEqual([3, 2, 4, 1, 5].map(S));
    const lowest = reviewUnder(
      { rank: [{ measure: 'column:x', order: 'ascending' }], select: { size: 2 } },
      smallMarket(scores),
    );
    expect([lowest.chosen, lowest.reserve]).toEqual([[S(1), S(4)], []]);
  });

  test('without a buffer nobody is favoured, and with one a member stays down to its last rank', () => {
    const chosen = (select) => reviewUnder({ select }, smallMarket({}, mine([S(1), S(4)]))).chosen;
    expect(chosen({ size: 2 })).toEqual(range(1, 2));
    expect(chosen({ size: 2, certain: 1, last: 4 })).toEqual([S(1), S(4)]);
    expect(chosen({ size: 2, certain: 1, last: 3 })).toEqual(range(1, 2));
  });

  test('its figures are parameters that a scenario can move', () => {
    const parts = {
      screens: [
        { field: 'type', in: ['stock'] },
        { measure: 'free_float', atMost: 0.4 },
      ],
      select: { size: 2, last: 3 },
      caps: { stock: 0.9 },
    };
    const listed = listParameters(define(parts).parameters).map(({ name, value }) => [name, value]);
    expect(Object.fromEntries(listed)).toEqual({
      'thresholds.screen:2': 0.4,
      'selection.size': 2,
      'selection.certain': 0,
      'selection.last': 3,
      'selection.reserves': 0,
      'weighting.stockCap': 0.9,
      'weighting.groupCap': 1,
      'weighting.sectorCap': 1,
    });
    const overrides = { 'thresholds.screen:2': 0.5, 'selection.size': 4, 'weighting.stockCap': 0.25 };
    expect(Object.values(reviewUnder(parts, smallMarket(), { overrides }).weights)).toEqual(
      Array(4).fill(expect.closeTo(0.25, 9)),
    );
  });
});
