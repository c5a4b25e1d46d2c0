import { describe, expect, test } from 'vitest';
import { refusalOf } from '../markets';
import { linesOf, load } from './files';

const feed = (header, ...rows) => ({
  'AAA.csv': [`Ngày GDKHQ;${header}`, ...rows.map((row, at) => `2025-03-${13 + at};${row}`)].join('\n'),
});
const events = async (files, choices) => (await load(files, choices)).lines('events').map((line) => line.slice(15));

describe('a whole phrase decides', () => {
  test.each([
    ['Trả cổ tức bằng cổ phiếu quý 2, tỷ lệ 100:5', 'stock_dividend 100 5'],
    ['Trả cổ tức bằng cổ phiếu quỹ, tỷ lệ 100:5', 'treasury_dividend 100 5'],
    ['Tra co tuc bang tien 800 d/cp', 'cash_dividend 800'],
    ['Huỷ niêm yết', 'delisting'],
    ['Giao dịch không hưởng quyền cổ tức bằng tiền, 5%', 'cash_dividend 500'],
    ['Báo cáo hợp nhất năm 2023 có lỗ', undefined],
    ['Không chia cổ tức bằng tiền 5%', undefined],
    ['Hủy phương án phát hành quyền mua 2:1, giá 10.000', undefined],
    ['Rights issue cancelled, 2:1 at 10,000', undefined],
    ['Nguy cơ bị hủy niêm yết', undefined],
    ['Copyright notice 2:1 at 10,000', undefined],
  ])('%s', async (words, expected) =>
    expect(await events(feed('Nội dung', words))).toEqual(expected ? [expected] : []),
  );

  test('a description cannot overrule the event’s name, and settles only a vague one', async () => {
    const rows = [
      'Đổi trụ sở;Sau khi sáp nhập',
      'Phát hành thêm;Cho CBCNV 10:1, giá 10.000 đ',
      'Phát hành;Thưởng cổ phiếu 20%',
    ];
    expect(await events(feed('Sự kiện;Nội dung', ...rows))).toEqual(['stock_dividend 100 20']);
  });

  test.each([
    ['Kiểm soát (không hạn chế GD)', ['controlled']],
    ['Kiểm soát đặc biệt (Hạn chế GD)', ['restricted']],
    ['Chuyển từ diện kiểm soát sang diện cảnh báo', ['warning']],
    ['Ra khỏi diện cảnh báo', []],
    ['No longer suspended', []],
  ])('the status %s', async (words, expected) => {
    const { market } = await load({ 'x.csv': `Mã;Tình trạng;Từ ngày\nAAA;${words};2025-03-13` });
    expect(market.tables.statuses.map(({ status }) => status)).toEqual(expected);
  });

  test('leaving for a higher board is a move, and for a lower one a delisting', async () => {
    const move = (from, to) =>
      events(feed('Sự kiện', `Hủy niêm yết trên ${from}`, `Ngày giao dịch đầu tiên trên ${to}`));
    expect([await move('HNX', 'HOSE'), await move('HOSE', 'UPCoM')]).toEqual([[], ['delisting']]);
  });
});

describe('a ratio', () => {
  const bonus = (ratio, column = '', choices) =>
    events(feed('Nội dung;Tỷ lệ', `Cổ phiếu thưởng ${ratio};${column}`), choices);

  test.each([
    ['100:14.545', '', '100 14.545'],
    ['100:14,545', '', '100 14.545'],
    ['1.000:145', '', '1000 145'],
    ['1000:1.234', '123.4', '1000 1234'],
    ['10000:1.234', '12.34', '10000 1234'],
  ])('%s beside %j', async (ratio, column, expected) =>
    expect(await bonus(ratio, column)).toEqual([`stock_dividend ${expected}`]),
  );

  test('that reads as two likely issues is asked about', async () => {
    expect(await refusalOf(() => bonus('1000:1.234'))).toMatch(/row 2.*thousands or decimals/);
    expect(await bonus('1000:1.234', '', { fallback: { decimalMark: 'comma' } })).toEqual(['stock_dividend 1000 1234']);
  });

  test('that differs from its column by over 2% is named', async () => {
    const said = async (column) => (await load(feed('Nội dung;Tỷ lệ', `Cổ phiếu thưởng 2:1;${column}`))).said;
    expect([await said('50.9%'), await said('51.1%')]).toEqual(['', expect.stringContaining('disagree')]);
  });

  test.each([
    [
      ['0.2', '1.3', '0.08'],
      [2000, 13_000, 800],
    ],
    [
      ['20', '0.5', '8'],
      [2000, 50, 800],
    ],
  ])('column of %j is of the par', async (cells, expected) =>
    expect(await events(feed('Sự kiện;Tỷ lệ', ...cells.map((cell) => `Cash;${cell}`)))).toEqual(
      expected.map((amount) => `cash_dividend ${amount}`),
    ),
  );

  test('of 1 is asked about, unless an amount beside one shows the unit', async () => {
    expect(await refusalOf(() => events(feed('Sự kiện;Tỷ lệ', 'Bonus;1')))).toMatch(/1% or 100%/);
    expect(await events(feed('Sự kiện;Tỷ lệ;Số tiền', 'Bonus;1;', 'Cash;0.5;50'))).toEqual([
      'stock_dividend 100 1',
      'cash_dividend 50',
    ]);
  });

  test.each([
    ['Split;2', '1 2'],
    ['Stock split;2:1', '1 2'],
    ['Reverse split;1:4', '4 1'],
    ['Reverse split;4:1', '4 1'],
    ['Gộp cổ phiếu;5', '5 1'],
    ['split;4:1', '4 1'],
  ])('of %s', async (row, expected) => expect(await events(feed('Sự kiện;Tỷ lệ', row))).toEqual([`split ${expected}`]));

  test.each(['"1,000"', '1.000'])('held as %s is a thousand', async (held) =>
    expect(await linesOf(`date,ticker,type,held,received\n2025-03-13,AAA,stock_dividend,${held},20`, 'events')).toEqual(
      ['2025-03-13 AAA stock_dividend 1000 20'],
    ),
  );
});

test('a row with both cash and shares, and one figure, says what it leaves', async () =>
  expect((await load(feed('Nội dung', 'Cổ tức bằng tiền và bằng cổ phiếu 100:10'))).said).toMatch(
    /both cash and shares/,
  ));

describe('a vendor’s feed', () => {
  test('is never dated by some other date, for want of an ex-date', async () =>
    expect(await refusalOf(() => events({ 'AAA.csv': 'notifyDate,eventName,ratio\n2025-03-01,Bonus,10:1' }))).toMatch(
      /lacks the column date/,
    ));

  test('may have a database’s first date for none', async () => {
    const { lines, said } = await load({
      'AAA.csv': 'exright_date,eventName,ratio\n1753-01-01,Bonus,10:1\n2025-03-13,Bonus,5:1',
    });
    expect([lines('events'), said]).toEqual([
      ['2025-03-13 AAA stock_dividend 5 1'],
      expect.stringContaining('1 event lacks a date'),
    ]);
  });

  test('may give splits a column of their own', async () =>
    expect(await events({ 'AAA.csv': 'Date,Dividends,Stock Splits\n2025-03-13,500,0\n2025-05-13,0,1.15' })).toEqual([
      'cash_dividend 500',
      'split 1 1.15',
    ]));

  test('has its issue price taken from the words, where its column differs', async () =>
    expect(await events(feed('Sự kiện;Giá;Nội dung', 'Quyền mua;21000;Tỷ lệ 2:1, giá 10.000 đ'))).toEqual([
      'rights 2 1 10000',
    ]));
});
