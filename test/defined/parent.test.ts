import { describe, expect, test } from 'vitest';
import { runReview } from '../../src/analysis/review/review';
import { runContextFor } from '../../src/workspace/run-context';
import { parseScenario } from '../../src/workspace/scenario';
import { basketRows, flatPrices, marketOf, range, runOf, S, soundStocks, weekdays } from '../markets';
import { define, reviewUnder, smallMarket } from './definitions';

const OF_VN30 = { universe: { index: 'VN30' } };
const prices = flatPrices(range(1, 35), weekdays('2025-01-02', '2025-08-08'));
const marketWith = ({ changes = {}, facts = [], baskets = [] }) =>
  marketOf({ securities: [...soundStocks(35, changes), ...facts], prices, baskets });
const MAY = basketRows('VN30', '2025-05-05', range(1, 30));

describe('a parent', () => {
  test.each([
    ['2025-02-28', true],
    ['2025-03-03', false],
  ])('that is not stated is built on the facts of 28 February, given one of %s', (date, enters) => {
    const market = marketWith({ facts: [{ ticker: S(35), date, avg_market_cap: 3e13 }] });
    const { chosen } = reviewUnder({ ...OF_VN30, reviews: [3, 9] }, market, { month: '2025-03' });
    expect(chosen).toEqual([...range(1, 29), S(enters ? 35 : 30)]);
  });

  test.each([[MAY], [[]]])('passes on its warnings', (baskets) => {
    const { chosen, warnings } = reviewUnder(
      OF_VN30,
      marketWith({ changes: { 3: { free_float: undefined } }, baskets }),
    );
    expect(chosen).not.toContain(S(3));
    expect(warnings.filter(({ code }) => code === 'warning.no_data')).toMatchObject([
      { index: 'MINE', parent: 'VN30', tickers: [S(3)] },
    ]);
  });

  test.each([
    ['2025-08-01', 34],
    ['2025-07-31', 30],
  ])('stated for 4 August is only used by a history that starts with it: from %s', (from, last) => {
    const baskets = [...MAY, ...basketRows('VN30', '2025-08-04', [...range(1, 29), S(34)])];
    const run = runOf(marketWith({ baskets }), { from, to: '2025-08-04' }, define(OF_VN30));
    expect(run.tickers('MINE')).toEqual([...range(1, 29), S(last)]);
  });

  test.each([
    ['hose', 'VN30', 31],
    ['hose-4.0', undefined, 31],
    [undefined, 'VN30', 31],
    [undefined, undefined, 30],
  ])('follows an exclusion under the rulebook %s from the index %s', (rulebook, index, last) => {
    const decisions = [{ action: 'exclude', ticker: S(1), index, review: '2025-07', reason: 'unusual trading' }];
    const scenario = parseScenario(JSON.parse(JSON.stringify({ format: 1, rulebook, decisions })), 'scenario.json');
    const market = marketWith({ baskets: MAY });
    const membersUnder = (under) =>
      runReview(runContextFor(market, define(OF_VN30), under), '2025-07')
        .indices[0].members.map(({ ticker }) => ticker)
        .sort();
    expect(membersUnder(undefined)).toEqual(range(1, 30));
    expect(membersUnder(scenario)).toEqual(range(2, last));
  });
});

test('a ticker screen follows a rename', () => {
  const market = smallMarket({}, { events: [{ date: '2025-06-10', ticker: S(2), type: 'rename', other: 'NEW' }] });
  expect(reviewUnder({ screens: [{ field: 'ticker', in: [S(1), S(2)] }] }, market).chosen).toEqual(['NEW', S(1)]);
  expect(reviewUnder({ screens: [{ field: 'ticker', notIn: range(2, 6) }] }, market).chosen).toEqual([S(1)]);
});

test.each([
  [5, [S(4), S(5)]],
  [4, [S(1), S(4)]],
])('with `last` of %i and no `certain`, members stay down to that rank', (last, members) => {
  const market = smallMarket({}, { baskets: basketRows('MINE', '2025-06-02', [S(4), S(5)]) });
  expect(reviewUnder({ select: { size: 2, last } }, market).chosen).toEqual(members);
});

test.each([
  [1, ['defined.certainOverSize']],
  [2, []],
  [4, []],
  [5, ['defined.lastUnderSize']],
])('a size that is set to %i, with zones of 2 and 4', (size, codes) => {
  const overrides = { 'selection.size': size };
  const { chosen, warnings } = reviewUnder({ select: { size: 3, certain: 2, last: 4 } }, smallMarket(), { overrides });
  expect(chosen).toEqual(range(1, size));
  expect(warnings.map(({ code }) => code).filter((code) => code.startsWith('defined.'))).toEqual(codes);
});
