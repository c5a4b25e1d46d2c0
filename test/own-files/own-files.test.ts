import { describe, expect, test } from 'vitest';
import { checklistFor } from '../../src/analysis/checklist/checklist';
import { dataChanges } from '../../src/analysis/checklist/data-changes';
import { oddCounts } from '../../src/analysis/data-checks/share-counts';
import { closesNote } from '../../src/analysis/review/close-days';
import { everyReason } from '../../src/analysis/review/every-reason';
import { tradesAt } from '../../src/analysis/review/fund-trades';
import { rulebookOptions } from '../../src/analysis/review/rulebook-options';
import { weightsOn } from '../../src/analysis/review/weights';
import { carriedCounts } from '../../src/engine/timeline/stated-baskets';
import { assemble } from '../../src/import/assemble';
import { originOfClose, originOfFact, rowBehind } from '../../src/import/origins';
import { say } from '../../src/text/say';
import { isTickerList, tickersIn, withHeader } from '../../src/ui/forms/pasted';
import { checkManualEntry, withManualEntries } from '../../src/workspace/manual-entries';
import { load, sheetsOf } from '../import/files';
import {
  basketRows,
  flatPrices,
  hoseMarket,
  marketOf,
  range,
  refusalOf,
  reviewOf,
  runContextOf,
  soundStocks,
} from '../markets';

describe('undated values of a later file', () => {
  const files = {
    'a.csv': 'ticker,date,free_float\nFPT,,0.85\nFPT,2025-06-30,0.85\nVNM,,0.4\n',
    'b.csv': 'ticker,free_float\nFPT,0.2\nVNM,0.3\n',
  };

  test('and so is a typed value that wins over both, or that looks like a slip', async () => {
    const read = await load(files);
    const typed = (value) => ['FPT', 'VNM'].map((ticker) => ({ kind: 'fact', ticker, field: 'free_float', value }));
    const said = (value) => withManualEntries(read, typed(value)).findings.map(({ what }) => say(what));
    expect(said(0.6)).toEqual(Array(2).fill(expect.stringMatching(/the typed value is used/)));
    expect(said(0.002)[0]).toMatch(/0\.2% was typed\. If you meant 20%/);
  });

  test('are reported with the value that won, and not as used', async () => {
    const { market, said } = await load(files);
    expect(market.security('FPT').fact('free_float', '2025-07-01')).toBe(0.85);
    expect(said).toMatch(/b.csv: 1 value without a date is not used.*FPT, Free float: 85.*a.csv, row 3/);
    expect(said).toMatch(/1 row of securities contradicts an earlier file.*VNM/);
  });

  test('win once dated, while those that were not hidden still hold throughout', async () => {
    const { market, findings } = assemble(await sheetsOf(files), undefined, { 'b.csv': { factsFrom: '2025-06-30' } });
    const floats = (ticker) =>
      ['2025-06-29', '2025-06-30'].map((day) => market.security(ticker).fact('free_float', day));
    expect([floats('FPT'), floats('VNM')]).toEqual([
      [0.85, 0.2],
      [0.3, 0.3],
    ]);
    expect(findings.map(({ what }) => what.code)).not.toContain('undated.hidden');
  });
});

test('each fact of a stock leads to its own file, and so does a finding on it', async () => {
  const { market } = await load({
    'counts.csv': 'ticker,shares\nBBB,100000000\nCCC,100000000\nAAA,900000000000000\n',
    'floats.csv': 'ticker,free_float\nAAA,0.5\n',
    'prices.csv': 'date,ticker,close\n2025-07-15,AAA,10000\n',
  });
  expect(oddCounts(market)[0].spot).toEqual({ file: 'counts.csv', row: 4 });
  expect(originOfFact(rowBehind(market, 'AAA', 'free_float', '2025-07-15'), 'free_float')).toEqual({
    file: 'floats.csv',
    row: 2,
  });
});

test('a close that was contradicted leads to the row that was kept', async () => {
  const files = {
    'a.csv': 'date,ticker,close\n2025-07-15,AAA,10000\n',
    'b.csv': 'date,ticker,close\n2025-07-15,AAA,10100\n',
  };
  const { market, sheets } = await load(files, { conflicts: 'last' });
  expect(originOfClose(market, sheets, 'AAA', '2025-07-15')).toEqual({ file: 'b.csv', row: 2 });
});

describe('a typed correction', () => {
  const base = marketOf({
    securities: [{ ticker: 'AAA', date: '2025-06-30', free_float: 0.85 }],
    statuses: [{ ticker: 'AAA', status: 'warning', from: '2025-01-02' }],
    events: [{ ticker: 'AAA', type: 'cash_dividend', date: '2025-03-03', amount: 100 }],
  });
  const float = { kind: 'fact', ticker: 'AAA', field: 'free_float', value: 0.2 };

  test('replaces what the files say on the same subject', () => {
    const { market, findings } = withManualEntries({ market: base, findings: [] }, [
      float,
      { kind: 'status', ticker: 'AAA', status: 'warning', from: '2025-01-02', to: '2025-02-03' },
      { kind: 'dividend', ticker: 'AAA', date: '2025-03-03', amount: 1000 },
    ]);
    expect(market.security('AAA').fact('free_float', '2025-07-01')).toBe(0.2);
    expect(market.tables).toMatchObject({ statuses: [{ to: '2025-02-03' }], events: [{ amount: 1000 }] });
    expect(say(findings[0].what)).toContain('the typed value is used, and not that of securities.csv, row 2');
  });

  test('says when a later row takes over from it, or when its stock is gone', () => {
    const { findings } = withManualEntries({ market: base, findings: [] }, [
      { ...float, date: '2025-01-02' },
      { ...float, ticker: 'BBB' },
    ]);
    expect(findings.map(({ what }) => say(what)).join()).toMatch(
      /of BBB are not used.*gives way to securities.csv, row 2 from 2025-06-30/,
    );
  });

  test.each([
    [{ kind: 'basket', index: 'VN30', date: '2025-05-05', tickers: ['AAA', 'AAB'] }, 'no AAB'],
    [
      { kind: 'status', ticker: 'AAA', status: 'warning', from: '2025-02-03', to: '2025-01-02' },
      'before the first day',
    ],
    [{ ...float, value: 2 }, 'not a ratio'],
  ])('is refused with its cause', async (entry, cause) => {
    expect(await refusalOf(() => checkManualEntry(base, entry))).toContain(cause);
  });
});

describe('a stock that is out', () => {
  const reasonsOf = (changes, tables) => {
    const market = hoseMarket({ 5: changes }, tables);
    return everyReason(runContextOf(market), '2025-07', reviewOf(market).index('VN30'))('S005').map(({ step }) => step);
  };

  test('has each failure before a gap in its data', () => {
    const statuses = [{ ticker: 'S005', status: 'controlled', from: '2025-01-02' }];
    expect(reasonsOf({ free_float: undefined, net_profit: -1 }, { statuses })).toEqual(['status', 'profit', 'data']);
  });

  test('is not failed on a test that needs the missing figure', () => {
    expect(reasonsOf({ free_float: undefined, trading_value: 1e6 })).toEqual(['data']);
  });
});

test.each([
  ['the capping day’s count is carried through a bonus issue', 2e9, 2.3e9, 1],
  ['the count after the issue stays', 2.3e9, 2.3e9, 0],
  ['any other count keeps its meaning', 2.1e9, 2.1e9, 0],
])('in an announced basket, %s', (_, stated, used, remarks) => {
  const runContext = runContextOf(
    marketOf({
      securities: soundStocks(30).map((row) => ({ ...row, date: '2025-06-02' })),
      prices: flatPrices(range(1, 30), ['2025-07-15', '2025-08-04', '2025-08-05']),
      events: [{ ticker: 'S001', date: '2025-07-21', type: 'stock_dividend', held: 100, received: 15 }],
      baskets: basketRows('VN30', '2025-08-04', range(1, 30)).map((row, at) =>
        at === 0 ? { ...row, shares: stated } : row,
      ),
    }),
  );
  expect(
    weightsOn(runContext, 'VN30', '2025-08-05').members.find(({ ticker }) => ticker === 'S001').shares,
  ).toBeCloseTo(used, 0);
  expect(carriedCounts(runContext, 'VN30', '2025-08-05')).toHaveLength(remarks);
});

test('a fund has no trades without an old basket, and is told so', () => {
  const market = hoseMarket();
  const { trades, tradeNotes } = tradesAt(runContextOf(market), reviewOf(market), [
    { name: 'A', index: 'VN30', size: 1e12 },
  ]);
  expect([trades, tradeNotes.map(say)]).toEqual([[], ['A has no trades until the data have the current VN30 basket.']]);
});

test('closes say their day, and name a stock whose last is older', () => {
  const market = marketOf({
    prices: [...flatPrices(['AAA', 'BBB'], ['2025-07-10']), ...flatPrices(['AAA'], ['2025-07-11'])],
  });
  expect(say(closesNote(market, [{ ticker: 'AAA' }, { ticker: 'BBB' }], '2025-07-15'))).toBe(
    'Closes are those of 11 Jul 2025, but older for BBB (10 Jul 2025).',
  );
});

test.each([
  ['near the next data date', '2024-07-01', '2025-11-14', '2026-12-01', '2026-01'],
  ['up to date', '2024-07-01', '2025-09-05', '2025-09-08', '2026-01'],
  ['old, and far from the next data date', '2024-07-01', '2025-09-05', '2026-12-01', '2025-07'],
  ['begun after the last data date', '2025-07-10', '2025-09-05', '2026-12-01', '2026-01'],
  ['between capping and the effective date', '2024-07-01', '2025-07-25', '2025-07-26', '2025-07'],
])('prices that are %s open on the right review', (_, first, last, today, month) => {
  expect(
    rulebookOptions(runContextOf(marketOf({ prices: flatPrices(['AAA'], [first, last]) })), today).firstReview,
  ).toBe(month);
});

test('the checklist names only the missing stocks that could matter', () => {
  const lacking = { free_float: undefined };
  const market = hoseMarket({ 3: lacking, 120: lacking, 4: { net_profit: undefined }, 121: { net_profit: undefined } });
  const { lines } = checklistFor(runContextOf(market), '2025-07', 'VN30', reviewOf(market).index('VN30'));
  expect(
    Object.fromEntries(lines.map(({ need, state, tickers }) => [need, [state, ...tickers].join(' ')])),
  ).toMatchObject({
    shares: 'there',
    free_float: 'partly S003',
    net_profit: 'partly S004',
    baskets: 'missing',
  });
});

test('a load is told in a phrase for each change', () => {
  const before = hoseMarket();
  const after = hoseMarket(
    { 1: { free_float: 0.2 } },
    { prices: flatPrices(range(1, 130), ['2025-07-15', '2025-07-16']) },
  );
  expect(dataChanges(before, after).map(say)).toEqual(['1 more day for 130 stocks', 'Free float: changed for 1 stock']);
  expect(dataChanges(before, before)).toEqual([]);
});

test.each([
  'ACB, BID, CTG, FPT and VNM',
  'Mã CK\nacb\nbid\nctg\nfpt\nvnm\n',
  '1. HOSE:ACB\n2. BID.VN\n3. CTG\n4. FPT\n5. VNM',
])('%j is a list of tickers', (text) => {
  expect([isTickerList(text), tickersIn(text)]).toEqual([true, ['ACB', 'BID', 'CTG', 'FPT', 'VNM']]);
});

test('tickers with figures are a table, and get a header if they have none', () => {
  expect(isTickerList('ACB\t5\nBID\t6\nCTG\t7\nFPT\t8\nVNM\t9')).toBe(false);
  expect(withHeader('FPT 85%\nVNM;40,5%', 'free_float')).toBe('ticker\tfree_float\nFPT\t85%\nVNM\t40,5%\n');
  expect(withHeader('Code\tFloat\nFPT\t85%', 'free_float')).toBe('Code\tFloat\nFPT\t85%');
});
