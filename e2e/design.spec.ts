import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { downloadOf, goTo, openWith, pagesOf, stored } from './page';

const jsonFile = (content) => ({
  name: 'mine.json',
  mimeType: 'application/json',
  buffer: Buffer.from(JSON.stringify(content)),
});

test('VN30 without financials, equally weighted and quarterly, is built by clicks, kept, and printed', async ({
  page,
}) => {
  await page.goto('#/design');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('30 members');
  await page.getByRole('combobox', { name: 'Weights', exact: true }).selectOption('float');
  await page.getByRole('combobox', { name: 'Add a screen on…' }).selectOption('sector');
  await page.getByRole('combobox', { name: 'Weights', exact: true }).selectOption('equal');
  await page.getByRole('combobox', { name: 'Calendar' }).selectOption('quarterly');
  await page.getByRole('textbox', { name: 'Name' }).fill('Equal <b>and</b> bankless');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Equal <b>and</b> bankless');
  const count = Number(await page.getByLabel('Stocks left after line 2.1').innerText());
  expect(count).toBeLessThan(30);
  const members = page.getByRole('table', { name: /^Members/ });
  await expect(members).not.toContainText('Financials');
  await expect(members).toContainText((100 / count).toFixed(2));
  await expect(page.getByRole('region', { name: 'Backtest' })).toContainText(/for VN30. After costs and tax/);

  await stored(page);
  await goTo(page, 'Design');
  await page.getByRole('link', { name: 'Factsheet' }).click();
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Equal <b>and</b> bankless · Factsheet');
  await expect(page.getByRole('article')).toContainText(
    /none of these: Financials[^]*Weights are equal[^]*January 2026, April 2026/,
  );
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBeLessThanOrEqual(2);
});

test('a definition is opened from a file, runs on the other pages, and is saved again', async ({ page }) => {
  const definition = { format: 1, code: 'TEN', reviews: [1, 7], universe: { index: 'VN100' }, select: { size: 10 } };
  await page.goto('#/design');
  await openWith(page, 'Open a file', jsonFile({ ...definition, select: { sise: 10 } }));
  await expect(page.getByRole('alert')).toContainText(
    'mine.json, at select: “sise” is not known; the nearest valid name is “size”',
  );
  await openWith(page, 'Open a file', jsonFile(definition));
  await expect(page.getByRole('heading', { level: 1 })).toContainText(/TEN: .* 10 members/);
  const saved = await downloadOf(page, page.getByRole('button', { name: 'Save as a file' }));
  expect(JSON.parse(readFileSync(saved, 'utf8'))).toEqual(definition);

  await page.getByRole('link', { name: 'See every step' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('TEN: review of July 2026');
  await page.goto('#/history?rulebook=own:TEN&tab=basket');
  await expect(page.getByRole('table', { name: /Members at the close/ })).toHaveAttribute('aria-rowcount', '11');
});

test('a built-in index has a factsheet of two pages too', async ({ page }) => {
  await page.goto('#/history');
  await page.getByRole('link', { name: 'Factsheet' }).click();
  await expect(page.getByRole('button', { name: 'Print or save as PDF' })).toBeEnabled();
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBeLessThanOrEqual(2);
});

test('a change to VN30’s rules does not stop a definition, which says that it does not apply', async ({ page }) => {
  await page.goto('#/what-if?set=vn30.size:35');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('brings in');
  await goTo(page, 'Design');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('30 members');
  await expect(page.getByText('only its changes to the data apply here')).toBeVisible();
  await page
    .getByRole('button', { name: /^\d+ (note|warning)/ })
    .first()
    .click();
  await expect(page.getByRole('dialog')).toContainText('previous members are those that its backtest holds');
});
