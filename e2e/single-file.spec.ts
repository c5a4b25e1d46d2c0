import { read, utils } from '@e965/xlsx';
import { expect, test } from '@playwright/test';
import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { choose, csvFile, downloadOf, extract, goTo, loadExtract, lowerTheLine, stored, workbookOf } from './page';

const FILE = 'dist/index-workbench.html';
const APP = pathToFileURL(FILE).href;
const HOSTILE = '</script><script>window.broken=1</script><!-- "\'';

const title = (page) => page.getByRole('heading', { level: 1 });
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function share(page, path) {
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText(/The file contains your data.*prices\.csv/);
  copyFileSync(await downloadOf(page, button(page, 'Save the file')), path);
  await page.keyboard.press('Escape');
  return pathToFileURL(path).href;
}

test('opened from disk with no network, the single file reviews dropped files in a worker', async ({
  page,
  context,
}) => {
  const [requests, errors] = [[], []];
  context.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await context.setOffline(true);
  await page.goto(APP);
  await expect(title(page)).toContainText('VN30: review of July 2026');
  expect(page.workers()).toHaveLength(1);

  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of files) transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [workbookOf(extract[0]), ...extract.slice(1)].map(({ name, buffer }) => [name, [...buffer]]),
  );
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
  await stored(page);
  await page.getByRole('link', { name: 'Go to the review' }).click();
  await expect(title(page)).toContainText('S031 enters; S005 leaves.');
  const { Sheets } = read(readFileSync(await downloadOf(page, button(page, 'Workbook'))));
  expect(utils.sheet_to_json(Sheets.Changes)[0]).toMatchObject({ Ticker: 'S031' });
  expect(readFileSync(await downloadOf(page, button(page, 'Image of Steps'))).length).toBeGreaterThan(5000);
  await button(page, 'Tiếng Việt').click();
  await page.reload();
  await expect(title(page)).toContainText('S031 vào rổ');

  expect([new Set(requests.map((url) => url.split('#')[0])), errors]).toEqual([new Set([APP]), []]);
  expect(statSync(FILE).size).toBeLessThanOrEqual(5e6);
});

test('its policy forbids any request, from the page and from the worker', async ({ page, baseURL }) => {
  await page.goto(APP);
  await expect(title(page)).toBeVisible();
  // The test's own server would answer.
  const tryToFetch = (url) =>
    fetch(url, { mode: 'no-cors' }).then(
      () => 'sent',
      () => 'refused',
    );
  expect([await page.evaluate(tryToFetch, baseURL), await page.workers()[0].evaluate(tryToFetch, baseURL)]).toEqual([
    'refused',
    'refused',
  ]);
});

test('where the browser keeps no storage for it, it says so', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await page.goto(APP);
  await expect(page.getByRole('alert')).toContainText('lets nothing be stored');
});

test('the hosted app offers it, and its own page points to it from disk', async ({ page }) => {
  await page.goto('#/data');
  await expect(page.getByText('Opened from disk')).toHaveCount(0);
  expect(readFileSync(await downloadOf(page, button(page, 'Download the app'))).equals(readFileSync(FILE))).toBe(true);
  await page.goto(pathToFileURL('dist/app/index.html').href);
  await page.getByRole('link', { name: 'index-workbench.html' }).first().click();
  await expect(title(page)).toContainText('VN30');
});

test('a shared review opens on its page, keeps text as text, and leaves the reader’s work alone', async ({
  page,
  context,
}, info) => {
  await loadExtract(page);
  await lowerTheLine(page);
  await page.getByRole('textbox', { name: 'Name' }).fill(HOSTILE);
  await page.keyboard.press('Enter');
  await page.goto(`#/review?review=2025-07&step=matched-value&stock=${encodeURIComponent(HOSTILE)}`);
  const shared = await share(page, info.outputPath('shared.html'));

  await page.goto(`${APP}#/data`);
  await choose(page, [extract[0], csvFile('mine.csv', extract[1].buffer.toString())]);
  await expect(button(page, 'Remove mine.csv')).toBeVisible();
  await stored(page);

  const reader = await context.newPage();
  await reader.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage'])
      Object.defineProperty(window, name, { get: () => void (window.touched = name) });
  });
  await reader.goto(shared);
  await expect(title(reader)).toContainText('Matched value No stock drops out here');
  await expect(reader.getByRole('note')).toContainText('This is a shared review');
  await expect(reader.getByRole('option', { name: HOSTILE })).toBeAttached();
  await goTo(reader, 'Data');
  await button(reader, 'Remove baskets.csv').click();
  await expect(button(reader, 'Remove baskets.csv')).toHaveCount(0);
  await expect(button(reader, 'Erase what is stored')).toHaveCount(0);
  // It can be passed on, and gives up the bare app without the data.
  expect(readFileSync(await downloadOf(reader, button(reader, 'Download the app'))).equals(readFileSync(FILE))).toBe(
    true,
  );
  const passedOn = await share(reader, info.outputPath('again.html'));
  await button(reader, 'Tiếng Việt').click();
  expect(await reader.evaluate(() => [window.broken, window.touched])).toEqual([undefined, undefined]);
  const asked = reader.waitForEvent('dialog').then((dialog) => dialog.accept());
  await reader.goto(passedOn);
  await asked;
  await expect(button(reader, 'Remove prices.csv')).toBeVisible();
  await expect(button(reader, 'Remove baskets.csv')).toHaveCount(0);

  await page.reload();
  await expect(button(page, 'Remove mine.csv')).toBeVisible();

  writeFileSync(info.outputPath('cut.html'), readFileSync(info.outputPath('shared.html')).subarray(0, -402));
  await reader.goto(pathToFileURL(info.outputPath('cut.html')).href);
  await expect(reader.getByRole('alert')).toContainText('cannot be opened');
  writeFileSync(info.outputPath('half.html'), readFileSync(FILE).subarray(0, 2e6));
  await reader.goto(pathToFileURL(info.outputPath('half.html')).href);
  await expect(reader.getByText('The file may be incomplete')).toBeVisible();
});
