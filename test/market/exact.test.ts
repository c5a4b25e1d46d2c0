import fc from 'fast-check';
import { expect, test } from 'vitest';
import { product, quotient } from '../../src/market/basics/exact';

test('results that binary arithmetic misses by a hair are exact', () => {
  expect([product(0.55, 100), product(0.07, 100), quotient(0.3, 0.1), quotient(5.5e11, 0.55)]).toEqual([
    55, 7, 3, 1e12,
  ]);
});

test('so is any product of up to fourteen digits, and the quotient that undoes it', () => {
  const decimal = fc.tuple(fc.bigInt({ min: 1n, max: 9_999_999n }), fc.integer({ min: -12, max: 8 }));
  fc.assert(
    fc.property(decimal, decimal, ([a, powerOfA], [b, powerOfB]) => {
      const [x, y, exact] = [`${a}e${powerOfA}`, `${b}e${powerOfB}`, `${a * b}e${powerOfA + powerOfB}`].map(Number);
      expect([product(x, y), quotient(exact, y)]).toEqual([exact, x]);
    }),
    { seed: 2026, numRuns: 20_000 },
  );
});

test('what is unknown, or divided by nothing, stays unknown', () => {
  expect([product(undefined, 2), quotient(2, undefined), quotient(2, 0), product(0, 2)]).toEqual([
    undefined,
    undefined,
    undefined,
    0,
  ]);
});
