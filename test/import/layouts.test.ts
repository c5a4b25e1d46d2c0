import { describe, expect, test } from 'vitest';
import { refusalOf } from '../markets';
import { dateCell, linesOf, load, sheetsOf, workbookOf } from './files';

const TWO = ['2025-03-13 AAA 21000 500', '2025-03-14 AAA 21100 700'];

describe('the table is found', () => {
  test('under titles and a summary, between blank rows and columns, above a total and a footer', async () => {
    const rows = [
      ',BÁO CÁO GIAO DỊCH',
      ',Từ ngày,13/03/2025',
      '',
      ',,Khối lượng,Giá trị',
      ',Toàn thị trường,1200,9000',
      '',
      ',Ngày,Mã CK,,Giá đóng cửa,Khối lượng',
      ',13/03/2025,AAA,,21000,500',
      ',,,,,',
      ',Ngày,Mã CK,,Giá đóng cửa,Khối lượng',
      ',14/03/2025,AAA,,21100,700',
      ',Tổng cộng,,,,1200',
      '',
      ',Nguồn: Sở Giao dịch',
      ',Tel:,0123456',
    ];
    const { lines, said } = await load({ 'x.csv': rows.join('\n') });
    expect([lines(), said]).toEqual([TWO, expect.stringMatching(/3 rows are read as a heading, total or footer/)]);
  });

  test('on a later sheet, under a merged header of two rows, with three units in a row', async () => {
    const rows = [
      ['Ngày', 'Mã', 'Đóng cửa', 'GD khớp lệnh', '', 'GD thỏa thuận', '', 'Tổng giao dịch', ''],
      ['', '', '', 'KL', 'GT', 'KL', 'GT', 'KL', 'GT'],
      [dateCell(45_730), 'AAA', 16.45, 1_000_000, 16_400, 1000, 16, 1_001_000, 16_416],
      ['', 'BBB', 20, 500_000, 10_010, 0, 0, 500_000, 10_010],
    ];
    const merges = [
      { s: { r: 0, c: 0 }, e: { r: 1, c: 0 } },
      { s: { r: 0, c: 3 }, e: { r: 0, c: 4 } },
      { s: { r: 2, c: 0 }, e: { r: 3, c: 0 } },
    ];
    const book = workbookOf(
      { Cover: [['For the committee']], Data: rows },
      'xlsx',
      ({ Sheets }) => (Sheets.Data['!merges'] = merges),
    );
    expect(await linesOf(book)).toEqual([
      '2025-03-14 AAA 16450 1000000 16400000000 1000 16000000',
      '2025-03-14 BBB 20000 500000 10010000000 0 0',
    ]);
  });

  test('with a row of units under the header', async () => {
    expect(await linesOf('Date,Ticker,Close,Volume\n,,(1000 VND),(nghìn CP)\n2025-03-13,AAA,700,0.5\n')).toEqual([
      '2025-03-13 AAA 700000 500',
    ]);
  });
});

describe('wide sheets', () => {
  test('a column for each ticker, with closes and volumes on separate sheets', async () => {
    const sheet = (...figures) => [
      ['', 'AAA', 'HOSE:BBB', 'VNINDEX'],
      ['2025-03-13', figures[0], '', 1300.5],
      ['2025-03-14', figures[1], figures[2], 1310],
    ];
    const { lines } = await load({
      'x.xlsx': workbookOf({ 'Khối lượng': sheet(500, 700, 9), Close: sheet(21, 21.1, 5) }),
    });
    expect([lines(), lines('levels')]).toEqual([
      [...TWO, '2025-03-14 BBB 5000 9'],
      ['2025-03-13 VNINDEX 1300.5', '2025-03-14 VNINDEX 1310'],
    ]);
  });

  test.each([
    [
      'figures over tickers',
      'Price,Adj Close,Close,Open,Volume\nTicker,AAA.VN,AAA.VN,AAA.VN,AAA.VN\nDate,,,,\n2025-03-13,1,21000,1,500\n2025-03-14,1,21100,1,700',
    ],
    ['tickers over figures', 'Date,AAA,,\n,Open,Close,Volume\n2025-03-13,1,21000,500\n2025-03-14,1,21100,700'],
    ['both in one header', 'Date,AAA_close,Volume_AAA\n2025-03-13,21000,500\n2025-03-14,21100,700'],
  ])('%s', async (_, content) => expect(await linesOf(content)).toEqual(TWO));

  test.each([
    ['serial dates', 'Date,AAA\n45729,21000\n45730,21100'],
    ['a row of dashes for units', 'Date,AAA\n,-\n2025-03-13,21000\n2025-03-14,21100'],
    ['a group over the tickers', 'Time,Banks,\nDate,AAA,BBB\n2025-03-13,21000,\n2025-03-14,21100,'],
  ])('%s', async (_, content) =>
    expect(await linesOf(content, 'prices', 'value-stocks/x.csv')).toEqual([
      '2025-03-13 AAA 21000',
      '2025-03-14 AAA 21100',
    ]),
  );

  test('a column for each date', async () => {
    expect(await linesOf('Mã,13/03/2025,14/03/2025\nAAA,21000,21100\nBBB,-,5000')).toEqual([
      '2025-03-13 AAA 21000',
      '2025-03-14 AAA 21100',
      '2025-03-14 BBB 5000',
    ]);
  });

  test('volumes on a sheet that does not say so are not taken for closes', async () => {
    const content = 'date,AAA\n2025-03-12,15000\n2025-03-13,92000\n2025-03-14,3100';
    expect(await refusalOf(() => linesOf(content))).toMatch(/move too much to be closes/);
  });
});

describe('the ticker', () => {
  const bare = 'Date,Close,Volume\n2025-03-13,21000,500\n2025-03-14,21100,700';

  test.each([
    'AAA.csv',
    'aaa.vn.csv',
    'HOSE_AAA, 1D.csv',
    'Lịch sử giá AAA 2025.csv',
    'excel_aaa.csv',
    'market/AAA/history.csv',
  ])('comes from the name %s', async (name) => {
    expect(await linesOf(bare, 'prices', name)).toEqual(TWO);
  });

  test('comes from a line above the table, before any name', async () =>
    expect(await linesOf(`Mã CK:,AAA\n${bare}`, 'prices', 'BBB.csv')).toEqual(TWO));

  test('is asked for where the name has none, or two', async () => {
    for (const name of ['history.csv', 'AAA_BBB.csv'])
      expect(await refusalOf(() => linesOf(bare, 'prices', name))).toMatch(/no ticker column/);
    expect(await linesOf(bare, 'prices', 'history.csv', { sheets: { 'history.csv': { ticker: 'aaa' } } })).toEqual(TWO);
  });

  test.each(['aaa', 'AAA.VN', 'HSX:AAA', 'AAA VN Equity', 'AAA.HM', ' AAA\u00A0'])('%j is AAA', async (ticker) => {
    expect(await linesOf(`date,symbol,close\n2025-03-13,${ticker},21000`)).toEqual(['2025-03-13 AAA 21000']);
  });

  test('an index or a currency pair in the name makes levels or rates, never scaled', async () => {
    expect(await linesOf('Ngày,Lần cuối\n13/03/2025,"230.15"', 'levels', 'Dữ liệu HNX 30.csv')).toEqual([
      '2025-03-13 HNX30 230.15',
    ]);
    expect(await linesOf('Date,Price\n03/13/2025,171.2', 'fx', 'JPY_VND history.csv')).toEqual([
      '2025-03-13 JPY 171.2',
    ]);
  });

  test('warrants, funds and indices are told from stocks', async () => {
    expect(await linesOf('Mã,Sàn\nAAA,HSX\nCAAA2501,HSX\nFUEABCVN,HSX\nVN30,HSX', 'securities')).toEqual([
      'AAA HOSE',
      'CAAA2501 HOSE warrant',
      'FUEABCVN HOSE fund',
    ]);
    expect(
      await linesOf('date,ticker,close\n2025-03-13,AAA,2100\n2025-03-13,CAAA2501,90\n2025-03-13,CAAA2502,40'),
    ).toContain('2025-03-13 AAA 2100');
  });
});

describe('headers and values in either language', () => {
  test.each([
    [
      'securities',
      'MÃ CK;Tên công ty;Sàn;Loại CK;Ngành;LNST (tỷ đồng);Ý kiến kiểm toán;CEO nữ\nAAA;Thép A;UpCom;Cổ phiếu;Bất động sản;-1,5;Ngoại trừ;Có',
      'AAA Thép A UPCOM stock Real Estate yes -1500000000 qualified',
    ],
    ['statuses', 'ma ck,trang thai,tu ngay,den ngay\nAAA,Hạn chế giao dịch,13/03/2025,', 'AAA restricted 2025-03-13'],
    [
      'events',
      'Mã CK,Ngày GDKHQ,Loại sự kiện,Tỷ lệ,Giá phát hành\nAAA,13/03/2025,Quyền mua,10:3,12.000',
      '2025-03-13 AAA rights 10 3 12000',
    ],
    ['events', 'Symbol,Ex-date,Event,Ratio\nAAA,2025-03-13,Cổ tức bằng tiền,7.5%', '2025-03-13 AAA cash_dividend 750'],
    [
      'events',
      'Mã,Ngày GDKHQ,Nội dung\nAAA,13/03/2025,"Trả cổ tức năm 2024 bằng cổ phiếu, tỷ lệ 100:15"',
      '2025-03-13 AAA stock_dividend 100 15',
    ],
    [
      'events',
      'Mã,Ngày GDKHQ,Nội dung\nAAA,13/03/2025,"Trả cổ tức đợt 1/2024 bằng tiền, 1,200 đồng/CP"',
      '2025-03-13 AAA cash_dividend 1200',
    ],
    ['holdings', 'Mã,Cổ đông,Loại cổ đông,Tỷ lệ sở hữu (%)\nAAA,Bộ A,Nhà nước,36', 'AAA Bộ A government 0.36'],
    ['baskets', 'Chỉ số,Ngày hiệu lực,Mã\nVNMid,04-Aug-25,AAA', 'VNMIDCAP 2025-08-04 AAA'],
    [
      'ticks',
      'Ngày,Giờ,Mã,Giá khớp\n13/03/2025,9:15:00,AAA,21.05\n13/03/2025,9:15:07,AAA,21.1',
      '2025-03-13 09:15:00 AAA 21050',
    ],
  ])('%s: %j', async (table, content, expected) => expect((await linesOf(content, table))[0]).toBe(expected));

  test('meetings and plans in a feed of events are left out, and that is said', async () => {
    const { lines, said } = await load({
      'AAA.csv': 'exDate,type,dividend\n2025-03-13,DIVIDEND,900\n2025-04-14,MEETING,\n2025-05-15,Dự kiến cổ tức,500',
    });
    expect([lines('events'), said]).toEqual([
      ['2025-03-13 AAA cash_dividend 900'],
      expect.stringContaining('2 rows are left out'),
    ]);
  });

  test('a raw close is preferred, and an adjusted one is warned of', async () => {
    expect(await linesOf('Date,Adj Close,Close\n2025-03-13,19000,21000', 'prices', 'AAA.csv')).toEqual([
      '2025-03-13 AAA 21000',
    ]);
    expect((await load({ 'AAA.csv': 'Ngày,Giá điều chỉnh\n2025-03-13,19000' })).said).toMatch(/only adjusted closes/);
    expect((await load({ 'AAA.csv': 'Date,Close\n2025-03-13,19012.37' })).said).toMatch(/look adjusted/);
  });
});

describe('a list of constituents', () => {
  const list = {
    'cbtt.csv': [
      'DANH MỤC CỔ PHIẾU THÀNH PHẦN CHỈ SỐ VN30',
      'STT;Mã cổ phiếu;Tên công ty;Khối lượng lưu hành tính chỉ số;Tỷ lệ free-float làm tròn (%);Giới hạn tỷ trọng vốn hóa (%)',
      '1;AAA;Thép A;1.200.000.000;55;42,94',
      '2;BBB;Sữa B;90.000.000;4;100',
      'Danh mục cổ phiếu dự phòng',
      '1;CCC;Cảng C;80.000.000;30;',
    ].join('\n'),
  };

  test('gives facts, and no basket until it is named', async () => {
    const { lines, sheets } = await load(list);
    expect([lines('securities')[1], lines('baskets'), sheets[0].list]).toEqual([
      'BBB Sữa B 90000000 0.04',
      [],
      { index: 'VN30' },
    ]);
  });

  test('is a basket with its reserves once it is named', async () => {
    const { lines } = await load(list, { sheets: { 'cbtt.csv': { index: 'VN30', date: '2025-08-04' } } });
    expect(lines('baskets')).toEqual([
      'VN30 2025-08-04 AAA 1200000000 0.55 0.4294',
      'VN30 2025-08-04 BBB 90000000 0.04 1',
      'VN30 2025-08-04 CCC 80000000 0.3 1',
    ]);
  });

  test('is not taken for the basket of another index', async () => {
    expect((await load(list, { fallback: { index: 'VN100', date: '2025-08-04' } })).lines('baskets')).toEqual([]);
  });
});

test('a correction holds for every file with the same header, but its unit yields to what a file shows', async () => {
  const files = {
    'AAA.csv': 'Date,Close,Settle\n2025-03-13,1,700',
    'BBB.csv': 'Date,Close,Settle\n2025-03-13,1,61400',
  };
  const [{ signature }] = await sheetsOf(files);
  const corrections = { [signature]: { madeFor: 'AAA.csv', columns: { 2: 'close' }, units: { close: 1000 } } };
  expect((await load(files, { corrections })).lines()).toEqual(['2025-03-13 AAA 700000', '2025-03-13 BBB 61400']);
});
