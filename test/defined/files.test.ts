import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseDefinition } from '../../src/workspace/definition';
import { folderOf, workbench } from '../command-line';
import { load } from '../import/files';
import { flatPrices, range, refusalOf, S, soundStocks } from '../markets';
import { BASE } from './definitions';

test.each([
  [{ univers: {} }, /at \/: “univers”.*“universe”/],
  [{ universe: { index: 'VN3O' } }, /universe index: “VN3O”.*“VN30”/],
  [{ universe: {} }, /universe: give either index or exchanges/],
  [{ screens: [{ measure: 'turnovr', atLeast: 1 }] }, /screens #1: “turnovr”.*“turnover”/],
  [{ screens: [{ measure: 'turnover', atleast: 1 }] }, /screens #1: “atleast”.*“atLeast”/],
  [{ screens: [{ measure: 'turnover' }] }, /either atLeast or atMost/],
  [{ screens: [{ field: 'sector', notIn: ['Financial'] }] }, /“Financials”/],
  [{ select: { size: 30, certain: 31 } }, /at select: the ranks always taken/],
  [{ caps: { stock: 10 } }, /caps stock: give a cap above 0 and up to 1/],
  [{ screens: [{ measure: 'free_float', atLeast: 10 }] }, /screens #1: give a ratio/],
  [{ reviews: [13] }, /reviews #1: give months/],
  [{ updates: [7] }, /both a review and an update/],
  [{ code: 'VN30' }, /built-in/],
  [{ basedOn: 'hose-4' }, /“hose-4\.0”|“hose”/],
  [{ format: 2, other: 1 }, /later|newer/],
])('%j is refused with its key and cause', async (parts, said) =>
  expect(await refusalOf(() => parseDefinition({ ...BASE, ...parts }, 'mine.json'))).toMatch(said),
);

test('a definition of format 1 opens whole', () => {
  const stored = JSON.parse(readFileSync('test/fixtures/definition-1.json', 'utf8'));
  expect(parseDefinition(stored, 'definition-1.json')).toEqual(stored);
});

test('other columns of securities are kept, as numbers in their own spelling or as text', async () => {
  const { market } = await load({
    'securities.csv': 'ticker;shares;ROE;Theme\nAAA;1000000;0,125;Coal\nBBB;2000000;15%;\n',
  });
  const own = (ticker) =>
    ['column:roe', 'column:theme'].map((name) => market.security(ticker).ownColumn(name, '2025-01-01'));
  expect([own('AAA'), own('BBB')]).toEqual([
    [0.125, 'Coal'],
    [0.15, undefined],
  ]);
});

describe('on the command line', () => {
  const data = folderOf({ 'securities.csv': soundStocks(4), 'prices.csv': flatPrices(range(1, 4), ['2025-07-15']) });
  const files = folderOf({
    'two.json': JSON.stringify({ ...BASE, select: { size: 2 } }),
    'bad.json': '{ "format": 1 }',
  });
  const review = (rulebook, ...more) =>
    workbench('review', data, '--rulebook', rulebook, '--review', '2025-07', ...more);

  test('a file is a rulebook, with parameters', () => {
    const { members } = review(`${files}/two.json`, '--json', '--set', 'selection.size=1').json().indices.MINE;
    expect(members).toMatchObject([{ ticker: S(1), weight: 1 }]);
  });

  test('a bad file is refused input, and a bad name a wrong call', () =>
    expect([`${files}/bad.json`, `${files}/none.json`, 'hosee'].map((name) => review(name).status)).toEqual([1, 1, 2]));
});
