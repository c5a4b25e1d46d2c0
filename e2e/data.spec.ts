import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { choose, csvFile, downloadOf, extract, goTo, loadExtract } from './page';

const changes = (page) => page.getByRole('list', { name: 'In and out' });

test('files dropped on the page replace the sample, and the review says who enters and leaves, and why', async ({
  page,
}) => {
  await page.goto('');
  await expect(changes(page)).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const { name, text } of files) transfer.items.add(new File([text], name));
      return transfer;
    },
    extract.map(({ name, buffer }) => ({ name, text: buffer.toString() })),
  );
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('row', { name: /Profit/ })).toContainText('1 of 60 stocks');
  await expect(page.getByRole('row', { name: /Trading status/ })).toContainText('No');
  await page.getByRole('link', { name: 'Go to the review' }).click();
  await expect(changes(page)).toContainText(/Enters\s*S031\s*Rank 30 .*\(4\.3\.1\.f\)/);
  await expect(changes(page)).toContainText(
    /Leaves\s*S005\s*Order-matched value VND 26\.0 bn, 13% short of 30 bn \(4\.3\.1\.b\) Thép <b>Đỏ<\/b>/,
  );

  await page.getByRole('combobox', { name: /Find a stock/ }).fill('s040');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('complementary')).toContainText('Decided at: BufferRank 39');
});

test('a bad file is named by row and column, and the loaded data stay', async ({ page }) => {
  await loadExtract(page);
  await choose(page, [csvFile('more.csv', 'date,ticker,close\n2025-07-16,S001,10000\n2025-07-16,S002,abc\n')]);
  await expect(page.getByRole('alert')).toContainText('more.csv, row 3, column close: “abc” is not a number');
  await goTo(page, 'Review');
  await expect(changes(page)).toContainText('S031');
});

test('a crash in the worker is shown, and the data come back', async ({ page }) => {
  await loadExtract(page);
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      throw new Error('out of order');
    });
  });
  await expect(page.getByRole('alert')).toContainText(/out of order.*started again/);
  await goTo(page, 'Review');
  await expect(changes(page)).toContainText('S031');
});

test('the downloaded sample loads back and gives the same review', async ({ page }) => {
  await page.goto('');
  const before = await changes(page).innerText();
  await goTo(page, 'Data');
  const archive = unzipSync(
    readFileSync(await downloadOf(page, page.getByRole('button', { name: 'Download the sample' }))),
  );
  await choose(
    page,
    Object.entries(archive).map(([name, bytes]) => csvFile(name, bytes)),
  );
  await expect(page.getByRole('heading', { name: /Your data/ })).toBeVisible();
  await goTo(page, 'Review');
  await expect(changes(page)).toHaveText(before, { useInnerText: true });
});

test('the blank template downloads as a workbook', async ({ page }) => {
  await page.goto('#/data');
  const workbook = unzipSync(readFileSync(await downloadOf(page, page.getByRole('button', { name: /template/ }))));
  expect(Buffer.from(workbook['xl/workbook.xml']).toString()).toMatch(/securities.*prices.*events/);
});
