import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { calendarFile } from '../../src/reports/ics';
import { parseJsonFile } from '../../src/workspace/scenario';
import { refusalOf } from '../markets';
import { linesOf, load, workbookOf } from './files';

const TWO = ['2025-03-13 AAA 21000', '2025-03-14 AAA 21100'];
const CSV = 'date,ticker,close\n2025-03-13,AAA,21000\n2025-03-14,AAA,21100\n';

describe('JSON', () => {
  const records = [
    { time: '2025-03-13', close: 21_000 },
    { close: 21_100, time: '2025-03-14' },
  ];

  test.each([
    ['records', records],
    ['wrapped records', { total: 2, data: records }],
    ['lists', { t: [1_741_831_200, 1_741_917_600], c: [21, 21.1], s: 'ok' }],
    ['pandas’ columns', { close: { 1_741_824_000_000: 21_000, 1_741_910_400_000: 21_100 } }],
    ['pandas’ index', { '2025-03-13': { close: 21_000 }, '2025-03-14': { close: 21_100 } }],
    ['pandas’ split', { columns: ['close'], index: ['2025-03-13', '2025-03-14'], data: [[21_000], [21_100]] }],
    [
      'lines, with Python’s NaN',
      records.map((record) => JSON.stringify(record).replace('}', ',"volume":NaN}')).join('\n'),
    ],
  ])('as %s', async (_, value) =>
    expect(await linesOf(typeof value === 'string' ? value : JSON.stringify(value), 'prices', 'AAA.json')).toEqual(TWO),
  );

  test.each([[{ symbol: 'AAA', data: records }], [{ AAA: records }]])('gives its own ticker', async (value) =>
    expect(await linesOf(JSON.stringify(value), 'prices', 'BBB.json')).toEqual(TWO),
  );

  test('a scenario beside the data is not read as a table', async () => {
    const scenario = { format: 1, events: [{ date: '2025-03-13', ticker: 'AAA', type: 'delisting' }] };
    const { lines, said } = await load({
      'x.zip': zipSync({ 'p.csv': strToU8(CSV), 's.json': strToU8(JSON.stringify(scenario)) }),
    });
    expect([lines(), lines('events'), said]).toEqual([TWO, [], expect.stringMatching(/left out.*s\.json/)]);
  });

  test.each([
    ['{\n"a": 1,\n}', 3],
    ['{\n"a": 1\n"b": 2\n}', 3],
    ['{"a": [\n1,\n“b”]}', 3],
    ['{\n"a": "b\n"}', 2],
    ['{"a": {}}\n\n]', 3],
    ['{\r\n"a": [1, 2\r\n', 2],
  ])('%j is refused with its line', async (text, line) =>
    expect(await refusalOf(() => parseJsonFile(strToU8(text), 's.json'))).toContain(`s.json, line ${line}:`),
  );

  test('a scenario may be in UTF-16', () =>
    expect(parseJsonFile(Buffer.from('\uFEFF{"name":"Kịch bản"}', 'utf16le'), 's.json')).toEqual({ name: 'Kịch bản' }));
});

test('Parquet, with an unnamed index of dates, single precision and two row groups', async () =>
  expect(await linesOf(readFileSync('test/fixtures/prices.parquet'))).toEqual([
    '2025-03-13 AAA 8550 500',
    '2025-03-14 AAA 8600',
    '2025-03-17 AAA 8710 700',
  ]));

describe('a workbook', () => {
  const floats = (value) => [
    ['ticker', 'free_float'],
    ['AAA', value],
  ];
  const hiding = (sheets) => ({
    'x.xlsx': workbookOf(sheets, 'xlsx', (book) => (book.Workbook = { Sheets: [{}, { Hidden: 1 }] })),
  });

  test('has a hidden sheet read only where no visible one gives its table, or the user asks', async () => {
    const files = hiding({ New: floats(0.55), Old: floats(0.2) });
    const { lines, said } = await load(files);
    expect([lines('securities'), said]).toEqual([['AAA 0.55'], expect.stringContaining('hidden')]);
    expect((await load(files, { sheets: { 'x.xlsx [Old]': { leaveOut: false } } })).lines('securities')).toEqual([
      'AAA 0.2',
    ]);
    expect((await load(hiding({ Cover: [['Hello']], Old: floats(0.2) }))).lines('securities')).toEqual(['AAA 0.2']);
  });

  test('names a formula that has no saved value, and reads one that has', async () => {
    const book = (saved) => {
      const parts = unzipSync(workbookOf({ A: floats(0.2) }));
      const sheet = 'xl/worksheets/sheet1.xml';
      parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('<v>0.2</v>', `<f>1-0.45</f>${saved}`));
      return zipSync(parts);
    };
    for (const saved of ['', '<v></v>'])
      expect(await refusalOf(() => linesOf(book(saved)))).toMatch(
        /row 2, column free_float: the formula has no saved value/,
      );
    expect(await linesOf(book('<v>0.55</v>'), 'securities')).toEqual(['AAA 0.55']);
  });

  test('is checked against its checksums', async () => {
    const bytes = Buffer.from(workbookOf({ A: floats(0.55) }));
    bytes.write('0.95', bytes.indexOf('0.55'));
    expect(await refusalOf(() => linesOf(bytes))).toMatch(/checksum of xl\/worksheets/);
  });
});

describe('an archive', () => {
  const stored = (files) =>
    Buffer.from(zipSync(Object.fromEntries(files.map((name) => [name, strToU8(CSV)])), { level: 0 }));

  test('with one changed digit is damaged', async () => {
    const bytes = stored(['a.csv']);
    bytes.write('29', bytes.indexOf('21000'));
    expect(await refusalOf(() => load({ 'x.zip': bytes }))).toMatch(/damaged: the checksum of a\.csv/);
  });

  test('keeps a Vietnamese name that is not marked as UTF-8', async () => {
    const bytes = stored(['Dữ liệu.csv']);
    bytes[7] = bytes[bytes.indexOf('PK\x01\x02') + 9] = 0;
    expect((await load({ 'x.zip': bytes })).sheets[0].name).toBe('x.zip/Dữ liệu.csv');
  });

  test('with a password on a later entry says so', async () => {
    const bytes = stored(['a.csv', 'b.csv']);
    bytes[bytes.lastIndexOf('PK\x01\x02') + 8] |= 1;
    expect(await refusalOf(() => load({ 'x.zip': bytes }))).toMatch(/password/);
  });
});

test('control characters in a reason never reach a calendar file', async () => {
  const dates = { data: '2025-06-30', announcement: '2025-07-16', capping: '2025-07-15', effective: '2025-08-04' };
  const entry = {
    rulebook: 'hose',
    name: 'HOSE',
    month: '2025-07',
    notice: { given: 13 },
    dates,
    reasons: ['a\u001B[2J\r\nEND:VEVENT\u0000b'],
  };
  const text = (await (await calendarFile([entry])).text()).replace(/\r\n[ \t]/g, '');
  expect([text.match(/^END:VEVENT/gm).length, text.includes('a[2J END:VEVENTb')]).toEqual([4, true]);
});
