import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { downloadOf, goTo, loadExtract, lowerTheLine, openWith, stored } from './page';

const effect = (page) => page.getByRole('region', { name: 'Effect on VN30' });
const changes = (page) => page.getByRole('list', { name: 'Changes in this scenario' }).getByRole('listitem');
const tab = (page, name) => page.getByRole('tab', { name }).click();

test('a scenario is made, compared, and found whole after a reload', async ({ page }) => {
  await loadExtract(page);
  await lowerTheLine(page);
  await expect(effect(page)).toContainText(/Enters\s*S005/);
  await expect(effect(page)).toContainText(/Leaves\s*S031/);
  await page.getByLabel('Name').fill('A lower line');
  await tab(page, 'Facts');
  await page.getByLabel('Free float of S001').fill('35');
  await tab(page, 'Compare');
  await expect(
    page.getByRole('table', { name: 'Who is in only one' }).getByRole('row', { name: /S005/ }),
  ).toContainText(/4\.3\.1\.b.*13% short of 30 bn.*4\.0% above 25 bn/);

  await stored(page);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
  await expect(page.getByRole('banner').getByLabel('Scenario').locator('option:checked')).toHaveText('A lower line');
  await goTo(page, 'What if');
  await expect(changes(page)).toHaveText([/Minimum order-matched value: VND 25 bn/, /S001, Free float: 35%/]);
  await page.goto('#/review?review=2025-07');
  await expect(page.getByText('No stock enters or leaves')).toBeVisible();
});

test('changes are undone and redone, and a value out of range gets the range', async ({ page }) => {
  await loadExtract(page);
  await lowerTheLine(page);
  await page.getByRole('textbox', { name: 'VN30: Cap on a sector' }).fill('140');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('Give a number from 0.1% to 100%.');
  await tab(page, 'Shocks and events');
  const shock = page.getByRole('form', { name: 'A shock' });
  await shock.getByLabel('Stock').fill('nope');
  await shock.getByLabel('Change').fill('-20');
  await shock.getByRole('button', { name: 'Add' }).click();
  await expect(shock.getByRole('alert')).toContainText('NOPE, which the data do not have');
  await shock.getByLabel('Stock').fill('s002');
  await shock.getByRole('spinbutton').first().pressSequentially('3');
  await shock.getByRole('button', { name: 'Add' }).click();
  await expect(shock.getByRole('alert')).toContainText('“From (blank: every day)” needs');
  await shock.getByRole('spinbutton').first().press('Backspace');
  await shock.getByRole('button', { name: 'Add' }).click();
  await expect(changes(page).last()).toContainText('S002: price −20.0%');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(changes(page)).toHaveCount(1);
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect(changes(page)).toHaveCount(2);
});

test('a close call becomes a scenario in one click, and a sweep finds the same line', async ({ page }) => {
  await loadExtract(page);
  await page.goto('#/what-if?review=2025-07&tab=sweep');
  await page.getByRole('button', { name: 'Run the sweep' }).click();
  await expect(page.getByRole('table', { name: 'Where the basket changes' }).getByRole('row').nth(1)).toContainText(
    /26\.00\dS031S005/,
  );
  await tab(page, 'What it would take');
  // 26 bn × 1.154 is the first step over 30 bn.
  await page.getByRole('button', { name: 'Make this a scenario: S005: volume +15.4%' }).click();
  await expect(effect(page)).toContainText(/Enters\s*S005/);
});

test('a link carries the parameters and no data', async ({ page, browser }) => {
  await loadExtract(page);
  await lowerTheLine(page);
  await tab(page, 'Facts');
  await page.getByLabel('Free float of S001').fill('35');
  await page.getByRole('button', { name: 'Link' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link).not.toContain('S001');
  const other = await browser.newPage();
  await other.goto(link);
  await expect(changes(other)).toHaveText([/Minimum order-matched value: VND 25 bn/]);
});

test('a workspace file brings back what was erased, and a damaged one changes nothing', async ({ page }) => {
  page.on('dialog', (dialog) => void dialog.accept());
  await loadExtract(page);
  await lowerTheLine(page);
  await stored(page);
  const buffer = readFileSync(await downloadOf(page, page.getByRole('button', { name: 'Save a workspace file' })));
  const file = (content) => ({ name: 'a.workbench', mimeType: 'application/zip', buffer: content });
  await openWith(page, 'Open a workspace file', file(buffer.subarray(0, buffer.length / 2)));
  await expect(page.getByRole('alert')).toContainText('a.workbench is damaged');
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();

  await page.getByRole('button', { name: 'Erase what is stored' }).click();
  await expect(page.getByRole('link', { name: 'Fictional sample' })).toBeVisible();
  await stored(page);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Fictional sample' })).toBeVisible();
  await openWith(page, 'Open a workspace file', file(buffer));
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
  await goTo(page, 'What if');
  await expect(changes(page)).toHaveCount(1);
});

test('a scenario that does not fit the rulebook is no dead end', async ({ page }) => {
  await page.goto('#/review?rulebook=hnx30-2012&set=vn30.sectorCap:0.3');
  await expect(page.getByRole('alert')).toContainText('There is no parameter vn30.sectorCap');
  await page.getByRole('button', { name: 'Show it without the scenario' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('HNX 30');
});
