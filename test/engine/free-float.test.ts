import { describe, expect, test } from 'vitest';
import { freeFloatOf } from '../../src/engine/weighting/free-float';
import { hoseMarket, marketOf, reviewOf, S, runContextOf } from '../markets';

const DAY = '2025-06-30';
const RULEBOOKS = ['hose-4.0', 'hnx30-2012', 'ftse-vietnam-2011', 'vnx-women-ceo'];

/** The float that each rulebook, in the order above, makes of one holder's reports. */
function floats(...reports) {
  const market = marketOf({
    securities: [{ ticker: 'AAA', shares: 1000 }, { ticker: 'BBB' }],
    holdings: reports.map((report) => ({ ticker: 'AAA', holder: 'H', ...report })),
  });
  return RULEBOOKS.map((id) =>
    freeFloatOf(market.security('AAA'), DAY, runContextOf(market, id).rules.freeFloat(market)),
  );
}

describe('free float from holders: HOSE 3.3.2, HNX III.3, FTSE 5.7.1, VNX 3.2', () => {
  test.each([
    ['government', 0.0499, [0.9501, 1, 0.9501, 1]],
    ['government', 0.05, [0.95, 0.95, 0.95, 0.95]],
    ['insider', 0.01, [0.99, 0.99, 0.99, 1]],
    ['strategic', 0.2, [0.8, 0.8, 0.8, 0.8]],
    ['employee_plan', 0.02, [0.98, 0.98, 0.98, 1]],
    ['company', 0.02, [1, 1, 0.98, 1]],
    ['individual', 0.0499, [1, 1, 1, 1]],
    ['individual', 0.05, [0.95, 1, 1, 0.95]],
    ['founder', 0.0999, [0.9001, 1, 1, 0.9001]],
    ['founder', 0.1, [0.9, 1, 0.9, 0.9]],
    ['sovereign_fund', 0.1, [0.9, 1, 0.9, 0.9]],
    ['fund', 0.3, [1, 1, 1, 1]],
    ['insurer', 0.3, [1, 1, 1, 0.7]],
  ])('%s with %d', (holder_type, percent, expected) => expect(floats({ holder_type, percent })).toEqual(expected));

  test.each([
    [0.07, [0.93, 1, 0.93, 0.93]],
    [0.0699, [0.9301, 1, 1, 0.9301]],
    [0.04, [0.96, 1, 1, 1]],
    [0.0399, [1, 1, 1, 1]],
  ])('a holder of 12% who sells down to %d', (percent, expected) => {
    expect(
      floats({ holder_type: 'individual', percent: 0.12 }, { holder_type: 'individual', percent, date: '2025-01-02' }),
    ).toEqual(expected);
  });

  test('a lock-in counts up to its last day', () => {
    expect(floats({ holder_type: 'fund', shares: 60, locked_until: DAY })).toEqual([0.94, 0.94, 0.94, 0.94]);
    expect(floats({ holder_type: 'fund', shares: 60, locked_until: '2025-06-29' })).toEqual([1, 1, 1, 1]);
  });

  test('HOSE takes out a cross-holding of any size', () =>
    expect(floats({ holder: 'BBB', holder_type: 'company', percent: 0.01 })[0]).toBe(0.99));

  test('a later report is not seen', () => {
    expect(
      floats(
        { holder_type: 'government', percent: 0.3 },
        { holder_type: 'government', percent: 0, date: '2025-07-01' },
      ),
    ).toEqual([0.7, 0.7, 0.7, 0.7]);
  });
});

test('a stated float wins over the holders, and the disagreement is warned of', () => {
  const holdings = [S(1), S(2)].map((ticker) => ({
    ticker,
    holder: 'State',
    holder_type: 'government',
    percent: 0.36,
  }));
  const review = reviewOf(hoseMarket({ 2: { free_float: undefined } }, { holdings }));
  expect([S(1), S(2)].map((ticker) => review.member('VN30', ticker).freeFloat)).toEqual([0.5, 0.65]);
  expect(review.said).toContain('S001 50.00% against 64.00%');
});
