import { describe, expect, test } from 'vitest';
import { weightsOn } from '../../src/analysis/review/weights';
import { basketRows, flatPrices, marketOf, range, reviewOf, runContextOf, runOf, S } from '../markets';
import { soundStocks, weekdays } from '../markets';

const HOSE = 'hose-4.0';
const SIZES = {
  'vn30.size': 4,
  'vn30.certainRank': 2,
  'vn30.bufferRank': 6,
  'midcap.size': 4,
  'midcap.certainRank': 2,
  'midcap.bufferRank': 6,
  'weighting.stockCap': 1,
  'vn30.sectorCap': 1,
};
const DAYS = weekdays('2025-01-02', '2025-08-08');
const DELISTED = [{ date: '2025-03-12', ticker: S(2), type: 'delisting' }];
const VN30 = basketRows('VN30', '2025-02-03', range(1, 4), range(5, 6));
const MIDCAP = basketRows('VNMIDCAP', '2025-02-03', range(5, 8), range(9, 10));
const MARCH = { from: '2025-02-28', to: '2025-03-31' };

const marketWith = ({ facts = [], prices = flatPrices(range(1, 12), DAYS), ...tables }) =>
  marketOf({ securities: [...soundStocks(12), ...facts], prices, ...tables });
const historyOf = (tables, period = MARCH, sizes = SIZES) => runOf(marketWith(tables), period, HOSE, sizes);
const weightsOf = (tables, index, day) => weightsOn(runContextOf(marketWith(tables), HOSE, SIZES), index, day);
const tickersOf = ({ members }) => members.map(({ ticker }) => ticker).sort();

describe('an index that is not stated', () => {
  test('has reserves in a stated lower tier', () => {
    const run = historyOf({ baskets: MIDCAP, events: DELISTED });
    expect(run.tickers('VN30')).toEqual([S(1), S(3), S(4), S(5)]);
    expect(run.tickers('VNMIDCAP')).toEqual(range(6, 9));
  });

  test('keeps its members at an update, and its buffer favours them at a review', () => {
    // S009 comes to rank third among the rest, inside the buffer, and pushes S008 to fifth.
    const facts = [{ ticker: S(9), date: '2025-03-10', avg_market_cap: 194.5e11 }];
    const run = historyOf({ baskets: VN30, facts }, { from: '2025-02-28', to: '2025-08-04' });
    expect(run.tickers('VNMIDCAP', '2025-05-30')).toEqual(range(5, 8));
    expect(run.tickers('VNMIDCAP')).toEqual(range(5, 8));
    expect(reviewOf(marketWith({ baskets: VN30, facts }), '2025-07', HOSE, SIZES).tickers('VNMIDCAP')).toContain(S(9));
  });
});

describe('baskets of different dates', () => {
  test('a first VN30 takes a stock from VNMidcap, whose reserve has the place', () => {
    const baskets = [...MIDCAP, ...basketRows('VN30', '2025-03-12', [S(1), S(3), S(4), S(5)])];
    expect(tickersOf(weightsOf({ baskets }, 'VNMIDCAP', '2025-03-31'))).toEqual(range(6, 9));
  });

  test('VN100 is made of its parts as they stand', () => {
    const baskets = [...VN30, ...basketRows('VNMIDCAP', '2025-05-05', range(6, 9))];
    expect(tickersOf(weightsOf({ baskets, events: DELISTED }, 'VN100', '2025-05-30'))).toEqual([S(1), ...range(3, 9)]);
  });

  test.each([
    ['2025-02-10', [S(1), S(3), S(4), S(7)]],
    ['2025-03-12', [S(1), S(3), S(4), S(7)]],
    ['2025-03-13', [S(1), S(3), S(4)]],
  ])('a reserve list of %s stands from that day', (date, members) => {
    const baskets = [...basketRows('VN30', '2025-02-03', range(1, 4)), ...basketRows('VN30', date, [], [S(7)])];
    expect(historyOf({ baskets, events: DELISTED }).tickers('VN30')).toEqual(members);
  });
});

describe.each(['rules', 'published'])('the blanks of a replacement, following the %s baskets', (source) => {
  // S001 doubles from 6 March, after the closes of 5 March that a change of 12 March is capped at (7.7).
  const prices = flatPrices(range(1, 12), DAYS).map((row) =>
    row.ticker === S(1) && row.date > '2025-03-05' ? { ...row, close: 20_000 } : row,
  );
  const factorWith = (members) => {
    const baskets = [...VN30, ...basketRows('VN30', '2025-03-12', members)];
    const period = { from: '2025-03-11', to: '2025-03-14', baskets: source };
    return historyOf({ baskets, prices }, period, { ...SIZES, 'weighting.stockCap': 0.3 }).member('VN30', S(1))
      .cappingFactor;
  };

  test('are capped as the replacement is', () => {
    expect(factorWith([S(1), S(3), S(4), S(5)])).toBe(1);
  });

  test('are capped at the close before where the basket is a new selection', () => {
    // 0.3 / 0.7 × (1,970 + 1,960 + 1,950) / (2 × 2,000)
    expect(factorWith([S(1), S(4), S(5), S(6)])).toBe(0.63);
  });
});

test.each([
  ['2025-06-30', false],
  ['2025-07-07', true],
])('the members of an only basket of %s are favoured in July', (date, isWarnedOf) => {
  const members = [S(1), S(2), S(5), S(6)];
  const review = reviewOf(marketWith({ baskets: basketRows('VN30', date, members) }), '2025-07', HOSE, SIZES);
  expect(review.tickers('VN30')).toEqual(members);
  expect(review.warnings.some(({ code }) => code === 'warning.takenForPrevious')).toBe(isWarnedOf);
});

test.each([
  [3, ['warning.shortStated']],
  [4, []],
  [5, ['warning.longStated']],
])('a stated basket of %i, where the size is 4', (count, codes) => {
  const { warnings } = weightsOf({ baskets: basketRows('VN30', '2025-04-01', range(1, count)) }, 'VN30', '2025-04-02');
  expect(warnings.map(({ code }) => code).filter((code) => code.endsWith('Stated'))).toEqual(codes);
});
