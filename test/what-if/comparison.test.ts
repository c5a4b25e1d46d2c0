import { expect, test } from 'vitest';
import { compareBaskets, concentrationOf, trackingOf } from '../../src/analysis/what-if/comparison';
import { say } from '../../src/text/say';
import { hoseMarket, S } from '../markets';
import { indexUnder, under } from './scenarios';

const equal = hoseMarket(Object.fromEntries(Array.from({ length: 130 }, (_, at) => [at + 1, { shares: 1e9 }])));
const side = (parts = {}) => indexUnder(under(equal, parts));
const loss = { facts: [{ ticker: S(3), field: 'net_profit', value: -1 }] };
const differences = (a, b) =>
  compareBaskets(a, b)
    .differences.map(({ ticker, heldBy, step }) => `${ticker} ${heldBy} ${step.id} ${step.clause}`)
    .sort();

test('each stock that differs has the step at which its paths part, whichever side holds it', () => {
  expect(differences(side(), side(loss))).toEqual(['S003 0 profit 4.3.1.d', 'S031 1 buffer 4.3.1.f']);
  expect(differences(side(loss), side())).toEqual(['S003 1 profit 4.3.1.d', 'S031 0 buffer 4.3.1.f']);
});

test('of two steps that would stop a stock, the first is named', () => {
  const facts = [...loss.facts, { ticker: S(3), field: 'matched_volume', value: 1 }];
  expect(differences(side(), side({ facts }))[0]).toBe('S003 0 matched-volume 4.3.1.a');
});

test('the findings are in the order of the sides', () => {
  const thin = side({ facts: [{ ticker: S(3), field: 'matched_volume', value: 123 }] });
  const saysThin = (a, b) =>
    compareBaskets(a, b)
      .differences.find(({ ticker }) => ticker === S(3))
      .findings.map((finding) => say(finding).includes('123'));
  expect([saysThin(side(), thin), saysThin(thin, side())]).toEqual([
    [false, true],
    [true, false],
  ]);
});

test('one swap among 30 equal weights turns over a thirtieth, and heads the shifts', () => {
  const { turnover, weights } = compareBaskets(side(), side(loss));
  expect(turnover).toBeCloseTo(1 / 30, 12);
  expect(new Set(weights.slice(0, 2).map(({ ticker }) => ticker))).toEqual(new Set([S(3), S(31)]));
});

test('a side does not differ from itself', () =>
  expect(compareBaskets(side(), side())).toMatchObject({ differences: [], turnover: 0 }));

test('concentration gives the largest, the top ten and the effective number', () => {
  const members = [0.45, ...Array(11).fill(0.05)].map((weight) => ({ weight }));
  expect(concentrationOf({ members })).toEqual({
    members: 12,
    largest: 0.45,
    topTen: expect.closeTo(0.9, 12),
    effective: expect.closeTo(1 / 0.23, 12),
  });
  expect(concentrationOf({ members: [] })).toEqual({ members: 0, largest: 0, topTen: 0, effective: 0 });
});

test('tracking is the second side less the first, whatever their bases', () => {
  const levels = (price, totalReturn) => ({
    days: ['2025-06-02', '2025-06-03', '2025-06-04'],
    price: Float64Array.from(price),
    totalReturn: Float64Array.from(totalReturn),
  });
  const tracking = trackingOf(levels([100, 100, 110], [100, 100, 100]), levels([10, 10, 12], [10, 11, 9.9]));
  // Daily differences of +10% and −10% have a sample variance of 0.02.
  expect(tracking).toEqual({
    price: expect.closeTo(0.1, 12),
    totalReturn: expect.closeTo(-0.01, 12),
    error: expect.closeTo(Math.sqrt(0.02 * 250), 9),
  });
});
