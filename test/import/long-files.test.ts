import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as plainLines from '../../src/import/input/plain-lines';
import { addDays } from '../../src/market/calendar/day';
import { say } from '../../src/text/say';
import { sheetView } from '../../src/workbench/questions/data';
import { load, sheetsOf } from './files';

const [DAYS, STOCKS] = [120, 60];
const HEADER = ['date', 'ticker', 'remark', 'close', 'volume', 'value'];
const dayOf = (day) => addDays('2024-01-01', day);
const tickerOf = (stock) => `S${String(stock).padStart(3, '0')}`;
const closeOf = (day, stock) => 10_000 + 100 * stock + 10 * day;

/** Some 300 kB, so that most lines lie past the first piece of the file. */
const rowsOf = () =>
  Array.from({ length: DAYS * STOCKS }, (_, at) => {
    const [day, stock] = [Math.floor(at / STOCKS), at % STOCKS];
    return [dayOf(day), tickerOf(stock), 'ok', closeOf(day, stock), 100 + at, closeOf(day, stock) * (100 + at)];
  });
const textOf = (rows, delimiter = ',', end = '\n') =>
  [HEADER, ...rows].map((row) => row.join(delimiter) + end).join('');

test.each([
  ['day by day', (rows) => rows],
  ['newest first', (rows) => rows.toReversed()],
  ['ticker by ticker', (rows) => rows.toSorted((a, b) => a[1].localeCompare(b[1]))],
])('every figure of a file that runs %s is where it belongs', async (_, order) => {
  const gap = ([day, ticker]) => ticker === 'S007' && (day < dayOf(30) || day > dayOf(90));
  const rows = rowsOf().filter((row) => !gap(row));
  const { lines } = await load({ 'prices.csv': textOf(order(rows)) });
  const byTicker = rows.toSorted((a, b) => a[1].localeCompare(b[1]));
  expect(lines()).toEqual(byTicker.map((row) => row.toSpliced(2, 1).join(' ')));
});

test('a ticker is not taken for the one that stood in its place the day before', async () => {
  const orders = [
    ['AAA', 'BBB', 'CCC'],
    ['AAA', 'BBB1', 'CCC'],
    ['AAA', 'BBB', 'CCD'],
    ['CCC', 'AAA', 'BBB'],
  ];
  const rows = Array.from({ length: 40 }, (_, day) =>
    orders[day % orders.length].map((ticker, place) => [dayOf(day), ticker, 'ok', closeOf(day, place), 1, 10_000]),
  ).flat();
  const { lines } = await load({ 'prices.csv': textOf(rows) });
  expect(new Set(lines())).toEqual(new Set(rows.map((row) => row.toSpliced(2, 1).join(' '))));
});

test('a bad cell and a contradiction deep in a file are named by their rows', async () => {
  const rows = rowsOf();
  const problemOf = (own) => load({ 'prices.csv': textOf(own, ',', '\r\n') }).catch(({ problems }) => say(problems[0]));
  expect(await problemOf(rows.with(5000, rows[5000].with(3, '12x00')))).toMatch(/row 5002, column close.*12x00/);
  expect(await problemOf(rows.toSpliced(6000, 0, rows[4000].with(4, 1)))).toMatch(/row 6002, column volume.*row 4002/);
});

const cell = fc.constantFrom(
  '',
  '0',
  '-5',
  '12.5',
  '12.500',
  '1.',
  '.5',
  '1.2.3',
  'n/a',
  ' 7',
  '1e3',
  '1234567890123456',
  'đ',
  'S001',
  '2024-01-05',
);
const damage = fc.oneof(
  fc.tuple(fc.nat(5), cell).map(([column, text]) => (row) => [row.with(Math.min(column, row.length - 1), text)]),
  fc.constantFrom(
    (row) => [row, row],
    (row) => [row, ['']],
    (row) => [row, HEADER],
    (row) => [row.slice(0, 4)],
    (row) => [[...row, '']],
    (row) => [[...row, 9]],
    () => [],
  ),
);

const quoted = (text) => `"${text}"`;
const QUOTINGS = [
  (row) => row,
  (row) => row.map(quoted),
  (row) => row.map((text, at) => (at < 3 ? quoted(text) : text)),
  (row, line) => row.map((text, at) => ((line + at) % 3 === 0 ? quoted(text) : text)),
];
const misquoted = fc
  .tuple(
    fc.nat(5),
    fc.constantFrom(
      '""',
      '"1,5"',
      '"a;b\tc"',
      '"a""b"',
      '"a\nb"',
      '"a\r\n\nb"',
      '"7" ',
      ' "7"',
      '7"',
      '"7"7"',
      '"S001"',
    ),
  )
  .map(([column, text]) => (row) => [row.with(Math.min(column, row.length - 1), text)]);
const damaged = (rows, damages) =>
  damages.reduce((own, [at, change]) => own.toSpliced(at, 1, ...change(own[at])), rows);

/** What a text gives, with the byte scanner or by the parser alone. */
async function outcomeOf(text, way) {
  const lines = vi.spyOn(plainLines, 'plainLinesOf');
  if (way === 'parser') lines.mockReturnValue(undefined);
  const [{ failures, faults, findings, questions, spelling, receipt, extracts }] = await sheetsOf({ 'FPT.csv': text });
  expect(lines).toHaveBeenCalled();
  lines.mockRestore();
  const [rows, read] = [extracts[0]?.rows, []];
  rows?.forEach((day, ticker, row, figures) => read.push([rows.days.all[day], ticker, row, ...figures].join()));
  const tickers = [...(rows?.tickers.keys() ?? [])];
  return { failures, faults, findings, questions, spelling, receipt, tickers, read: read.join('\n') };
}

const somewhere = (change, most) =>
  fc.array(fc.tuple(fc.oneof(fc.nat(400), fc.nat(3000)), change), { maxLength: most, size: 'max' });

test('lines read from their bytes give what the parser gives, in quotation marks or not', async () => {
  await fc.assert(
    fc.asyncProperty(
      somewhere(damage, 30),
      fc.constantFrom(...QUOTINGS),
      somewhere(misquoted, 6),
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom(0, 1, 4),
      async (damages, quoting, slips, delimiter, end, cut) => {
        const rows = damaged(damaged(rowsOf().slice(0, 4000), damages).map(quoting), slips);
        const text = textOf(rows, delimiter, end).slice(0, -cut || undefined);
        expect(await outcomeOf(text)).toEqual(await outcomeOf(text, 'parser'));
      },
    ),
    { seed: 2026, numRuns: 60 },
  );
});

test('so do those of a file of one ticker, with its dates in either order', async () => {
  const dateCell = fc.constantFrom('13/13/2024', '25/01/2024', '01/25/2024', '2024-01-05', '', 'Mã CK: VNM');
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('$3/$2/$1', '$2/$3/$1', '$1$2$3'),
      somewhere(
        dateCell.map((text) => (row) => [text.startsWith('Mã') ? [text] : row.with(0, text)]),
        4,
      ),
      fc.constantFrom(...QUOTINGS),
      async (form, damages, quoting) => {
        const rows = Array.from({ length: 3100 }, (_, at) => [
          dayOf(-at).replace(/(.*)-(.*)-(.*)/, form),
          closeOf(at, 0),
          100 + at,
        ]);
        const text = [['Ngày', 'Đóng cửa', 'Khối lượng'], ...damaged(rows, damages).map(quoting), []].join('\n');
        expect(await outcomeOf(text)).toEqual(await outcomeOf(text, 'parser'));
      },
    ),
    { seed: 2026, numRuns: 25 },
  );
});

test('files with one header and the same dates are each judged on their own cells', async () => {
  const fileOf = (last, close) =>
    `date,close\n${['01/02/2024', '02/02/2024', '03/02/2024', last, '04/02/2024'].map((date) => `${date},${close}\n`).join('')}`;
  const sheets = await sheetsOf({ 'AAA.csv': fileOf('13/02/2024', 21_000), 'BBB.csv': fileOf('02/13/2024', 21.5) });
  expect(sheets.map(({ spelling, extracts }) => [extracts[0].rows.days.all[2], spelling.units.close])).toEqual([
    ['2024-02-03', 1],
    ['2024-03-02', 1000],
  ]);
});

test('the preview shows a file’s first rows, though an index lies among its stocks', async () => {
  const rows = [[dayOf(0), 'VNINDEX', 'ok', 1200, 1, 1200], ...rowsOf()];
  const [sheet] = await sheetsOf({ 'prices.csv': textOf(rows) });
  expect(sheetView(sheet).previews[0].rows).toEqual(rows.slice(1, 5).map((row) => row.toSpliced(2, 1)));
});
