import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { packWorkspace } from '../src/workspace/workspace';
import { flatPrices, range, weekdays } from '../test/markets';
import { choose, csvFile, downloadOf, extract, goTo, loadExtract, lowerTheLine, openWith, stored } from './page';

/** Reads the stored manifest, after replacing it if one is given. */
const manifestIn = (page, replacement?) =>
  page.evaluate(
    (next) =>
      new Promise((resolve) => {
        indexedDB.open('index-workbench').onsuccess = ({ target }) => {
          const records = target.result.transaction('workspace', 'readwrite').objectStore('workspace');
          if (next) records.put(next, 'manifest');
          const read = records.get('manifest');
          records.transaction.oncomplete = () => resolve(read.result);
        };
      }),
    replacement,
  );

test('a workspace file of format 1 opens whole', async ({ page }) => {
  await page.goto('#/data');
  await openWith(page, 'Open a workspace file', 'test/fixtures/format-1.workbench');
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
  await goTo(page, 'What if');
  await expect(page.getByRole('list', { name: 'Changes in this scenario' }).getByRole('listitem')).toHaveCount(7);
  await expect(page.getByRole('region', { name: 'Effect on VN30' })).toContainText('S005');
});

test('what format 1 stored in the browser opens whole, and is stored on as format 2', async ({ page }) => {
  await page.goto('#/data');
  await openWith(page, 'Open a workspace file', 'test/fixtures/format-1.workbench');
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
  await stored(page);
  const old = JSON.parse(strFromU8(unzipSync(readFileSync('test/fixtures/format-1.workbench'))['workspace.json']));
  await manifestIn(page, old);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
  const saved = await downloadOf(page, page.getByRole('button', { name: 'Save a workspace file' }));
  expect(JSON.parse(strFromU8(unzipSync(readFileSync(saved))['workspace.json']))).toEqual({
    ...old,
    format: 2,
    manualEntries: [],
    definitions: [],
  });
});

test('index definitions are kept through opening, storing and saving', async ({ page }) => {
  await page.goto('#/data');
  await openWith(page, 'Open a workspace file', 'test/fixtures/format-2.workbench');
  await expect.poll(async () => (await manifestIn(page))?.definitions).toMatchObject([{ code: 'EQUAL30' }]);
  await page.reload();
  const saved = await downloadOf(page, page.getByRole('button', { name: 'Save a workspace file' }));
  expect(JSON.parse(strFromU8(unzipSync(readFileSync(saved))['workspace.json'])).definitions).toMatchObject([
    { code: 'EQUAL30' },
  ]);
});

/** Stores scenarios, a fund and a definition, then opens another workspace whose two files contradict each other. */
async function holdUpAWorkspace(page) {
  page.on('dialog', (dialog) => dialog.accept());
  await page.goto('#/data');
  await openWith(page, 'Open a workspace file', 'test/fixtures/format-2.workbench');
  await expect.poll(async () => (await manifestIn(page))?.definitions).toHaveLength(1);
  await stored(page);
  const before = await manifestIn(page);
  const closes = [20000, 21000];
  const packed = await packWorkspace({
    manifest: {
      ...before,
      files: closes.map((close) => ({ id: `at-${close}`, name: `at-${close}.csv` })),
      choices: {},
      scenarios: [],
      active: undefined,
      funds: [{ ...before.funds[0], name: 'The other fund' }],
      manualEntries: [],
      definitions: [],
    },
    blobs: closes.map((close) => new Blob([`date,ticker,close\n2025-07-15,AAA,${close}\n`])),
  });
  const buffer = Buffer.from(await packed.arrayBuffer());
  await openWith(page, 'Open a workspace file', { name: 'other.workbench', mimeType: 'application/zip', buffer });
  await expect(page.locator('.held-load')).toBeVisible();
  return before;
}

test('a workspace whose load is held up, and then given up, replaces no stored work', async ({ page }) => {
  const before = await holdUpAWorkspace(page);
  await page.getByRole('button', { name: 'Cancel this load' }).click();
  await expect(page.locator('.held-load')).toHaveCount(0);
  await stored(page);
  expect(before.scenarios).not.toEqual([]);
  expect(await manifestIn(page)).toEqual(before);

  // A later load of the user's own does not finish the opening that was given up.
  await choose(page, csvFile('holidays.csv', 'date,holiday\n2025-09-02,National Day\n'));
  await expect.poll(async () => (await manifestIn(page)).files).toHaveLength(before.files.length + 1);
  expect((await manifestIn(page)).definitions).toEqual(before.definitions);
});

test('a workspace whose load is held up opens whole once the question is answered', async ({ page }) => {
  await holdUpAWorkspace(page);
  await page.getByRole('button', { name: 'Keep the first of each' }).click();
  await expect
    .poll(() => manifestIn(page))
    .toMatchObject({
      files: [{ name: 'at-20000.csv' }, { name: 'at-21000.csv' }],
      scenarios: [],
      funds: [{ name: 'The other fund' }],
      definitions: [],
    });
});

test('a second tab says so and stores nothing', async ({ page, context }) => {
  await loadExtract(page);
  await stored(page);
  const second = await context.newPage();
  await lowerTheLine(second);
  await expect(second.getByRole('alert')).toContainText('open in another tab');
  expect((await manifestIn(page)).scenarios).toEqual([]);
});

test('when the first tab closes, the second takes up its work and stores', async ({ page, context }) => {
  await loadExtract(page);
  await stored(page);
  const second = await context.newPage();
  await second.goto('#/data');
  await expect(second.getByRole('alert')).toContainText('open in another tab');
  await lowerTheLine(page);
  await stored(page);
  await page.close();
  await expect(second.getByRole('option', { name: 'Scenario 1' }).first()).toBeAttached();
  await expect(second.getByRole('alert')).toHaveCount(0);
  await second.getByRole('button', { name: 'Remove baskets.csv' }).click();
  await expect.poll(() => manifestIn(second)).toMatchObject({ files: { length: 2 }, scenarios: { length: 1 } });
});

test('where both tabs have changes, the user chooses whose are stored', async ({ page, context }) => {
  await loadExtract(page);
  await stored(page);
  const second = await context.newPage();
  await lowerTheLine(second);
  await page.getByRole('button', { name: 'Remove baskets.csv' }).click();
  await expect.poll(async () => (await manifestIn(page)).files.length).toBe(2);
  await page.close();
  await second.getByRole('button', { name: 'Store this tab’s work' }).click();
  await expect.poll(() => manifestIn(second)).toMatchObject({ files: { length: 3 }, scenarios: { length: 1 } });
  await second.reload();
  await expect(second.getByRole('link', { name: 'Your data: 60 securities' })).toBeVisible();
});

test('an erasure in a second tab is shown in the first, which can store its work again', async ({ page, context }) => {
  await loadExtract(page);
  await stored(page);
  const second = await context.newPage();
  await second.goto('#/data');
  second.on('dialog', (dialog) => dialog.accept());
  await second.getByRole('button', { name: 'Erase what is stored' }).click();
  await expect(page.getByRole('alert')).toContainText('erased in another tab');
  await expect(page.getByText('Everything is stored.')).toHaveCount(0);
  expect(await manifestIn(page)).toBeUndefined();
  await page.getByRole('button', { name: 'Store this tab’s work' }).click();
  await stored(page);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
});

for (const granted of [true, false])
  test(`persistent storage is asked for, and ${granted ? 'a promise needs no' : 'a refusal gets a'} warning`, async ({
    page,
  }) => {
    await page.addInitScript((answer) => {
      navigator.storage.persist = async () => ((window.asked = true), answer);
    }, granted);
    await loadExtract(page);
    await stored(page);
    expect(await page.evaluate(() => window.asked)).toBe(true);
    await expect(page.getByText('has not promised to keep it')).toHaveCount(granted ? 0 : 1);
  });

test('a file that is edited after loading still goes into the papers, with no store to fall back on', async ({
  page,
}, info) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  const paths = extract.map(
    ({ name, buffer }) => (writeFileSync(info.outputPath(name), buffer), info.outputPath(name)),
  );
  await page.goto('#/data');
  await choose(page, paths);
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
  for (const path of paths) writeFileSync(path, 'edited');
  await page.evaluate(() => (location.hash = '#/review?view=report'));
  await expect(page.getByText(createHash('sha256').update(extract[0].buffer).digest('hex'))).toBeVisible();
});

test('a long load stops within a second of Cancel, and leaves the earlier data', async ({ page }, info) => {
  await loadExtract(page);
  const days = weekdays('2005-01-03', '2024-12-31');
  const path = info.outputPath('long.csv');
  writeFileSync(path, '"date","ticker","close","volume"\n');
  for (const ticker of range(1, 600))
    appendFileSync(path, days.map((day) => `"${day}","${ticker}","10000","1000000"\n`).join(''));
  await choose(page, [path]);
  await expect(page.getByRole('progressbar', { name: 'Reading long.csv' })).toBeVisible();
  const stopped = new Promise((resolve) => page.workers()[0].once('close', resolve));
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('progressbar')).toHaveCount(0, { timeout: 1000 });
  await stopped;
  await goTo(page, 'Review');
  await expect(page.getByRole('list', { name: 'In and out' })).toContainText('S031');
  await expect(page.getByRole('link', { name: 'Your data: 60 securities' })).toBeVisible();
  rmSync(path);
});

test('large files come back from a parsed copy, which may be stale or damaged, and goes when they do', async ({
  page,
}) => {
  /** The keys of the copies, after a change to each. */
  const copies = (change = {}) =>
    page.evaluate(
      (own) =>
        new Promise((resolve) => {
          indexedDB.open('index-workbench').onsuccess = ({ target }) => {
            const records = target.result.transaction('workspace', 'readwrite').objectStore('workspace');
            const keys = [];
            records.openCursor(IDBKeyRange.bound('parsed:', 'parsed;')).onsuccess = ({ target: { result } }) => {
              if (!result) return;
              keys.push(result.key);
              const { value } = result;
              if (own.mark)
                for (const sheet of value.sheets)
                  sheet.findings.push({ what: { code: 'input.empty', values: { file: 'MARK' } } });
              result.update({ ...value, ...(own.build && own), ...(own.cut && { figures: new Blob(['12345678']) }) });
              result.continue();
            };
            records.transaction.oncomplete = () => resolve(keys.length);
          };
        }),
      change,
    );
  const reloadsWith = async (marks) => {
    await page.reload();
    await expect(page.getByRole('table', { name: 'Tables' })).toContainText('93,900');
    await expect(page.getByText('MARK is empty')).toHaveCount(marks);
  };
  const prices = csvFile('prices.csv', flatPrices(range(1, 60), weekdays('2019-07-17', '2025-07-15')));
  await page.goto('#/data');
  await choose(page, [extract[0], prices, extract[2]]);
  await expect.poll(copies).toBe(3);
  await page.getByRole('button', { name: 'Remove baskets.csv' }).click();
  await expect.poll(copies).toBe(2);

  // Only a mark that no file has can show that the copy was used.
  await copies({ mark: true });
  await reloadsWith(2);
  await copies({ cut: true });
  await reloadsWith(0);
  await copies({ mark: true, build: 'another' });
  await reloadsWith(0);
  page.on('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Erase what is stored' }).click();
  await expect.poll(copies).toBe(0);
});

test('a workspace file that is dropped on the page opens', async ({ page }) => {
  await page.goto('#/review');
  await expect(page.getByRole('list', { name: 'In and out' })).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], 'saved.workbench'));
      return transfer;
    },
    [...readFileSync('test/fixtures/format-2.workbench')],
  );
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('list', { name: 'Typed corrections' }).getByRole('listitem')).toHaveCount(4);
});

for (const [what, manifest, message] of [
  ['a later release', { format: 3, more: 'kept' }, 'from a later release'],
  ['a damaged store', { format: 1, files: 'kept' }, 'at files'],
] as const) {
  test(`the work of ${what} is left as it is`, async ({ page }) => {
    await loadExtract(page);
    await stored(page);
    await manifestIn(page, manifest);
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(message);
    await lowerTheLine(page);
    await expect(page.getByRole('region', { name: 'Effect on VN30' })).toContainText('Members');
    expect(await manifestIn(page)).toEqual(manifest);
  });
}

test('a full store says so and keeps what it had', async ({ page }) => {
  await loadExtract(page);
  await stored(page);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await lowerTheLine(page);
  await expect(page.getByRole('alert')).toContainText('store is full');
  expect(await manifestIn(page)).toMatchObject({ files: { length: 3 }, scenarios: [] });
});

test('without a store the app still works, and says that nothing is kept', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await loadExtract(page);
  await expect(page.getByRole('alert')).toContainText('lets nothing be stored');
});
