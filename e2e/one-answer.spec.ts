// The page, the command line and the library give the same figures for the same question.
// The page's figures are read from its downloads, which have every digit. Its ratios are in per cent.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test as base } from '@playwright/test';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { choose, csvFile, downloadOf, settled } from './page';

const flagsOf = ({ set = {}, ...options }) => [
  ...Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]),
  ...Object.entries(set).flatMap(([name, value]) => ['--set', `${name}=${String(value)}`]),
];

/** The sample as files. Its first stated basket is not the one that the rules would build, so the start matters. */
async function sampleFiles(page) {
  await page.goto('#/data');
  const archive = await downloadOf(page, page.getByRole('button', { name: 'Download the sample' }));
  const files = Object.fromEntries(
    Object.entries(unzipSync(readFileSync(archive))).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]),
  );
  const { data: baskets } = Papa.parse(files['baskets.csv'], { header: true, skipEmptyLines: true });
  const heaviest = baskets.find(({ index, reserve }) => index === 'VN30' && !reserve);
  heaviest.capping_factor = 0.1;
  return { ...files, 'baskets.csv': Papa.unparse(baskets) };
}

const test = base.extend({
  /** Loads the same files on the page and in the library. It gives a command's result, once both ways to it agree. */
  ask: async ({ page }, provide, testInfo) => {
    const files = Object.entries(await sampleFiles(page));
    const folder = testInfo.outputPath('extracts');
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of files) writeFileSync(path.join(folder, name), text);
    await choose(
      page,
      files.map(([name, text]) => csvFile(name, text)),
    );
    await expect(page.getByRole('heading', { name: /Your data/ })).toBeVisible();

    const { Workbench } = await import('index-workbench');
    const workbench = await Workbench.open([folder]);
    await provide(async (command, options) => {
      const words = ['dist/cli/index-workbench.js', command, folder, '--json', ...flagsOf(options)];
      const printed = execFileSync(process.execPath, words, { encoding: 'utf8', stdio: 'pipe' });
      const { warnings: _warnings, ...result } = await workbench[command](options);
      expect(result).toEqual(JSON.parse(printed));
      return result;
    });
  },
});

async function rowsOf(page, title) {
  await settled(page);
  const file = await downloadOf(page, page.getByRole('button', { name: new RegExp(`^CSV of ${title}`) }));
  return Papa.parse(readFileSync(file, 'utf8'), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

const weightsIn = (rows) =>
  Object.fromEntries(rows.filter((row) => row['Weight (%)']).map((row) => [row.Ticker, row['Weight (%)'] / 100]));
const weightsOf = (members) =>
  Object.fromEntries(members.map(({ ticker, weight }) => [ticker, expect.closeTo(weight, 12)]));
const totalReturnOf = ({ levels }) => expect.closeTo(100 * (levels.at(-1).totalReturn / levels[0].totalReturn - 1), 9);

const VN30 = { rulebook: 'hose', index: 'VN30' };
const LARGER = { 'vn30.size': 35 };

async function enlargeVn30(page, tab = 'rules') {
  await page.goto(`#/what-if?review=2026-07&tab=${tab}&set=vn30.size:35`);
  await expect(page.getByRole('heading', { level: 1 })).toContainText('brings in');
}

test('a review has one answer, with and without a changed rule', async ({ page, ask }) => {
  for (const set of [undefined, LARGER]) {
    if (set) await enlargeVn30(page);
    await page.goto('#/review?review=2026-07');
    const { indices } = await ask('review', { rulebook: 'hose', review: '2026-07', set });
    expect(indices.VN30.members).toHaveLength(set ? 35 : 30);
    expect(weightsIn(await rowsOf(page, 'Weights'))).toEqual(weightsOf(indices.VN30.members));
  }
});

test('a history has one answer, with and without a changed rule', async ({ page, ask }) => {
  for (const set of [undefined, LARGER]) {
    if (set) await enlargeVn30(page);
    await page.goto('#/history?tab=levels');
    const { levels } = await ask('history', { ...VN30, set });
    const near = (figure) => expect.closeTo(figure, 9);
    expect((await rowsOf(page, 'Levels')).map((row) => Object.values(row).slice(0, 3))).toEqual(
      levels.map(({ date, price, totalReturn }) => [date, near(price), near(totalReturn)]),
    );
  }
});

test('each side of a comparison is that side’s history, from either start', async ({ page, ask }) => {
  await page.goto('#/history');
  await settled(page);
  const [, turnover] = /Turnover[^\d]*([\d.]+)%/.exec(await page.getByRole('tabpanel').innerText());

  await enlargeVn30(page, 'compare');
  const figure = async (name) => (await rowsOf(page, 'Performance')).find((row) => row.Figure.startsWith(name));
  const fromStated = await figure('Total return');
  expect(fromStated).toMatchObject({
    A: totalReturnOf(await ask('history', VN30)),
    B: totalReturnOf(await ask('history', { ...VN30, set: LARGER })),
  });
  expect((await figure('Turnover')).A.toFixed(2)).toBe(turnover);

  await page.getByRole('combobox', { name: 'Start from' }).selectOption('fresh');
  const fromFresh = await figure('Total return');
  expect(fromFresh.A).not.toBeCloseTo(fromStated.A, 2);
  expect(fromFresh).toMatchObject({
    A: totalReturnOf(await ask('history', { ...VN30, start: 'fresh' })),
    B: totalReturnOf(await ask('history', { ...VN30, start: 'fresh', set: LARGER })),
  });
});

test('a definition has one set of members and one return: listed, backtested, reviewed and replayed', async ({
  page,
  ask,
}, testInfo) => {
  await page.goto('#/design');
  await page.getByRole('combobox', { name: /^Start from/ }).selectOption('lowVolatility');
  await expect(page.getByRole('combobox', { name: 'Index', exact: true })).toHaveValue('LOWVOL30');
  const rulebook = testInfo.outputPath('low-volatility.json');
  writeFileSync(rulebook, readFileSync(await downloadOf(page, page.getByRole('button', { name: 'Save as a file' }))));

  const listed = weightsIn(await rowsOf(page, 'Members'));
  const backtested = weightsIn(await rowsOf(page, 'By stock'));
  const history = await ask('history', { rulebook, index: 'LOWVOL30' });
  const membersFrom = async (previous) =>
    (await ask('review', { rulebook, review: '2026-07', previous })).indices.LOWVOL30.members;
  expect(listed).toEqual(weightsOf(await membersFrom('backtest')));
  expect(Object.keys(listed).sort()).toEqual(history.members);
  expect(Object.keys(backtested).sort()).toEqual(history.members);
  // The buffer does keep someone in, so the previous members matter.
  expect(listed).not.toEqual(weightsOf(await membersFrom('stated')));

  const returns = (await rowsOf(page, 'Performance')).find((row) => row.Figure.startsWith('Total return'));
  expect(Object.values(returns).slice(1)).toEqual([
    totalReturnOf(history),
    totalReturnOf(await ask('history', { rulebook: 'hose', index: 'VN100' })),
  ]);
});
