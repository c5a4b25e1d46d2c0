import { expect, test } from '@playwright/test';
import { pagesOf } from './page';

test('the sample’s coming review has odds that sharpen, can be stopped, and say what decides them', async ({
  page,
}) => {
  await page.goto('#/outlook');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByRole('button', { name: 'Run more' })).toBeVisible();
  await expect(page.getByText(/66 trading days left/)).not.toContainText('1,000');

  await page.getByRole('table', { name: 'Chance of entering' }).getByRole('button', { name: 'CONI' }).click();
  const stock = page.getByRole('complementary');
  await expect(stock).toContainText(/Matched value \(4\.3\.1\.b\), on \d+% of the paths/);
  await expect(stock).toContainText(/needs a median of at least [\d,]+ shares a day/);
  await expect(page.getByRole('table', { name: 'Chance of leaving' })).toContainText('TRUI');

  await page.getByRole('button', { name: 'Run more' }).click();
  await expect(page.getByText(/1,000 simulated paths/)).toBeVisible({ timeout: 50_000 });
  await expect(page.locator('.outlook')).not.toContainText(/\b(0|100)%/);
});

test('a past review is seen as it looked on a day, and as its result once the data date has passed', async ({
  page,
}) => {
  await page.goto('#/outlook?review=2026-07&asOf=2026-05-29');
  await expect(page.getByText(/Prices to 29 May 2026, with 22 trading days left/)).toBeVisible();
  await page.getByRole('button', { name: 'Latest prices' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(
    'HALU, LAUD, NAHT and TRQI enter; CONI, UODM, UOUF and YEVR leave.',
  );
});

test('the note copies as text, and prints on two pages at most in either language', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('#/outlook?review=2026-07&asOf=2026-04-29&view=note');
  await page.getByRole('button', { name: 'Stop' }).click();
  await page.getByRole('button', { name: 'Copy as text' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^VN30: outlook for July 2026\nLikely in: [^]*Largest changes in weight/,
  );
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBeLessThanOrEqual(2);
  await page.getByRole('button', { name: 'Tiếng Việt' }).click();
  await expect(page.getByRole('button', { name: 'Sao chép văn bản' })).toBeEnabled();
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBeLessThanOrEqual(2);
});

test('a review shows its close calls', async ({ page }) => {
  await page.goto('#/review?review=2026-07');
  await expect(page.getByRole('region', { name: 'Close calls' })).toContainText(/CONI\s*Would have a place with 11% /);
});
