import { describe, expect, test } from 'vitest';
import { BN, flatPrices, hoseMarket, range, reviewOf, runOf, S, weekdays } from '../markets';

/** S001 trades enough for version 3.1 only, and S002 makes a loss. The first 18 are banks. */
const market = (days) => {
  const sectors = ['Materials', 'Industrials', 'Utilities'];
  const changes = Object.fromEntries(
    range(1, 55).map((_, at) => [at + 1, { shares: 1e9, sector: at < 18 ? 'Financials' : sectors[at % 3] }]),
  );
  Object.assign(changes[1], { matched_value: 20 * BN });
  Object.assign(changes[2], { net_profit: -1 });
  return hoseMarket(changes, { prices: flatPrices(range(1, 55), days) }, 55);
};
const review = (month, id) => reviewOf(market(['2025-01-14', '2025-04-15', '2025-07-15']), month, id);

describe('the rulebook `hose` follows the version in force', () => {
  test('which is 3.1 at the review of January 2025', () => {
    const { version, tickers, said } = review('2025-01', 'hose');
    expect([version, tickers('VN30')]).toEqual(['hose-3.1', range(1, 30)]);
    expect(said).not.toMatch(/only applie/);
  });

  test('and 4.0 from the update of April 2025', () => {
    expect(review('2025-04', 'hose').version).toBe('hose-4.0');
    expect(review('2025-07', 'hose').tickers('VN30')).toEqual(range(3, 32));
  });

  test('so that a history caps the sector from May, and changes members only in August', () => {
    const days = ['2025-01-14', '2025-02-04', '2025-04-15', ...weekdays('2025-05-02', '2025-05-06'), '2025-08-04'];
    const { member, tickers } = runOf(market(days), { from: '2025-01-14', to: '2025-08-04' }, 'hose');
    // 18 equal banks are held to 40% against 12 others: (0.4 ÷ 18) ÷ (0.6 ÷ 12).
    expect(['2025-05-02', '2025-05-05'].map((day) => member('VN30', S(3), day).cappingFactor)).toEqual([1, 0.4444]);
    expect([tickers('VN30', '2025-05-06'), tickers('VN30')]).toEqual([range(1, 30), range(3, 32)]);
  });
});

test('a version that is asked for by name warns of a review that it did not govern', () => {
  expect(review('2025-01', 'hose-4.0').said).toMatch(/HOSE 4.0 only applies from the review of April 2025/);
  expect(review('2025-04', 'hose-3.1').said).toMatch(/HOSE 3.1 only applied up to the review of January 2025/);
});
