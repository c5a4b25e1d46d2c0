import { strToU8, zipSync } from 'fflate';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { Refusal } from '../../src/text/note';
import { say } from '../../src/text/say';
import { weekdays } from '../markets';
import { load, sheetsOf, workbookOf } from './files';

const DAYS = weekdays('2025-03-03', '2025-04-30');
const one = (...options) => fc.constantFrom(...options);
const tickers = fc.uniqueArray(
  one('KRA', 'FPT', 'HT1', 'BID', 'VNM', 'GIA', 'VAL', 'CAO', 'TOT', 'NAN', 'SUM', 'TMP', 'LOW', 'MAC', 'TIP'),
  { minLength: 2, maxLength: 5 },
);

const dialects = fc.record({
  delimiter: one(',', ';', '\t', '|'),
  newline: one('\n', '\r\n', '\r'),
  encoding: one('utf8', 'marked utf8', 'decomposed', 'utf16le', 'utf16be'),
  marks: one(['.', ''], ['.', ','], [',', ''], [',', '.'], [',', ' ']),
  date: one('Y-M-D', 'D/M/Y', 'M/D/Y', 'YMD', 'D.M.Y', 'Y/M/D', 'Y-M-D 00:00:00'),
  ticker: one('#', '#.VN', 'HOSE:#', '# VN Equity'),
  title: one([], [['Báo cáo giao dịch'], []]),
  footer: one([], [[], ['Nguồn: tự tổng hợp']]),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
});

function spelt(figure, { marks: [decimal, thousands] }) {
  const [whole, fraction] = String(Number(figure.toFixed(6))).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? decimal + fraction : '');
}
const dated = (day, { date }) => date.replace(/[YMD]/g, (part) => day.split('-')['YMD'.indexOf(part)]);
const coded = (ticker, dialect) => dialect.ticker.replace('#', ticker);
const shuffled = (rows, { order }) => rows.map((row) => order.map((at) => row[at]));

function saved(rows, { delimiter, newline, encoding, title, footer }) {
  const text = Papa.unparse([...title, ...rows, ...footer], { delimiter, newline });
  if (encoding === 'utf16le') return Buffer.from(`\uFEFF${text}`, 'utf16le');
  if (encoding === 'utf16be') return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16();
  return encoding === 'decomposed' ? text.normalize('NFD') : encoding === 'utf8' ? text : `\uFEFF${text}`;
}

/** Each table comes back the same or is asked about, and most come back. */
async function holds(table, cases, write) {
  let asked = 0;
  const drawn = fc.sample(fc.tuple(cases, dialects), { seed: 13, numRuns: 300 });
  for (const [given, dialect] of drawn) {
    const { rows, expected } = write(given, dialect);
    const files = { 'export.csv': saved(rows, dialect) };
    const [{ questions }] = await sheetsOf(files);
    const got =
      questions.length > 0
        ? expected
        : await load(files).then(
            ({ lines }) => lines(table),
            (error) => error.problems.map(say),
          );
    asked += Math.sign(questions.length);
    expect({ rows, lines: got.toSorted() }).toEqual({ rows, lines: expected.toSorted() });
  }
  return asked / drawn.length;
}

test('random prices in a random dialect come back the same, or are asked about', async () => {
  const cases = fc.record({
    tickers,
    first: fc.nat(30),
    days: fc.integer({ min: 2, max: 8 }),
    level: fc.integer({ min: 30, max: 1500 }),
    lots: fc.integer({ min: 1, max: 30_000 }),
    shape: one('long', 'long', 'by ticker', 'by date'),
    priceUnit: one(1, 1000),
    valueUnit: one(['', 1], [' (triệu đồng)', 1e6], ['', 1e6], [' (bn)', 1e9]),
    headers: fc.tuple(
      one('date', 'Ngày', 'Trading Date', 'NGÀY GIAO DỊCH'),
      one('ticker', 'Mã CK', 'Symbol', 'Stock code'),
      one('close', 'Giá đóng cửa', 'Price, closing', 'Đóng cửa cuối phiên'),
      one('volume', 'KL khớp lệnh', 'Matched volume', 'Khớp lệnh: khối lượng'),
      one('Value', 'GT khớp lệnh', 'Value traded'),
    ),
  });
  const asked = await holds(
    'prices',
    cases,
    ({ tickers: codes, first, days, level, lots, shape, priceUnit, valueUnit, headers }, dialect) => {
      const own = DAYS.slice(first, first + days);
      const closeOf = (stock, day) => (level + 7 * stock + (day % 2)) * 100;
      const cell = (stock, day) => spelt(closeOf(stock, day) / priceUnit, dialect);
      const all = codes.flatMap((ticker, stock) =>
        own.map((date, day) => ({
          date,
          ticker,
          stock,
          day,
          close: closeOf(stock, day),
          volume: 100 * (lots + 13 * day),
        })),
      );
      if (shape === 'long')
        return {
          rows: shuffled(
            [
              headers.with(4, headers[4] + valueUnit[0]),
              ...all.map(({ date, ticker, stock, day, close, volume }) => [
                dated(date, dialect),
                coded(ticker, dialect),
                cell(stock, day),
                spelt(volume, dialect),
                spelt((close * volume) / valueUnit[1], dialect),
              ]),
            ],
            dialect,
          ),
          expected: all.map(
            ({ date, ticker, close, volume }) => `${date} ${ticker} ${close} ${volume} ${close * volume}`,
          ),
        };
      const rows =
        shape === 'by ticker'
          ? [
              [headers[0], ...codes.map((ticker) => coded(ticker, dialect))],
              ...own.map((date, day) => [dated(date, dialect), ...codes.map((_, stock) => cell(stock, day))]),
            ]
          : [
              [headers[1], ...own.map((date) => dated(date, dialect))],
              ...codes.map((ticker, stock) => [coded(ticker, dialect), ...own.map((_, day) => cell(stock, day))]),
            ];
      return { rows, expected: all.map(({ date, ticker, close }) => `${date} ${ticker} ${close}`) };
    },
  );
  expect(asked).toBeLessThan(0.2);
});

test('random facts in a random dialect come back the same, or are asked about', async () => {
  const cases = fc.record({
    tickers,
    thousands: fc.integer({ min: 5000, max: 8_000_000 }),
    permille: fc.integer({ min: 30, max: 950 }),
    shares: one(['shares', 1], ['KLCP đang lưu hành', 1], ['Shares outstanding (million)', 1e6]),
    float: one(['free_float', 1000, ''], ['Tỷ lệ free-float (%)', 10, ''], ['Free float', 10, '%']),
    headers: fc.tuple(one('ticker', 'Mã'), one('name', 'Tên công ty'), one('listed', 'Ngày niêm yết')),
  });
  const asked = await holds(
    'securities',
    cases,
    ({ tickers: codes, thousands, permille, shares, float, headers }, dialect) => {
      const all = codes.map((ticker, at) => ({
        ticker,
        name: `Tổng công ty "${at}"; Thép, Đỏ`,
        listed: DAYS[7 + at],
        count: (thousands + 17 * at) * 1000,
        part: permille + at,
      }));
      return {
        rows: shuffled(
          [
            [...headers, shares[0], float[0]],
            ...all.map(({ ticker, name, listed, count, part }) => [
              coded(ticker, dialect),
              name,
              dated(listed, dialect),
              spelt(count / shares[1], dialect),
              spelt(part / float[1], dialect) + float[2],
            ]),
          ],
          dialect,
        ),
        expected: all.map(
          ({ ticker, name, listed, count, part }) => `${ticker} ${name} ${listed} ${count} ${part / 1000}`,
        ),
      };
    },
  );
  expect(asked).toBeLessThan(0.2);
});

test('damaged bytes give a table or a refusal that names the file, and never a crash', async () => {
  const rows = [['Ngày', 'Mã', 'Đóng cửa'], ...DAYS.slice(0, 9).map((day) => [day, 'AAA', 21_000])];
  const text = rows.join('\n');
  const sound = [
    strToU8(text),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    strToU8('Mã,Ngày GDKHQ,Nội dung,Tỷ lệ\nAAA,13/03/2025,"Cổ phiếu thưởng, 100:14.545",14.55\nAAA,14/03/2025,Split,2'),
    strToU8(JSON.stringify({ data: rows.slice(1).map(([date, ticker, close]) => ({ date, ticker, close })) })),
    zipSync({ 'a.csv': strToU8(text) }),
    workbookOf({ A: rows }),
    readFileSync('test/fixtures/prices.parquet'),
  ];
  const damage = fc.tuple(
    fc.nat(sound.length - 1),
    fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 }),
    fc.option(fc.nat(), { freq: 2 }),
  );
  const outcomes = new Set();
  for (const [kind, changes, cut] of fc.sample(damage, { seed: 13, numRuns: 700, unbiased: true })) {
    const bytes = Uint8Array.from(sound[kind]);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    const outcome = await load({ 'x.dat': bytes.subarray(0, cut === null ? undefined : cut % bytes.length) }).then(
      () => 'table',
      (error) =>
        error instanceof Refusal && error.problems.every((what) => say(what).includes('x.dat')) ? 'refusal' : error,
    );
    outcomes.add(outcome);
  }
  expect(outcomes).toEqual(new Set(['table', 'refusal']));
});
