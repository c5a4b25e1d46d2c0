import { describe, expect, test } from 'vitest';
import { folderOf, workbench } from './command-line';
import { basketRows, flatPrices, range, S, soundStocks } from './markets';

const data = folderOf({
  'securities.csv': soundStocks(60, { 5: { matched_value: 26e9 }, 6: { net_profit: undefined } }),
  'prices.csv': [...flatPrices(range(1, 60), ['2025-07-15']), ...flatPrices(range(1, 60), ['2025-07-16'], 10_100)],
  'baskets.csv': basketRows('VN30', '2025-05-05', range(1, 30)),
});
const bad = folderOf({ 'prices.csv': 'date,ticker,close\n2025-03-03,AAA,abc\n' });
const doubtful = folderOf({ 'x.csv': 'date,ticker,close\n03/06/2025,AAA,900\n' });
const hose = [data, '--rulebook', 'hose-4.0'];

describe('the command line', () => {
  test('review prints JSON on standard output, and warnings apart', () => {
    const { json, stderr } = workbench('review', ...hose, '--review', '2025-07', '--json');
    expect(json().dates).toMatchObject({ data: '2025-06-30', capping: '2025-07-15', effective: '2025-08-04' });
    expect(json().indices.VN30).toMatchObject({ added: [S(31)], removed: [S(5)], reserve: range(32, 36) });
    expect(Object.keys(json().indices.VN30.members[0])).toEqual([
      'ticker',
      'shares',
      'freeFloat',
      'cappingFactor',
      'weight',
    ]);
    expect(stderr).toMatch(/net profit.*S006/);
  });

  test('review gives the reasons in its readable form', () => {
    expect(workbench('review', ...hose, '--review', '2025-07').stdout).toContain(
      '- S005  Out: order-matched value VND 26.0 bn, 13% short of 30 bn (4.3.1.b)',
    );
  });

  test('weights weighs the basket in force', () => {
    const { members } = workbench('weights', ...hose, '--index', 'vn30', '--date', '2025-07-15', '--json').json()
      .indices.VN30;
    expect(members[0].weight).toBeCloseTo(200 / 5565, 12); // 171 + … + 200
  });

  test('history starts at the base', () => {
    const { levels, members } = workbench(
      'history',
      ...hose,
      '--index',
      'VN30',
      '--from',
      '2025-07-15',
      '--to',
      '2025-07-16',
      '--baskets',
      'published',
      '--base',
      '100',
      '--json',
    ).json();
    expect(levels).toMatchObject([
      { date: '2025-07-15', price: 100 },
      { price: expect.closeTo(101, 9), totalReturn: expect.closeTo(101, 9) },
    ]);
    expect(members).toEqual(range(1, 30));
  });

  test('read prints clean CSV', () => {
    expect(workbench('read', data, '--table', 'baskets').stdout).toMatch(
      /^index,date,ticker,shares,free_float,capping_factor,reserve\nVN30,2025-05-05,S001,,,,\n/,
    );
  });

  test('flags answer what a file cannot settle', () => {
    expect(
      workbench('read', doubtful, '--table', 'prices', '--date-order', 'mdy', '--price-unit', 'thousand').stdout,
    ).toContain('2025-03-06,AAA,900000');
  });

  test('weights takes a list of constituents as the basket that it names', () => {
    const list = folderOf({
      'list.csv':
        'Stock code,Shares for index,Rounded free float (%),Capping factor (%)\nAAA,3000000,50,100\nBBB,1000000,50,100',
      'p.csv': flatPrices(['AAA', 'BBB'], ['2025-07-15']),
    });
    const { members } = workbench(
      'weights',
      list,
      '--rulebook',
      'hose-4.0',
      '--index',
      'VNFIN',
      '--date',
      '2025-07-15',
      '--json',
    ).json().indices.VNFIN;
    expect(members.map(({ weight }) => weight)).toEqual([0.75, 0.25]);
  });

  test.each([
    [1, /prices\.csv, row 2, column close/, ['read', bad, '--table', 'prices']],
    [1, /--date-order.*--price-unit/s, ['read', doubtful, '--table', 'prices']],
    [1, /no file or folder/, ['read', 'nowhere', '--table', 'prices']],
    [1, /no fx table/, ['read', data, '--table', 'fx']],
    [1, /no VNMIDCAP basket/, ['weights', ...hose, '--index', 'VNMIDCAP', '--date', '2025-07-15']],
    [2, /--review/, ['review', ...hose]],
    [2, /no review in 2025-06/, ['review', ...hose, '--review', '2025-06']],
    [2, /no index “VN31”/, ['weights', ...hose, '--index', 'VN31', '--date', '2025-07-15']],
    [2, /no command “reviw”/, ['reviw']],
  ])('exits %i with %s and no stack trace', (status, message, words) => {
    const result = workbench(...words);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  test('--help lists the commands', () =>
    expect(workbench('--help')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/review.*weights.*history.*read/s),
    }));
});
