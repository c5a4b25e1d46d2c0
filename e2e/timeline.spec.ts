import { expect, test } from '@playwright/test';
import { staleTables } from '../test/timeline/stale-market';
import { choose, csvFile } from './page';

test.beforeEach(async ({ page }) => {
  await page.goto('#/data');
  await choose(
    page,
    Object.entries(staleTables).map(([table, rows]) => csvFile(`${table}.csv`, rows)),
  );
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
});

test('a stale basket is brought forward in sight, under the version in force', async ({ page }) => {
  await page.goto('#/review?review=2025-07');
  await page.getByText(/The basket stated for 5 Aug 2024 is brought forward/).click();
  await expect(page.getByRole('listitem').filter({ hasText: '10 Mar 2025' })).toContainText('S002 leaves');

  await page.goto('#/review?review=2025-01');
  await expect(page.getByText(/version 3\.1/)).toBeVisible();
  await page.getByRole('combobox', { name: 'Rulebook' }).selectOption('hose-4.0');
  await expect(page.getByText(/only applies from the review of April 2025/)).toBeVisible();
});

test('a history under another selection says that it starts from the stated basket, and can start fresh', async ({
  page,
}) => {
  await page.goto('#/what-if?review=2025-07&set=vn30.size:35');
  await expect(page.getByRole('textbox', { name: /^VN30: (Members|Number|Size)/ })).toHaveValue('35');
  await page.goto('#/history?from=2024-09-02&to=2024-09-06&tab=basket');
  const members = page.getByRole('table', { name: /Members at the close/ });
  const caveat = page.getByText('the history starts from a stated basket');
  await expect(members).toHaveAttribute('aria-rowcount', '31');
  await expect(caveat).toBeVisible();
  await page.getByRole('combobox', { name: 'Start from' }).selectOption('fresh');
  await expect(members).toHaveAttribute('aria-rowcount', '36');
  await expect(caveat).toBeHidden();
});
