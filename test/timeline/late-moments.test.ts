import { describe, expect, test } from 'vitest';
import { weightsOn } from '../../src/analysis/review/weights';
import { ALL_SHARE, bothBaskets, FTSE, ftseMarket, VIETNAM } from '../ftse/market';
import { hnxMarket } from '../hnx30/market';
import { basketRows, hoseMarket, range, reviewOf, S, runContextOf } from '../markets';
import { inForce, VNX, vnxMarket } from '../vnx/market';
import { indexUnder, tickersIn, under } from '../what-if/scenarios';

const HNX = 'hnx30-2012';
const hnx = (events, changes) =>
  hnxMarket(changes, { count: 60, events, baskets: basketRows('HNX30', '2025-03-03', range(1, 30), range(31, 40)) });
const merger = (date, absorbed, acquirer) => ({ date, ticker: S(absorbed), type: 'merger', other: S(acquirer) });
const shareChange = (date, shares) => ({ date, ticker: S(1), type: 'share_change', shares });
const exclude = (rank, more) => ({ decisions: [{ action: 'exclude', ticker: S(rank), reason: 'why', ...more }] });

describe('shares that change after the capping date', () => {
  test('HNX 30 keeps a capping that V.2.c made after the review’s own', () => {
    const market = hnx([shareChange('2025-04-23', 4.7e9)], { 1: { date: '2024-01-02' } });
    // The other 29 have 8,265 million shares, and S001 has 5,000 million.
    expect(reviewOf(market, '2025-04', HNX).member('HNX30', S(1)).cappingFactor).toBeCloseTo(
      (0.15 / 0.85) * (8265 / 5000),
      9,
    );
  });

  test('HOSE does not cap on them, and says how far the weight moves', () => {
    const said = (shares) =>
      reviewOf(hoseMarket({ 1: { date: '2024-01-02' } }, { events: [shareChange('2025-07-22', shares)] })).said;
    // 200 of 5,565 parts, then 400 of 5,765.
    expect(said(2e9)).toMatch(/S001.*6\.94% of VN30, not 3\.59%/);
    expect(said(2e8)).not.toMatch(/of VN30, not/);
  });

  const ftse = (tables) =>
    ftseMarket({ 1: { shares: 5e9, date: '2025-01-02' } }, { ...bothBaskets({ [S(1)]: { shares: 5e9 } }), ...tables });
  const factorOf = (market) => {
    const { index, member } = reviewOf(market, '2025-09', FTSE);
    const others = index(VIETNAM).members.length - 1;
    return { ...member(VIETNAM, S(1)), per: (billions) => ((0.15 / 0.85) * others) / billions };
  };

  test('FTSE caps on a change of the effective date only if it takes it', () => {
    const [waits, applies] = [4e8, 5e8].map((shares) =>
      factorOf(ftse({ events: [shareChange('2025-09-22', shares)] })),
    );
    expect(waits.cappingFactor).toBeCloseTo(waits.per(5), 9);
    expect(applies.cappingFactor).toBeCloseTo(applies.per(5.5), 9);
  });

  test('FTSE takes the count that a merger on the effective date brings', () => {
    const securities = [{ ticker: S(1), date: '2025-09-22', shares: 6e9 }];
    const merged = factorOf(ftse({ securities, events: [merger('2025-09-22', 5, 1)] }));
    // A basket has the counts from before its first day's events, and the new shares are one of those.
    expect([merged.openingShares, merged.shares]).toEqual([5e9, 6e9]);
    expect(merged.cappingFactor).toBeCloseTo(merged.per(6), 9);
  });

  test('the weights of a day leave out a change that FTSE defers', () => {
    const runContext = runContextOf(ftse({ events: [shareChange('2025-07-10', 1e8)] }), FTSE);
    expect(weightsOn(runContext, ALL_SHARE, '2025-08-05').members[0]).toMatchObject({ ticker: S(1), shares: 5e9 });
  });
});

describe('an acquirer that enters late', () => {
  test('stays out if the committee has excluded it, and a reserve has the place', () => {
    const market = hnx([merger('2025-04-24', 5, 36)]);
    const members = (parts) => tickersIn(indexUnder(under(market, parts, HNX), '2025-04', 'HNX30'));
    expect(members({})).toContain(S(36));
    expect(members(exclude(36))).toEqual([...range(1, 4), ...range(6, 31)]);
  });

  test('displaces the smallest of HNX 30 to the head of the provisional list, if the review had dropped its target', () => {
    const review = reviewOf(hnx([merger('2025-04-24', 5, 36)], { 5: { thin: 12 } }), '2025-04', HNX);
    expect(review.tickers('HNX30')).toEqual([...range(1, 4), ...range(6, 30), S(36)]);
    expect(review.index('HNX30').reserve.slice(0, 2)).toEqual([S(31), S(32)]);
  });

  test('displaces the lowest rank of a VNX index, which keeps its size', () => {
    const market = vnxMarket(
      {},
      { ...inForce('2025-07-07', [...range(1, 9), S(20)]), events: [merger('2025-09-18', 20, 30)] },
    );
    expect(reviewOf(market, '2025-09', VNX).tickers('VNXWM10')).toEqual([...range(1, 9), S(30)]);
  });
});

test('a stock that the committee took out while suspended only returns once it trades again', () => {
  const members = (to) => {
    const statuses = [{ ticker: S(5), status: 'suspended', from: '2025-08-11', to }];
    const runContext = under(
      vnxMarket({}, { ...inForce('2025-07-07'), statuses }),
      exclude(5, { date: '2025-08-18' }),
      VNX,
    );
    return tickersIn(indexUnder(runContext, '2025-09', 'VNXWM10'));
  };
  expect(members(undefined)).not.toContain(S(5));
  expect(members('2025-09-19')).toContain(S(5));
});

test('a float that falls through the line after the data date, and an entrant under control, are warned of', () => {
  const market = hnxMarket({}, { count: 60, baskets: basketRows('HNX30', '2025-03-03', [...range(1, 29), S(40)]) });
  const later = market.withTables({
    securities: [...market.tables.securities, { ticker: S(5), date: '2025-04-08', free_float: 0.04 }],
    statuses: [{ ticker: S(30), status: 'controlled', from: '2025-04-08' }],
  });
  expect(reviewOf(later, '2025-04', HNX).said).toMatch(/S005.*fallen to 4\.00%[^]*S030 enters .* under control/);
  expect(reviewOf(market, '2025-04', HNX).said).not.toMatch(/fallen|enters/);
});
