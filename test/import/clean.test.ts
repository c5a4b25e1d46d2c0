import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { templateWorkbook } from '../../src/reports/workbooks/data-downloads';
import { TABLE_NAMES } from '../../src/market/schema/tables';
import { refusalOf, reviewOf, soundStocks } from '../markets';
import { load, sheetsOf } from './files';

describe('clean tables', () => {
  test('are recognised by their columns, and files of one kind add up', async () => {
    const { market, csv } = await load({
      'a.csv': 'date,ticker,close\n2025-03-03,AAA,21000\n',
      'b.csv': 'ticker,date,close,volume\nAAA,2025-03-04,21100,500\n',
      'c.csv': 'ticker,free_float,group\nAAA,55%,none\n',
    });
    expect(csv('prices').split('\n').slice(1, 3)).toEqual(['2025-03-03,AAA,21000,,,,', '2025-03-04,AAA,21100,500,,,']);
    expect(market.tables.securities).toMatchObject([{ ticker: 'AAA', free_float: 0.55, group: null }]);
  });

  test('come from one workbook, with real dates, beside a sheet of notes', async () => {
    const book = utils.book_new();
    utils.book_append_sheet(book, utils.aoa_to_sheet([['Prepared for the committee']]), 'Notes');
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet([
        ['date', 'ticker', 'close'],
        [{ t: 'n', v: 45_750, z: 'dd/mm/yyyy' }, 'AAA', 61_500],
      ]),
      'Sheet2',
    );
    const { market, said } = await load({ 'extract.xlsx': write(book, { type: 'buffer' }) });
    expect(market.security('AAA').closeOn('2025-04-03')).toBe(61_500);
    expect(market.calendar.days).toEqual(['2025-04-03']);
    expect(said).toContain('[Notes]');
  });

  test('keep Vietnamese letters whole across the borders of chunks', async () => {
    const name = 'Công ty Cổ phần Hóa chất Đức ệệệệệệệệệệệệệệệệệệệệệệệệệ';
    const { market } = await load({
      's.csv': `ticker,name\r\n${Array.from({ length: 30_000 }, (_, at) => `T${at},"${name}"\r\n`).join('')}`,
    });
    expect(market.tables.securities).toHaveLength(30_000);
    expect(new Set(market.tables.securities.map((row) => row.name))).toEqual(new Set([name]));
  });

  test('text that looks like a formula stays text on the way out, and comes back the same', async () => {
    const { csv } = await load({ 's.csv': 'ticker,name,net_profit\nAAA,=1+1,-5\n' });
    const written = csv('securities');
    expect(written).toMatch(/"'=1\+1".*,-5,/);
    expect((await load({ 's.csv': written })).market.tables.securities[0].name).toBe('=1+1');
  });

  test('the blank template is read back as every table', async () => {
    const sheets = await sheetsOf({ 'template.xlsx': await templateWorkbook() });
    expect(sheets.filter(({ leftOut }) => !leftOut).map(({ table }) => table)).toEqual(TABLE_NAMES);
  });

  test.each([
    ['with', { date: '2025-07-15' }],
    ['without', {}],
  ])('a review runs from one sheet of statistics and closes, %s a date', async (_, dated) => {
    const rows = soundStocks(40).map((stock) => ({ ...stock, close: 10_000, ...dated }));
    const { market } = await load({ 'one.csv': [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n') });
    expect(reviewOf(market).tickers('VN30')).toHaveLength(30);
  });
});

describe('bad input is named by file, row, column and cause', () => {
  test.each([
    [
      'date,ticker,close\n2025-03-03,AAA,21000\n\n2025-03-04,AAA,abc\n',
      /x\.csv, row 4, column close: “abc” is not a number/,
    ],
    ['date,ticker,close\n2025-02-30,AAA,21000\n', /row 2, column date: “2025-02-30” is not a date/],
    ['date,ticker,close\n2025-03-03,AAA,-21000\n', /row 2, column close.*negative/],
    ['date,ticker,close\n2025-03-03,,21000\n', /row 2, column ticker.*blank/],
    ['date,ticker,close\n2025-03-03,AAA,21,000\n', /row 2: 4 cells under 3 headers/],
    ['date,ticker,close\n2025-03-03,"AAA,21000\n', /row 2: a quotation mark/],
    [
      'date,ticker,close\n2025-03-03,AAA,21000\n2025-03-03,AAA,24500\n',
      /row 3, column close: AAA 2025-03-03.*24500.*21000.*row 2/,
    ],
    ['ticker,free_float\nAAA,0.5\nAAA,0.6\n', /row 3, column free_float.*row 2/],
    ['ticker,free_float\nAAA,120%\n', /row 2, column free_float.*ratio/],
    ['date,ticker,type,held\n2025-03-03,AAA,split,1\n', /row 2, column received.*split needs it/],
    ['ticker,status,from\nAAA,sleepy,2025-03-03\n', /row 2, column status.*warning, disclosure_violation/],
    ['ticker,status,from,to\nAAA,warning,2025-03-03,2025-03-01\n', /row 2, column to.*before/],
    ['date,ticker,volume,value\n2025-03-03,AAA,100,2100000\n', /no file has the column close/],
    ['apples,pears\n1,2\n', /apples, pears.*none of the tables/],
    ['', /x\.csv is empty/],
  ])('%j', async (text, expected) => expect(await refusalOf(() => load({ 'x.csv': text }))).toMatch(expected));
});

test('a repeated row counts once, and says so', async () => {
  const dividend = '2025-03-03,AAA,cash_dividend,500\n';
  const { market, said } = await load({ 'e.csv': `date,ticker,type,amount\n${dividend}${dividend}` });
  expect(market.tables.events).toHaveLength(1);
  expect(said).toMatch(/1 repeated row.*row 3/);
});
