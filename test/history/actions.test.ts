import { describe, expect, test } from 'vitest';
import { historyOf } from '../../src/analysis/performance/history';
import { say } from '../../src/text/say';
import { flatPrices, marketOf, refusalOf, replayOf, runContextOf } from '../markets';
import { afterEvents, DAYS, twoStocks } from './two-stocks';

describe('HOSE 9: a corporate action on a stock of 1,000 shares at 100', () => {
  test.each([
    ['split', [{ type: 'split', held: 1, received: 2 }], 50, 2000, 200],
    ['reverse split', [{ type: 'split', held: 5, received: 1 }], 500, 200, 200],
    ['stock dividend', [{ type: 'stock_dividend', held: 4, received: 1 }], 80, 1250, 200],
    ['treasury dividend', [{ type: 'treasury_dividend', held: 4, received: 1 }], 80, 1000, 180],
    [
      'dividend in another company',
      [{ type: 'other_company_dividend', held: 10, received: 1, price: 50 }],
      95,
      1000,
      195,
    ],
    ['spin-off', [{ type: 'spin_off', held: 2, received: 1, price: 40 }], 80, 1000, 180],
    ['rights', [{ type: 'rights', held: 4, received: 1, price: 50 }], 90, 1250, 212.5],
    ['rights that miss a dividend', [{ type: 'rights', held: 4, received: 1, price: 50, amount: 10 }], 92, 1250, 215],
    ['rights just under the close', [{ type: 'rights', held: 1, received: 1, price: 99 }], 99.5, 2000, 299],
    ['rights at the close', [{ type: 'rights', held: 1, received: 1, price: 100 }], 100, 1000, 200],
    ['capital return', [{ type: 'capital_return', amount: 20, tax: 0.05, held: 10, received: 9 }], 90, 900, 181],
    ['repurchase', [{ type: 'repurchase', shares: 200, price: 120 }], 95, 800, 176],
    ['placement', [{ type: 'share_change', shares: 10 }], 100, 1010, 201],
    ['capital cut', [{ type: 'share_change', shares: -100 }], 100, 900, 190],
    ['dividend of exactly 10%', [{ type: 'cash_dividend', amount: 10, tax: 0.05 }], 90, 1000, 190],
    [
      'two dividends that make 10%',
      [
        { type: 'cash_dividend', amount: 6 },
        { type: 'special_dividend', amount: 4 },
      ],
      90,
      1000,
      190,
    ],
    ['dividend just under 10%, though called special', [{ type: 'special_dividend', amount: 9.99 }], 100, 1000, 200],
    [
      'bonus, rights and split on one day',
      [
        { type: 'split', held: 1, received: 2 },
        { type: 'stock_dividend', held: 5, received: 1 },
        { type: 'rights', held: 20, received: 1, price: 50 },
      ],
      41,
      2500,
      202.5,
    ],
  ])('%s', (_, events, price, shares, divisor) => {
    const result = afterEvents(events);
    expect([result.price, result.shares, result.divisor, result.level]).toEqual(
      [price, shares, divisor, 1000].map((value) => expect.closeTo(value, 9)),
    );
  });

  test('a split leaves the divisor exactly as it was', () =>
    expect(afterEvents([{ type: 'split', held: 3, received: 7 }]).divisor).toBe(200));
});

describe('HOSE 6: total return', () => {
  test('reinvests a gross regular dividend, on the shares held before the ex-date', () => {
    const events = [
      { type: 'cash_dividend', amount: 4, tax: 0.05 },
      { type: 'stock_dividend', held: 1, received: 1 },
    ];
    const { level, totalReturn } = afterEvents(events, { close: 48 });
    expect([level, totalReturn]).toEqual([980, 1000].map((value) => expect.closeTo(value, 9)));
  });

  test('gains nothing from a special dividend, which the divisor has absorbed', () => {
    expect(afterEvents([{ type: 'cash_dividend', amount: 20 }], { close: 80 }).totalReturn).toBeCloseTo(1000, 9);
  });
});

describe('a history', () => {
  const period = { from: DAYS[0], to: DAYS[2], baskets: 'published' };
  const history = (tables, request = {}, currency) => {
    const market = twoStocks(tables);
    const found = historyOf(runContextOf(market), replayOf(market, { ...period, ...request }), 'VN30', currency);
    return { ...found, said: found.warnings.map(say).join('\n') };
  };

  test('names, with its row, an event that it cannot apply', () => {
    const events = [
      { date: DAYS[1], ticker: 'ZZZ', type: 'cash_dividend', amount: 1 },
      { date: DAYS[1], ticker: 'AAA', type: 'special_dividend', amount: 100 },
    ];
    const { said, price } = history({ events });
    expect(said).toMatch(/events\.csv, row 2.*ZZZ is in neither/);
    expect(said).toMatch(/events\.csv, row 3.*AAA.*zero or below/);
    expect(price[2]).toBe(1000);
  });

  test('warns by date of members without a price', () => {
    const prices = [
      ...flatPrices(['AAA'], [DAYS[0]], 100),
      ...flatPrices(['BBB'], DAYS.slice(0, 2), 100),
      ...flatPrices(['CCC'], DAYS),
    ];
    const { said } = history({ prices });
    expect(said).toContain(`${DAYS[2]}: 2 of the 2 members`);
    expect(said).toMatch(new RegExp(`No price for AAA.*${DAYS[1]}`));
  });

  test('follows a stock through a change of ticker', () => {
    const prices = [
      ...flatPrices(['AAA'], [DAYS[0]], 100),
      ...flatPrices(['NEW'], DAYS.slice(1), 110),
      ...flatPrices(['BBB'], DAYS, 100),
    ];
    const { members, price } = history({
      prices,
      events: [{ date: DAYS[1], ticker: 'AAA', type: 'rename', other: 'NEW' }],
    });
    expect([members, price[2]]).toEqual([['BBB', 'NEW'], 1050]);
  });

  test('takes a delisted stock out at its last close, or at the price given', () => {
    const delisting = { date: DAYS[1], ticker: 'AAA', type: 'delisting' };
    expect(history({ events: [delisting] })).toMatchObject({ members: ['BBB'], price: { 2: 1000 } });
    expect(history({ events: [{ ...delisting, price: 40 }] }).price[2]).toBeCloseTo(700, 9);
  });

  test('starts at the chosen level, else the published one, else the base value', () => {
    const levels = [{ date: DAYS[0], index: 'VN30', level: 1300, total_return: 1900 }];
    expect(history({ levels }).price[0]).toBe(1000);
    expect(history({ levels }, { base: undefined })).toMatchObject({ price: { 0: 1300 }, totalReturn: { 0: 1900 } });
    expect(history({}, { base: undefined }).price[0]).toBe(313.34);
  });

  test('can be put on the rulebook’s own base where it passes the base date', () => {
    const days = ['2015-07-23', '2015-07-24'];
    const market = marketOf({
      prices: days.map((date, at) => ({ date, ticker: 'AAA', close: 100 + 25 * at })),
      baskets: [{ index: 'VN30', date: days[0], ticker: 'AAA', shares: 1, free_float: 1, capping_factor: 1 }],
    });
    const { toRulebookBase } = historyOf(
      runContextOf(market),
      replayOf(market, { from: days[0], to: days[1], baskets: 'published' }),
      'VN30',
    );
    expect(toRulebookBase).toEqual({ price: undefined, totalReturn: expect.closeTo(657.97 / 1250, 12) });
  });

  test('converts by the first day’s rate over the day’s, and names a rate that it carries or lacks', async () => {
    const fx = [
      { date: DAYS[0], currency: 'USD', rate: 24_000 },
      { date: DAYS[2], currency: 'USD', rate: 25_000 },
    ];
    const { price, said } = history({ fx }, {}, 'USD');
    expect([...price]).toEqual([1000, 1000, 960]);
    expect(said).toMatch(new RegExp(`no USD rate.*${DAYS[1]}`));
    expect(await refusalOf(() => history({ fx: fx.slice(1) }, {}, 'USD'))).toContain(
      `no USD rate on or before ${DAYS[0]}`,
    );
  });

  test('changes to a published basket at the closes before its first day', () => {
    const holding = { index: 'VN30', shares: 1000, free_float: 1, capping_factor: 1 };
    const baskets = [
      { ...holding, date: DAYS[0], ticker: 'AAA' },
      { ...holding, date: DAYS[2], ticker: 'BBB' },
    ];
    const prices = DAYS.flatMap((date, at) => [
      { date, ticker: 'AAA', close: [100, 110, 1][at] },
      { date, ticker: 'BBB', close: [1, 50, 60][at] },
    ]);
    expect([...history({ baskets, prices }).price]).toEqual(
      [1000, 1100, 1320].map((level) => expect.closeTo(level, 9)),
    );
  });
});
