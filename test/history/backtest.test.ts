import { expect, test } from 'vitest';
import { backtestOf } from '../../src/analysis/performance/backtest';
import { hindsightIn } from '../../src/analysis/performance/hindsight';
import { historyOf, recordOf } from '../../src/analysis/performance/history';
import { say } from '../../src/text/say';
import { DAYS, define } from '../defined/definitions';
import { marketOf, range, replayOf, S, runContextOf } from '../markets';

const PERIOD = { from: '2025-06-02', to: '2025-10-31' };
/** S001 has a quarter of the shares, and doubles in June. Each trades 1,000 shares a day. */
const marketWith = (events, more = {}) =>
  marketOf({
    securities: range(1, 2).map((ticker, at) => ({
      ticker,
      shares: at ? 3e6 : 1e6,
      free_float: 1,
      sector: at ? 'Energy' : 'Materials',
      ...more,
    })),
    prices: DAYS.flatMap((date) =>
      range(1, 2).map((ticker) => ({
        date,
        ticker,
        close: ticker === S(1) && date >= '2025-06-10' ? 200 : 100,
        volume: 1000,
      })),
    ),
    events,
  });
const runOn = (market, by) => {
  const rulebook = define({ weight: { by } });
  const runContext = runContextOf(market, rulebook);
  const replay = replayOf(market, PERIOD, rulebook);
  return { runContext, market, history: historyOf(runContext, replay, 'MINE'), record: recordOf(replay, 'MINE') };
};
const market = marketWith([{ date: '2025-09-08', ticker: S(2), type: 'cash_dividend', amount: 4 }]);
const backtest = backtestOf(runOn(market, 'equal'), runOn(market, 'float'), { cost: 0.01, tax: 0.05 });

test('costs fall on both sides of the turnover, and tax on the dividends', () => {
  // From 1/2 each to 2/3 and 1/3, and back at the review. Then half of the index pays 4%.
  expect(backtest.index.totalReturn).toBeCloseTo(1.5 * 1.02 - 1, 9);
  expect(backtest.index.netReturn).toBeCloseTo(1.5 * (1 - (2 * 0.01) / 6) * (1 + 0.95 * 0.02) - 1, 9);
});

test('the fund size is that at which the tightest trade is a day’s volume', () =>
  expect(backtest.rebalancings).toMatchObject([
    {
      date: '2025-08-04',
      turnover: expect.closeTo(1 / 6, 9),
      capacity: { ticker: S(2), size: expect.closeTo(600_000, 3) },
    },
  ]));

test('active weights and the excess return are split by stock and by sector', () => {
  const [first, second] = [S(1), S(2)].map((ticker) => backtest.stocks.find((own) => own.ticker === ticker));
  expect(first.weights).toEqual([expect.closeTo(0.5, 9), expect.closeTo(0.4, 9)]);
  expect(first.excess).toBeCloseTo(0.5 - 0.25, 9);
  expect(first.excess + second.excess).toBeCloseTo(backtest.index.totalReturn - backtest.benchmark.totalReturn, 9);
  expect(backtest.sectors.find(({ sector }) => sector === 'Materials').excess).toBeCloseTo(0.25, 9);
});

test('hindsight is owned up to: undated facts, survivors only, and few reviews', () => {
  const said = (own) => {
    const run = runOn(own, 'equal');
    return hindsightIn(run.runContext, run, PERIOD).map(say).join('\n');
  };
  expect(said(market)).toMatch(/2 of 2 members it has no date[^]*ever delisted[^]*1 review,/);
  const honest = marketWith([{ date: '2025-10-20', ticker: S(2), type: 'delisting' }], { date: '2025-01-02' });
  expect(said(honest)).not.toMatch(/no date|delisted/);
});

test('a history says so where there are no corporate actions at all', () => {
  const said = (own) => runOn(own, 'float').history.warnings.map(say).join();
  expect([marketWith([]), market].map((own) => /no corporate actions/.test(said(own)))).toEqual([true, false]);
});
