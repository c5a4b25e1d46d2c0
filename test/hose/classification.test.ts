import { describe, expect, test } from 'vitest';
import { basketRows, flatPrices, marketOf, range, reviewOf, runOf, S, soundStocks, weekdays } from '../markets';

const DAYS = weekdays('2025-01-02', '2025-08-08');
const SECTORS = ['Materials', 'Industrials', 'Utilities'];

/** 32 stocks of equal value. The first twelve are banks, which is exactly 40% of VN30. */
function marketWith(rows, { changes = {}, ...tables } = {}) {
  const equal = range(1, 32).map((_, at) => [
    at + 1,
    { shares: 1e9, sector: at < 12 ? 'Financials' : SECTORS[at % 3], ...changes[at + 1] },
  ]);
  return marketOf({
    securities: [...soundStocks(32, Object.fromEntries(equal)), ...rows],
    prices: flatPrices(range(1, 32), DAYS),
    baskets: basketRows('VN30', '2025-02-03', range(1, 30), range(31, 32)),
    ...tables,
  });
}

const factorAt = (month, market) => reviewOf(market, month).member('VN30', S(1)).cappingFactor;
const delisting = { events: [{ date: '2025-06-10', ticker: S(30), type: 'delisting' }] };
const factorAfterChange = (market) =>
  runOf(market, { from: '2025-06-02', to: '2025-06-13' }).member('VN30', S(1)).cappingFactor;

describe('7.2: related groups', () => {
  const grouped = (date, tables) =>
    marketWith(
      range(1, 6).map((ticker) => ({ ticker, date, group: 'G' })),
      tables,
    );
  /** Six of thirty are held to 15%: (0.15 ÷ 6) ÷ (0.85 ÷ 24). */
  const HELD = 0.7059;

  test.each([
    ['2025-04', '2025-03-31', HELD],
    ['2025-04', '2025-04-01', 1],
    ['2025-07', '2025-06-30', HELD],
    ['2025-07', '2025-07-01', 1],
  ])('at %s, one known from %s gives the factor %d', (month, date, factor) =>
    expect(factorAt(month, grouped(date))).toBe(factor),
  );

  test('follow a data date that has been moved', () => {
    const reviews = [{ family: 'hose', review: '2025-04', data_date: '2025-04-01' }];
    expect(factorAt('2025-04', grouped('2025-04-01', { reviews }))).toBe(HELD);
  });

  test('are those of the last update when a change between reviews is capped', () =>
    expect(['2025-03-31', '2025-04-01'].map((date) => factorAfterChange(grouped(date, delisting)))).toEqual([HELD, 1]));

  test('are those of its own day at a first construction', () => {
    const { member } = runOf(grouped('2025-06-02', { baskets: [] }), { from: '2025-06-02', to: '2025-06-04' });
    expect(member('VN30', S(1)).cappingFactor).toBe(HELD);
  });
});

describe('10.3: sectors', () => {
  const newBank = (date, tables, rank = 13) => marketWith([{ ticker: S(rank), date, sector: 'Financials' }], tables);
  /** Thirteen of thirty are held to 40%: (0.4 ÷ 13) ÷ (0.6 ÷ 17). */
  const HELD = 0.8718;

  test.each([
    ['2025-04', '2024-12-31', HELD],
    ['2025-04', '2025-01-02', 1],
    ['2025-07', '2025-06-30', HELD],
    ['2025-07', '2025-07-01', 1],
  ])('at %s, a bank from %s gives the factor %d', (month, date, factor) =>
    expect(factorAt(month, newBank(date))).toBe(factor),
  );

  test('a stock that had none takes its first, and not a later one', () => {
    const rows = [
      { ticker: S(13), date: '2025-02-10', sector: 'Financials' },
      { ticker: S(13), date: '2025-03-10', sector: 'Energy' },
    ];
    expect(factorAt('2025-04', marketWith(rows, { changes: { 13: { sector: undefined } } }))).toBe(HELD);
  });

  test('are those of the last review when a change between reviews is capped', () =>
    expect(['2024-12-31', '2025-01-02'].map((date) => factorAfterChange(newBank(date, delisting)))).toEqual([HELD, 1]));

  test.each([
    ['a reserve that enters', 31],
    ['a member of a stated VNAllshare', 13],
  ])('%s is in the sector index of the last review', (_, rank) => {
    const baskets = [
      ...basketRows('VN30', '2025-05-05', range(1, 30), range(31, 32)),
      ...basketRows('VNALLSHARE', '2025-05-05', range(1, 30)),
    ];
    const isBank = (date) =>
      runOf(newBank(date, { ...delisting, baskets }, rank), { from: '2025-06-02', to: '2025-06-13' })
        .tickers('VNFIN')
        .includes(S(rank));
    expect(['2024-12-31', '2025-01-02'].map(isBank)).toEqual([true, false]);
  });
});
