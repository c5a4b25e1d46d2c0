import { describe, expect, test } from 'vitest';
import {
  basketRows,
  BN,
  flatPrices,
  hoseMarket,
  marketOf,
  range,
  refusalOf,
  reviewOf,
  S,
  soundStocks,
  weekdays,
} from '../markets';

const withVn30 = (tickers) => ({ baskets: basketRows('VN30', '2025-05-05', tickers) });

describe('4.3.1.e to g: VN30', () => {
  test('4.1: a first construction favours nobody', () => {
    const review = reviewOf(hoseMarket());
    expect(review.tickers('VN30')).toEqual(range(1, 30));
    expect(review.index('VN30').reserve).toEqual(range(31, 35));
  });

  test('a member at rank 40 keeps its place, and one at 41 does not', () => {
    const { added, removed, reserve } = reviewOf(hoseMarket({}, withVn30([...range(1, 28), S(40), S(41)]))).index(
      'VN30',
    );
    expect({ added, removed, reserve }).toEqual({ added: [S(29)], removed: [S(41)], reserve: range(30, 34) });
  });

  test('a newcomer at rank 20 is in, and one at 21 yields to members', () => {
    const review = reviewOf(hoseMarket({}, withVn30([...range(1, 19), ...range(22, 32)])));
    expect(review.index('VN30')).toMatchObject({ added: [S(20)], removed: [S(32)] });
    expect(review.check('buffer', S(21))).toMatchObject({ outcome: 'failed', value: 21, threshold: 20, margin: -1 });
  });

  test('a tie in market cap goes by matched value', () => {
    const tie = { avg_market_cap: 17_100 * BN, matched_value: 101 * BN };
    expect(reviewOf(hoseMarket({ 31: tie })).tickers('VN30')).toEqual([...range(1, 29), S(31)]);
  });
});

describe('4.3.2 to 4.3.5: the rest of the series', () => {
  test('the tiers share out VNAllshare', () => {
    const review = reviewOf(hoseMarket());
    expect(['VNMIDCAP', 'VN100', 'VNSMALLCAP', 'VNALLSHARE'].map(review.tickers)).toEqual([
      range(31, 100),
      range(1, 100),
      range(101, 130),
      range(1, 130),
    ]);
    expect(review.tickers('VNFIN')).toEqual(range(1, 130).filter((_, at) => at % 4 === 0));
    expect(review.index('VNMIDCAP').reserve).toEqual(range(101, 110));
  });

  test('VNMidcap keeps a member at its rank 80, not at 81, and always takes its rank 40', () => {
    const baskets = basketRows('VNMIDCAP', '2025-05-05', [...range(31, 69), ...range(72, 100), S(110), S(111)]);
    expect(reviewOf(hoseMarket({}, { baskets })).index('VNMIDCAP')).toMatchObject({
      added: [S(70)],
      removed: [S(111)],
    });
  });

  test('a tie for VNMidcap goes by trading value', () => {
    const tie = { avg_market_cap: 10_100 * BN, trading_value: 101 * BN };
    expect(reviewOf(hoseMarket({ 101: tie })).tickers('VNMIDCAP')).toEqual([...range(31, 99), S(101)]);
  });

  test('a stock under warning may be in VNMidcap, but not on its reserve list', () => {
    const statuses = [S(5), S(101)].map((ticker) => ({ ticker, status: 'warning', from: '2025-06-02' }));
    const review = reviewOf(hoseMarket({}, { statuses }));
    expect(review.tickers('VNMIDCAP')).toContain(S(5));
    expect(review.index('VNMIDCAP').reserve).toEqual(range(102, 111));
  });

  test('7.5: VN30 has all three caps, the other broad indices one, and a sector index none', () => {
    const review = reviewOf(
      hoseMarket({ 1: { shares: 1e12 }, 2: { group: 'G', shares: 6e9 }, 3: { group: 'G', shares: 6e9 } }),
    );
    const weight = (code, ...ranks) => ranks.reduce((sum, rank) => sum + review.member(code, S(rank)).weight, 0);
    expect(weight('VN30', 2, 3)).toBeCloseTo(0.15, 3);
    expect(weight('VN100', 1)).toBeCloseTo(0.1, 3);
    expect(review.member('VN100', S(2)).cappingFactor).toBe(1);
    expect(review.member('VNFIN', S(1)).cappingFactor).toBe(1);
  });

  test('7.9: factors have four decimals, and weights come from the rounded factors', () => {
    const equal = Object.fromEntries(range(1, 30).map((_, at) => [at + 1, { shares: at === 0 ? 7e9 : 1e9 }]));
    const { cappingFactor, weight } = reviewOf(hoseMarket(equal, {}, 30)).member('VN30', S(1));
    expect(cappingFactor).toBe(0.4603); // 0.1 × 29 ÷ (0.9 × 7)
    expect(weight).toBeCloseTo(3.2221 / 32.2221, 12);
  });
});

describe('4.4: between the data date and the effective date', () => {
  const barred = (from) => ({ statuses: [{ ticker: S(3), status: 'controlled', from }] });

  test('a barred member gives its place to the first reserve, which leaves one in VNMidcap', () => {
    const review = reviewOf(hoseMarket({}, barred('2025-08-04')));
    expect(review.tickers('VN30')).toEqual([S(1), S(2), ...range(4, 31)]);
    expect(review.tickers('VNMIDCAP')).toEqual(range(32, 101));
    expect(review.tickers('VNSMALLCAP')).toEqual(range(102, 130));
    expect(review.tickers('VNALLSHARE')).not.toContain(S(3));
    expect(review.index('VN30')).toMatchObject({ reserve: range(32, 35), weighedOn: '2025-08-01' });
  });

  test('a status that starts after the effective date changes nothing', () => {
    expect(reviewOf(hoseMarket({}, barred('2025-08-05'))).tickers('VN30')).toEqual(range(1, 30));
  });

  test('new counts are carried through the events before the effective date', () => {
    const split = (date) => ({ events: [{ date, ticker: S(1), type: 'split', held: 1, received: 2 }] });
    expect(reviewOf(hoseMarket({}, split('2025-08-01'))).member('VN30', S(1))).toMatchObject({
      shares: 2e9,
      openingShares: 4e9,
    });
    expect(reviewOf(hoseMarket({}, split('2025-08-04'))).member('VN30', S(1)).openingShares).toBe(2e9);
  });
});

describe('the April and October updates', () => {
  const baskets = [
    ...basketRows('VN30', '2025-08-04', [...range(1, 29), S(60)], [S(30), S(31)]),
    ...basketRows('VNMIDCAP', '2025-08-04', [...range(30, 59), ...range(61, 100)], [S(101)]),
    ...basketRows('VNSMALLCAP', '2025-08-04', range(101, 130)),
  ];
  const update = (changes) => reviewOf(hoseMarket(changes, { baskets }), '2025-10');

  test('keep the members, whatever their rank or trading, and renew their floats', () => {
    const review = update({ 2: { matched_value: 1, free_float: 0.31 } });
    expect(review.index('VN30')).toMatchObject({ added: [], removed: [] });
    expect(review.member('VN30', S(2)).freeFloat).toBe(0.35);
  });

  test('8.1: remove a member under 10% and under 2,000 bn, and replace it', () => {
    expect(update({ 2: { free_float: 0.08, avg_market_cap: 25_000 * BN } }).index('VN30').removed).toEqual([]);
    const review = update({ 2: { free_float: 0.08, avg_market_cap: 24_999 * BN } });
    expect(review.index('VN30')).toMatchObject({ added: [S(30)], removed: [S(2)] });
    expect(review.index('VNMIDCAP')).toMatchObject({ added: [S(101)], removed: [S(30)] });
    expect(review.index('VNALLSHARE')).toMatchObject({ added: [], removed: [S(2)] });
  });
});

describe('the calendar', () => {
  test.each([
    ['2025-07', '2025-06-30', '2025-07-15', '2025-07-16', '2025-08-04'],
    ['2025-10', '2025-09-30', '2025-10-14', '2025-10-15', '2025-11-03'],
    ['2026-01', '2025-12-31', '2026-01-20', '2026-01-21', '2026-02-02'],
  ])(
    '%s has data on %s, capping on %s, is announced on %s and is in force on %s',
    (month, data, capping, announcement, effective) => {
      expect(reviewOf(hoseMarket(), month).dates).toEqual({ data, capping, announcement, effective });
    },
  );

  test('holidays move the data date back, and the announcement and effective date on', () => {
    const holidays = ['2025-12-31', '2026-01-21', '2026-02-02', '2026-02-03'].map((date) => ({ date }));
    expect(reviewOf(hoseMarket({}, { holidays }), '2026-01').dates).toEqual({
      data: '2025-12-30',
      capping: '2026-01-20',
      announcement: '2026-01-22',
      effective: '2026-02-04',
    });
  });

  test('the reviews table moves a date', () => {
    const review = reviewOf(
      hoseMarket({}, { reviews: [{ family: 'hose', review: '2025-07', effective_date: '2025-07-28' }] }),
    );
    expect([review.dates.effective, review.moved]).toEqual(['2025-07-28', ['effective']]);
  });

  test('a month without a review is refused, with those that have one', async () => {
    expect(await refusalOf(() => reviewOf(hoseMarket(), '2025-06'))).toContain('2025-01, 2025-04, 2025-07, 2025-10');
  });

  test('a review past the last price runs on what there is, as a preview', () => {
    const securities = soundStocks(40).map((stock) => ({ ...stock, avg_market_cap: undefined }));
    const review = reviewOf(
      marketOf({ securities, prices: flatPrices(range(1, 40), weekdays('2025-04-01', '2025-05-20')) }),
    );
    expect([review.previewOf, review.dates.data, review.tickers('VN30')]).toEqual([
      '2025-05-20',
      '2025-06-30',
      range(1, 30),
    ]);
    expect(reviewOf(hoseMarket()).previewOf).toBeUndefined();
  });
});

test('selection sees the facts of the data date, and weights those of the capping date', () => {
  const securities = [
    ...soundStocks(40),
    { ticker: S(1), date: '2025-07-01', net_profit: -1, free_float: 0.2 },
    { ticker: S(1), date: '2025-07-16', free_float: 0.9 },
  ];
  expect(reviewOf(hoseMarket({}, { securities }, 40)).member('VN30', S(1)).freeFloat).toBe(0.2);
});

describe('a family that the data give only in part', () => {
  test('VN30 is worked out from VN100 and VNMidcap', () => {
    const baskets = [
      ...basketRows('VN100', '2025-05-05', range(1, 100)),
      ...basketRows('VNMIDCAP', '2025-05-05', [S(30), ...range(32, 100)]),
    ];
    expect(reviewOf(hoseMarket({}, { baskets })).tickers('VN30')).toEqual([...range(1, 29), S(31)]);
  });

  test('an update applies 8.1 to a tier that is cut from VNAllshare', () => {
    const baskets = [
      ...basketRows('VN30', '2025-08-04', range(1, 30)),
      ...basketRows('VNALLSHARE', '2025-08-04', range(1, 130)),
    ];
    expect(
      reviewOf(hoseMarket({ 120: { free_float: 0.02 } }, { baskets }), '2025-10').index('VNALLSHARE').removed,
    ).toEqual([S(120)]);
  });

  test('an update keeps a float that only the basket gives, and a sector that changed since July', () => {
    const baskets = basketRows('VNALLSHARE', '2025-08-04', range(1, 130)).map((row) => ({ ...row, free_float: 0.45 }));
    const securities = [
      ...soundStocks(130, { 2: { free_float: undefined } }),
      { ticker: S(1), date: '2025-09-01', sector: 'Energy' },
    ];
    const { member, tickers } = reviewOf(hoseMarket({}, { baskets, securities }), '2025-10');
    expect([member('VNALLSHARE', S(2)).freeFloat, tickers('VNFIN')[0]]).toEqual([0.45, S(1)]);
  });

  test('a reserve list lapses with the next review', () => {
    const baskets = [
      ...basketRows('VN30', '2025-02-03', range(1, 30), [S(99)]),
      ...basketRows('VN30', '2025-08-04', range(1, 30)),
    ];
    expect(reviewOf(hoseMarket({}, { baskets }), '2025-10').index('VN30').reserve).toEqual([]);
  });
});

test('a split after the last price leaves a preview’s weights as they were', () => {
  const prices = flatPrices(range(1, 130), ['2025-07-10']);
  const weight = (events) => reviewOf(hoseMarket({}, { prices, events })).member('VN30', S(20)).weight;
  expect(weight([{ date: '2025-07-14', ticker: S(20), type: 'split', held: 1, received: 2 }])).toBeCloseTo(
    weight([]),
    12,
  );
});
