import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attributionOf } from '../../src/analysis/performance/attribution';
import { narrowedTo } from '../../src/engine/rulebook';
import { finish, replay } from '../../src/engine/timeline/replay';
import { rulebookOf } from '../../src/rulebooks';
import { marketOf, reviewOf, runOf } from '../markets';
import { decimalLevels } from './decimal-reference';
import { DAYS, PERIOD, randomTables, TICKERS } from './random-market';

const forAll = (...args) => fc.assert(fc.property(...args), { seed: 2025, numRuns: 20 });
const replayed = (tables, period = PERIOD) => runOf(marketOf(tables), period);
const levelsOf = (run, kind, count) =>
  Object.fromEntries([...run.indices].map(([index, record]) => [index, [...record[kind].subarray(0, count)]]));
/** Small enough for VNMidcap and VNSmallcap both to have members. */
const SMALL_TIERS = { 'vn30.size': 20, 'vn30.certainRank': 15, 'midcap.size': 12, 'midcap.certainRank': 8 };

test('no event or rebalancing moves a level when prices do not move', () => {
  forAll(randomTables({ still: true }), (tables) => {
    const run = replayed(tables);
    expect(run.indices.get('VNALLSHARE').log.some(({ kind }) => kind === 'review')).toBe(true);
    expect(
      Math.max(
        ...Object.values(levelsOf(run, 'price'))
          .flat()
          .map((level) => Math.abs(level - 1000)),
      ),
    ).toBeLessThan(1e-8);
  });
});

test('total return equals price return without dividends', () => {
  forAll(randomTables({ dividends: false }), (tables) => {
    for (const { price, totalReturn } of replayed(tables).indices.values()) expect(totalReturn).toEqual(price);
  });
});

test('total return never falls behind price return', () => {
  forAll(randomTables(), (tables) => {
    for (const { price, totalReturn } of replayed(tables).indices.values()) {
      const lead = totalReturn.map((level, at) => level / price[at]);
      expect(lead.filter((ratio, at) => ratio < (lead[at - 1] ?? 1) - 1e-13)).toHaveLength(0);
    }
  });
});

test('a review’s weights add to 1 and meet every cap, up to the rounding of the factors', () => {
  forAll(randomTables(), (tables) => {
    const { members, steps } = reviewOf(marketOf(tables)).index('VN30');
    const { caps, checks } = steps.at(-1);
    const weight = (stock) => members.find(({ ticker }) => ticker === checks[stock].ticker).weight;
    const slack = 0.0001 / Math.min(...members.map(({ cappingFactor }) => cappingFactor));
    expect(members.reduce((sum, member) => sum + member.weight, 0)).toBeCloseTo(1, 12);
    expect(
      caps.filter((cap) => cap.members.reduce((sum, stock) => sum + weight(stock), 0) > cap.limit * (1 + slack)),
    ).toEqual([]);
  });
});

test('the three tiers never overlap, and always make up VN100 and VNAllshare', () => {
  forAll(randomTables(), (tables) => {
    const { tickers } = runOf(marketOf(tables), PERIOD, 'hose-4.0', SMALL_TIERS);
    for (const day of DAYS) {
      const [top, middle, small] = ['VN30', 'VNMIDCAP', 'VNSMALLCAP'].map((index) => tickers(index, day));
      expect([...top, ...middle].sort()).toEqual(tickers('VN100', day));
      expect([...top, ...middle, ...small].sort()).toEqual(tickers('VNALLSHARE', day));
    }
  });
});

test('the order of the rows does not matter', () => {
  forAll(randomTables(), fc.integer({ min: 1, max: 99 }), (tables, salt) => {
    const shuffle = (rows) =>
      rows
        .map((row, at) => [Math.sin(salt * (at + 1)), row])
        .sort((a, b) => a[0] - b[0])
        .map(([, row]) => row);
    const shuffled = Object.fromEntries(Object.entries(tables).map(([table, rows]) => [table, shuffle(rows)]));
    expect(levelsOf(replayed(shuffled), 'totalReturn')).toEqual(levelsOf(replayed(tables), 'totalReturn'));
  });
});

test('later data never change an earlier level', () => {
  forAll(randomTables(), fc.integer({ min: 2, max: DAYS.length - 1 }), (tables, count) => {
    const to = DAYS[count - 1];
    const known = Object.fromEntries(
      Object.entries(tables).map(([table, rows]) => [table, rows.filter((row) => (row.date ?? row.from ?? '') <= to)]),
    );
    expect(levelsOf(replayed(known, { ...PERIOD, to }), 'totalReturn')).toEqual(
      levelsOf(replayed(tables), 'totalReturn', count),
    );
  });
});

test('the levels agree with an all-decimal calculation to 1e-10', () => {
  forAll(randomTables({ endings: false }), (tables) => {
    const baskets = tables.securities.slice(0, TICKERS.length).map(({ ticker, shares, free_float }) => ({
      index: 'VN30',
      date: DAYS[1],
      ticker,
      shares,
      free_float,
      capping_factor: 0.7,
    }));
    const record = replayed({ ...tables, baskets }, { ...PERIOD, baskets: 'published' }).indices.get('VN30');
    const errors = decimalLevels(DAYS, baskets, tables).flatMap((levels, at) =>
      ['price', 'totalReturn'].map((kind) => levels[kind].div(record[kind][at]).minus(1).abs().toNumber()),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-10);
  });
});

test('contributions by stock and by sector add up to the return of any period', () => {
  forAll(
    randomTables(),
    fc.integer({ min: 0, max: 18 }),
    fc.integer({ min: 19, max: DAYS.length - 1 }),
    (tables, first, last) => {
      const events = tables.events.map((event) => (event.type === 'delisting' ? { ...event, price: 100 } : event));
      const market = marketOf({ ...tables, events });
      const record = runOf(market, PERIOD).indices.get('VN30');
      for (const parts of Object.values(attributionOf(market, record, [first, last]))) {
        const sum = (key) => parts.reduce((total, part) => total + part[key], 0);
        expect(sum('price')).toBeCloseTo(record.price[last] / record.price[first] - 1, 10);
        expect(sum('total')).toBeCloseTo(record.totalReturn[last] / record.totalReturn[first] - 1, 10);
      }
    },
  );
});

test('leaving out the other sector indices changes no level', () => {
  forAll(randomTables(), (tables) => {
    const rulebook = rulebookOf('hose-4.0');
    const runContext = { market: marketOf(tables), rulebook, rules: rulebook.rules(SMALL_TIERS) };
    const levels = (own) => levelsOf(finish(replay(own, { ...PERIOD, baskets: 'rules' })), 'totalReturn');
    const { VN30, VNMIDCAP, VN100, VNSMALLCAP, VNALLSHARE, VNFIN } = levels(runContext);
    expect(levels(narrowedTo(runContext, 'VNFIN'))).toEqual({ VN30, VNMIDCAP, VN100, VNSMALLCAP, VNALLSHARE, VNFIN });
  });
});
