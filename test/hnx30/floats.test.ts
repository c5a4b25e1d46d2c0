import { describe, expect, test } from 'vitest';
import { basketRows, range, reviewOf, runOf, S } from '../markets';
import { logOf, movesOf } from '../rulebooks/explained';
import { hnxMarket } from './market';

const HNX30 = 'HNX30';
const DAY = '2025-05-12';
const marketWith = (tables, facts, since = '2025-05-01') =>
  hnxMarket(
    { 1: { date: '2020-01-02', ...facts } },
    { baskets: basketRows(HNX30, since, range(1, 30), range(31, 35)), count: 40, ...tables },
  );
const run = (tables, facts, overrides) =>
  runOf(marketWith(tables, facts), { from: '2025-05-02', to: '2025-06-06' }, 'hnx30', overrides);
const factors = ({ member }) => ['2025-05-09', DAY].map((day) => member(HNX30, S(1), day).freeFloat);
const float = (free_float, date = DAY) => ({ ticker: S(1), date, free_float });
const placement = (date = DAY) => ({ ticker: S(1), date, type: 'share_change', shares: 3e6 });

describe('V.2.d: a float that changes with the share count', () => {
  test('takes its band that day, however small the change, and the level stays', () => {
    const result = run({ events: [placement()], securities: [float(0.505)] });
    expect(factors(result)).toEqual([0.5, 0.55]);
    expect(logOf(result, HNX30)).toEqual([expect.stringMatching(/^2025-05-12 V.2.d: S001.*50.00% to 50.50%/)]);
    expect(result.indices.get(HNX30).price.at(-1)).toBeCloseTo(1000, 9);
  });

  test('does so with a dated count too', () =>
    expect(factors(run({ securities: [{ ...float(0.505), shares: 303e6 }] }))).toEqual([0.5, 0.55]));

  test('does so where the new shares dilute a holding that is given in shares', () => {
    // The state's 150 million are 49.5% of 303 million.
    const holdings = [{ ticker: S(1), holder: 'State', holder_type: 'government', shares: 150e6, date: '2020-01-02' }];
    expect(factors(run({ events: [placement()], holdings }, { free_float: undefined }))).toEqual([0.5, 0.55]);
  });

  test('changes nothing inside its band', () =>
    expect(logOf(run({ events: [placement()], securities: [float(0.4501)] }), HNX30)).toEqual([]));

  test.each([
    ['without one', [], float(0.9)],
    ['a day after it', [placement('2025-05-09')], float(0.9)],
    ['a day before it', [placement('2025-05-13')], float(0.9)],
    ['with a split', [{ ticker: S(1), date: DAY, type: 'split', held: 1, received: 2 }], float(0.9)],
  ])('waits for the update if it comes %s', (_, events, row) =>
    expect(run({ events, securities: [row] }).member(HNX30, S(1)).freeFloat).toBe(0.5),
  );

  test('dated on a closed day applies at the next open', () =>
    expect(factors(run({ events: [placement('2025-05-10')], securities: [float(0.6, '2025-05-10')] }))).toEqual([
      0.5, 0.6,
    ]));

  test('costs the member its place at 5%, and not above', () => {
    const fallsTo = (value) => run({ events: [placement()], securities: [float(value)] });
    expect(movesOf(fallsTo(0.05), HNX30)).toEqual([[DAY, S(1), S(31)]]);
    expect(factors(fallsTo(0.0501))).toEqual([0.5, 0.1]);
  });

  test('after a review’s capping date holds in the coming basket too', () => {
    const tables = { events: [placement('2025-04-25')], securities: [float(0.7, '2025-04-25')] };
    const review = reviewOf(marketWith(tables, {}, '2025-01-31'), '2025-04', 'hnx30-2012');
    expect(review.member(HNX30, S(1)).freeFloat).toBe(0.7);
  });
});

describe('V.2.d: a float that changes with the state’s holding', () => {
  const stake = (holder_type, percent, date) => ({ ticker: S(1), holder: holder_type, holder_type, percent, date });
  const held = (holdings, overrides) => factors(run({ holdings }, { free_float: undefined }, overrides));
  const state = (percent, overrides) => held([stake('government', 0.6), stake('government', percent, DAY)], overrides);

  test.each([
    [0.5, 0.4],
    [0.4999, 0.55],
    [0.7, 0.4],
    [0.7001, 0.3],
  ])('from 0.6 to %d gives a factor of %d', (percent, factor) => expect(state(percent)).toEqual([0.4, factor]));

  test('has a threshold that can be changed', () =>
    expect(state(0.55, { 'upkeep.stateFloatChange': 0.04 })).toEqual([0.4, 0.45]));

  test('waits where another holder sells, even if the state reports the same stake that day', () => {
    const insider = [stake('insider', 0.3), stake('insider', 0.1, DAY)];
    expect(held([...insider, stake('government', 0.3), stake('government', 0.3, DAY)])).toEqual([0.4, 0.4]);
  });

  test('follows a stated float of that day, which wins over the holders’', () => {
    const holdings = [stake('government', 0.5), stake('government', 0.1, DAY)];
    expect(factors(run({ holdings }))).toEqual([0.5, 0.5]);
    expect(factors(run({ holdings, securities: [float(0.78)] }))).toEqual([0.5, 0.8]);
  });
});
