import { describe, expect, test } from 'vitest';
import { basketRows, range, reviewOf, S } from '../markets';
import { inForce, VNX, vnxMarket } from './market';

const review = (tables, changes, month = '2025-09') => reviewOf(vnxMarket(changes, tables), month, VNX);

describe('6.1: a vacancy between the data date and the effective date', () => {
  const delisted = (date) => review({ ...inForce('2025-07-07'), events: [{ date, ticker: S(1), type: 'delisting' }] });

  test('is filled if it opens by the announcement', () => {
    const { tickers } = delisted('2025-09-12');
    expect([tickers('VNXWM10'), tickers('VNXWM25')]).toEqual([range(2, 11), range(2, 26)]);
  });

  test('stays open after it, with a warning', () => {
    const { tickers, said } = delisted('2025-09-15');
    expect([tickers('VNXWM10'), tickers('VNXWM')]).toEqual([range(2, 10), range(2, 40)]);
    expect(said).toMatch(/VNXWM10 has only 9 of its 10/);
  });

  test('opens too when a woman stops leading a chosen company', () => {
    const top10 = (date) => review({ securities: [{ ticker: S(1), date, woman_ceo: 'no' }] }).tickers('VNXWM10');
    expect(['2025-09-12', '2025-09-22', '2025-09-23'].map(top10)).toEqual([range(2, 11), range(2, 10), range(1, 10)]);
  });

  test('goes to an acquirer that has entered, whatever its rank', () => {
    const events = [{ date: '2025-09-16', ticker: S(1), type: 'merger', other: S(30) }];
    expect(review({ ...inForce('2025-07-07'), events }).tickers('VNXWM10')).toEqual([...range(2, 10), S(30)]);
  });

  test('does not go to an acquirer outside the benchmark, which replaces nobody', () => {
    const events = [{ date: '2025-10-13', ticker: S(1), type: 'merger', other: S(40) }];
    const { tickers } = review({ ...inForce('2025-09-22'), events }, {}, '2025-12');
    expect([tickers('VNXWM10'), tickers('VNXWM')]).toEqual([range(2, 10), range(2, 39)]);
  });

  test('is not filled at the December update', () => {
    const events = [{ date: '2025-10-13', ticker: S(1), type: 'delisting' }];
    expect(review({ ...inForce('2025-09-22'), events }, {}, '2025-12').tickers('VNXWM10')).toEqual(range(2, 10));
  });
});

describe('4.3: a review takes the floats of its data date', () => {
  const factor = (date, free_float) =>
    review({ ...inForce('2025-07-07'), securities: [{ ticker: S(1), date, free_float }] }).member('VNXWM10', S(1))
      .freeFloat;

  test('so a small change of the next trading day waits', () =>
    expect([factor('2025-08-29', 0.55), factor('2025-09-01', 0.55)]).toEqual([0.6, 0.5]));

  test('but does not undo a later change of more than 10 points', () => expect(factor('2025-09-01', 0.65)).toBe(0.7));
});

describe('4.2: an update', () => {
  test('renews the benchmark’s counts, at a full float', () => {
    const securities = [{ ticker: S(1), date: '2025-12-10', shares: 2.1e8 }];
    expect(review({ ...inForce('2025-09-22'), securities }, {}, '2025-12').member('VNXWM', S(1))).toMatchObject({
      shares: 2.1e8,
      freeFloat: 1,
    });
  });

  test('builds and caps an index that has no basket yet', () => {
    const result = review(
      { baskets: basketRows('VNXWM', '2025-09-22', range(1, 40)) },
      { 1: { shares: 8e8 } },
      '2025-12',
    );
    expect(result.tickers('VNXWM10')).toEqual(range(1, 10));
    expect(result.member('VNXWM10', S(1)).weight).toBeCloseTo(0.15, 11);
  });

  test('keeps a member whose float is only in the basket, and leaves out one that has none at all', () => {
    const baskets = inForce('2025-09-22').baskets.map((row) =>
      row.ticker === S(1) && row.index === 'VNXWM10' ? { ...row, free_float: 0.3 } : row,
    );
    const result = review({ baskets }, { 1: { free_float: undefined }, 2: { free_float: undefined } }, '2025-12');
    expect(result.member('VNXWM10', S(1)).freeFloat).toBe(0.3);
    expect(result.check('rounding', S(2), 'VNXWM10')).toMatchObject({ outcome: 'no_data', missing: 'free_float' });
  });
});

test('a move from HNX to HOSE interrupts neither the statistics nor the membership', () => {
  const result = review({
    ...inForce('2025-07-07'),
    securities: [{ ticker: S(2), date: '2025-08-25', exchange: 'HOSE' }],
  });
  // Forty days of 1% each.
  expect(result.check('velocity', S(2)).value).toBe(0.4);
  expect(result.index('VNXWM10')).toMatchObject({ added: [], removed: [] });
});

test('a company that gains a woman CEO after the data date joins the coming benchmark, and no other basket', () => {
  const securities = [{ ticker: S(1), date: '2025-09-03', woman_ceo: 'yes' }];
  const { tickers } = review(
    { baskets: basketRows('VNXWM', '2025-07-07', range(2, 40)), securities },
    { 1: { woman_ceo: 'no' } },
  );
  expect([tickers('VNXWM'), tickers('VNXWM10')]).toEqual([range(1, 40), range(2, 11)]);
});
