import { expect, test } from '@playwright/test';
import { choose, csvFile, loadExtract } from './page';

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
