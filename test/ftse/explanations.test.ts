import { describe, expect, test } from 'vitest';
import { readingOf } from '../../src/text/say';
import { BN, flatPrices, range, reviewOf, S, weekdays } from '../markets';
import { findingOf, ruleOf, statisticOf, stepOf } from '../rulebooks/explained';
import { ALL_SHARE, basketOf, bothBaskets, FTSE, ftseMarket, VIETNAM } from './market';

const review = (changes, tables = bothBaskets(), overrides) =>
  reviewOf(ftseMarket(changes, { to: '2025-09-05', ...tables }), '2025-09', FTSE, overrides);

test('each step cites its clause and states its own figures', () => {
  const result = review();
  const rule = (step) => ruleOf(result, step);
  expect(rule('universe')).toMatch(/^2.1.1: .*29 Aug 2025/);
  expect(rule('size')).toMatch(/^5.3: .*88%.*250,000 bn.*92%/);
  expect(rule('waiting')).toMatch(/^6.2.3: .*6 months/);
  expect(rule('status')).toMatch(/10 trading days.*22 Sep 2025/);
  expect(rule('listing-age')).toMatch(/^5.4.1.C: .*3 months/);
  expect(rule('liquidity')).toMatch(/^5.4.1: .*20%.*VND 1.0 bn.*10%/);
  expect(rule('free-float')).toMatch(/^5.5: .*15%.* 5%/);
  expect(rule('tradability')).toMatch(/^5.4.2: .*40%.*VND 1.0 bn.*20%/);
  expect(rule('re-entry')).toMatch(/^5.4.3: .*2 reviews/);
  expect(rule('foreign-room')).toMatch(/2%.*10%/);
  expect(rule('investable-size')).toMatch(/1%.*100,000 bn.*0.5%/);
  expect(rule('minimum')).toMatch(/^5.9.1: .*10 members/);
  expect(rule('replacement')).toMatch(/^5.8.6: .*22 Sep 2025/);
  expect(rule('rounding')).toMatch(/^5.7.1: .*15%/);
  expect(rule('capping')).toMatch(/^4.4: .*15%/);
  expect(readingOf(stepOf(result, 'liquidity').rule)).toMatch(/30 May 2025.*29 Aug 2025/);
});

describe('2.2 and 5.3: the market that size is measured against', () => {
  test('leaves out an investment company, and keeps a stock without a code as not tested', () => {
    const result = review({ 1: { icb: '8985' }, 2: { icb: undefined } });
    expect([findingOf(result, 'business', S(1)), findingOf(result, 'business', S(2))]).toEqual([
      expect.stringMatching(/^failed: .*8985/),
      'not_tested: icb',
    ]);
    expect(ruleOf(result, 'size')).toContain('240,000 bn');
  });

  test('counts a new listing, and runs from the largest down', () => {
    const result = review({ 25: { listed: '2025-08-01', shares: 6e9 } });
    expect(result.check('size', S(25)).value).toBe(0.2);
    expect(stepOf(result, 'size').picture).toEqual({ kind: 'cumulative' });
  });

  test('leaves out a stock whose first price comes after the data date', () => {
    const prices = [...flatPrices(range(1, 24), ['2025-08-29']), ...flatPrices(range(1, 25), ['2025-09-05'])];
    expect(findingOf(review({}, { prices }), 'data', S(25))).toBe('no_data: close');
  });

  test('5.8.1: a member of the FTSE Vietnam Index has the All-Share’s buffer, even without that basket', () =>
    expect(review({}, { baskets: basketOf(VIETNAM, range(4, 23)) }).check('size', S(23)).outcome).toBe('passed'));
});

describe('5.4: traded value', () => {
  const measured = (figures, facts) => {
    const rows = flatPrices(range(1, 25), weekdays('2025-08-25', '2025-09-05'));
    const prices = rows.map((row) => ({ ...row, ...(row.ticker === S(1) ? figures : { volume: 100_000 }) }));
    return review({ 1: facts }, { prices });
  };

  test('is close × volume, else the reported value, else a ready-made figure', () => {
    const value = (figures) => statisticOf(measured(figures, { trading_value: 5 * BN }), 'trading_value', S(1));
    expect(value({ volume: 200_000, value: 3 * BN }).value).toBe(2 * BN);
    expect(value({ value: 3 * BN }).value).toBe(3 * BN);
    expect(value({})).toMatchObject({ value: 5 * BN, method: 'given', months: [] });
  });

  test('is not tested where there is none, and that stock does not lower the average', () => {
    const result = measured({});
    expect(findingOf(result, 'liquidity', S(1))).toBe('not_tested: volume');
    expect([stepOf(result, 'liquidity').threshold, statisticOf(result, 'trading_value', S(1))]).toEqual([
      0.2 * BN,
      undefined,
    ]);
  });

  test('runs from the day after the date three months back', () => {
    // 30 May to 29 August has 66 weekdays.
    const spike = (day) => {
      const volume = (ticker, date) => (ticker === S(21) && date === day ? 6_700_000 : undefined);
      return review({}, { volume }).check('liquidity', S(21)).value;
    };
    expect([spike('2025-05-29'), spike('2025-05-30')]).toEqual([BN, 2 * BN]);
  });

  test('is measured against each index’s own members, or at first against the stocks that pass 5.3', () => {
    const heavy = { 22: { daily: 2_300_000 }, 25: { daily: 9e7 } };
    const bars = (tables) => ['liquidity', 'tradability'].map((id) => stepOf(review(heavy, tables), id).threshold);
    // S001 to S022 average VND 2 bn, and S001 to S020 1 bn.
    expect(bars({})).toEqual([0.4 * BN, 0.8 * BN]);
    expect(bars({ baskets: [...basketOf(ALL_SHARE, range(1, 22)), ...basketOf(VIETNAM, range(1, 20))] })).toEqual([
      0.4 * BN,
      0.4 * BN,
    ]);
  });
});

test('5.5: a low float is told which bar it met or missed, and a missing float is no data', () => {
  const result = review({
    1: { free_float: 0.05 },
    2: { free_float: 0.1 },
    3: { free_float: undefined },
    21: { free_float: 0.1, shares: 2e9 },
  });
  expect([1, 2, 3, 21].map((rank) => findingOf(result, 'free-float', S(rank)))).toEqual([
    expect.stringMatching(/^failed: .* 5%/),
    expect.stringMatching(/^failed: .*number 3 .*10,000 bn.*top 10 .*25,000 bn/),
    'no_data: free_float',
    expect.stringMatching(/^excepted: .*number 1 .*20,000 bn.*top 5 .*45,000 bn/),
  ]);
});

describe('5.6: foreign room that cannot be worked out', () => {
  test('asks for the holding where some stock has a limit', () => {
    const result = review({ 1: { foreign_held: undefined }, 2: { foreign_limit: undefined } });
    expect([1, 2].map((rank) => result.check('foreign-room', S(rank)).outcome)).toEqual(['not_tested', 'not_tested']);
    expect(result.check('foreign-room', S(1)).missing).toBe('foreign_held');
  });

  test('asks for the limit where none has', () => {
    const limitless = Object.fromEntries(range(1, 25).map((_, at) => [at + 1, { foreign_limit: undefined }]));
    expect(findingOf(review(limitless), 'foreign-room', S(1))).toBe('not_tested: foreign_limit');
  });
});

describe('5.7.1: a factor says what holds it', () => {
  test('the limit if that is below the band, the old band if that stays, and otherwise nothing', () => {
    const result = review({ 1: { foreign_limit: 0.49 }, 2: { foreign_limit: 0.5 }, 3: { free_float: 0.53 } });
    expect([1, 2, 3].map((rank) => findingOf(result, 'rounding', S(rank)))).toEqual([
      expect.stringMatching(/band of 50%.*limit of 49%/),
      'passed',
      expect.stringMatching(/keeps its band.* 5%/),
    ]);
  });
});

describe('5.8: the size of the index', () => {
  test('is that of its basket, with the basket’s own counts and factors', () => {
    const tables = bothBaskets({ S001: { shares: 4e9, free_float: 0.75, capping_factor: 0.5 } });
    expect(ruleOf(review({}, tables), 'investable-size')).toContain('110,000 bn');
  });

  test('leaves out a member that cannot be weighed', () => {
    const tables = bothBaskets({ S001: { free_float: undefined } });
    expect(ruleOf(review({ 1: { free_float: undefined } }, tables), 'investable-size')).toContain('95,000 bn');
  });

  test('is the 22 candidates’ total at a first construction', () =>
    expect(ruleOf(review({}, {}), 'investable-size')).toContain('110,000 bn'));
});
