import { describe, expect, test } from 'vitest';
import { linesOf, load } from './files';

const feed = (header, row) => ({ 'AAA.csv': `Ngày GDKHQ|${header}\n2025-03-13|${row}` });
const events = async (row, header = 'Nội dung') =>
  (await load(feed(header, row))).lines('events').map((line) => line.slice(15));
const reads = (cases) =>
  test.each(cases)('%s', async (words, ...expected) => expect(await events(words)).toEqual(expected));

describe('a sentence with several events gives each', () => {
  reads([
    ['Trả cổ tức bằng tiền 5% và bằng cổ phiếu 10%', 'cash_dividend 500', 'stock_dividend 100 10'],
    ['Cổ tức 15% (5% bằng tiền, 10% bằng cổ phiếu)', 'cash_dividend 500', 'stock_dividend 100 10'],
    ['Cổ tức bằng cổ phiếu 100:15; thưởng cổ phiếu 100:20', 'stock_dividend 100 15', 'stock_dividend 100 20'],
    ['Cổ tức bằng tiền đợt 2/2023 (500 đ/cp) và đợt 1/2024 (500 đ/cp)', 'cash_dividend 500', 'cash_dividend 500'],
    ['Bonus issue 10:1 and rights issue 2:1, at VND 12,000', 'stock_dividend 10 1', 'rights 2 1 12000'],
    ['Họp ĐHĐCĐ thường niên 2025 và tạm ứng cổ tức bằng tiền 10%', 'cash_dividend 1000'],
  ]);

  test('unless another column names one of them', async () =>
    expect(await events('Cổ phiếu thưởng|Cổ tức bằng tiền 5% và thưởng cổ phiếu 10%', 'Sự kiện|Nội dung')).toEqual([
      'stock_dividend 100 10',
    ]));

  test('and its row is counted once', async () => {
    const { sheets, said } = await load(feed('Nội dung', 'Cổ tức bằng tiền 5% và quyền mua 2:1'));
    expect(sheets[0].receipt).toMatchObject({ total: 2, header: 1, read: 1, leftOut: {} });
    expect(said).toMatch(/1 event lacks/);
  });

  test('or says that it has figures left over', async () =>
    expect((await load(feed('Nội dung', 'Cổ tức bằng tiền 5% 7%'))).said).toMatch(/several figures/));
});

describe('a sentence with one event gives one', () => {
  reads([
    ['Cổ tức bằng tiền 5%, nhận bằng tiền 500 đồng/cp', 'cash_dividend 500'],
    ['Cổ tức bằng tiền 12% (đợt 1 5% và đợt 2 7%)', 'cash_dividend 1200'],
    ['Cổ tức bằng cổ phiếu 10:1, cổ phiếu lẻ trả bằng tiền 10.000 đ/cp', 'stock_dividend 10 1'],
    ['Bonus issue 10:1, fractions are cancelled', 'stock_dividend 10 1'],
    ['Quyền mua 2:1, nộp bằng tiền 11.000 đồng/cp', 'rights 2 1 11000'],
    ['Huy động vốn qua quyền mua 2:1, giá bằng mệnh giá', 'rights 2 1 10000'],
    ['Dùng lợi nhuận trả cổ tức bằng tiền 6% theo nghị quyết ĐHĐCĐ', 'cash_dividend 600'],
    ['Hoàn trả vốn 500 đ/cp', 'capital_return 500'],
    ['Phát hành cổ phiếu để tăng vốn từ nguồn vốn chủ sở hữu 2:1', 'stock_dividend 2 1'],
  ]);
});

describe('the event’s own figure is read', () => {
  reads([
    ['Cổ tức bằng tiền mệnh giá 10.000 đồng/cp, tỷ lệ 8%', 'cash_dividend 800'],
    ['Quyền mua cổ phiếu mệnh giá 10.000 đồng, 5:1, giá phát hành 12.000 đồng', 'rights 5 1 12000'],
    ['Cổ tức bằng cổ phiếu, chốt lúc 15:30, tỷ lệ 100:8', 'stock_dividend 100 8'],
    ['Cổ tức bằng tiền từ lợi nhuận sau thuế tỷ lệ 7%', 'cash_dividend 700'],
    ['Cổ tức bằng tiền 900đcp', 'cash_dividend 900'],
    ['Cash dividend (yield 3.2%) of 15%', 'cash_dividend 1500'],
    ['Cổ tức bằng tiền năm 2024 đợt 1, 2 nghìn đồng/cp', 'cash_dividend 2000'],
    ['Cổ tức bằng cổ phiếu đợt 1/2024, tỷ lệ 10/1', 'stock_dividend 10 1'],
    ['Thưởng cổ phiếu, sở hữu 10 cổ phiếu được nhận 3 cổ phiếu mới', 'stock_dividend 10 3'],
    ['Rights issue: 2 new shares for every 7 held at VND 12,000', 'rights 7 2 12000'],
    ['Stock dividend 100:15 for 2024', 'stock_dividend 100 15'],
  ]);
});

describe('what is called off, or befalls something else, is no event', () => {
  reads([
    ['AAA: Hủy đợt trả cổ tức bằng tiền 10%'],
    ['Hoãn trả cổ tức bằng tiền 8%'],
    ['Cash dividend of VND 500 cancelled'],
    ['Họp ĐHĐCĐ thông qua báo cáo và cổ tức bằng tiền 10%'],
    ['Thanh toán lãi trái phiếu bằng tiền 9%'],
    ['Hủy niêm yết trái phiếu AAA12101'],
    ['Delisting of covered warrants'],
    ['Nhận sáp nhập Công ty Beta'],
    ['Sáp nhập công ty con'],
  ]);
});

test.each([
  ['Cổ tức tiền mặt (%)|Cổ tức cổ phiếu (%)', '10|15', ['cash_dividend 1000', 'stock_dividend 100 15']],
  ['Dividends|Stock Splits', '1000|1.15', ['cash_dividend 1000', 'split 1 1.15']],
  ['Action|Ratio|Note', 'Bonus|5:1|Hủy đợt cũ', ['stock_dividend 5 1']],
  ['Action|Ratio (new:old)', 'Bonus|1:5', ['stock_dividend 5 1']],
  ['Action|Ratio|Progress', 'Bonus|5:1|Cancelled', []],
])('the columns %s', async (header, row, expected) => expect(await events(row, header)).toEqual(expected));

test('the reason for a status is not the status', async () =>
  expect(await linesOf('Mã;Tình trạng;Từ ngày\nAAA;Cảnh báo do kiểm soát nội bộ yếu;2025-03-13', 'statuses')).toEqual([
    'AAA warning 2025-03-13',
  ]));
