import { membersAt } from '../src/analysis/performance/positions';
import { runWarnings } from '../src/analysis/performance/run-warnings';
import { finish, replay } from '../src/engine/timeline/replay';
import { runReview } from '../src/analysis/review/review';
import { runContextOf as runContextFor } from '../src/engine/rulebook';
import { addDays, isWeekend } from '../src/market/calendar/day';
import { Market } from '../src/market/market';
import { buildPriceBook } from '../src/market/prices/price-book';
import { PriceRows } from '../src/market/prices/price-rows';
import { latestTickers } from '../src/market/securities/renames';
import { PRICE_FIELDS } from '../src/market/prices/series';
import { emptyRowTables } from '../src/market/schema/tables';
import { Refusal } from '../src/text/note';
import { say } from '../src/text/say';
import { rulebookOf } from '../src/rulebooks';

export const BN = 1e9;

/** A market from rows written as objects. Row numbers start at 2, as under a header. */
export function marketOf({ prices = [], ...tables }) {
  const packed = new PriceRows(
    'prices.csv',
    PRICE_FIELDS.filter((field) => prices.some((row) => field in row)),
  );
  prices.forEach((row, at) =>
    packed.add(
      row.date,
      row.ticker,
      at + 2,
      packed.fields.map((field) => row[field] ?? NaN),
    ),
  );
  const numbered = Object.entries(tables).map(([table, rows]) => [
    table,
    rows.map((row, at) => ({ file: `${table}.csv`, row: at + 2, ...row })),
  ]);
  const rows = { ...emptyRowTables(), ...Object.fromEntries(numbered) };
  return new Market(rows, buildPriceBook([packed], latestTickers(rows.events)).book);
}

export function weekdays(from, to) {
  const days = [];
  for (let day = from; day <= to; day = addDays(day, 1)) if (!isWeekend(day)) days.push(day);
  return days;
}

/** `rulebook` is an id, or what `define` gives. */
export const runContextOf = (market, rulebook = 'hose-4.0', overrides = {}) =>
  runContextFor(market, typeof rulebook === 'string' ? rulebookOf(rulebook) : rulebook, overrides);

/** A review, with ways to look up an index and what a step found of a stock. */
export function reviewOf(market, month = '2025-07', id = 'hose-4.0', overrides = {}) {
  const review = runReview(runContextOf(market, id, overrides), month);
  const index = (code) => review.indices.find((candidate) => candidate.code === code);
  return {
    ...review,
    index,
    said: review.warnings.map(say).join('\n'),
    tickers: (code) =>
      index(code)
        .members.map(({ ticker }) => ticker)
        .sort(),
    member: (code, ticker) => index(code).members.find((member) => member.ticker === ticker),
    check: (step, ticker, code = review.indices[0].code) =>
      index(code)
        .steps.find(({ id: name }) => name === step)
        .checks.find((check) => check.ticker === ticker),
  };
}

export function replayOf(market, request, id = 'hose-4.0', overrides = {}) {
  const runContext = runContextOf(market, id, overrides);
  const run = finish(replay(runContext, { baskets: 'rules', base: 1000, ...request }));
  return { ...run, warnings: runWarnings(runContext, run) };
}

export const basketRows = (index, date, tickers, reserves = []) => [
  ...tickers.map((ticker) => ({ index, date, ticker })),
  ...reserves.map((ticker, at) => ({ index, date, ticker, reserve: at + 1 })),
];

/** S001, S002…: the number is the stock's rank in size. */
export const S = (rank) => `S${String(rank).padStart(3, '0')}`;
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => S(first + at));

/** Stocks that pass every HOSE screen, on ready-made statistics. `changes` alters some, by rank. */
export function soundStocks(count, changes = {}) {
  return range(1, count).map((ticker, at) => ({
    ticker,
    exchange: 'HOSE',
    listed: '2015-01-05',
    shares: (200 - at) * 1e7,
    free_float: 0.5,
    sector: ['Financials', 'Materials', 'Industrials', 'Utilities'][at % 4],
    net_profit: BN,
    audit_opinion: 'unqualified',
    avg_market_cap: (200 - at) * 100 * BN,
    trading_value: 100 * BN,
    matched_value: 100 * BN,
    matched_volume: 1e6,
    ...changes[at + 1],
  }));
}

export const flatPrices = (tickers, days, close = 10_000) =>
  tickers.flatMap((ticker) => days.map((date) => ({ date, ticker, close })));

/** 130 sound stocks with the closes of the July 2025 capping day. */
export function hoseMarket(changes = {}, tables = {}, count = 130) {
  return marketOf({
    securities: soundStocks(count, changes),
    prices: flatPrices(range(1, count), ['2025-07-15']),
    ...tables,
  });
}

/** What a refusal says. It fails the test if there is none. */
export async function refusalOf(attempt) {
  try {
    await attempt();
  } catch (error) {
    if (error instanceof Refusal) return error.problems.map(say).join('\n');
    throw error;
  }
  throw new Error('Expected a refusal');
}

/** A replay, with ways to look up an index's members on a day. */
export function runOf(market, request, id = 'hose-4.0', overrides = {}) {
  const run = replayOf(market, request, id, overrides);
  const members = (index, day = run.to) => membersAt(run.indices.get(index), market.calendar.positionUpTo(day), day);
  return {
    ...run,
    said: [run, ...run.indices.values()].flatMap(({ warnings }) => warnings.map(say)).join('\n'),
    tickers: (index, day) =>
      members(index, day)
        .map(({ ticker }) => ticker)
        .sort(),
    member: (index, ticker, day) => members(index, day).find((member) => member.ticker === ticker),
    changes: (index) => run.indices.get(index).log.filter(({ kind }) => kind === 'change'),
  };
}
