import { describe, expect, test } from 'vitest';
import { Forecast } from '../../src/analysis/outlook/outlook';
import { weightCauses } from '../../src/analysis/review/weight-causes';
import { closeCalls } from '../../src/analysis/what-if/thresholds';
import { finish } from '../../src/engine/timeline/replay';
import { describeNeeds, flowsOf, formatOdds, headlineOf } from '../../src/reports/outlook-words';
import { folderOf, workbench } from '../command-line';
import { basketRows, BN, hoseMarket, marketOf, range, reviewOf, S, runContextOf, weekdays } from '../markets';

const THREE = { 'vn30.size': 3, 'vn30.certainRank': 2, 'vn30.bufferRank': 5, 'vn30.minCandidates': 0 };
const UNCAPPED = { 'weighting.stockCap': 1, 'vn30.groupCap': 1, 'vn30.sectorCap': 1 };

/** Prices never move. S001, the largest, is no member: it trades 270,000 shares a day, give or take, up to April. */
const tables = (volume = () => 270_000, changes = {}) => ({
  securities: range(1, 5).map((ticker, at) => ({
    ticker,
    listed: '2015-01-05',
    shares: (5 - at) * 1e8,
    free_float: 0.5,
    ...changes[at + 1],
  })),
  prices: weekdays('2024-07-01', '2025-04-30').flatMap((date) =>
    range(1, 5).map((ticker) => ({ date, ticker, close: 200_000, volume: ticker === S(1) ? volume(date) : 1e6 })),
  ),
  baskets: basketRows('VN30', '2025-02-03', range(2, 4)),
});
const forecastOf = (...given) =>
  new Forecast({
    runContext: runContextOf(marketOf(tables(...given)), 'hose-4.0', { ...THREE, ...UNCAPPED }),
    month: '2025-07',
    index: 'VN30',
  });
const swinging = (date) => (Number(date.slice(5, 7)) % 2 ? 200_000 : 380_000);

describe('what decides a stock', () => {
  test('ten months at 270,000 shares need two at 450,000', () => {
    const [needs] = finish(forecastOf().needsOf([S(1)]));
    expect(needs.needs).toMatchObject([{ lever: 'volume', needed: expect.closeTo(450_090, 3), insteadOf: [S(4)] }]);
    expect(describeNeeds(needs)[0]).toMatch(
      /at least 451,000 shares a day .* 1 May 2025 to 30 Jun 2025; last month’s was 270,000/,
    );
  });

  test('the rule that stops it, its fan and the member that it pushes out are named', () => {
    const forecast = forecastOf(swinging);
    const outlook = finish(forecast.after(100));
    const { odds, stops, fan } = forecast.detailOf(S(1));
    expect(odds).toBeGreaterThan(0.3);
    expect(stops).toMatchObject([{ id: 'matched-volume', clause: '4.3.1.a', share: expect.closeTo(1 - odds, 9) }]);
    expect(fan).toMatchObject({ soFar: 290_000, threshold: 300_000 });
    expect(fan.points[9]).toMatchObject({ day: '2025-04-30', low: 290_000, high: 290_000 });
    expect([fan.points.at(-1).low < 300_000, fan.points.at(-1).high > 300_000]).toEqual([true, true]);
    expect(outlook.stocks.find(({ ticker }) => ticker === S(4))).toMatchObject({ pushedOutBy: [S(1)] });
  });

  test('a sure entrant has its flows worked out, and is named as the cause of the exit', () => {
    const outlook = finish(forecastOf(() => 1e6).after(300));
    expect(headlineOf(outlook)).toBe('Likely in: S001 (over 99%). Likely out: S004 (over 99%).');
    expect(outlook.stocks.at(-1).pushedOutBy).toEqual([S(1)]);
    // 5 of 12 parts of VND 1,200 bn, at 200,000 a share and a million shares a day.
    const [{ ticker, bought }] = flowsOf(outlook, [{ index: 'VN30', size: 1200 * BN }]).flows;
    expect([ticker, bought.value.mean / BN, bought.shares.low, bought.days.high]).toEqual([
      S(1),
      ...[500, 2.5e6, 2.5].map((figure) => expect.closeTo(figure, 4)),
    ]);
  });

  test('a large stock without a float is named, and a small one is not', () => {
    const spots = (rank) => finish(forecastOf(() => 1e6, { [rank]: { free_float: undefined } }).after(1)).blindSpots;
    expect(spots(1)).toEqual([{ missing: 'free_float', tickers: [S(1)] }]);
    const market = hoseMarket({ 90: { free_float: undefined } });
    expect(
      finish(new Forecast({ runContext: runContextOf(market), month: '2025-07', index: 'VN30' }).after(1)).blindSpots,
    ).toEqual([]);
  });
});

test.each([
  [0, 'under 1%'],
  [0.009, 'under 1%'],
  [0.01, '1%'],
  [0.99, '99%'],
  [0.996, 'over 99%'],
  [1, 'over 99%'],
])('odds of %s read %s', (odds, text) => expect(formatOdds(odds, 1000)).toBe(text));

test('few paths claim less', () => expect([formatOdds(1, 40), formatOdds(0, 100)]).toEqual(['over 92%', 'under 3%']));

test('a change in weight is split into its causes', () => {
  const member = (ticker, close, shares, freeFloat = 1, cappingFactor = 1) => ({
    ticker,
    close,
    shares,
    freeFloat,
    cappingFactor,
  });
  const market = marketOf({ prices: ['A', 'B', 'C'].map((ticker) => ({ date: '2025-01-31', ticker, close: 1 })) });
  const previous = { date: '2025-02-03', members: [member('A', 3, 1, 0.5), member('B', 1, 1, 0.5)] };
  const members = [member('A', 3, 2, 1, 0.5), member('B', 1, 1, 0.5), member('C', 1, 1, 0.5)];
  const { changes } = weightCauses(market, previous, { members, weighedOn: '2025-07-15' });
  // A goes from 1/2 through 3/4, 3/5, 6/8 and 12/14 to 6/8.
  const steps = {
    before: 1 / 2,
    price: 1 / 4,
    entries: -3 / 20,
    shares: 3 / 20,
    freeFloat: 3 / 28,
    cappingFactor: -3 / 28,
    after: 3 / 4,
  };
  for (const [cause, part] of Object.entries(steps))
    expect(changes.find(({ ticker }) => ticker === 'A')[cause]).toBeCloseTo(part, 12);
});

test('a close call is one that a small change would turn', () => {
  const market = hoseMarket({ 5: { matched_value: 27 * BN }, 6: { matched_value: 26 * BN } });
  expect(reviewOf(market).tickers('VN30')).not.toContain(S(5));
  const calls = finish(
    closeCalls({ runContext: runContextOf(market), month: '2025-07', index: 'VN30' }, [S(6), S(5)], 0.15),
  );
  expect(calls).toMatchObject([{ ticker: S(5), thresholds: [{ change: 0.112, leaving: [S(32)] }] }]);
});

describe('on the command line', () => {
  const folder = folderOf(
    Object.fromEntries(Object.entries(tables(swinging)).map(([name, rows]) => [`${name}.csv`, rows])),
  );
  const sets = Object.entries(THREE).flatMap(([name, value]) => ['--set', `${name}=${value}`]);
  const outlook = (...more) =>
    workbench(
      'outlook',
      folder,
      '--rulebook',
      'hose',
      '--index',
      'VN30',
      '--review',
      '2025-07',
      '--runs',
      '50',
      ...sets,
      ...more,
    );

  test('JSON has the day, the runs and the odds', () => {
    const { asOf, runs, odds } = outlook('--json', '--as-of', '2025-03-30').json();
    expect([asOf, runs, Object.keys(odds).sort()]).toEqual(['2025-03-28', 50, range(1, 4)]);
    expect(odds[S(1)] + odds[S(4)]).toBeCloseTo(1, 9);
  });

  test('the text is the note', () =>
    expect(outlook().stdout).toMatch(/43 trading days left[^]*S001, to enter[^]*Largest flows/));

  test('no paths at all is a wrong call', () => expect(outlook('--runs', '0').status).toBe(2));
});
