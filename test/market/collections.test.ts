import { expect, test } from 'vitest';
import { required } from '../../src/market/basics/collections';

test('a required value is given back, even a zero, and a missing one is named', () => {
  expect(required(0, 'a count')).toBe(0);
  expect(() => required(undefined, 'the holding of AAA')).toThrow('the holding of AAA is missing');
  expect(() => required(null, 'a basket')).toThrow('a basket is missing');
});
