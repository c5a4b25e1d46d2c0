import { describe, expect, test } from 'vitest';
import { historyOf } from '../../src/analysis/performance/history';
import { weightsOn } from '../../src/analysis/review/weights';
import { folderOf, workbench } from '../command-line';
import { basketRows, marketOf, range, reviewOf, runOf, S, runContextOf } from '../markets';
import { staleTables } from './stale-market';

const market = marketOf(staleTables);
const steps = ({ through }) => through.map(({ date, review, added, removed }) => [date, review, added, removed]);
const UP_TO_MARCH = [
  ['2024-11-04', '2024-10', [], []],
  ['2025-02-03', '2025-01', [S(40)], [S(30)]],
  ['2025-03-10', undefined, [S(30)], [S(2)]],
];

describe('a stated basket is brought forward', () => {
  test('a review starts from what the reviews and replacements since have made of it', () => {
    const review = reviewOf(market, '2025-07', 'hose');
    const { broughtForward, added, removed } = review.index('VN30');
    expect(steps(broughtForward)).toEqual([...UP_TO_MARCH, ['2025-05-05', '2025-04', [], []]]);
    expect({ added, removed }).toEqual({ added: [S(31)], removed: [S(5)] });
    expect(review.said).toMatch(/2024-08-05 is brought forward.*S002/);
  });

  test('the weights of a day have the replacement from its first day, and not before', () => {
    const on = (day) => weightsOn(runContextOf(market, 'hose'), 'VN30', day);
    expect(on('2025-03-07').members.map(({ ticker }) => ticker)).toContain(S(2));
    expect(on('2025-03-10').members.map(({ ticker }) => ticker)).not.toContain(S(2));
    expect(steps(on('2025-03-10').broughtForward)).toEqual(UP_TO_MARCH);
  });

  test('a history that starts later starts with the same basket', () => {
    const run = runOf(market, { from: '2025-03-20', to: '2025-03-31' }, 'hose');
    expect(run.tickers('VN30')).toEqual([S(1), ...range(3, 30), S(40)]);
    expect(steps(historyOf(runContextOf(market, 'hose'), run, 'VN30').broughtForward)).toEqual(UP_TO_MARCH);
  });

  test('a later stated basket covers all before it', () => {
    const baskets = [...staleTables.baskets, ...basketRows('VN30', '2025-05-05', range(3, 32))];
    const { broughtForward, previous } = reviewOf(marketOf({ ...staleTables, baskets }), '2025-07').index('VN30');
    expect(broughtForward).toBeUndefined();
    expect(previous.tickers).toEqual(range(3, 32));
  });
});

describe('the version in force', () => {
  test('hose is 3.1 in January 2025 and 4.0 from April', () => {
    const versions = ['2025-01', '2025-04'].map((month) => reviewOf(market, month, 'hose').version);
    expect(versions).toEqual(['hose-3.1', 'hose-4.0']);
    const run = runOf(market, { from: '2024-08-02', to: '2025-08-08' }, 'hose');
    expect(['2025-02-03', '2025-08-04'].map((day) => run.tickers('VN30', day).includes(S(5)))).toEqual([true, false]);
  });

  test.each([
    ['hose-4.0', '2025-01', true],
    ['hose-4.0', '2025-04', false],
    ['hose-3.1', '2025-01', false],
    ['hose-3.1', '2025-04', true],
    ['hose', '2025-01', false],
  ])('%s at the review of %s is labelled as out of its time: %s', (id, month, labelled) =>
    expect(/not the rules/.test(reviewOf(market, month, id).said)).toBe(labelled),
  );
});

describe('a fresh start', () => {
  const period = { from: '2024-09-02', to: '2024-09-06' };
  const forty = { 'vn30.size': 40, 'vn30.bufferRank': 50 };

  test('has the scenario’s size from its first day', () => {
    const run = runOf(market, { ...period, start: 'fresh' }, 'hose', forty);
    expect(run.tickers('VN30', period.from)).toEqual(range(1, 40));
    expect(run.said).not.toMatch(/--start fresh/);
  });

  test('is suggested where a stated basket meets another selection, and not for another cap', () => {
    const run = runOf(market, period, 'hose', forty);
    expect(run.tickers('VN30')).toEqual(range(1, 30));
    expect(run.said).toMatch(/--start fresh/);
    expect(runOf(market, period, 'hose', { 'weighting.stockCap': 0.08 }).said).not.toMatch(/--start fresh/);
  });
});

describe('on the command line', () => {
  const folder = folderOf(Object.fromEntries(Object.entries(staleTables).map(([name, rows]) => [`${name}.csv`, rows])));
  const vn30 = [folder, '--rulebook', 'hose', '--index', 'VN30'];

  test('JSON lists what was applied', () => {
    const { broughtForward } = workbench('weights', ...vn30, '--date', '2025-03-10', '--json').json().indices.VN30;
    expect(broughtForward.from).toBe('2024-08-05');
    expect(broughtForward.through.at(-1)).toMatchObject({ date: '2025-03-10', added: [S(30)], removed: [S(2)] });
  });

  test('--start fresh ignores the stated basket, and cannot go with the published ones', () => {
    const fresh = ['history', ...vn30, '--from', '2024-09-02', '--to', '2024-09-06', '--start', 'fresh'];
    expect(workbench(...fresh, '--json').json().members).toEqual([...range(1, 29), S(40)]);
    expect(workbench(...fresh, '--baskets', 'published').status).toBe(2);
  });
});
