import { expect, test } from '@playwright/test';
import { unfoldSteps } from './page';

const title = (page) => page.getByRole('heading', { level: 1 });

test('a first visit opens on a finished review of the fictional sample', async ({ page }) => {
  await page.goto('');
  await expect(title(page)).toHaveText(/^VN30: review of July 2026 HALU, .* enter; .* leave\. Turnover 15\.89%\.$/);
  await expect(page.getByText('Fictional sample')).toBeVisible();
  await expect(page.getByRole('list', { name: 'In and out' })).toContainText(
    /Enters.*Rank \d+ by .*\(4\.3\.1\.f\).*Leaves/,
  );
});

test('the arrow keys walk through every step, and each address survives Back and a reload', async ({ page }) => {
  await page.goto('#/review?rulebook=hose-4.0&index=VN30&review=2026-07&step=universe');
  const steps = page.getByRole('navigation', { name: 'Steps' }).getByRole('link');
  await expect(steps.first()).toHaveAttribute('aria-current', 'step');
  await unfoldSteps(page);
  for (const step of (await steps.all()).slice(1)) {
    await expect(page.locator('.stage figure')).toBeVisible();
    await page.keyboard.press('ArrowRight');
    await expect(step).toHaveAttribute('aria-current', 'step');
  }
  await page.goBack();
  await expect(title(page)).toContainText('Capping');
  await page.reload();
  await expect(title(page)).toContainText('Capping');
});

test('a table sorts and searches, and a row opens its stock down to the monthly medians', async ({ page }) => {
  await page.goto('#/review?step=matched-value');
  const table = page.getByRole('table', { name: /closest/ });
  const first = table.getByRole('row').nth(1);
  await expect(first).not.toContainText(/\+[\d,]{3,}/);
  await table.getByRole('button', { name: /Margin/ }).click();
  await expect(first).toContainText(/\+[\d,]{3,}/);

  const ticker = await first.getByRole('button').innerText();
  await page.getByRole('searchbox').fill(ticker.toLowerCase());
  await expect(table.getByRole('row')).toHaveCount(2);
  await first.click();
  const panel = page.getByRole('complementary');
  await expect(panel.getByRole('heading', { name: ticker })).toBeVisible();
  await panel.locator('summary', { hasText: 'Order-matched value' }).click();
  await expect(panel.getByRole('table', { name: /order-matched value/ }).getByRole('row')).toHaveCount(13);
});

test('capping is stepped and played, with the formula of each iteration', async ({ page }) => {
  await page.goto('#/review?step=capping');
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(page.getByText(/Now over a cap:.*Trúc Lâm group/)).toBeVisible();
  await expect(page.getByText('Nothing is over a cap.')).toBeVisible();
  await expect(page.locator('.formula')).toContainText(/Financials.*×.*÷.*= 0\.\d{4}/);
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(page.getByText(/Now over a cap/)).toBeVisible();
});

test('a review past the last price is marked as a preview', async ({ page }) => {
  await page.goto('');
  await page.getByRole('combobox', { name: 'Review' }).selectOption('2027-01');
  await expect(page.getByText(/Preview\. The prices end on 30 Sep 2026/)).toBeVisible();
});

test('an address that asks for the impossible says so', async ({ page }) => {
  await page.goto('#/review?index=VN31');
  await expect(page.getByRole('alert')).toContainText('no index “VN31”');
});
