import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { basketRows, range, weekdays } from '../test/markets';
import { choose, csvFile, extract, loadExtract, openWith } from './page';

const asRead = (page) => page.getByRole('region', { name: /^As read/ });

test('a wrong mapping is corrected in place, and remembered for the next file with that header', async ({ page }) => {
  await page.goto('#/data');
  await choose(page, [csvFile('AAA.csv', 'Ngày;Giá;Giá chốt\n13/03/2025;20,5;21,35\n')]);
  await expect(asRead(page)).toContainText('20,500');
  await page.getByRole('combobox', { name: 'Meaning of column Giá chốt' }).selectOption('close');
  await expect(asRead(page)).toContainText('21,350');

  await choose(page, [csvFile('BBB.csv', 'Ngày;Giá;Giá chốt\n13/03/2025;1;61,4\n')]);
  await page.getByRole('button', { name: 'BBB.csv', exact: true }).click();
  await expect(asRead(page)).toContainText(/BBB\s*61,400/);
});

test('the page asks what a file cannot settle', async ({ page }) => {
  await page.goto('#/data');
  await choose(page, [csvFile('x.csv', 'date,ticker,close\n03/06/2025,AAA,900\n')]);
  await expect(page.getByRole('alert')).toContainText(/day or the month first.*VND or in thousands/);
  await page.getByRole('combobox', { name: 'Dates' }).selectOption('mdy');
  await expect(page.getByRole('alert')).not.toContainText('month first, and');
  await page.getByRole('combobox', { name: 'Unit of close' }).selectOption('1');
  await expect(asRead(page)).toContainText(/2025-03-06\s*AAA\s*900$/);
});

test('one bad row does not block the rest, and the health report leads to it', async ({ page }) => {
  await loadExtract(page);
  await choose(page, [
    csvFile('more.csv', 'date,ticker,close\n2025-07-16,S001,10000\n2025-07-16,S002,abc\n2025-07-15,S003,10100\n'),
  ]);
  await page.getByRole('button', { name: 'Load without 1 bad row' }).click();
  await page.getByRole('button', { name: 'Keep the first of each' }).click();
  const finding = page
    .getByRole('region', { name: 'Health report' })
    .getByRole('listitem')
    .filter({ hasText: '1 bad row' });
  await finding.getByText('Show the rows').click();
  await finding.getByRole('button').click();
  await expect(page.getByRole('dialog').locator('[aria-current=true]')).toHaveText('32025-07-16S002abc');
});

test('cells pasted from a spreadsheet are loaded', async ({ page }) => {
  await page.goto('#/data');
  await expect(page.getByRole('heading', { name: /fictional sample/ })).toBeVisible();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Mã\tFree float (%)\nAAA\t55\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(asRead(page)).toContainText(/AAA\s*0\.55/);
});

test('the receipt names a column that is not understood, and the likeliest match is taken with a click', async ({
  page,
}) => {
  await page.goto('#/data');
  await choose(page, [csvFile('AAA.csv', 'date,open,close,Zeta\n2025-03-13,1,21000,5000\nTotal,,,5000\n')]);
  await expect(page.getByRole('region', { name: 'Receipt' })).toHaveText(
    /3 rows1 read1 header and titles1 left out: headings.*4 columns2 used1 not needed: open1 not understood: Zeta/,
  );
  await page
    .getByRole('region', { name: 'What changed' })
    .getByRole('button', { name: 'Read “Zeta” as volume' })
    .click();
  await expect(asRead(page)).toContainText(/21,000\s*5,000/);
});

test('Parquet is read under the page’s security policy', async ({ page }) => {
  await page.goto('#/data');
  await choose(page, [{ ...csvFile('x.parquet', ''), buffer: readFileSync('test/fixtures/prices.parquet') }]);
  await expect(asRead(page)).toContainText(/2025-03-13\s*AAA\s*8,550/);
});

test('a doubt stands beside each result that it touches, and its remedy settles it', async ({ page }) => {
  const days = weekdays('2025-06-23', '2025-07-15');
  await page.goto('#/data');
  await choose(page, [
    extract[0],
    csvFile(
      'prices.csv',
      range(1, 60).flatMap((ticker) => days.map((date) => ({ date, ticker, close: 10_000 }))),
    ),
    csvFile('baskets.csv', basketRows('VN30', days[0], range(1, 30))),
    csvFile('events.csv', [{ date: '2025-07-01', ticker: 'S002', type: 'stock_dividend', held: 1, received: 1 }]),
  ]);
  await expect(page.getByRole('region', { name: 'Health report' })).toContainText(/adjusted already: S002/);
  const doubts = page.getByRole('region', { name: /doubts? about the data/ });
  for (const place of [
    'review?review=2025-07',
    'review?review=2025-07&view=report',
    'what-if?review=2025-07',
    'history?baskets=published',
  ]) {
    await page.evaluate((hash) => (location.hash = hash), `#/${place}`);
    await expect(doubts).toContainText('events.csv, row 2: S002 has an event on 1 Jul 2025');
  }
  await doubts.getByRole('button', { name: /These closes are adjusted/ }).click();
  await expect(doubts).toContainText('has only adjusted closes');
  await expect(doubts).not.toContainText('has an event');
});

test('a scenario that was saved as UTF-16 opens', async ({ page }) => {
  await page.goto('#/what-if');
  const buffer = Buffer.from('\uFEFF{"format":1,"name":"Kịch bản"}', 'utf16le');
  await openWith(page, /^Open/, { name: 's.json', mimeType: 'application/json', buffer });
  await expect(page.getByRole('option', { name: 'Kịch bản' }).first()).toBeAttached();
});
