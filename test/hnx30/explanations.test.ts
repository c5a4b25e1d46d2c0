import { describe, expect, test } from 'vitest';
import { verdictOn } from '../../src/analysis/review/reasons';
import { say } from '../../src/text/say';
import { basketRows, flatPrices, range, reviewOf, S } from '../markets';
import { findingOf, ruleOf, statisticOf, stepOf } from '../rulebooks/explained';
import { hnxMarket } from './market';

const review = (changes, tables, overrides, month = '2025-04') =>
  reviewOf(hnxMarket(changes, { count: 40, ...tables }), month, 'hnx30-2012', overrides);
const members = (tickers, date = '2025-01-31') => ({ baskets: basketRows('HNX30', date, tickers) });

test('a member that keeps its place is decided at that step, and a newcomer at the next', () => {
  const { steps } = review({}, members(range(2, 31))).index('HNX30');
  expect([2, 1].map((rank) => say(verdictOn(steps, S(rank), true)))).toEqual([
    expect.stringMatching(/^In: rank 2 .*\(V.1.b.3\)$/),
    expect.stringMatching(/^In: rank 1 .*\(V.1.b.4\)$/),
  ]);
});

describe('each step cites its clause and states its own figures', () => {
  test('at a review', () => {
    const rule = ruleOf.bind(null, review());
    expect(rule('universe')).toMatch(/^IV: .*31 Mar 2025/);
    expect(rule('data')).toMatch(/1 Apr 2024.*31 Mar 2025/);
    expect(rule('waiting')).toMatch(/^V.2.b.ii: .*6 months/);
    expect(rule('listing-age')).toMatch(/6 months/);
    expect(rule('status')).toMatch(/1 Jan 2025.*31 Mar 2025/);
    expect(rule('free-float')).toMatch(/^III.3.b: .*5%/);
    expect(rule('most-traded')).toMatch(/^V.1.b.1: .*100/);
    expect(rule('largest')).toMatch(/^V.1.b.2: .*70.*100/);
    expect(rule('liquidity')).toMatch(/0.02%.* 6 thin.* 8/);
    expect(rule('members-first')).toMatch(/25.* 6 /);
    expect(rule('fill')).toMatch(/^V.1.b.4: .*70.*30.* 6 /);
    expect(rule('replacement')).toMatch(/^V.2.b: .*30 Apr 2025/);
    expect(rule('rounding')).toMatch(/^III.3.b: .*5%/);
    expect(rule('capping')).toMatch(/^III.4: .*15%/);
  });

  test('at an update', () =>
    expect(ruleOf(review({}, members(range(1, 30), '2025-04-30'), {}, '2025-07'), 'members')).toMatch(/^V.1.c.*July/));
});

describe('IV: eligibility', () => {
  test('a stock without a free float is left out for lack of data', () =>
    expect(findingOf(review({ 1: { free_float: undefined } }), 'data', S(1))).toBe('no_data: free_float'));

  test('a young stock goes to the committee only if it would be among the 30 largest', () => {
    const young = { listed: '2024-12-02' };
    const result = review({ 30: young, 31: young });
    expect([findingOf(result, 'listing-age', S(30)), findingOf(result, 'listing-age', S(31))]).toEqual([
      expect.stringMatching(/^failed: .*number 30/),
      'failed',
    ]);
  });

  test('that rank is by free-float market cap', () =>
    expect(findingOf(review({ 40: { listed: '2024-12-02', free_float: 1 } }), 'listing-age', S(40))).toMatch(
      /number 1 /,
    ));

  test('a young member is not removed for its age', () => {
    const result = review({ 1: { listed: '2024-12-02' } }, members(range(1, 30)));
    expect(findingOf(result, 'listing-age', S(1))).toMatch(/^excepted: .*already a member/);
    expect(result.tickers('HNX30')).toEqual(range(1, 30));
  });

  test('a restriction, and a suspension for a corporate action, each put a stock out', () => {
    const statuses = ['restricted', 'suspended_corporate_action', 'disclosure_violation'].map((status, at) => ({
      ticker: S(at + 1),
      status,
      from: '2025-03-31',
      to: '2025-03-31',
    }));
    const { check } = review({}, { statuses });
    expect([1, 2, 3].map((rank) => check('status', S(rank)).outcome)).toEqual(['failed', 'failed', 'passed']);
  });
});

describe('V.1.b: thin months', () => {
  test('open to each month’s ratio, with a month exactly on 0.02% not thin', () => {
    const result = review({ 1: { thin: 2 } });
    const { value, months } = statisticOf(result, 'thin_months', S(1));
    expect([value, months.length, months[2]]).toEqual([2, 12, { month: '2024-06', days: 1, value: 0.0002 }]);
    const { picture } = stepOf(result, 'liquidity');
    expect([picture.kind, picture.limit, picture.months.get(S(1))]).toEqual(['months', 0.0002, months]);
  });

  test('are measured against the shares of each month’s end', () => {
    // Twice the shares from October on make its last six months thin.
    const securities = [{ ticker: S(1), date: '2024-10-31', shares: 6e8 }];
    const stocks = hnxMarket({ 1: { thin: 0, date: '2020-01-02' } }, { count: 40 });
    const market = stocks.withTables({ securities: [...stocks.tables.securities, ...securities] });
    expect(reviewOf(market, '2025-04', 'hnx30-2012').check('liquidity', S(1)).value).toBe(6);
  });

  test('are not tested without volumes, in step 3 or step 4', () => {
    const result = review({}, { prices: flatPrices(range(1, 40), ['2025-03-31', '2025-04-18']) });
    expect([findingOf(result, 'liquidity', S(1)), result.tickers('HNX30')]).toEqual([
      'not_tested: volume',
      range(1, 30),
    ]);
    expect(stepOf(result, 'liquidity').picture.months.get(S(1))).toEqual([]);
  });

  test('put nobody out where the screen is switched off', () =>
    expect(review({ 1: { thin: 12 } }, {}, { 'screens.liquidity': false }).tickers('HNX30')).toEqual(range(1, 30)));
});

describe('V.1.b: steps 1 to 4', () => {
  test('the Top 100 goes by trading, and the Top 70 by size', () => {
    const result = review({ 1: { traded: 1 }, 100: { free_float: 1 } }, { count: 101 });
    expect([1, 101].map((rank) => result.check('most-traded', S(rank)).outcome)).toEqual(['failed', 'passed']);
    expect([100, 70, 71].map((rank) => result.check('largest', S(rank)).outcome)).toEqual([
      'passed',
      'passed',
      'failed',
    ]);
  });

  test('a 26th member outside the Top 70, or too thin for step 4, is not even provisional', () => {
    const result = review({ 26: { thin: 6 } }, { count: 72, ...members([...range(1, 26), S(71)]) });
    expect(findingOf(result, 'largest', S(71))).toMatch(/^excepted: .*70/);
    expect([26, 71].map((rank) => findingOf(result, 'fill', S(rank)))).toEqual([
      expect.stringMatching(/^failed: .*thin months.* 6/),
      expect.stringMatching(/^failed: .*70 largest/),
    ]);
    expect(result.index('HNX30').reserve).toEqual(range(32, 70));
  });

  test('members go first by size, not by trading', () =>
    expect(review({ 11: { traded: 1 } }, members(range(11, 40))).tickers('HNX30')).toContain(S(11)));

  test('the limit of six holds among members too, whatever the letter case', () => {
    const banks = Object.fromEntries(range(1, 7).map((_, at) => [at + 1, { industry: at % 2 ? 'Banks' : 'BANKS' }]));
    expect(review(banks, members(range(1, 30))).index('HNX30')).toMatchObject({ added: [S(31)], removed: [S(7)] });
  });

  test('a smaller index keeps no more members than its size, and allows one from an industry', () => {
    const result = review({ 2: { industry: 'I0' } }, members(range(1, 30)), { 'hnx30.size': 4 });
    expect(result.tickers('HNX30')).toEqual([S(1), ...range(3, 5)]);
  });
});

describe('warnings', () => {
  const unclassed = { 2: { industry: undefined }, 40: { industry: undefined } };

  test('a review names the members that the industry limit could not be tested on', () => {
    expect(review(unclassed).said).toMatch(/industry.* 1 stock \(S002\): not tested \(V.1.b.4\)/);
    expect(review().said).not.toMatch(/industry/);
  });

  test('an update does not, since it chooses nobody', () =>
    expect(review(unclassed, members(range(1, 30), '2025-04-30'), {}, '2025-07').said).not.toMatch(/industry/));

  test('a basket of fewer than 30 is warned of', () =>
    expect(review({}, { count: 29 }).said).toMatch(/HNX30 has only 29 of its 30/));
});
