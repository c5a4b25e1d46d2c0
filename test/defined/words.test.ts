import { expect, test } from 'vitest';
import { listParameters } from '../../src/workspace/named-parameters';
import { TEMPLATES } from '../../src/rulebooks/defined/templates';
import { say } from '../../src/text/say';
import { range } from '../markets';
import { define, reviewUnder, smallMarket } from './definitions';

const events = range(1, 40).map((ticker) => ({ date: '2025-06-10', ticker, type: 'cash_dividend', amount: 100 }));
const market = smallMarket({}, { events }, 130);
const SHARED = ['universe', 'data', 'tilt', 'replacement', 'vacancies', 'rounding'];
const wordsOf = (parts) =>
  reviewUnder({ ...parts, code: 'MINE' }, market).steps.flatMap(({ id, clause, rule }) =>
    SHARED.includes(id) ? [] : `${clause} ${say(rule)}`,
  );

const of = (index) => `1 Only the members of ${index} are candidates.`;
const least = (line, measure, limit, more = '') => `2.${line} A stock’s ${measure} must be at least ${limit}${more}.`;
const BY_FLOAT = '3 Stocks are ranked by free-float market cap, highest first.';
const buffered = (certain, last, size) =>
  `4 The first ${certain} are always taken. Members down to rank ${last} come next, then the others, until there are ${size}.`;
const TO_TEN = '; the best of those that fail fill the list to 10';

test.each(
  Object.entries({
    equal: [of('VN30'), '5 Weights are equal.'],
    noFinancials: [
      of('VN30'),
      '2.1 A stock’s sector must be none of these: Financials.',
      '6 Weights follow free-float market cap; no stock is over 15%.',
    ],
    dividend: [
      of('VNAllshare'),
      least(1, 'order-matched value', 'VND 10 bn'),
      '3 Stocks are ranked by dividend yield, highest first; free-float market cap, highest first.',
      buffered(15, 30, 20),
      '6 Weights are equal, times dividend yield; no stock is over 10%.',
    ],
    lowVolatility: [
      of('VN100'),
      '3 Stocks are ranked by volatility, lowest first.',
      buffered(20, 40, 30),
      '5 Weights are equal.',
    ],
    foreign: [
      of('VNAllshare'),
      least(1, 'foreign room', '10%', '; for a member the threshold is 2%'),
      least(2, 'order-matched value', 'VND 10 bn'),
      BY_FLOAT,
      buffered(20, 40, 30),
      '4 The next 5 wait in line for a place.',
      '6 Weights follow free-float market cap; no stock is over 10%.',
    ],
    leadingFinancials: [
      expect.stringContaining('Financials'),
      least(1, 'trading value', 'VND 10 bn', TO_TEN),
      least(2, 'turnover', '0.1%', TO_TEN),
      '6 Weights follow free-float market cap, times trading value; no stock is over 15%.',
    ],
    growth: [
      of('VNAllshare'),
      least(1, 'free-float market cap', 'VND 2,000 bn'),
      least(2, 'order-matched value', 'VND 20 bn'),
      BY_FLOAT,
      '4 The first 50 are taken.',
      '4 The next 10 wait in line for a place.',
      '6 Weights follow free-float market cap, times growth; where that is missing it counts as 1; no stock is over 10%; no sector is over 40%.',
    ],
    industry: [
      of('VNAllshare'),
      '2.1 A stock’s sector must be one of these: Materials; Industrials; Information Technology.',
      least(2, 'free-float market cap', 'VND 1,500 bn'),
      least(3, 'trading value', 'VND 20 bn'),
      BY_FLOAT,
      '4 The first 50 are taken.',
      '6 Weights follow free-float market cap; no stock is over 15%; the cap on Materials is 25%.',
    ],
  }),
)('the template %s runs the rules that it promises', (name, sentences) => {
  expect(wordsOf(TEMPLATES[name]).map((sentence) => sentence.replaceAll('\u00A0', ' '))).toEqual(sentences);
  expect(define(TEMPLATES[name]).schedule).toEqual({ 1: 'review', 4: 'update', 7: 'review', 10: 'update' });
});

test('a threshold may be moved below zero only where its measure can be', () => {
  const screens = ['net_profit', 'price_return', 'column:x', 'turnover', 'months_listed', 'matched_value'].map(
    (measure) => ({ measure, atLeast: 0 }),
  );
  const listed = listParameters(define({ screens }).parameters).filter(({ group }) => group === 'thresholds');
  expect(listed.map(({ min, max }) => [min, max])).toEqual([
    [-1e16, 1e16],
    [-10, 10],
    [-1e16, 1e16],
    [0, 10],
    [0, 1200],
    [0, 1e16],
  ]);
});
