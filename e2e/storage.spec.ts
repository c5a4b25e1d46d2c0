import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { downloadOf, goTo, loadExtract, lowerTheLine, openWith, stored } from './page';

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

test('a second tab says so and stores nothing', async ({ page, context }) => {
  await loadExtract(page);
  await stored(page);
  const second = await context.newPage();
  await lowerTheLine(second);
  await expect(second.getByRole('alert')).toContainText('open in another tab');
  expect((await manifestIn(page)).scenarios).toEqual([]);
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
