import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketAsOf } from '../../src/market/as-of';
import { closeAt, firstPriced, lastPriced } from '../../src/market/prices/series';
import {
  averageMarketCap,
  averageVolume,
  dailyMean,
  meanOfMonthlyMedians,
} from '../../src/market/statistics/statistics';
import { patched } from '../../src/workspace/patch';
import { marketOf, weekdays } from '../markets';

const DAYS = weekdays('2024-01-01', '2025-12-31');
const CLOCK = DAYS.map((date) => ({ date, ticker: 'CLOCK', close: 1 }));
const row = (date, close, volume = 100) => ({ date, ticker: 'AAA', close, volume });
const withRows = (rows, tables = {}) =>
  marketOf({
    securities: [{ ticker: 'AAA', listed: '2015-01-05', shares: 1000, date: '2015-01-05' }],
    prices: [...CLOCK, ...rows],
    ...tables,
  });
const SHORT = [row('2025-03-03', 100, 210), row('2025-03-04', 110, 420), row('2025-03-06', 120, 630)];
const APART = [row('2024-01-02', 50), ...SHORT, row('2025-12-30', 70)];
const MARCH = { from: '2025-03-01', to: '2025-03-31' };

test('a short life takes its own days, and rows far apart only their own places', () => {
  expect([...withRows(SHORT).security('AAA').series.close]).toEqual([100, 110, NaN, 120]);
  expect([...withRows(APART).security('AAA').series.close]).toEqual([50, 100, 110, 120, 70]);
});

test('memory follows the rows, and not the tickers times the days', () => {
  const prices = DAYS.slice(0, -3).flatMap((_, at) =>
    DAYS.slice(at, at + 3).map((date) => ({ date, ticker: `C${at}`, close: 1000 })),
  );
  const buffers = new Set([...marketOf({ prices }).prices.series.values()].map(({ close }) => close.buffer));
  expect([...buffers].reduce((bytes, own) => bytes + own.byteLength, 0)).toBeLessThan(prices.length * 64);
});

test.each([
  ['a short life', SHORT],
  ['rows far apart', APART],
])('statistics of %s count the days without a row', (_, rows) => {
  const stock = withRows(rows).security('AAA');
  // March 2025 has 21 weekdays.
  expect(dailyMean(stock, 'matchedVolume', MARCH).value).toBe(60);
  expect(meanOfMonthlyMedians(stock, 'matchedVolume', MARCH).value).toBe(0);
  expect(meanOfMonthlyMedians(stock, 'matchedVolume', { ...MARCH, to: '2025-03-06' }).value).toBe(315);
  expect(averageMarketCap(stock, MARCH).value).toBe(((100 + 2 * 110 + 18 * 120) * 1000) / 21);
  expect(averageMarketCap(stock, { from: '2025-06-01', to: '2025-07-31' }).value).toBe(120_000);
  expect(averageVolume(stock, '2025-03-14')).toBe(63);
});

test.each([SHORT, APART].map((rows) => [rows]))('a close is carried past the last row, through its events', (rows) => {
  const events = ['2025-03-05', '2025-06-02'].map((date) => ({
    date,
    ticker: 'AAA',
    type: 'split',
    held: 1,
    received: 2,
  }));
  const stock = withRows(rows, { events }).security('AAA');
  const days = ['2025-03-04', '2025-03-05', '2025-03-06', '2025-05-30', '2025-06-02', '2025-12-01'];
  expect(days.map((day) => stock.closeOn(day))).toEqual([110, 55, 120, 120, 60, 60]);
});

test.each([SHORT, APART].map((rows) => [rows]))('a shock, a cut and an added day each find their day', (rows) => {
  const closesIn = (market) =>
    SHORT.map(({ date }) => closeAt(market.security('AAA').series, market.calendar.days.indexOf(date)));
  const shock = { kind: 'price', ticker: 'AAA', from: '2025-03-04', change: 1 };
  expect(closesIn(patched(withRows(rows), { shocks: [shock] }))).toEqual([100, 220, 240]);
  expect(closesIn(marketAsOf(withRows(rows), '2025-03-05'))).toEqual([100, 110, NaN]);
  const published = ['2024-06-03', '2025-03-05'];
  const widened = marketOf({
    prices: [...CLOCK.filter(({ date }) => !published.includes(date)), ...rows],
    levels: published.map((date) => ({ date, index: 'VN30', level: 1000 })),
  });
  expect([widened.calendar.days, closesIn(widened)]).toEqual([DAYS, [100, 110, 120]]);
});

test('rows in any order, with gaps and repeats, give each day its first close', () => {
  const cell = fc.tuple(fc.constantFrom('AAA', 'BBB', 'CCC'), fc.oneof(fc.nat(12), fc.nat(200)));
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1, maxLength: 80, size: 'max' }), fc.boolean(), (cells, sorted) => {
      const ordered = sorted ? cells.toSorted((a, b) => a[1] - b[1]) : cells;
      const prices = ordered.map(([ticker, day], at) => ({ date: DAYS[day], ticker, close: at + 1 }));
      const market = marketOf({ prices });
      for (const ticker of new Set(prices.map((own) => own.ticker))) {
        const { series } = market.security(ticker);
        const closes = market.calendar.days.map(
          (day) => prices.find((own) => own.ticker === ticker && own.date === day)?.close ?? NaN,
        );
        expect(closes.map((_, at) => [closeAt(series, at), firstPriced(series, at), lastPriced(series, at)])).toEqual(
          closes.map((close, at) => [
            close,
            closes.findIndex((own, day) => own > 0 && day >= at),
            closes.findLastIndex((own, day) => own > 0 && day <= at),
          ]),
        );
      }
    }),
  );
});

test('months that a long history works out ahead have their own figures', () => {
  const days = weekdays('2019-01-01', '2025-12-31');
  const volumeIn = (day) => Number(day.slice(2, 4) + day.slice(5, 7));
  const prices = days.map((date) => ({
    date,
    ticker: date < '2019-04' ? 'CLOCK' : 'AAA',
    close: 1,
    volume: volumeIn(date),
  }));
  const stock = marketOf({ prices }).security('AAA');
  const months = [...new Set(days.map((day) => day.slice(0, 7)))].slice(3);
  expect(
    months.map(
      (month) => meanOfMonthlyMedians(stock, 'matchedVolume', { from: `${month}-01`, to: `${month}-31` }).value,
    ),
  ).toEqual(months.map(volumeIn));
});
