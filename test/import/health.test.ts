import { expect, test } from 'vitest';
import { healthOf } from '../../src/analysis/data-checks/health';
import { say } from '../../src/text/say';
import { flatPrices, marketOf, weekdays } from '../markets';
import { load } from './files';

const DAYS = weekdays('2025-03-03', '2025-03-07');
const securities = [{ ticker: 'AAA', shares: 1e8 }];
const report = (tables) =>
  healthOf(marketOf({ securities, prices: flatPrices(['AAA'], DAYS), ...tables })).map(({ what, rows }) => [
    say(what),
    rows[0]?.spot,
  ]);
const falling = (close) => DAYS.map((date, at) => ({ date, ticker: 'AAA', close: at < 2 ? 10_000 : close }));

test('sound data have nothing to report', () => expect(report({})).toEqual([]));

test('a move beyond the daily limit is reported, unless an event explains it', () => {
  expect(report({ prices: falling(9300) })).toEqual([]);
  expect(report({ prices: falling(5000) })).toEqual([
    [expect.stringMatching(/beyond the daily limit.*AAA/), { ticker: 'AAA', day: DAYS[2] }],
  ]);
  expect(
    report({ prices: falling(5000), events: [{ date: DAYS[2], ticker: 'AAA', type: 'split', held: 1, received: 2 }] }),
  ).toEqual([]);
});

test('a missing weekday is reported, unless it is a holiday', () => {
  const prices = flatPrices(['AAA'], DAYS.toSpliced(2, 1));
  expect([report({ prices }).flat()[0], report({ prices, holidays: [{ date: DAYS[2] }] })]).toEqual([
    expect.stringContaining(DAYS[2]),
    [],
  ]);
});

test.each([
  ['2025-01-24', '2025-02-03', 0],
  ['2025-01-24', '2025-02-04', 1],
  ['2025-04-04', '2025-04-08', 0],
  ['2024-08-30', '2024-09-04', 0],
  ['2024-08-30', '2024-09-05', 1],
])('a public holiday accounts for its own closure and no more: %s to %s', (from, to, count) =>
  expect(report({ prices: flatPrices(['AAA'], [from, to]) })).toHaveLength(count),
);

test('a share count that is off by orders of magnitude is reported with its row', () => {
  const row = { file: 'securities.csv', row: 3 };
  expect(
    report({
      securities: [
        { ticker: 'AAA', date: DAYS[0], shares: 1e8 },
        { ticker: 'AAA', date: DAYS[3], shares: 1e11 },
      ],
    }),
  ).toEqual([[expect.stringContaining('orders of magnitude'), row]]);
  expect(report({ securities: [{ ticker: 'AAA', shares: 382 }] })).toHaveLength(1);
});

test('tickers in one table only are reported', () => {
  const found = report({
    securities: [{ ticker: 'BBB' }],
    statuses: [{ ticker: 'CCC', status: 'warning', from: DAYS[0] }],
  });
  expect(found.map(([text]) => text)).toEqual([
    expect.stringMatching(/no price: BBB/),
    expect.stringMatching(/no row in securities: AAA/),
    expect.stringMatching(/CCC/),
  ]);
});

test('zero closes, bad rows and conflicts that the user has let pass are reported with their rows', async () => {
  const content = 'date,ticker,close\n2025-03-03,AAA,21000\n2025-03-04,AAA,0\n2025-03-05,AAA,abc\n2025-03-03,AAA,22000';
  const { findings, lines } = await load(
    { 'x.csv': content },
    { conflicts: 'last', sheets: { 'x.csv': { dropBadRows: true } } },
  );
  expect(findings.map(({ what, rows }) => [what.code, rows[0].spot.row])).toEqual([
    ['input.droppedRows', 4],
    ['rows.zeroCloses', 3],
    ['input.conflictsSettled', 5],
  ]);
  expect(lines()).toEqual(['2025-03-03 AAA 22000']);
});
