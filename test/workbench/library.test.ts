import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/workbench';
import { folderOf, workbench as commandLine } from '../command-line';
import { basketRows, flatPrices, range, S, soundStocks, weekdays } from '../markets';
import { csvOfRows } from '../rows';

const { Workbench } = library;
const files = {
  'securities.csv': soundStocks(60, { 5: { matched_value: 26e9 }, 6: { net_profit: undefined } }),
  'prices.csv': flatPrices(range(1, 60), weekdays('2025-04-01', '2025-08-08')),
  'baskets.csv': basketRows('VN30', '2025-05-05', range(1, 30)),
};
const folder = folderOf(files);
const opened = await Workbench.open([folder]);
const JULY = { rulebook: 'hose-4.0', review: '2025-07' };
const VN30 = { rulebook: 'hose-4.0', index: 'VN30' };
const refusalOf = (answer) =>
  answer.then(
    () => undefined,
    (error) => error,
  );

test('the package exports the Workbench, with a method for each command, and nothing else', () => {
  expect(Object.keys(library)).toEqual(['Workbench']);
  expect(Object.keys(opened)).toEqual([]);
  expect(Object.getOwnPropertyNames(Workbench.prototype).sort().join(' ')).toBe(
    'check constructor explain history outlook parameters read review weights',
  );
});

describe('a method gives what its command prints', () => {
  const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const flagsOf = (options) => Object.entries(options).flatMap(([name, value]) => [`--${kebab(name)}`, String(value)]);

  test.each([
    ['review', JULY],
    ['review', { ...JULY, asOf: '2025-06-20' }],
    ['weights', { ...VN30, date: '2025-07-13' }],
    ['history', VN30],
    ['history', { ...VN30, from: '2025-07-01', to: '2025-08-05', start: 'fresh', base: 100 }],
    ['outlook', { ...JULY, ...VN30, asOf: '2025-06-20', runs: 10, seed: 7 }],
    ['explain', { ...JULY, ...VN30, ticker: 's005', lang: 'vi' }],
    ['check', { rulebook: 'hose' }],
  ])('%s %j', async (command, options) => {
    const printed = commandLine(command, folder, '--json', ...flagsOf(options));
    const { warnings, ...result } = await opened[command](options);
    expect(result).toStrictEqual(printed.json());
    const said = printed.stderr.split('\n').filter(Boolean);
    expect(new Set(warnings.map(({ message }) => message))).toEqual(
      new Set(said.map((line) => line.replace(/^.*?: /, ''))),
    );
  });

  test('read and parameters', async () => {
    expect((await opened.read({ table: 'baskets' })).csv).toBe(
      commandLine('read', folder, '--table', 'baskets').stdout,
    );
    expect(await opened.parameters({ rulebook: 'hose' })).toEqual({
      ...commandLine('parameters', '--rulebook', 'hose', '--json').json(),
      warnings: [],
    });
  });
});

test('a warning has its code, severity, stocks and clause, in either language', async () => {
  const [english, vietnamese] = await Promise.all(['en', 'vi'].map((lang) => opened.review({ ...JULY, lang })));
  const untested = ({ warnings }) => warnings.find(({ tickers }) => tickers?.join() === S(6));
  const fields = { code: 'warning.not_tested', severity: 'warning', tickers: [S(6)], clause: '4.3.1.d' };
  expect(untested(english)).toMatchObject({ ...fields, message: expect.stringContaining('net profit') });
  expect(untested(vietnamese)).toMatchObject({ ...fields, message: expect.stringContaining('lợi nhuận') });
});

test('files in memory give what the same files on disk give', async () => {
  const inMemory = Object.entries(files).map(([name, rows]) => ({ name, bytes: Buffer.from(csvOfRows(rows)) }));
  expect((await (await Workbench.open(inMemory)).review(JULY)).indices).toEqual((await opened.review(JULY)).indices);
});

test('no call changes a later one: not its parameters, its options or an edit to its result', async () => {
  const before = await opened.review(JULY);
  const options = { ...JULY, set: { 'vn30.size': 35 } };
  const asked = opened.review(options);
  options.set['vn30.size'] = 40;
  expect((await asked).indices.VN30.members).toHaveLength(35);
  (await opened.review(JULY)).indices.VN30.added.push('ZZZ');
  expect(await opened.review(JULY)).toEqual(before);
});

test('two definitions under one code do not share a result', async () => {
  const sized = (size) => ({
    format: 1,
    code: 'MINE',
    reviews: [7],
    universe: { exchanges: ['HOSE'] },
    select: { size },
  });
  const answers = await Promise.all([3, 4].map((size) => opened.review({ ...JULY, rulebook: sized(size) })));
  expect(answers.map(({ indices }) => indices.MINE.members.length)).toEqual([3, 4]);
});

test('`out` writes the review pack', async () => {
  const out = path.join(folderOf({}), 'pack.xlsx');
  await opened.review({ ...JULY, out });
  expect(existsSync(out) && readFileSync(out, 'latin1').slice(0, 2)).toBe('PK');
});

describe('a refusal says what is wrong', () => {
  test.each([
    [undefined, 'review needs the option rulebook.\nreview needs the option review.'],
    [{ ...JULY, asof: '2025-06-20' }, 'review has no option “asof”'],
    [{ ...JULY, review: 'July' }, 'The value of the option review cannot be used. Give a month as YYYY-MM.'],
    [{ ...JULY, asOf: new Date() }, 'The value of the option asOf cannot be used. Give a day as YYYY-MM-DD.'],
    [{ ...JULY, set: { 'vn30.size': '40' } }, 'The value of the option set cannot be used.'],
    [{ ...JULY, set: new Map([['vn30.size', 40]]) }, 'The value of the option set cannot be used.'],
    [{ ...JULY, set: { 'vn30.sise': 40 } }, 'vn30.size'],
    [{ ...JULY, scenario: { facts: [{ ticker: 'S001' }] } }, 'scenario, at facts #1'],
    [{ ...JULY, rulebook: { format: 1 } }, 'rulebook, at code'],
    [{ ...JULY, rulebook: 'own:MINE' }, 'own:MINE is not one of the definitions'],
  ])('review(%j)', async (options, message) => {
    expect(await refusalOf(opened.review(options))).toMatchObject({
      name: 'Refusal',
      message: expect.stringContaining(message),
    });
  });

  test.each([[[]], ['extracts/'], [[{ name: 'prices.csv' }]]])('open(%j)', async (sources) =>
    expect((await refusalOf(Workbench.open(sources))).message).toContain('Give a list of one or more paths'),
  );

  test('of a path at once, and of a bad row when it is asked a question', async () => {
    expect((await refusalOf(Workbench.open(['nowhere']))).problems).toEqual(['There is no file or folder nowhere.']);
    const bad = await Workbench.open([
      { name: 'p.csv', bytes: Buffer.from('date,ticker,close\n2025-03-03,AAA,abc\n') },
    ]);
    const { problems } = await refusalOf(bad.review(JULY));
    expect(problems).toEqual([expect.stringMatching(/p\.csv, row 2.*abc/)]);
    expect((await bad.check()).problems).toEqual(problems);
  });
});
