import { describe, expect, test } from 'vitest';
import { say } from '../../src/text/say';
import { basketRows, BN, flatPrices, hoseMarket, range, reviewOf, S } from '../markets';
import { findingOf, ruleOf, statisticOf, stepOf } from '../rulebooks/explained';

const review = (changes, tables, count = 40) => reviewOf(hoseMarket(changes, tables, count));

describe('each step cites its clause and states its own figures', () => {
  test('in VN30', () => {
    const rule = ruleOf.bind(null, review());
    expect(rule('universe')).toMatch(/^1.3.1: .*30 Jun 2025/);
    expect(rule('data')).toMatch(/^3.1: .*1 Jul 2024.*30 Jun 2025/);
    expect(rule('status')).toMatch(/^3.2: .*1 Apr 2025.*30 Jun 2025/);
    expect(rule('listing-age')).toMatch(/^3.2: .*6 months.* 3 .* 5 /);
    expect(rule('free-float')).toMatch(/^3.3.3: .*10%.*2,500 bn.*2,000 bn/);
    expect(rule('turnover')).toMatch(/^3.4: .*0.05%.*0.04%/);
    expect(rule('matched-volume')).toMatch(/^4.3.1.a: .*300,000/);
    expect(rule('matched-value')).toMatch(/^4.3.1.b: .*30 bn.* 50 /);
    expect(rule('warning')).toMatch(/^4.3.1.c: .*1 Apr 2025.*16 Jul 2025/);
    expect(rule('buffer')).toMatch(/^4.3.1.f: .*20.*40.*30/);
    expect(rule('reserves')).toMatch(/^4.3.1.g: .* 5 /);
    expect(rule('replacement')).toMatch(/^4.4: .*4 Aug 2025/);
    expect(rule('rounding')).toMatch(/^3.3.5: .*1%.*15%.* 5%/);
    expect(rule('capping')).toMatch(/^7.4: .*10%.*15%.*40%/);
  });

  test('in the other indices', () => {
    const rule = ruleOf.bind(null, review());
    expect(rule('remainder', 'VNMIDCAP')).toMatch(/^4.3.2.a: Members of VN30 are/);
    expect(rule('buffer', 'VNMIDCAP')).toMatch(/^4.3.2.a: .*40.*80.*70/);
    expect(rule('reserves', 'VNMIDCAP')).toMatch(/^4.3.2.b: .* 10 /);
    expect(rule('capping', 'VNMIDCAP')).toMatch(/^7.4: [^%]*10%[^%]*$/);
    expect(rule('remainder', 'VNSMALLCAP')).toMatch(/^4.3.4: .*VN30, VNMidcap/);
    expect(rule('union', 'VN100')).toMatch(/^4.3.3: .*VN30, VNMidcap\./);
    expect(rule('union', 'VNALLSHARE')).toMatch(/VN30, VNMidcap, VNSmallcap/);
    expect(rule('sector', 'VNFIN')).toMatch(/^4.3.5: .*Financials/);
  });

  test('at an update', () => {
    const baskets = basketRows('VN30', '2025-08-04', range(1, 30));
    const rule = ruleOf.bind(null, reviewOf(hoseMarket({}, { baskets }, 40), '2025-10'));
    expect(rule('members')).toMatch(/^11: .*January and July/);
    expect(rule('free-float')).toMatch(/^8.1: A member leaves.*10%.*2,000 bn/);
    expect(rule('replacement')).toMatch(/^8.1: .*3 Nov 2025/);
  });

  test('in version 3.1, which has no cap on a sector to state', () =>
    expect(ruleOf(reviewOf(hoseMarket({}, {}, 40), '2025-07', 'hose-3.1'), 'capping')).toMatch(/10%.*15%[^%]*$/));
});

describe('an exception says why it was made, or why not', () => {
  test('3.2: for a young stock among the largest, which goes to the committee', () => {
    const result = review({ 2: { listed: '2025-03-03' }, 3: { listed: '2025-05-05' }, 9: { listed: '2025-03-03' } });
    expect([2, 3, 9].map((rank) => findingOf(result, 'listing-age', S(rank)))).toEqual([
      expect.stringMatching(/^excepted: .*number 2 .*3 months/),
      expect.stringMatching(/^failed: number 3 .*3 months/),
      'failed',
    ]);
    expect(result.check('listing-age', S(2)).forCommittee).toBe(true);
  });

  test('3.2: with the largest counted by market cap, not by ticker', () => {
    const giant = { listed: '2025-03-03', avg_market_cap: 30_000 * BN };
    expect(findingOf(review({ 40: giant }), 'listing-age', S(40))).toMatch(/^excepted: .*number 1 /);
  });

  test('3.2: for a short suspension', () => {
    const statuses = [{ ticker: S(1), status: 'suspended_corporate_action', from: '2025-06-02', to: '2025-06-06' }];
    expect(findingOf(review({}, { statuses }), 'status', S(1))).toMatch(
      /^excepted: .*2 Jun 2025.*6 Jun 2025.*30 trading/,
    );
  });

  test('3.3.3: for a low float', () => {
    const low = (cap) => ({ free_float: 0.05, avg_market_cap: cap * BN });
    const result = review({ 1: low(60_000), 2: low(40_000) });
    expect([1, 2].map((rank) => findingOf(result, 'free-float', S(rank)))).toEqual([
      expect.stringMatching(/^excepted: .*3,000 bn.*2,500 bn/),
      expect.stringMatching(/^failed: .*2,000 bn.*2,500 bn/),
    ]);
  });
});

describe('what cannot be tested names the input that it lacks', () => {
  test.each([
    ['trading_value', 'turnover', 'value'],
    ['matched_value', 'matched-value', 'value'],
    ['matched_volume', 'matched-volume', 'volume'],
    ['audit_opinion', 'audit', 'audit_opinion'],
  ])('without %s, the step %s asks for %s', (fact, step, input) =>
    expect(findingOf(review({ 1: { [fact]: undefined } }), step, S(1))).toBe(`not_tested: ${input}`),
  );

  test('8.1: a low float stays at an update where there is no market cap to judge it by', () => {
    const tables = {
      baskets: basketRows('VN30', '2025-08-04', range(1, 30)),
      prices: flatPrices(range(1, 40), ['2025-10-14']),
    };
    const result = reviewOf(hoseMarket({ 1: { free_float: 0.05, avg_market_cap: undefined } }, tables, 40), '2025-10');
    expect(findingOf(result, 'free-float', S(1))).toBe('not_tested: close');
  });

  test('a clean audit needs no remark', () => expect(findingOf(review(), 'audit', S(1))).toBe('passed'));
});

test('3.1: trading is the mean of the monthly medians, and only GTGD counts put-through trades', () => {
  const days = ['2025-05-28', '2025-05-29', '2025-05-30', '2025-06-02', '2025-06-03'];
  const prices = [
    ...flatPrices(range(2, 40), days),
    ...[10, 90, 20, 30, 50].map((size, at) => ({
      date: days[at],
      ticker: S(1),
      close: 10_000,
      volume: size * 1e5,
      value: size * BN,
      put_through_value: 5 * BN,
    })),
  ];
  const computed = { trading_value: undefined, matched_value: undefined, matched_volume: undefined };
  const result = review({ 1: computed }, { prices });
  // May's median is 20 and June's 40.
  expect(['matched_volume', 'matched_value', 'trading_value'].map((id) => statisticOf(result, id, S(1)).value)).toEqual(
    [3e6, 30 * BN, 35 * BN],
  );
});

describe('4.3.3 to 4.5: where a stock belongs', () => {
  test('a union, and a tier that sets a stock aside, name the stock’s own tier', () => {
    const result = review({}, {}, 101);
    expect([1, 31, 101].map((rank) => findingOf(result, 'union', S(rank), 'VNALLSHARE'))).toEqual([
      'passed: a member of VN30',
      'passed: a member of VNMidcap',
      'passed: a member of VNSmallcap',
    ]);
    expect(findingOf(result, 'remainder', S(31), 'VNSMALLCAP')).toBe('failed: a member of VNMidcap');
  });

  test('a union shows its parts’ screens, but neither their reserves nor their replacements', () => {
    const steps = review()
      .index('VN100')
      .steps.map(({ id }) => id);
    expect(['turnover', 'buffer', 'reserves', 'replacement'].filter((id) => steps.includes(id))).toEqual([
      'turnover',
      'buffer',
    ]);
  });

  test('VN30 chooses first, and VNSmallcap sets aside only the tiers that have members', () => {
    const result = review({}, {}, 30);
    expect(stepOf(result, 'remainder')).toBeUndefined();
    expect(say(stepOf(result, 'remainder', 'VNSMALLCAP').rule)).not.toContain('VNMidcap');
  });

  test('a sector index names a stock’s own sector, or asks for it', () => {
    const result = review({ 3: { sector: undefined } });
    expect([1, 2, 3].map((rank) => findingOf(result, 'sector', S(rank), 'VNFIN'))).toEqual([
      'passed',
      expect.stringMatching(/^failed: .*Materials/),
      'no_data: sector',
    ]);
  });

  test('4.6: a tier of fixed size that falls short is warned of', () => {
    expect(review({}, {}, 29).said).toMatch(/VN30 has only 29 of its 30/);
    expect(review({}, {}, 99).said).toMatch(/VNMIDCAP has only 69 of its 70/);
  });
});

test('7.4: a stock that starts below the cap is said to have been raised to it', () => {
  // The other 28 have 5,166 between them for 80%, so 10% is 645.75.
  const result = review({ 1: { shares: 4000e7 }, 2: { shares: 800e7 } });
  expect([1, 2, 3].map((rank) => findingOf(result, 'capping', S(rank)))).toEqual([
    expect.stringMatching(/^passed: held by .*10%.* 0.1614$/),
    expect.stringMatching(/^passed: raised as others are capped, until held by .*10%.* 0.8072$/),
    'passed',
  ]);
});
