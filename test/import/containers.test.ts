import { CFB } from '@e965/xlsx';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { readFiles } from '../../src/import/load';
import { say } from '../../src/text/say';
import { refusalOf } from '../markets';
import { dateCell, linesOf, load, workbookOf } from './files';

const ROWS = [
  ['Mã', 'Ngày', 'Đóng cửa'],
  ['AAA', '03/04/2024', '61,5'],
  ['AAA', '15/04/2024', '60,25'],
];
const READ = ['2024-04-03 AAA 61500', '2024-04-15 AAA 60250'];
const text = (delimiter = ';', end = '\n') => ROWS.map((row) => row.join(delimiter)).join(end);
const utf16 = (string) => Buffer.from(string, 'utf16le');

describe('the same table is read from', () => {
  test.each([
    ['semicolons', text()],
    ['tabs, as pasted from a spreadsheet', `${text('\t', '\r\n')}\r\n`],
    ['bars and old Mac line ends', text('|', '\r')],
    ['spaces', text('   ')],
    ['quoted cells', ROWS.map((row) => row.map((cell) => `"${cell}"`)).join('\n')],
    ['a declared separator', `sep=;\n${text()}`],
    ['UTF-8 with a mark', `\uFEFF${text()}`],
    ['decomposed accents', text().normalize('NFD')],
    ['UTF-16', utf16(`\uFEFF${text()}`)],
    ['UTF-16 without a mark', utf16(text())],
    ['big-endian UTF-16', utf16(`\uFEFF${text()}`).swap16()],
    [
      'HTML saved as XLS',
      `<html><table>${ROWS.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</table></html>`,
    ],
    ...['xlsx', 'biff8', 'ods', 'xlml'].map((type) => [type, workbookOf({ Giá: ROWS }, type)]),
    [
      'a ZIP archive, with strays',
      zipSync({
        'a/prices.csv': strToU8(text()),
        'readme.txt': strToU8('Hello there'),
        '__MACOSX/._prices.csv': strToU8('\0'),
      }),
    ],
  ])('%s', async (_, content) => expect(await linesOf(content, 'prices', 'export.xls')).toEqual(READ));
});

test.each([
  ['windows-1258', 'AAA,H\xF3a ch\xE2\xECt \xD0\xFD\xECc', 'AAA Hóa chất Đức'],
  ['windows-1252', 'AAA,Soci\xE9t\xE9 S\xE3o B\xECnh', 'AAA Société São Bình'],
])('text in %s is decoded, and that is said', async (codePage, row, expected) => {
  const { lines, said } = await load({
    's.csv': Buffer.from(`ticker,name\n${'ZZZ,Plain\n'.repeat(20_000)}${row}\n`, 'latin1'),
  });
  expect([lines('securities').at(-1), said]).toEqual([expected, expect.stringContaining(codePage)]);
});

test('400 files, one for each ticker, add up, and their common remark is made once', async () => {
  const files = Array.from({ length: 400 }, (_, at) => [
    `data/A${at.toString(36).padStart(2, '0').toUpperCase()}.csv`,
    'time,close\n2025-03-03,14.9\n',
  ]);
  const { market, findings } = await load(Object.fromEntries(files));
  expect([market.securities.length, market.security('A0Z').closeOn('2025-03-03'), findings.length]).toEqual([
    400, 14_900, 1,
  ]);
});

test('a workbook’s dates are right in the 1904 system too', async () => {
  const book = workbookOf(
    {
      AAA: [
        ['date', 'close'],
        [dateCell(45_750 - 1462), 21_000],
      ],
    },
    'xlsx',
    (own) => (own.Workbook = { WBProps: { date1904: true } }),
  );
  expect(await linesOf(book)).toEqual(['2025-04-03 AAA 21000']);
});

test('rows beyond a sheet’s declared range are read', async () => {
  const parts = unzipSync(workbookOf({ Sheet1: ROWS }));
  const sheet = 'xl/worksheets/sheet1.xml';
  parts[sheet] = strToU8(Buffer.from(parts[sheet]).toString().replace('ref="A1:C3"', 'ref="A1:A1"'));
  expect(await linesOf(zipSync(parts))).toEqual(READ);
});

describe('a file that cannot be used says why', () => {
  const encrypted = CFB.utils.cfb_new();
  CFB.utils.cfb_add(encrypted, '/encryption', new Uint8Array(8));
  const locked = zipSync({ 'a.csv': strToU8(text()) });
  locked[6] |= 1;
  const bomb = Buffer.from(zipSync({ 'a.csv': randomBytes(1_100_000) }));
  bomb.writeUInt32LE(1_000_000_001, bomb.lastIndexOf('PK\x01\x02') + 24);

  test.each([
    ['an encrypted workbook', CFB.write(encrypted, { type: 'buffer' }), /password/],
    ['an encrypted archive', locked, /password/],
    ['half a workbook', workbookOf({ Sheet1: ROWS }).subarray(0, 3000), /cut off/],
    [
      'text that stops in mid-row',
      'date,ticker,close,volume\n2025-03-03,AAA,21000,500\n2025-03-04,AAA,21',
      /row 3.*cut off/,
    ],
    ['a PDF', '%PDF-1.7\n1 0 obj', /not a spreadsheet/],
    ['a picture', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13), /not a spreadsheet/],
    ['a document', zipSync({ 'word/document.xml': strToU8('<w/>') }), /not a spreadsheet/],
    ['an archive that unpacks to over 1 GB', bomb, /unpacks to 1,001 MB/],
  ])('%s', async (_, content, expected) => expect(await refusalOf(() => load({ 'x.zip': content }))).toMatch(expected));

  test.each([
    ['a.csv', 'date,ticker,close\n', 1_000_000_001, /limit for text is 1,000 MB/],
    ['a.xlsx', 'PK\x03\x04', 100_000_001, /limit for a workbook.* is 100 MB/],
    ['a.csv', `date,ticker,close\n${'2025-03-03,A,1\n'.repeat(9000)}`, 900_000_000, /limit of 20,000,000 rows/],
  ])('%s over a limit is refused from its first bytes', async (name, start, size, expected) => {
    const blob = Object.defineProperty(new Blob([start]), 'size', { value: size });
    const [{ failures }] = await readFiles([{ name, blob }]);
    expect(say(failures[0])).toMatch(expected);
  });
});
