import { read, utils } from '@e965/xlsx';
import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { downloadOf, goTo, loadExtract, openWith } from './page';

const bytesOf = async (page, name) => readFileSync(await downloadOf(page, page.getByRole('button', { name })));

test('a decision needs a reason, and reaches the trace, the pack and the report', async ({ page }) => {
  await loadExtract(page);
  await page.goto('#/review?review=2025-07&tab=decisions');
  const form = page.getByRole('form', { name: 'Record a decision' });
  await form.getByLabel('Stock').fill('S031');
  await form.getByLabel('Reason').fill(' ');
  await form.getByRole('button', { name: 'Record' }).click();
  await expect(form.getByRole('alert')).toContainText('“Reason” needs to be filled in');
  await form.getByLabel('Reason').fill('=1+1 <b>Giao dịch bất thường</b>');
  await form.getByRole('button', { name: 'Record' }).click();
  await expect(page.getByText('S031 would be in. S032 would be out.')).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Steps' }).getByRole('link', { name: /Committee/ })).toBeVisible();

  const { Sheets } = read(await bytesOf(page, 'Workbook'));
  expect(utils.sheet_to_json(Sheets.Decisions)[0]).toMatchObject({
    Ticker: 'S031',
    Reason: '=1+1 <b>Giao dịch bất thường</b>',
  });
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('article')).toContainText('S031 is excluded from VN30: =1+1 <b>Giao dịch bất thường</b>');
  await expect(page.getByRole('table', { name: 'Input files' }).getByRole('row')).toHaveCount(4);
});

test('a decision that cannot hold is refused as it is made, and a stored one is removed from the refusal', async ({
  page,
}) => {
  await loadExtract(page);
  await page.goto('#/review?review=2025-07&tab=decisions');
  const form = page.getByRole('form', { name: 'Record a decision' });
  await form.getByRole('combobox', { name: 'Decision' }).selectOption('replace');
  await form.getByLabel('Stock').fill('S040');
  await form.getByLabel('By', { exact: true }).fill('S041');
  await form.getByRole('spinbutton').first().click();
  await page.keyboard.type('10062025');
  await form.getByLabel('Reason').fill('Minute 7');
  await form.getByRole('button', { name: 'Record' }).click();
  await expect(form.getByRole('alert')).toContainText('S040 is not in VN30');
  await expect(page.getByRole('list', { name: 'Decisions taken' })).toHaveCount(0);

  const decisions = ['exclude', 'include'].map((action) => ({
    action,
    ticker: 'S001',
    index: 'VN30',
    reason: 'Minute 8',
  }));
  const buffer = Buffer.from(JSON.stringify({ format: 1, name: 'Stored', decisions }));
  await goTo(page, 'What if');
  await openWith(page, 'Open a scenario', { name: 'stored.json', mimeType: 'application/json', buffer });
  await expect(page.getByRole('alert').first()).toContainText('contradict each other');
  await page.goto('#/review?review=2025-07');
  await page
    .getByRole('alert')
    .getByRole('button', { name: /S001 is excluded/ })
    .click();
  await expect(page.getByRole('tab', { name: 'Decisions' })).toBeVisible();
});

test('a fund’s trades download as CSV, the calendar as events and a chart as an image', async ({ page }) => {
  await loadExtract(page);
  await page.goto('#/review?review=2025-07&tab=trades');
  const form = page.getByRole('form', { name: 'Add a tracking fund' });
  for (const name of ['=Quỹ A', 'B']) {
    await form.getByLabel('Name').fill(name);
    await form.getByLabel('Net assets').fill('1000');
    await form.getByRole('button').click();
  }
  await expect(page.getByRole('table', { name: 'Fund trades' }).getByRole('row', { name: /S031/ })).toContainText(
    '+6,138,200',
  );
  const csv = (await bytesOf(page, 'CSV of Fund trades')).toString();
  expect(csv).toMatch(/^\uFEFFTicker,.*"'=Quỹ A \(shares\)"/);
  expect(csv).toContain('S005,10000,-3522000,-3522000,-7044000,-70.44,7.044');

  await page.getByRole('tab', { name: 'Calendar' }).click();
  await expect(page.getByText('rest on no holiday list')).toBeVisible();
  expect((await bytesOf(page, 'Download as .ics')).toString()).toContain('DTSTART;VALUE=DATE:20250804');

  await page.goto('#/review?review=2025-07&step=capping');
  // The image is only drawn in the page's own font if that can be fetched.
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  expect((await bytesOf(page, 'Image of Capping')).subarray(1, 4).toString()).toBe('PNG');
  expect(errors).toEqual([]);
});
