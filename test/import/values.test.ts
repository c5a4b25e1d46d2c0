import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fieldFor, fieldsOf } from '../../src/import/layout/headers';
import { parseLabel } from '../../src/import/layout/labels';
import { DateColumn } from '../../src/import/values/dates';
import { NumberColumn } from '../../src/import/values/numbers';
import { isDay } from '../../src/market/calendar/day';
import { TABLE_NAMES } from '../../src/market/schema/tables';
import { refusalOf } from '../markets';
import { dateCell, linesOf, load, sheetsOf, workbookOf } from './files';

const column = (header, cells) => [`ticker;${header}`, ...cells.map((cell, at) => `A${at}A;${cell}`)].join('\n');
const facts = async (header, ...cells) =>
  (await linesOf(column(header, cells), 'securities')).map((line) => Number(line.split(' ')[1]));
const closes = async (cells, choices) =>
  (
    await linesOf(
      ['date;ticker;close', ...cells.map((cell, at) => `2025-03-13;A${at}A;${cell}`)].join('\n'),
      'prices',
      'x.csv',
      choices,
    )
  ).map((line) => Number(line.split(' ')[2]));

describe('numbers', () => {
  test.each([
    ['1.234.567,5', 1_234_567.5],
    ['1,234,567.5', 1_234_567.5],
    ['1 234 567', 1_234_567],
    ['1\u202F234,5', 1234.5],
    ["1'234'567", 1_234_567],
    ['16.30M', 16_300_000],
    ['99,02K', 99_020],
    ['1.5B', 1.5e9],
    ['12 nghìn', 12_000],
    ['3,5 triệu', 3.5e6],
    ['2 tỷ đồng', 2e9],
    ['(1,250.5)', -1250.5],
    ['−7', -7],
    ['1.2E+09', 1.2e9],
    ['21.000 ₫', 21_000],
    ['="4200"', 4200],
    ['--', NaN],
    ['N/A', NaN],
  ])('%j is %d', async (cell, expected) => expect(await facts('net_profit', cell)).toEqual([expected]));

  test('the decimal mark is settled for the whole column, even by its last cell', async () => {
    const many = Array(400).fill('1.250');
    expect((await facts('net_profit', ...many, '7.5'))[0]).toBe(1.25);
    expect((await facts('net_profit', ...many, '7,5'))[0]).toBe(1250);
  });

  test('a cell that contradicts its column is a fault', async () => {
    expect(await refusalOf(() => facts('net_profit', '1.5', '2.5', '3,5'))).toMatch(
      /row 4.*“3,5”.*decimal mark is a dot/,
    );
  });

  test('a figure in billions that reads either way is asked about', async () => {
    expect(await refusalOf(() => facts('LNST (tỷ)', '1.250'))).toMatch(/thousands or decimals/);
  });

  test.each([
    ['free_float', ['0.55', '1'], [0.55, 1]],
    ['free_float', ['55', '1', '12.5'], [0.55, 0.01, 0.125]],
    ['Free float (%)', ['0.5', '7'], [0.005, 0.07]],
    ['free_float', ['55%', '0.3'], [0.55, 0.3]],
    ['KLCP lưu hành (triệu)', ['382.3'], [382_300_000]],
    ['outstandingShare', ['382', '10'], [382e6, 10e6]],
    ['shares', ['382', '10'], [382, 10]],
  ])('%s of %j', async (header, cells, expected) => expect(await facts(header, ...cells)).toEqual(expected));

  test('one float over 100% among fractions is a fault, and does not turn the column into percentages', async () => {
    expect(await refusalOf(() => facts('free_float', '0.5', '0.4', '1.2'))).toMatch(/row 4.*“1\.2” is not a ratio/);
  });

  test('a cell that Excel shows as a percentage is one', async () => {
    expect(
      await linesOf(
        workbookOf({
          A: [
            ['ticker', 'Free float (%)'],
            ['AAA', { t: 'n', v: 0.07, z: '0%' }],
          ],
        }),
        'securities',
      ),
    ).toEqual(['AAA 0.07']);
  });
});

describe('the unit of prices', () => {
  test.each([
    ['499.5', '499500'],
    ['500.5', '500.5'],
  ])('of %s, beside a value of close × volume, gives %s', async (close, inVnd) => {
    const [line] = await linesOf(`date,ticker,close,volume,value\n2025-06-02,AAA,${close},1000,${close * 1000}\n`);
    expect(line.split(' ')[2]).toBe(inVnd);
  });

  test('is thousands under a median of 500, and VND from 1,000, for the whole file', async () => {
    expect([await closes(['499', '8.55', '1200']), await closes(['1000', '300', '21000'])]).toEqual([
      [499_000, 8550, 1_200_000],
      [1000, 300, 21_000],
    ]);
  });

  test('is asked for in between', async () => {
    for (const close of ['500', '999'])
      expect(await refusalOf(() => closes([close]))).toMatch(/in VND or in thousands/);
    expect(await closes(['900'], { fallback: { units: { close: 1000 } } })).toEqual([900_000]);
  });

  test.each([
    ['900000000', '900000 1000 900000000'],
    ['900000', '900 1000 900000'],
  ])('is settled by a value of %s over the volume', async (value, expected) => {
    expect(await linesOf(`date,ticker,close,volume,value\n2025-03-13,AAA,900,1000,${value}`)).toEqual([
      `2025-03-13 AAA ${expected}`,
    ]);
  });

  test('and a value in billions by the price × the volume', async () => {
    expect(await linesOf('date,ticker,close,volume,value\n2025-03-13,AAA,9.68,"1,681,700",16.36')).toEqual([
      '2025-03-13 AAA 9680 1681700 16360000000',
    ]);
  });
});

describe('dates', () => {
  const days = async (cells, choices) =>
    (
      await linesOf(['date;close', ...cells.map((cell) => `${cell};21000`)].join('\n'), 'prices', 'AAA.csv', choices)
    ).map((line) => line.slice(0, 10));

  test.each([
    '2025/3/14',
    '20250314',
    '14032025',
    '14.03.2025',
    '3/14/25',
    '14-Mar-25',
    'Mar 14, 2025',
    'Friday, 14th March 2025',
    '14 thg 3, 2025',
    'Ngày 14 tháng 3 năm 2025',
    'Thứ Sáu, 14/03/2025',
    '45730',
    '2025-03-14 00:00:00+07:00',
    '2025-03-13T17:00:00.000Z',
    '14/03/2025 2:45:00 PM',
    '1741885200',
    '1741885200000',
  ])('%j is 14 March 2025', async (cell) => expect(await days([cell])).toEqual(['2025-03-14']));

  test('the order is settled for the whole column', async () => {
    expect([await days(['03/06/2025', '13/06/2025']), await days(['03/06/2025', '06/13/2025'])]).toEqual([
      ['2025-06-03', '2025-06-13'],
      ['2025-03-06', '2025-06-13'],
    ]);
  });

  test('is asked for where no cell settles it', async () => {
    expect(await refusalOf(() => days(['03/06/2025']))).toMatch(/day or the month first/);
    expect(await days(['03/06/2025'], { fallback: { dateOrder: 'mdy' } })).toEqual(['2025-03-06']);
  });

  test('or comes from the other files with the same header', async () => {
    const { market, said } = await load({
      'a.csv': 'date,ticker,close\n03/06/2025,AAA,21000',
      'b.csv': 'date,ticker,close\n13/06/2025,AAA,21000',
    });
    expect([market.calendar.days, said]).toEqual([
      ['2025-06-03', '2025-06-13'],
      expect.stringContaining('as in the other files'),
    ]);
  });

  test('dates that Excel swapped are put right, and true ones beside text are not', async () => {
    const read = async (serial) =>
      (
        await load({
          'AAA.xlsx': workbookOf({
            A: [
              ['Date', 'Close'],
              ['28/02/2025', 21_000],
              [dateCell(serial), 21_000],
              ['13/03/2025', 21_000],
            ],
          }),
        })
      ).market.calendar.days[1];
    // 45,780 is 3 May, from the text 05/03/2025; 45,721 is 5 March.
    expect([await read(45_780), await read(45_721)]).toEqual(['2025-03-05', '2025-03-05']);
  });
});

describe('fuzzing', () => {
  const pieces =
    '0 1 12 13 999 2025 , . - / : % ( ) e E+ K tỷ thg Mar T Z +07 " \' \u00A0 \u0301 đ close giá date [ ] constructor'.split(
      ' ',
    );
  const cell = fc.oneof(
    fc.array(fc.constantFrom(' ', ...pieces), { maxLength: 14 }).map((parts) => parts.join('')),
    fc.string({ unit: 'binary' }),
    fc.tuple(fc.constantFrom(' ', ...pieces), fc.nat(20_000)).map(([piece, count]) => `${piece.repeat(count)}!`),
  );
  const seeded = { seed: 5, numRuns: 4000 };

  test('the number reader gives a finite number, nothing, or a fault', () => {
    const values = fc
      .sample(cell, seeded)
      .map((text) => new NumberColumn().read(text))
      .filter((value) => typeof value === 'number');
    expect(new Set(values.map(Number.isFinite))).toEqual(new Set([true]));
  });

  test('the date reader gives a real day, nothing, or a fault', () => {
    const dated = fc
      .tuple(cell, fc.constantFrom('', '13/1/2025', '2025-1-', '1 Mar '))
      .map((parts) => parts[1] + parts[0]);
    const days = fc
      .sample(dated, seeded)
      .map((text) => new DateColumn().read(text))
      .filter((value) => typeof value === 'string');
    expect(new Set(days.map(isDay))).toEqual(new Set([true]));
  });

  test.each(TABLE_NAMES)('the header reader gives a field of %s, or none', (table) => {
    const names = fc.sample(cell, { ...seeded, numRuns: 500 }).flatMap((text) => parseLabel(text).names);
    expect(Object.keys(fieldsOf(table))).toEqual(
      expect.arrayContaining(names.flatMap((name) => fieldFor(table, name)?.field ?? [])),
    );
  });

  test('any grid of such cells is read or refused, and never throws', async () => {
    const headers = fc.array(
      fc.constantFrom(
        'date',
        'ticker',
        'close',
        'type',
        'ratio',
        'shares',
        'free_float',
        'time',
        'price',
        'AAA',
        '',
        'status',
        'from',
        'index',
        'level',
      ),
      { maxLength: 6 },
    );
    const rows = fc.array(
      fc.array(fc.oneof(cell, fc.constantFrom('2025-03-13', 'AAA', '21000', 'split', '1:2')), { maxLength: 6 }),
      { maxLength: 6 },
    );
    for (const [header, body] of fc.sample(fc.tuple(headers, rows), { ...seeded, numRuns: 600 })) {
      expect(await sheetsOf({ 'AAA.csv': [header, ...body].map((row) => row.join('\t')).join('\n') })).toHaveLength(1);
    }
  });
});
