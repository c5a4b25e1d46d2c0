import { describe, expect, test } from 'vitest';
import { isOnPriceStep } from '../../src/market/statistics/price-moves';
import { refusalOf } from '../markets';
import { linesOf, load } from './files';

const DAYS = ['2025-03-13', '2025-03-14', '2025-03-17', '2025-03-18', '2025-03-19'];
/** AAA's file, from its columns. */
const fileOf = (columns) =>
  [
    ['date', ...Object.keys(columns)],
    ...Object.values(columns)[0].map((_, at) => [DAYS[at], ...Object.values(columns).map((cells) => cells[at])]),
  ].join('\n');
const firstOf = async (columns, choices) => (await linesOf(fileOf(columns), 'prices', 'AAA.csv', choices))[0].slice(15);
const close = [20_000, 20_500, 19_800];

describe('price steps', () => {
  test.each([
    [9990, true],
    [9995, false],
    [10_010, false],
    [10_050, true],
    [49_950, true],
    [50_050, false],
    [50_100, true],
  ])('%d is on one: %s', (price, expected) => expect(isOnPriceStep(price)).toBe(expected));

  test('closes look adjusted once more than a fifth are off them', async () => {
    const said = async (...cells) => (await load({ 'AAA.csv': fileOf({ close: cells }) })).said;
    expect(await said(41_370, 41_400, 41_400, 41_400, 41_400)).toBe('');
    expect(await said(41_370, 41_370, 41_400, 41_400, 41_400)).toMatch(/look adjusted/);
  });

  test('pick the traded close, under any name, if it moves with the other', async () => {
    const adjusted = close.map((price) => price * 0.8137);
    expect(await firstOf({ close: adjusted, Zeta: close })).toBe('20000');
    expect(await firstOf({ close: adjusted, Zeta: [20_000, 26_000, 15_000] })).toBe('16274');
  });
});

describe('volumes and values', () => {
  test('of two volumes, the one that is never more is the matched one', async () => {
    expect(await firstOf({ close, Volume: [1500, 900, 700], 'Volume board': [1000, 900, 600] })).toBe('20000 1000');
    expect(await firstOf({ close, Volume: [1500, 900, 700], 'Volume board': [1000, 901, 600] })).toBe('20000 1500');
  });

  test('a column under any name is the value if it is close × volume, to within 5%', async () => {
    const withGap = (gap) =>
      firstOf({ close, volume: [1000, 2000, 3000], Zeta: [20, 41, 59.4].map((value) => (value * gap).toFixed(2)) });
    expect([await withGap(1.04), await withGap(1.06)]).toEqual(['20000 1000 20800000', '20000 1000']);
  });

  test('a total loses its put-through trades, or is said to be a total', async () => {
    expect(await firstOf({ close, 'Tổng KL': [1000, 900, 700], 'KL thỏa thuận': [100, 0, 0] })).toBe('20000 900 100');
    expect((await load({ 'AAA.csv': fileOf({ close, 'Total volume': [1, 2, 3] }) })).said).toMatch(/is a total/);
  });

  test('two columns with the same claim are asked about, and the answer is taken', async () => {
    const columns = { Closing: close, 'Close price': [21_000, 21_500, 20_800] };
    expect(await refusalOf(() => firstOf(columns))).toMatch(/Closing, Close price could each be close/);
    expect(await firstOf(columns, { columns: { 'close price': 'close' } })).toBe('21000');
  });
});

describe('a word among tickers', () => {
  const tickers = async (content) =>
    (await load({ 'x.csv': content })).market.securities.map((security) => security.tickerOn(DAYS[0]));

  test.each([
    ['Date,KRA,BID,GIA,VAL', ['BID', 'GIA', 'KRA', 'VAL']],
    ['Date,kra,bid,low,cao', ['BID', 'CAO', 'KRA', 'LOW']],
    ['Date,VNM_close,BID_close,VNM_volume,BID_volume', ['BID', 'VNM']],
    ['Date,KRA,KRB,KRC,Avg', ['KRA', 'KRB', 'KRC']],
  ])('%s', async (header, expected) =>
    expect(await tickers(`${header}\n2025-03-13,21000,9000,8000,7000`)).toEqual(expected),
  );

  test('is no ticker over row numbers or volumes', async () => {
    const rows = ['1,2025-03-13,21000,9000,8000,100', '2,2025-03-14,21000,9000,8000,9000'];
    expect(await tickers(['STT,Date,KRA,KRB,KRC,VOL', ...rows].join('\n'))).toEqual(['KRA', 'KRB', 'KRC']);
  });

  test.each(['VNK.HM', 'VNK:VN', 'VN:VNK', 'VNK VN Equity'])('%s is a stock', async (code) =>
    expect(await tickers(`date,ticker,close\n2025-03-13,${code},21000`)).toEqual(['VNK']),
  );

  test('USD is a stock if it has a volume, and else a rate, which is said', async () => {
    const content = (volume) => `date,ticker,close,volume\n2025-03-13,AAA,21000,5\n2025-03-13,USD,15300,${volume}`;
    expect([await tickers(content(7)), (await load({ 'x.csv': content('') })).said]).toEqual([
      ['AAA', 'USD'],
      expect.stringMatching(/USD.*exchange rate/),
    ]);
  });

  test.each([
    ['TMP.csv', 'TMP'],
    ['HOSE_DLY_API, 1D.csv', 'API'],
  ])('the file %s is about %s', async (name, ticker) =>
    expect(await linesOf('time,close\n1741831200,21000', 'prices', name)).toEqual([`2025-03-13 ${ticker} 21000`]),
  );
});

describe('headers match by their words', () => {
  const facts = async (header, cells) =>
    (await load({ 'x.csv': `ticker;${header}\nAAA;${cells}` })).market.tables.securities[0];

  test.each([
    ['Outstanding, number of shares', '5000000', { shares: 5e6 }],
    ['Ratio free float (latest)', '0.55', { free_float: 0.55 }],
    ['"KQKD. Lợi nhuận sau thuế\nHợp nhất\nĐơn vị: tỷ VND"', '-3', { net_profit: -3e9 }],
    ['LNST 2024 (tỷ);LNST 2023 (tỷ)', '2;1', { net_profit: 2e9 }],
    ['Tỷ lệ free-float được làm tròn tính chỉ số (%)', '55', { free_float: 0.55 }],
  ])('%s', async (header, cells, expected) => expect(await facts(header, cells)).toMatchObject(expected));

  test.each([
    ['Tăng trưởng LNST', '12', 'net_profit'],
    ['Shares (%)', '12', 'shares'],
    ['Free float change', '0.05', 'free_float'],
    ['KL tự do chuyển nhượng', '5000000', 'free_float'],
  ])('but %s is another figure', async (header, cell, field) =>
    expect((await facts(`name;${header}`, `Thép A;${cell}`))[field]).toBeUndefined(),
  );

  test('a unit that was stored for a rounded float still applies', async () => {
    const corrections = { 'ma|freefloatlamtron': { madeFor: 'x.csv', units: { free_float: 0.01 } } };
    expect(await linesOf('Mã,Free-float làm tròn\nAAA,1', 'securities', 'x.csv', { corrections })).toEqual([
      'AAA 0.01',
    ]);
  });

  test('a list with both floats gives the exact one as the fact, and the rounded one to the basket', async () => {
    const choices = { sheets: { 'x.csv': { index: 'VN30', date: '2025-08-04' } } };
    const { lines } = await load({ 'x.csv': 'Mã,Free-float làm tròn (%),Free-float (%)\nAAA,55,51.2' }, choices);
    expect([lines('securities'), lines('baskets')]).toEqual([['AAA 0.512'], ['VN30 2025-08-04 AAA 0.55']]);
  });
});

describe('sectors', () => {
  const sectors = async (content) =>
    (await load({ 'x.csv': content })).market.tables.securities.map(({ sector }) => sector);

  test.each([
    ['Food & Drug Retailers', 'Consumer Staples'],
    ['General Retailers', 'Consumer Discretionary'],
    ['Construction & Materials', 'Industrials'],
    ['Tài nguyên Cơ bản', 'Materials'],
    ['Điện, nước & xăng dầu khí đốt', 'Utilities'],
    ['Thiết bị, Dịch vụ và Phân phối Dầu khí', 'Energy'],
    ['Truyền thông', 'Communication Services'],
  ])('%s is mapped to %s, and marked so', async (name, sector) => {
    const { market, said } = await load({ 'x.csv': `Mã;Ngành\nAAA;${name}` });
    expect([market.tables.securities[0].sector, said]).toEqual([
      sector,
      expect.stringContaining(`${name} → ${sector}`),
    ]);
  });

  test('GICS’s own names are not marked, and a mere mention maps nothing', async () => {
    expect((await load({ 'x.csv': 'Mã;Ngành\nAAA;Tài chính' })).said).toBe('');
    expect(await sectors('Mã;Ngành\nAAA;Năng lượng\nBBB;Bán buôn kim loại và khoáng sản (trừ dầu khí)')).toEqual([
      'Energy',
      undefined,
    ]);
  });

  test('the finer of ICB’s levels is taken, and is never read as a group of related companies', async () => {
    const { market } = await load({
      'x.csv': 'symbol,sector,group\nAAA,Tài chính,Bất động sản\nBBB,Ngân hàng,Ngân hàng\nCCC,Tài chính,Bảo hiểm',
    });
    expect(market.tables.securities.map(({ sector, group }) => [sector, group])).toEqual([
      ['Real Estate', undefined],
      ['Financials', undefined],
      ['Financials', undefined],
    ]);
  });
});

test('floats that may mix two units are named, once over a tenth are under 1%', async () => {
  const said = async (small) =>
    (
      await load({
        'x.csv': [
          'ticker,free_float',
          ...Array.from({ length: 10 }, (_, at) => `A${at}A,${at < small ? 0.55 : 55}`),
        ].join('\n'),
      })
    ).said;
  expect([await said(1), await said(2)]).toEqual([
    expect.not.stringContaining('mix'),
    expect.stringContaining('2 floats are read as under 1%'),
  ]);
});

test('facts beside prices are read, each change once', async () => {
  const { lines } = await load({
    'AAA.csv': fileOf({ close, sector: Array(3).fill('Energy'), 'Shares outstanding': [5e6, 5e6, 6e6] }),
  });
  expect([lines().length, lines('securities')]).toEqual([
    3,
    ['AAA Energy', 'AAA 2025-03-13 5000000', 'AAA 2025-03-17 6000000'],
  ]);
});

test('a total return is never a level', async () => {
  const { market } = await load({ 'x.csv': 'date,VN30,VN30 TRI,VN100 TRI\n2025-03-13,1400.5,2100.5,1900.5' });
  expect(market.tables.levels.map(({ index, level, total_return }) => [index, level, total_return])).toEqual([
    ['VN30', 1400.5, 2100.5],
    ['VN100', undefined, 1900.5],
  ]);
});

test('a bank’s table gives its transfer buying rate, with a remark', async () => {
  const { lines, said } = await load({
    'x.csv': 'Ngày,Mã NT,Mua tiền mặt,Mua chuyển khoản,Bán\n13/03/2025,USD,25100,25130,25490',
  });
  expect([lines('fx'), said]).toEqual([['2025-03-13 USD 25130'], expect.stringContaining('transfer buying rate')]);
});
