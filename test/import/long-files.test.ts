import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../../src/market/day';
import { say } from '../../src/text/say';
import { sheetView } from '../../src/worker/data-views';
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

test('lines read from their bytes give what the parser gives', async () => {
  const outcomeOf = async (text) => {
    const [{ faults, findings, questions, spelling, extracts }] = await sheetsOf({ 'prices.csv': text });
    const read = [];
    extracts[0].rows.forEach((day, ticker, row, figures) => read.push([day, ticker, row, ...figures].join()));
    return { faults, findings, questions, spelling, read: read.join('\n') };
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.integer({ min: 2000, max: 7000 }), damage), { minLength: 10, maxLength: 30 }),
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('\n', '\r\n'),
      async (damages, delimiter, end) => {
        const rows = damages.reduce((own, [at, change]) => own.toSpliced(at, 1, ...change(own[at])), rowsOf());
        const text = textOf(rows, delimiter, end);
        // A quotation mark sends its piece of the file through the parser.
        expect(await outcomeOf(text)).toEqual(await outcomeOf(text.replaceAll('ok', '"ok"')));
      },
    ),
    { seed: 2026, numRuns: 25 },
  );
});

test('the preview shows a file’s first rows, though an index lies among its stocks', async () => {
  const rows = [[dayOf(0), 'VNINDEX', 'ok', 1200, 1, 1200], ...rowsOf()];
  const [sheet] = await sheetsOf({ 'prices.csv': textOf(rows) });
  expect(sheetView(sheet).previews[0].rows).toEqual(rows.slice(1, 5).map((row) => row.toSpliced(2, 1)));
});
