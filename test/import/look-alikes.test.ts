import { describe, expect, test } from 'vitest';
import { refusalOf } from '../markets';
import { linesOf, load, workbookOf } from './files';

const DAY = '2025-03-13';
const NEXT = '2025-03-14';

describe('a wide sheet', () => {
  test('gives each series its own dates', async () =>
    expect(
      await linesOf(
        `AAA VN Equity,,,BBB VN Equity,\nDate,PX_LAST,,Date,PX_LAST\n${DAY},13000,,${NEXT},6200\n${NEXT},13100,,,`,
      ),
    ).toEqual([`${DAY} AAA 13000`, `${NEXT} AAA 13100`, `${NEXT} BBB 6200`]));

  test.each([
    ['Aaa,Bbb,Bid', 9000, 3],
    ['AAA,BBB,AVG', 9000, 3],
    ['AAA,BBB,AVG', 8000, 2],
    ['AAA,BBB,SUM', 16_000, 2],
  ])('headed %s over %d has %d stocks', async (header, last, count) =>
    expect(await linesOf(`Date,${header}\n${DAY},10000,6000,${last}`)).toHaveLength(count),
  );

  test('may end in more statistics than it has days', async () =>
    expect(await linesOf(`Date,AAA,BBB\n${DAY},9000,6000\nAverage,9000,6000\nMax,9000,6000\nStdev,0,0`)).toEqual([
      `${DAY} AAA 9000`,
      `${DAY} BBB 6000`,
    ]));

  test('may have names and changes beside two dates', async () =>
    expect(await linesOf(`Mã,Tên,${DAY},${NEXT},Thay đổi\nAAA,Alpha,9000,9100,100`)).toEqual([
      `${DAY} AAA 9000`,
      `${NEXT} AAA 9100`,
    ]));

  test('of another figure gives no prices', async () => {
    const sheet = (day, figure) => [
      ['Date', 'AAA', 'BBB'],
      [day, figure, figure],
    ];
    const book = workbookOf({ Giá: sheet(DAY, 9000), PE: sheet(NEXT, 24.5), 'Giá trị vốn hóa': sheet(DAY, 190_000) });
    expect(await linesOf(book, 'prices', 'book.xlsx')).toEqual([`${DAY} AAA 9000`, `${DAY} BBB 9000`]);
  });

  test('of rates may have a cross rate', async () =>
    expect(await linesOf(`Date,USD/VND,EUR/USD\n${DAY},25500,1.08`, 'fx')).toEqual([`${DAY} USD 25500`]));
});

describe('the ticker above a table', () => {
  const stacked = (first, second) => `${first}\nNgày,Đóng cửa\n${DAY},9000\n\n${second}\nNgày,Đóng cửa\n${NEXT},6000`;

  test.each([
    ['Mã CK: AAA', 'Mã CK: BBB'],
    ['AAA', 'BBB'],
    ['Lịch sử giá AAA', 'Lịch sử giá BBB'],
  ])('changes from %s to %s', async (first, second) =>
    expect(await linesOf(stacked(first, second))).toEqual([`${DAY} AAA 9000`, `${NEXT} BBB 6000`]),
  );

  test('is not a month between the rows', async () =>
    expect(await linesOf(`Date,Close\n${DAY},9000\nMAR,\n${NEXT},9100`, 'prices', 'AAA.csv')).toEqual([
      `${DAY} AAA 9000`,
      `${NEXT} AAA 9100`,
    ]));

  test('is not the source', async () => {
    const table = `Nguồn: SSI\nNgày,Đóng cửa\n${DAY},9000`;
    expect(await linesOf(`Lịch sử giá AAA\n${table}`)).toEqual([`${DAY} AAA 9000`]);
    expect(await refusalOf(() => linesOf(table))).toMatch(/no ticker column/);
  });
});

describe('a column of prices', () => {
  test.each([
    ['Đóng cửa,KL (lô 100),GT (triệu đồng)', '130000,150,1950', '130000 15000 1950000000'],
    ['Close,Volume,Value (VND m)', '130000,15,1950', '130000 15 1950000000'],
    ['Close (USD),Close (VND)', '5.1,130000', '130000'],
    ['Close,Volume,Turnover', '130000,1000000,0.0034', '130000 1000000'],
  ])('under %s', async (header, row, expected) =>
    expect(await linesOf(`Date,${header}\n${DAY},${row}`, 'prices', 'AAA.csv')).toEqual([`${DAY} AAA ${expected}`]),
  );

  test('in dollars is not one in thousands of dong', async () =>
    expect(await refusalOf(() => linesOf(`Date,Close (USD)\n${DAY},5.1`, 'prices', 'AAA.csv'))).toMatch(
      /lacks the column/,
    ));

  test('may be nested under each ticker', async () =>
    expect(
      await linesOf(JSON.stringify([{ symbol: 'AAA', history: [{ date: DAY, close: 9000 }] }]), 'prices', 'all.json'),
    ).toEqual([`${DAY} AAA 9000`]));
});

test.each([
  ['Non-free float (%)', '15'],
  ['Ngày hủy niêm yết', DAY],
  ['Net profit (USD m)', '310'],
  ['Free float shares', '850000'],
])('%s is named, and not read as its look-alike', async (header, cell) => {
  const { lines, said } = await load({ 'x.csv': `Ticker,Shares out. ('000),${header}\nAAA,1400,${cell}` });
  expect([lines('securities'), said]).toEqual([['AAA 1400000'], expect.stringContaining(`not understood (${header})`)]);
});

test('a float that is not rounded is still a float', async () =>
  expect(await linesOf('Mã,Free float chưa làm tròn\nAAA,0.853', 'securities')).toEqual(['AAA 0.853']));

describe('a row', () => {
  test.each([
    [3_000_000, 2],
    [4_000_000, 3],
  ])('SUM with %d shares leaves %d stocks', async (shares, count) =>
    expect(await linesOf(`Mã,SLCP\nAAA,1000000\nBBB,2000000\nSUM,${shares}`, 'securities')).toHaveLength(count),
  );

  test('of other holders, or of all, is no holder', async () => {
    const rows = ['Tổng công ty Alpha,40', 'Cổ đông khác,60', 'Tổng cộng,100'].map((row) => `AAA,${row}`);
    expect(await linesOf(['Mã,Cổ đông,Tỷ lệ (%)', ...rows].join('\n'), 'holdings')).toEqual([
      'AAA Tổng công ty Alpha company 0.4',
    ]);
  });

  test('of a rate for 100 yen is one for a yen', async () =>
    expect(await linesOf(`Date,Currency,Unit,Rate\n${DAY},JPY,100,17200`, 'fx')).toEqual([`${DAY} JPY 172`]));

  test('of a stock that leaves is not in the basket', async () => {
    const choices = { sheets: { 'data.csv': { index: 'VN30', date: DAY } } };
    const list = 'Mã CK,Thay đổi\nAAA,Thêm mới\nBBB,Loại';
    const basket = `Chỉ số,Ngày hiệu lực,Mã CK,Action\nVN30,${DAY},AAA,In\nVN30,${DAY},BBB,Out`;
    expect(await linesOf(list, 'baskets', 'data.csv', choices)).toEqual([`VN30 ${DAY} AAA`]);
    expect(await linesOf(basket, 'baskets')).toEqual([`VN30 ${DAY} AAA`]);
  });
});
