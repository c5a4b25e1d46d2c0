import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { usageOf } from '../../src/import/layout/column';
import { refusalOf } from '../markets';
import { linesOf, load, sheetsOf, workbookOf } from './files';

describe('the receipt of the rows', () => {
  const day = (at) => new Date(Date.UTC(2020, 0, 1 + at)).toISOString().slice(0, 10);
  const code = (at) => `A${at.toString(36).padStart(2, '0').toUpperCase()}`;
  /** For each layout: its header, and a line for each thing that can become of a row. */
  const LAYOUTS = {
    'long prices': {
      header: 'date,ticker,close,volume',
      read: (at) => `${day(at)},AAA,21000,500`,
      bad: (at) => `${day(at)},AAA,abc,500`,
      zeroCloses: (at) => `${day(at)},AAA,0,0`,
      blankCloses: (at) => `${day(at)},AAA,,500`,
      padding: () => ',AAA,,',
      asides: () => 'Tổng cộng,,,1200',
    },
    'wide prices': {
      header: 'date,AAA,BID,CCC',
      read: (at) => `${day(at)},21000,,9000`,
      bad: (at) => `${day(at)},abc,-5,9000`,
      padding: (at) => `${day(at)},,,`,
      asides: () => 'Source: a vendor,,,',
    },
    securities: {
      header: 'Mã,Sàn,Số cổ phiếu,Ghi chú',
      read: (at) => `${code(at)},HSX,5000000,`,
      bad: (at) => `${code(at)},HSX,many,`,
      unlisted: (at) => `${code(at)},DELISTED,5000000,`,
      indices: () => 'VN30,HSX,,',
      padding: () => '-,-,0,',
      asides: () => ',,,Số liệu chưa kiểm toán',
    },
    events: {
      header: 'Mã,Ngày GDKHQ,Sự kiện,Tỷ lệ',
      read: (at) => `AAA,${day(at)},Cổ phiếu thưởng,10:1`,
      bad: () => 'AAA,2025-02-30,Cổ phiếu thưởng,10:1',
      noActions: (at) => `AAA,${day(at)},Họp cổ đông,`,
      unknownEvents: (at) => `AAA,${day(at)},Đổi trụ sở,`,
      incompleteEvents: (at) => `AAA,${day(at)},Cổ phiếu thưởng,`,
    },
  };

  test.each(Object.entries(LAYOUTS))(
    'of %s counts every row once, under its own reason',
    async (_, { header, ...own }) => {
      const lines = { ...own, blank: () => '', headers: () => header };
      const mixes = fc.sample(fc.array(fc.constantFrom(...Object.keys(lines)), { maxLength: 20 }), {
        seed: 13,
        numRuns: 40,
      });
      for (const mix of mixes) {
        const fates = [...Array(25).fill('read'), ...mix, 'read'];
        const [{ receipt }] = await sheetsOf({
          'x.csv': ['A title', header, ...fates.map((fate, at) => lines[fate](at))].join('\n'),
        });
        const counts = {};
        for (const fate of fates) counts[fate] = (counts[fate] ?? 0) + 1;
        const { read, bad = 0, ...leftOut } = counts;
        expect(receipt).toEqual({ total: fates.length + 2, header: 2, read, bad, leftOut });
      }
    },
  );

  test('counts the lines that are read straight from their bytes', async () => {
    const rows = Array.from(
      { length: 12_000 },
      (_, at) => `${day(at % 100)},${code(Math.floor(at / 100))},${at % 1000 === 7 ? 0 : 21_000},500`,
    );
    const [{ receipt }] = await sheetsOf({ 'x.csv': ['date,ticker,close,volume', ...rows, ''].join('\n') });
    expect(receipt).toEqual({ total: 12_001, header: 1, read: 11_988, bad: 0, leftOut: { zeroCloses: 12 } });
  });
});

describe('a row with data never vanishes', () => {
  test.each([
    [
      'as a heading',
      'ticker,status,from\nAAA,warning,2025-01-13\nBBB (Cảng B),controlled,2024-01-01',
      /row 3.*not a ticker/,
    ],
    ['as a comment', 'ticker,shares\nAAA,5000000\n#REF!,6000000', /row 3/],
    [
      'inside a quotation that closes too late',
      'ticker,name,shares\nAAA,"Thép,5\nBBB,Sữa,6\nCCC,Cảng",7',
      /row 2.*swallow/,
    ],
    [
      'behind a quotation that closes too early',
      'ticker,name,shares\nAAA,"A" Group,5\nBBB,Sữa,6\nCCC,"C, Inc",7',
      /row 2.*swallow/,
    ],
  ])('%s', async (_, content, expected) => expect(await refusalOf(() => load({ 'x.csv': content }))).toMatch(expected));

  test('a note of two lines is still one cell', async () =>
    expect(await linesOf('ticker,name,shares\nAAA,"Thép, A\nGroup",5', 'securities')).toEqual(['AAA Thép, A Group 5']));

  test('as a total, because a corporation’s name starts like one', async () =>
    expect(await refusalOf(() => load({ 'x.csv': 'name,ticker,shares\nThép A,AAA,5\nTổng công ty B,B B,6' }))).toMatch(
      /row 3/,
    ));

  test('as a repeat: like events are two unless their rows agree in every cell, or come from two files', async () => {
    const feed = (...years) =>
      ['Mã,Ngày GDKHQ,Cổ tức,Năm', ...years.map((year) => `AAA,2025-03-13,600,${year}`)].join('\n');
    const count = async (files) => (await load(files)).market.tables.events.length;
    expect([
      await count({ 'a.csv': feed(2023, 2024) }),
      await count({ 'a.csv': feed(2023, 2023) }),
      await count({ 'a.csv': feed(2023), 'b.csv': feed(2024) }),
      await count({ 'a.csv': feed(2023, 2024), 'b.csv': feed(23, 24) }),
    ]).toEqual([2, 1, 1, 2]);
  });

  test('above the header, without a word', async () =>
    expect((await load({ 'AAA.csv': 'Tổng,1200,9000\n\ndate,close\n2025-03-13,21000' })).said).toMatch(
      /row 3, 1 row with figures is not read/,
    ));
});

describe('the receipt of the columns', () => {
  test('has each as used, not needed or not understood', async () => {
    const [{ columns }] = await sheetsOf({
      'AAA.csv': ',Date,Open,Close,Adj Close,Zeta,\n0,2025-03-13,1,21000,20000,x,',
    });
    expect(columns.map(usageOf)).toEqual([
      'notNeeded',
      'used',
      'notNeeded',
      'used',
      'notNeeded',
      'notUnderstood',
      undefined,
    ]);
  });

  test('names one that is not understood only where a field is lacking', async () => {
    const said = async (header, cells) =>
      (await load({ 'AAA.csv': `date,close,${header}\n2025-03-13,21000,${cells}` })).said;
    expect(await said('volume,value,Zeta', '500,10500000,x')).toBe('');
    expect(await said('Zeta', 'x')).toMatch(/not understood \(Zeta\).*no volume, value/);
  });

  test.each([
    ['its spelling', 'fre_flaot', '55'],
    ['its words', 'Float của Sở', '55'],
    ['its cells', 'Zeta', '0.55'],
  ])('offers the likeliest match by %s, and the offer can be taken', async (_, header, cell) => {
    const files = { 'x.csv': `ticker,shares,${header}\nAAA,5000000,${cell}` };
    const { sheet, column, field } = (await load(files)).findings.find(({ remedy }) => remedy).remedy;
    const corrections = { [sheet.signature]: { madeFor: sheet.name, columns: { [column]: field } } };
    expect((await load(files, { corrections })).lines('securities')).toEqual(['AAA 5000000 0.55']);
  });

  test('names every column of a wide sheet that is not read', async () =>
    expect((await load({ 'x.csv': 'date,AAA,BBB,CCC,AAA\n2025-03-13,21000,9000,8000,22000' })).said).toMatch(
      /not read: AAA/,
    ));

  test('a correction that was stored under a tall header’s whole names still applies', async () => {
    const content = 'Details,,Values,\nticker,holder,percent,Zeta\nAAA,Quỹ A,0.1,0.2';
    const corrections = {
      'ticker|detailsholder|valuespercent|valueszeta': { madeFor: 'x.csv', columns: { 3: 'percent' } },
    };
    expect(await linesOf(content, 'holdings', 'x.csv', { corrections })).toEqual(['AAA Quỹ A fund 0.2']);
  });
});

describe('an ordinary file is not refused for', () => {
  test('a summary sheet, though a broken sheet in our own form is', async () => {
    const Price = [
      ['Date', 'AAA'],
      ['2025-03-13', 21_000],
    ];
    const book = (sheet) => ({ 'x.xlsx': workbookOf({ Price, Other: sheet }) });
    expect(
      (
        await load(
          book([
            ['Mã', 'Số ngày', 'Start Date'],
            ['AAA', 6, '2025-03-13'],
          ]),
        )
      ).said,
    ).toMatch(/left out.*\[Other\]/);
    expect(
      await refusalOf(() =>
        load(
          book([
            ['ticker', 'from', 'to'],
            ['AAA', '2025-03-13', ''],
          ]),
        ),
      ),
    ).toMatch(/lacks the column status/);
  });

  test('holders without types, which are guessed from their names', async () => {
    const names = ['UBND tỉnh A', 'Quỹ B', 'Công ty TNHH C', 'CTCP D', 'Nguyễn Văn Quý'];
    const { market, said } = await load({
      'AAA.csv': ['name,ownership_percentage', ...names.map((name) => `${name},8`)].join('\n'),
    });
    expect(market.tables.holdings.map((row) => row.holder_type)).toEqual([
      'government',
      'fund',
      'private_company',
      'company',
      'individual',
    ]);
    expect(said).toMatch(/5 holders have no known type/);
  });
});
