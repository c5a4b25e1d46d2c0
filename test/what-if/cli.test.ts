import path from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, workbench } from '../command-line';
import { flatPrices, range, S, soundStocks } from '../markets';
import { tickersIn } from './scenarios';

const data = folderOf({
  'securities.csv': soundStocks(60),
  'prices.csv': flatPrices(range(1, 60), ['2025-07-15', '2025-07-16']),
});
const scenarios = folderOf({
  'loss.json': JSON.stringify({
    format: 1,
    parameters: { 'vn30.size': 25 },
    facts: [{ ticker: S(1), field: 'net_profit', value: -1 }],
    decisions: [{ action: 'exclude', index: 'VN30', ticker: S(2), reason: 'Unusual trading' }],
  }),
  'shock.json': JSON.stringify({ format: 1, shocks: [{ kind: 'price', change: -0.1, from: '2025-07-16' }] }),
  'newer.json': '{"format": 2}',
  'cut.json': '{"format": 1, "fa',
  'misspelt.json': '{"format": 1, "fact": []}',
  'hnx.json': '{"format": 1, "rulebook": "hnx30-2012"}',
});
const scenario = (name) => ['--scenario', path.join(scenarios, `${name}.json`)];
const HOSE = ['--rulebook', 'hose-4.0', '--json'];
const review = (...more) => workbench('review', data, ...HOSE, '--review', '2025-07', ...more);

test('--scenario applies its parameters, facts and decisions', () =>
  expect(tickersIn(review(...scenario('loss')).json().indices.VN30)).toEqual(range(3, 27)));

test('--set wins over the file, and takes switches and percentages', () => {
  const sets = ['vn30.size=22', 'screens.profit=off', 'weighting.stockCap=4.7%'].flatMap((set) => ['--set', set]);
  const { VN30 } = review(...scenario('loss'), ...sets).json().indices;
  expect(tickersIn(VN30)).toEqual([S(1), ...range(3, 23)]);
  expect(VN30.members[0].weight).toBeCloseTo(0.047, 4);
});

test('a history runs under the scenario', () => {
  const period = ['--from', '2025-07-15', '--to', '2025-07-16', '--base', '100'];
  const { levels } = workbench('history', data, ...HOSE, '--index', 'VN30', ...period, ...scenario('shock')).json();
  expect(levels.map(({ price }) => price)).toEqual([100, expect.closeTo(90, 6)]);
});

test.each([
  [['--set', 'vn30.sectorcap=0.3'], 1, 'The nearest is vn30.sectorCap'],
  [['--set', 'vn30.sectorCap=35'], 1, 'from 0.001 to 1'],
  [['--set', 'vn30.sectorCap'], 2, 'NAME=VALUE'],
  [scenario('newer'), 1, 'format 2'],
  [scenario('cut'), 1, 'cut.json'],
  [scenario('misspelt'), 1, 'fact'],
  [scenario('hnx'), 1, 'hnx30-2012'],
  [scenario('absent'), 1, 'absent.json'],
])('wrong call %# exits with advice and no stack', (words, status, advice) => {
  const result = review(...words);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(advice) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test('parameters lists each with its clause, default and range', () => {
  expect(workbench('parameters', '--rulebook', 'hose-4.0').stdout).toMatch(
    /vn30\.minMatchedValue = 30000000000\n.*4\.3\.1\.b/,
  );
  expect(workbench('parameters', ...HOSE).json().parameters).toContainEqual(
    expect.objectContaining({ name: 'vn30.sectorCap', clause: '7.4', default: 0.4, min: 0.001, max: 1 }),
  );
});
