import { expect, test } from '@playwright/test';
import { loadExtract, unfoldSteps } from './page';

for (const [rulebook, title, edition] of [
  ['HOSE 3.1', /^VN30: review/, /version 3\.1/],
  ['HNX 30', /^HNX 30: review/, /recent notices.*other amendments since 2012 are unknown/],
  ['HNX 30 (2012)', /^HNX 30: review/, /5 July 2012.*since been amended/],
  ['FTSE Vietnam (2011)', /^FTSE Vietnam: review/, /2011.*since been amended/],
  ['VNX Women CEO', /^Top 25 Women CEO: review/, /IFRC/],
]) {
  test(`a review under ${rulebook} is stepped through, and has a history`, async ({ page }) => {
    await page.goto('');
    await page.getByRole('combobox', { name: 'Rulebook' }).selectOption({ label: rulebook });
    const heading = page.getByRole('heading', { level: 1 });
    await expect(heading).toContainText(title);
    await expect(page.getByText(edition)).toBeVisible();
    await unfoldSteps(page);
    for (const step of await page.getByRole('navigation', { name: 'Steps' }).getByRole('link').all()) {
      await step.click();
      await expect(step).toHaveAttribute('aria-current', 'step');
      await expect(page.locator('.stage .headline p').first()).toContainText(/\w{3}.*\.( \(.+\))?$/);
      await expect(page.locator('.stage .scroller tbody tr').first()).toBeAttached();
    }
    await page.goto(page.url().replace('#/review', '#/history'));
    await expect(page.getByRole('table', { name: 'By year' })).toContainText('2026');
  });
}

test('a float is shown holder by holder, and a disagreement with the stated one is pointed out', async ({ page }) => {
  await page.goto('');
  await page.getByRole('button', { name: /warning/ }).click();
  const [, ticker] = (
    await page
      .getByRole('dialog')
      .getByText(/holders give another/)
      .innerText()
  ).match(/: (\w+) 70\.00%/);
  await page.goto(`#/review?stock=${ticker}`);
  await page.keyboard.press('Escape');
  const waterfall = page.getByRole('list', { name: /Free float by holder/ });
  await expect(waterfall).toContainText(
    /Outstanding shares\s*100\.00%.*−18\.00%\s*State: never free.*from holders\s*62\.50%.*Factor used\s*70\.00%/,
  );
  await expect(page.getByText('The stated float of 70.00% is used')).toBeVisible();
});

test('data that lack a rulebook’s inputs get a list of the columns to add', async ({ page }) => {
  await loadExtract(page);
  await page.goto('#/review?rulebook=vnx-women-ceo');
  await expect(page.getByRole('alert')).toContainText('woman_ceo');
});
