import { describe, expect, test } from 'vitest';
import { basketRows, BN, flatPrices, hoseMarket, range, reviewOf, runOf, S, weekdays } from '../markets';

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

describe('version 3.1', () => {
  test.each([
    ['hose-3.1', '2025-01', '2025-01-17', '2025-01-20'],
    ['hose', '2025-01', '2025-01-17', '2025-01-20'],
    ['hose', '2025-04', '2025-04-15', '2025-04-16'],
    ['hose-4.0', '2025-01', '2025-01-14', '2025-01-15'],
  ])('%s caps %s on %s, and announces it on %s', (id, month, capping, announcement) =>
    expect(review(month, id).dates).toMatchObject({ capping, announcement }),
  );

  test('gives a history each version’s own capping date', () => {
    // S001 is worth 6 of 35 on 17 January, and 11 of 40 on 15 April. Any other close would give another factor.
    const closes = { '2025-01-17': 60_000, '2025-04-15': 110_000 };
    const prices = flatPrices(range(1, 30), weekdays('2025-01-10', '2025-05-06')).map((row) =>
      row.ticker === S(1) ? { ...row, close: closes[row.date] ?? row.close } : row,
    );
    const equal = Object.fromEntries(range(1, 30).map((_, at) => [at + 1, { shares: 1e9 }]));
    const { member } = runOf(hoseMarket(equal, { prices }, 30), { from: '2025-01-10', to: '2025-05-06' }, 'hose');
    // (0.1 ÷ 6) ÷ (0.9 ÷ 29), and (0.1 ÷ 11) ÷ (0.9 ÷ 29).
    expect(['2025-02-03', '2025-05-05'].map((day) => member('VN30', S(1), day).cappingFactor)).toEqual([0.537, 0.2929]);
  });

  test.each([
    ['hose-3.1', 'VN30', 9 * BN, true],
    ['hose-3.1', 'VN30', 9 * BN - 1, false],
    ['hose-3.1', 'VNMIDCAP', 10 * BN, true],
    ['hose-3.1', 'VNMIDCAP', 10 * BN - 1, false],
    ['hose-4.0', 'VN30', 30 * BN - 1, false],
  ])('under %s, a member of %s that matches %d a day is in VN30: %s', (id, index, value, chosen) => {
    const baskets = basketRows(index, '2025-05-05', [S(1)]);
    const { tickers } = reviewOf(hoseMarket({ 1: { matched_value: value } }, { baskets }), '2025-07', id);
    expect(tickers('VN30').includes(S(1))).toBe(chosen);
  });
});

test('a history of published baskets caps a replacement by the version of its day, wherever it starts', () => {
  const days = ['2025-01-31', '2025-02-03', '2025-04-15', ...weekdays('2025-05-02', '2025-05-20')];
  const baskets = [
    ...basketRows('VN30', '2025-02-03', range(1, 30)),
    ...basketRows('VN30', '2025-05-05', range(1, 30)),
    ...basketRows('VN30', '2025-05-19', [...range(1, 29), S(31)]),
  ];
  const stated = market(days).withTables({ baskets: baskets.map((row) => ({ ...row, file: 'baskets.csv', row: 2 })) });
  const factor = (from) =>
    runOf(stated, { from, to: '2025-05-20', baskets: 'published' }, 'hose').member('VN30', S(3)).cappingFactor;
  // Version 4.0 holds the 18 banks to 40%: (0.4 ÷ 18) ÷ (0.6 ÷ 12).
  expect(['2025-01-31', '2025-05-02'].map(factor)).toEqual([0.4444, 0.4444]);
});
