import { describe, expect, test } from 'vitest';
import { weightsOn } from '../../src/analysis/review/weights';
import { basketRows, flatPrices, marketOf, reviewOf, runContextOf, runOf, S, weekdays } from '../markets';
import { hnxMarket } from '../hnx30/market';
import { inForce, VNX, vnxMarket } from '../vnx/market';

const DAYS = weekdays('2025-02-10', '2025-02-14');
const INDEX = {
  'hose-4.0': 'VN30',
  'hnx30-2012': 'HNX30',
  'ftse-vietnam-2011': 'FTSE-VIETNAM-ALL-SHARE',
  [VNX]: 'VNXWM',
};
const ofAaa = (members) => members.find(({ ticker }) => ticker === 'AAA');

/** AAA and BBB each have 1,000 shares at 100. `rows` are AAA's prices after the first day. */
function twoMembers(
  id,
  { events = [], securities = [], rows = flatPrices(['AAA'], DAYS.slice(1), 100), baskets = [] },
) {
  const index = INDEX[id];
  const facts = { date: '2025-01-02', shares: 1000, free_float: 1, woman_ceo: 'yes' };
  const stated = basketRows(index, DAYS[0], ['AAA', 'BBB']).map((row) => ({
    ...row,
    shares: 1000,
    free_float: 1,
    capping_factor: 1,
  }));
  const market = marketOf({
    securities: [{ ticker: 'AAA', ...facts }, { ticker: 'BBB', ...facts }, ...securities],
    prices: [...flatPrices(['BBB'], DAYS, 100), ...flatPrices(['AAA'], [DAYS[0]], 100), ...rows],
    events: events.map((event) => ({ date: DAYS[1], ticker: 'AAA', ...event })),
    baskets: [...stated, ...baskets],
  });
  const history = (from = DAYS[0]) => runOf(market, { from, to: DAYS[4], baskets: 'published' }, id);
  return {
    inHistory: (day, from?) => history(from).member(index, 'AAA', day),
    inWeights: (day) => ofAaa(weightsOn(runContextOf(market, id), index, day).members),
    levels: () => [...history().indices.get(index).price],
  };
}

describe('a dated count', () => {
  const counted = (id, shares, events = []) =>
    twoMembers(id, { events, securities: [{ ticker: 'AAA', date: DAYS[1], shares }] }).inHistory(DAYS[1]).shares;

  test.each([
    [VNX, 1100, 1000],
    [VNX, 1101, 1101],
    [VNX, 899, 899],
    ['ftse-vietnam-2011', 1099, 1000],
    ['ftse-vietnam-2011', 1100, 1100],
    ['hnx30-2012', 1001, 1001],
    ['hose-4.0', 2000, 1000],
  ])('under %s, of %i, leaves the index with %i that day', (id, shares, expected) =>
    expect(counted(id, shares)).toBe(expected),
  );

  test('is no change where an event explains it, but for a fraction of a share', () =>
    expect(counted('hnx30-2012', 1333, [{ type: 'stock_dividend', held: 3, received: 1 }])).toBeCloseTo(4000 / 3, 9));

  test('on the day of a split is tested in the old shares', () => {
    const split = [{ type: 'split', held: 1, received: 2 }];
    expect([2200, 2202].map((shares) => counted(VNX, shares, split))).toEqual([2000, 2202]);
  });

  test('is not made of a count without a date', () => {
    const { inHistory } = twoMembers('hnx30-2012', { securities: [{ ticker: 'AAA', shares: 1500 }] });
    expect(inHistory(DAYS[4]).shares).toBe(1000);
  });
});

describe('VNX 6.3: an acquirer’s 5% of new shares', () => {
  const sharesAfter = (womanCeo, given) =>
    twoMembers(VNX, {
      events: [{ ticker: 'CCC', type: 'merger', other: 'AAA' }, ...(given.events ?? [])],
      securities: [{ ticker: 'CCC', woman_ceo: womanCeo }, ...(given.securities ?? [])],
    }).inHistory(DAYS[1]).shares;
  const ways = [
    { events: [{ type: 'share_change', shares: 50 }] },
    { securities: [{ ticker: 'AAA', date: DAYS[1], shares: 1050 }] },
  ];

  test('apply with a merger in the family', () =>
    expect(ways.map((way) => sharesAfter('yes', way))).toEqual([1050, 1050]));
  test('wait after any other', () => expect(ways.map((way) => sharesAfter('no', way))).toEqual([1000, 1000]));
});

describe('a stock that does not trade from its ex-date', () => {
  const idle = DAYS.slice(1).map((date) => ({ date, ticker: 'AAA', close: 100, volume: 0 }));

  test.each([
    ['hose-4.0', { type: 'cash_dividend', amount: 10 }, 90],
    ['hose-4.0', { type: 'special_dividend', amount: 9 }, 100],
    ['hnx30-2012', { type: 'special_dividend', amount: 20 }, 100],
    ['hnx30-2012', { type: 'rights', held: 1, received: 1, price: 50, amount: 10 }, 75],
    [VNX, { type: 'rights', held: 1, received: 1, price: 50, amount: 10 }, 80],
    // (100,000 − 200 × 120) / 800
    [VNX, { type: 'repurchase', shares: 200, price: 120 }, 95],
  ])('has one close in every answer, with or without rows: %s, %o', (id, event, close) => {
    for (const rows of [[], idle]) {
      const { inHistory, inWeights, levels } = twoMembers(id, { events: [event], rows });
      const members = [inHistory(DAYS[3]), inHistory(DAYS[3], DAYS[2]), inWeights(DAYS[3])];
      expect(members.map((member) => member.close)).toEqual(members.map(() => expect.closeTo(close, 9)));
      expect(levels()).toEqual(DAYS.map(() => expect.closeTo(1000, 9)));
    }
  });

  test.each([
    [{ close: 100, volume: 1 }, 100],
    [{ close: 100 }, 100],
    [{ close: 51, volume: 0 }, 51],
    [{ close: 100, volume: 0, put_through_volume: 5 }, 50],
  ])('after a split, a row of %o gives a close of %i', (row, close) => {
    const events = [{ type: 'split', held: 1, received: 2 }];
    const { inHistory } = twoMembers(VNX, { events, rows: [{ date: DAYS[1], ticker: 'AAA', ...row }] });
    expect(inHistory(DAYS[1]).close).toBe(close);
  });
});

describe('VNX 5.7: the benchmark counts rights shares from their issue', () => {
  const events = [{ type: 'rights', held: 1, received: 1, price: 50, issued: DAYS[4] }];

  test('in a day’s weights as in a history', () => {
    const { inHistory, inWeights } = twoMembers(VNX, { events, rows: [] });
    for (const memberOn of [inHistory, inWeights]) {
      expect(memberOn(DAYS[3])).toMatchObject({ shares: 1000, weight: expect.closeTo(75 / 175, 12) });
      expect(memberOn(DAYS[4])).toMatchObject({ shares: 2000, weight: expect.closeTo(150 / 250, 12) });
    }
  });

  test.each([1000, 2000])('where a basket states %i shares in between', (shares) => {
    const baskets = basketRows('VNXWM', DAYS[2], ['AAA', 'BBB']).map((row) => ({ ...row, shares }));
    const { inHistory } = twoMembers(VNX, { events, rows: [], baskets });
    expect([DAYS[3], DAYS[4]].map((day) => inHistory(day).shares)).toEqual([1000, 2000]);
  });

  test('in a review, while the Top indices count them at once', () => {
    const rights = {
      date: '2025-09-10',
      ticker: S(1),
      type: 'rights',
      held: 1,
      received: 1,
      price: 5000,
      issued: '2025-10-01',
    };
    const { member } = reviewOf(vnxMarket({}, { ...inForce('2025-07-07'), events: [rights] }), '2025-09', VNX);
    expect(member('VNXWM', S(1))).toMatchObject({ shares: 2e8, openingShares: 2e8 });
    expect(member('VNXWM10', S(1))).toMatchObject({ shares: 4e8, openingShares: 4e8 });
  });
});

describe('a split moves no ratio of volume to shares', () => {
  const split = (date) => [{ date, ticker: S(1), type: 'split', held: 1, received: 10 }];

  test('VNX: 40 days of 1% are a velocity of 40%', () => {
    const row = (ticker, date) => (ticker === S(1) && date >= '2025-08-20' ? { close: 1000, volume: 2e7 } : {});
    const review = reviewOf(vnxMarket({}, { row, events: split('2025-08-20') }), '2025-09', VNX);
    expect(review.statistics.find(({ measure }) => measure === 'velocity').of(S(1))).toBe(0.4);
  });

  test('HNX 30: a month that is exactly on the line is not thin', () => {
    const market = hnxMarket({ 1: { thin: 0, date: '2024-01-02' } }, { events: split('2025-03-31'), count: 40 });
    const { statistics } = reviewOf(market, '2025-04', 'hnx30-2012');
    expect(statistics.find(({ measure }) => measure === 'thin_months').of(S(1))).toBe(0);
  });
});

test('a split between an update’s data date and its effective date lets no new listing outrank the member', () => {
  // S040 has 195.5 million shares, so it ranks sixth: one short of a fast entry.
  const listing = { 40: { listed: '2025-12-02', shares: 195.5e6 } };
  const events = [{ date: '2025-12-08', ticker: S(1), type: 'split', held: 1, received: 2 }];
  const row = (ticker, date) => (ticker === S(1) && date >= '2025-12-08' ? { close: 5000 } : {});
  const market = vnxMarket(listing, { ...inForce('2025-09-22'), events, row });
  const entersAt = (rank) =>
    reviewOf(market, '2025-12', VNX, { 'upkeep.fastEntry': true, 'upkeep.fastEntryRank': rank })
      .tickers('VNXWM10')
      .includes(S(40));
  expect([5, 6].map(entersAt)).toEqual([false, true]);
});
