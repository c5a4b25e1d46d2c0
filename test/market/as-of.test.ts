import { describe, expect, test } from 'vitest';
import { countsBeforeTheirEvents, marketAsOf } from '../../src/market/as-of';
import { Workbench } from '../../src/workbench';
import { folderOf } from '../command-line';
import { basketRows, flatPrices, marketOf, weekdays } from '../markets';

const DAYS = weekdays('2025-06-02', '2025-06-06');
const CUT = DAYS[2];

test.each([
  ['OLD', 'OLD', 'OLD'],
  ['NEW', 'NEW', 'NEW'],
  ['NEW', 'OLD', 'OLD'],
])(
  'before its rename, a stock that is %s in securities and %s in baskets is one, named %s',
  (inFacts, inBaskets, ticker) => {
    const whole = marketOf({
      securities: [{ ticker: inFacts, shares: 1000 }],
      prices: flatPrices([inFacts], DAYS, 100),
      baskets: basketRows('VN30', DAYS[0], [inBaskets]),
      events: [{ date: DAYS[3], ticker: 'OLD', type: 'rename', other: 'NEW' }],
    });
    const known = marketAsOf(whole, CUT).securities.map((stock) => [
      stock.tickerOn(DAYS[4]),
      stock.closeOn(CUT),
      stock.sharesOn(CUT),
    ]);
    expect(known).toEqual([[ticker, 100, 1000]]);
  },
);

describe('an undated figure in shares', () => {
  const split = { date: DAYS[3], type: 'split', held: 1, received: 2 };
  const holding = { ticker: 'AAA', holder: 'State', holder_type: 'government', shares: 500 };
  const tablesOf = (event, date?, holdings = []) => ({
    securities: [{ ticker: 'AAA', date, shares: 2000, free_float: 1 }],
    prices: flatPrices(['AAA'], DAYS, 100),
    events: [{ ticker: 'AAA', ...event }],
    holdings,
  });

  test.each([
    ['a count, with a hidden split', tablesOf(split), ['AAA']],
    ['a holding, with a hidden split', tablesOf(split, DAYS[0], [holding]), ['AAA']],
    [
      'a holding, with a hidden offering',
      tablesOf({ date: DAYS[3], type: 'share_change', shares: 9 }, DAYS[0], [holding]),
      [],
    ],
    ['a split on the day itself', tablesOf({ ...split, date: CUT }), []],
    ['a split after the last price', tablesOf({ ...split, date: '2025-06-09' }), []],
    ['a hidden cash dividend', tablesOf({ date: DAYS[3], type: 'cash_dividend', amount: 5 }), []],
    ['none, since the count is dated', tablesOf(split, DAYS[0]), []],
  ])('%s', (_, tables, tickers) => {
    const whole = marketOf(tables);
    const findings = countsBeforeTheirEvents(whole, marketAsOf(whole, CUT), CUT);
    expect(findings.flatMap(({ reach }) => reach.tickers)).toEqual(tickers);
  });

  test('is named once in a command’s warnings', async () => {
    const { securities, prices, events } = tablesOf(split);
    const files = {
      'securities.csv': securities.map(({ date: _, ...row }) => row),
      'prices.csv': prices,
      'events.csv': events,
      'baskets.csv': basketRows('VN30', DAYS[0], ['AAA']),
    };
    const workbench = await Workbench.open([folderOf(files)]);
    const { warnings } = await workbench.weights({ rulebook: 'hose-4.0', index: 'VN30', date: CUT, asOf: CUT });
    expect(warnings.filter(({ message }) => message.includes('now hidden'))).toMatchObject([{ tickers: ['AAA'] }]);
  });
});
