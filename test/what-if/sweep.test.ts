import { expect, test } from 'vitest';
import { sweep, valuesBetween } from '../../src/analysis/what-if/sweep';
import { finish } from '../../src/engine/timeline/replay';
import { BN, hoseMarket, S } from '../markets';
import { FAMILIES, under } from './scenarios';

const swept = (market, parameter, values, more = {}, onProgress?) =>
  finish(
    sweep((parameters) => under(market, { parameters }), {
      month: '2025-07',
      index: 'VN30',
      parameter,
      values,
      ...more,
    }),
    onProgress,
  );

test('values are even, in order, and whole ones are not repeated', () => {
  expect(valuesBetween(0.3, 0.1, 3, false)).toEqual([0.1, 0.2, 0.3]);
  expect(valuesBetween(1, 3, 9, true)).toEqual([1, 2, 3]);
});

test('two changes between one pair of points are each found, just past the stock’s own figure', () => {
  const market = hoseMarket({ 3: { matched_value: 42 * BN }, 7: { matched_value: 47 * BN } });
  const { breakpoints } = swept(market, 'vn30.minMatchedValue', [30 * BN, 50 * BN]);
  expect(breakpoints).toMatchObject([
    { entering: [S(31)], leaving: [S(3)] },
    { entering: [S(32)], leaving: [S(7)] },
  ]);
  [42, 47].forEach((figure, at) => {
    expect(breakpoints[at].value).toBeGreaterThan(figure * BN);
    expect(breakpoints[at].value).toBeLessThanOrEqual((figure + 0.002) * BN);
  });
});

test('a whole parameter changes the basket at whole values', () =>
  expect(swept(hoseMarket(), 'vn30.size', [30, 33], { whole: true }).breakpoints).toEqual(
    [31, 32, 33].map((value) => ({ value, entering: [S(value)], leaving: [] })),
  ));

test('a cap moves the largest weight and no member', () => {
  const { points, breakpoints } = swept(hoseMarket({ 1: { shares: 1e11 } }), 'weighting.stockCap', [0.05, 0.12]);
  // Factors have four decimals, so a weight is only near its cap.
  expect(points.map(({ largest }) => largest)).toEqual([expect.closeTo(0.05, 3), expect.closeTo(0.12, 3)]);
  expect(breakpoints).toEqual([]);
});

test('a value that lets no stock through is a point with no members', () =>
  expect(swept(hoseMarket(), 'eligibility.minTurnover', [0, 1]).points.map(({ members }) => members.length)).toEqual([
    30, 0,
  ]));

test('a period adds the return, and progress never goes back', () => {
  const [{ market, period }] = FAMILIES;
  const risen = under(market, { shocks: [{ kind: 'price', change: 0.2, from: '2025-08-15' }] }).market;
  const shares = [];
  const { points } = swept(risen, 'vn30.size', [29, 32], { whole: true, history: period }, (share) =>
    shares.push(share),
  );
  expect(points.map(({ totalReturn }) => totalReturn)).toEqual([expect.closeTo(0.2, 9), expect.closeTo(0.2, 9)]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test('from a fresh start the stated basket favours no point, and from the stated one that is warned of', () => {
  const [{ market, period }] = FAMILIES;
  const from = (start) => swept(market, 'vn30.size', [25, 30], { whole: true, history: { ...period, start } });
  expect(from('fresh').points.map(({ yearlyTurnover }) => yearlyTurnover)).toEqual([0, 0]);
  expect(from('fresh').warnings.map(({ code }) => code)).not.toContain('warning.statedStart');
  expect(from('basket').points.map(({ yearlyTurnover }) => yearlyTurnover > 0)).toEqual([true, false]);
  expect(from('basket').warnings.map(({ code }) => code)).toContain('warning.statedStart');
});
