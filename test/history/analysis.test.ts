import { describe, expect, test } from 'vitest';
import { intradayOf } from '../../src/analysis/performance/intraday';
import { performanceByYear, performanceOf } from '../../src/analysis/performance/performance';
import { reconcile } from '../../src/analysis/performance/reconciliation';
import { replay } from '../../src/engine/timeline/replay';
import { say } from '../../src/text/say';
import { thin } from '../../src/ui/charts/thin';
import { marketOf, replayOf, runContextOf, weekdays } from '../markets';
import { DAYS, twoStocks } from './two-stocks';

describe('performance', () => {
  const history = {
    days: ['2024-12-27', '2024-12-30', '2025-01-02', '2025-01-03'],
    price: Float64Array.of(100, 110, 88, 96.8),
    totalReturn: Float64Array.of(100, 110, 88, 101.64),
    log: [
      { date: '2024-12-27', basket: { turnover: 0.5 } },
      { date: '2025-01-02', basket: { turnover: 0.04 } },
    ],
  };

  test('gives returns, volatility, the largest fall, dividend yield and turnover', () => {
    expect(performanceOf(history, [0, 3])).toMatchObject({
      priceReturn: expect.closeTo(-0.032, 12),
      dividendYield: expect.closeTo(0.05, 12),
      // Returns of +10%, −20% and +10% have a sample variance of 0.03.
      volatility: expect.closeTo(Math.sqrt(0.03 * 250), 12),
      drawdown: { depth: expect.closeTo(-0.2, 12), peak: '2024-12-30', trough: '2025-01-02' },
      turnover: 0.04,
      yearlyReturn: undefined,
    });
  });

  test('measures each year from the last close of the one before', () => {
    expect(performanceByYear(history, [0, 3]).map(({ year, priceReturn }) => [year, priceReturn.toFixed(4)])).toEqual([
      ['2024', '0.1000'],
      ['2025', '-0.1200'],
    ]);
  });
});

describe('reconciliation names the likely cause of a jump', () => {
  const days = weekdays('2025-02-10', '2025-03-07');
  const holding = (ticker, date) => ({ index: 'VN30', date, ticker, shares: 1000, free_float: 1, capping_factor: 1 });
  /** From day 10 on, AAA and the published level stand elsewhere. */
  const causes = ({ close, level, drop = false, baskets = [holding('AAA', days[0]), holding('BBB', days[0])] }) => {
    const prices = days.flatMap((date, at) => [
      ...(drop && at === 10 ? [] : [{ date, ticker: 'AAA', close: at < 10 ? 100 : close }]),
      { date, ticker: 'BBB', close: 100 },
    ]);
    const market = marketOf({
      prices,
      baskets,
      levels: days.map((date, at) => ({ date, index: 'VN30', level: at < 10 ? 1000 : level })),
    });
    const record = replayOf(market, { from: days[0], to: days.at(-1), baskets: 'published' }).indices.get('VN30');
    return reconcile(runContextOf(market), 'VN30', record)
      .jumps.map((jump) => `${jump.date} ${jump.causes.map(say).join(' ')}`)
      .sort();
  };

  test('none where the levels agree', () => expect(causes({ close: 106, level: 1030 })).toEqual([]));

  test('a member without a price', () => {
    expect(causes({ close: 106, level: 1030, drop: true })).toEqual([
      expect.stringMatching(/^2025-02-24 1 member has no price.*AAA/),
      expect.stringMatching(/^2025-02-25.*makes up for it/),
    ]);
  });

  test('a gap beyond the daily limit with no event, but not a move to the limit', () => {
    expect(causes({ close: 50, level: 1000 })).toEqual([
      expect.stringMatching(/AAA moved −50\.00%, beyond the daily limit of 7%/),
    ]);
    expect(causes({ close: 93, level: 1000 })).toEqual([expect.stringMatching(/No cause shows/)]);
  });

  test('a review that was in force on another day', () => {
    const baskets = [holding('BBB', days[0]), holding('AAA', days[13])];
    expect(causes({ close: 106, level: 1060, baskets })).toEqual([
      expect.stringMatching(/^2025-02-24 The basket that starts on 27 Feb 2025.*earlier/),
    ]);
  });
});

test('HOSE 5.5: ticks give the level every five seconds, ending at the close', () => {
  const ticks = [
    { time: `${DAYS[1]} 09:15:06`, ticker: 'AAA', price: 104 },
    { time: `${DAYS[1]} 09:15:05`, ticker: 'AAA', price: 102 },
    { time: `${DAYS[2]} 09:15:00`, ticker: 'AAA', price: 1 },
  ];
  const market = twoStocks({ ticks });
  const { seconds, levels, warnings } = intradayOf(
    market,
    replayOf(market, { from: DAYS[0], to: DAYS[2], baskets: 'published' }).indices.get('VN30'),
    DAYS[1],
  );
  const at = seconds.indexOf(9 * 3600 + 15 * 60);
  expect([...levels.slice(at, at + 3), ...levels.slice(-2)]).toEqual([1000, 1010, 1020, 1020, 1000]);
  expect(warnings.map(say).join()).toMatch(/no tick.*BBB.*closes differ/);
});

test('a long run reports progress', () => {
  const market = twoStocks();
  expect([...replay(runContextOf(market), { from: DAYS[0], to: DAYS[2], baskets: 'published' })]).toEqual([0.5, 1]);
});

test('thinning a long line keeps its ends, its peak and its trough', () => {
  const line = Array.from({ length: 5000 }, (_, at) => (at === 1234 ? 9 : at === 4321 ? -9 : Math.sin(at)));
  const kept = thin([line], 0, 4999);
  expect(kept).toEqual(expect.arrayContaining([0, 1234, 4321, 4999]));
  expect(kept.length).toBeLessThanOrEqual(802);
});
