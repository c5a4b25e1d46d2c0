// Playwright's own Firefox cannot be downloaded everywhere, so the installed one is driven over WebDriver BiDi.
import { read } from '@e965/xlsx';
import { expect, test as base } from '@playwright/test';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { findFirefox } from './browser';
import { extract } from './page';

const executablePath = findFirefox();

const test = base.extend({
  async firefox({ viewport }, provide, info) {
    const folder = info.outputPath('saved');
    mkdirSync(folder);
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      defaultViewport: viewport,
      extraPrefsFirefox: {
        'browser.download.folderList': 2,
        'browser.download.dir': folder,
        'browser.download.alwaysOpenPanel': false,
        // The driver would otherwise let pages on disk do what a user's Firefox does not.
        'security.fileuri.strict_origin_policy': true,
      },
    });
    const page = await browser.newPage();
    const errors = [];
    // Firefox reports that it refuses the hosted page its files on disk, which one test is about.
    page.on('pageerror', (error) => /dist\/app\/assets/.test(String(error)) || errors.push(String(error)));
    const sees = (text) => expect.poll(() => page.evaluate(() => document.body.innerText)).toMatch(text);
    // Puppeteer's own locators use `eval`, which Firefox refuses them under the page's security policy.
    const find = async (xpath) => {
      const look = (query) => document.evaluate(query, document).iterateNext();
      await expect.poll(async () => !!(await page.evaluateHandle(look, xpath)).asElement()).toBe(true);
      return page.evaluateHandle(look, xpath);
    };
    const press = async (name) => {
      const control = await find(`//*[self::button or self::a][.="${name}" or @aria-label="${name}"][not(@disabled)]`);
      await control.click();
    };
    const paths = extract.map(
      ({ name, buffer }) => (writeFileSync(info.outputPath(name), buffer), info.outputPath(name)),
    );
    await provide({
      page,
      sees,
      press,
      visit: (address) => page.evaluate((hash) => (location.hash = hash), address),
      async loadExtract() {
        await press('Data');
        await (await find('//input[@type="file"]')).uploadFile(...paths);
        await sees(/Your data: 60 securities.*Everything is stored/s);
      },
      async save(button, name) {
        const path = `${folder}/${name}`;
        await press(button);
        await expect.poll(() => existsSync(path) && readFileSync(path).length).toBeGreaterThan(500);
        return path;
      },
    });
    await browser.close();
    expect(errors).toEqual([]);
  },
});

test.skip(!executablePath, 'Firefox is not installed');

test('in Firefox, every place answers on the sample, and own files are reviewed, stored and saved', async ({
  firefox,
  baseURL,
}) => {
  const { page, sees, press, visit, loadExtract, save } = firefox;
  await page.goto(baseURL);
  await sees(/leave\. Turnover 15\.89%/);
  for (const [address, finding] of [
    ['#/review?step=capping', /Held by a cap: /],
    ['#/history', /in price, and .* with dividends.*VN30 total return/s],
    ['#/outlook', /Chance of entering/],
    ['#/design', /30 members, each at 3\.33%/],
    ['#/learn?lesson=review', /Which stocks fail/],
  ]) {
    await visit(address);
    await sees(finding);
  }
  await loadExtract();
  await page.reload();
  await press('Go to the review');
  await sees(/S031 enters; S005 leaves/);
  expect(read(readFileSync(await save('Workbook', 'VN30 - 2025-07 - Workbook.xlsx'))).SheetNames).toContain('Weights');
  expect(readFileSync(await save('Image of Steps', 'VN30 - 2025-07 - Steps.png')).length).toBeGreaterThan(5000);
  await visit('#/what-if?review=2025-07&set=vn30.minMatchedValue:25e9');
  await sees(/The scenario brings in S005/);
});

test('in Firefox, the single file runs from disk, and a shared review opens', async ({ firefox }) => {
  const { page, sees, press, loadExtract, save } = firefox;
  await page.goto(pathToFileURL('dist/app/index.html').href);
  await sees(/Opened from disk/);
  await page.goto(pathToFileURL('dist/index-workbench.html').href);
  await loadExtract();
  await page.reload();
  await press('Go to the review');
  await sees(/S031 enters/);
  await press('Share');
  await page.goto(pathToFileURL(await save('Save the file', 'VN30 - 2025-07 - Shared review.html')).href);
  await sees(/This is a shared review.*S031 enters; S005 leaves/s);
});
