import { expect, test } from '@playwright/test';
import { loadExtract } from './page';

async function tabTo(page, target) {
  await expect(target).toBeVisible();
  for (
    let presses = 0;
    presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
    presses++
  )
    await page.keyboard.press('Tab');
  await expect(target).toBeFocused();
}

test('a lesson is finished by keyboard alone', async ({ page }) => {
  await page.goto('#/learn');
  await tabTo(page, page.getByRole('link', { name: /monthly medians/ }));
  await page.keyboard.press('Enter');
  await tabTo(page, page.getByRole('button', { name: 'It rises' }));
  await page.keyboard.press('Enter');
  await expect(page.getByText('Not quite. It stays the same.')).toBeVisible();

  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/lesson=medians&step=busyMonth/);
  await tabTo(page, page.getByRole('slider', { name: /Busy days/ }));
  await page.keyboard.press('ArrowRight');
  // Eleven months at 20 bn and one at 200 bn.
  await expect(page.getByRole('definition').first()).toHaveText('VND 35.0 bn');
  await tabTo(page, page.getByRole('button', { name: 'It rises' }));
  await page.keyboard.press('Enter');
  await expect(page.getByText(/Right\..*end of this lesson/)).toBeVisible();
});

test('a clicker steps through a real review, and through its capping', async ({ page }) => {
  await page.goto('#/review?step=rounding');
  await expect(page.getByRole('navigation', { name: 'Steps' })).toBeVisible();
  await page.getByRole('button', { name: 'Present' }).click();
  await expect(page.getByRole('navigation', { name: 'Steps' })).toBeHidden();
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Capping');
  await page.keyboard.press('PageDown');
  await expect(page.getByText(/^Iteration 1 of/)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('navigation', { name: 'Steps' })).toBeVisible();
});

test('a term is explained where it appears, and the rulebooks are compared', async ({ page }) => {
  await page.goto('#/review?step=ranking');
  await page.getByRole('button', { name: 'average market cap', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText('GTVH');
  await page.goto('#/learn?lesson=rulebooks');
  await expect(page.getByRole('row', { name: /Weights: Cap on a stock/ })).toContainText(/10% \(7\.4\).*15%/);
});

test('a review runs in Vietnamese, and the switch keeps the data', async ({ page }) => {
  await loadExtract(page);
  await page.goto('#/review?review=2025-07&lang=vi');
  await expect(page.locator('html')).toHaveAttribute('lang', 'vi');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('tháng 7/2025');
  await expect(page.getByRole('complementary')).toContainText(/khớp lệnh 26,0 tỷ đồng/);
  await page.getByRole('button', { name: 'English' }).click();
  await expect(page.getByRole('complementary')).toContainText('order-matched value VND 26.0 bn');
});

test.describe('in a Vietnamese browser', () => {
  test.use({ locale: 'vi-VN' });
  test('the app starts in Vietnamese', async ({ page }) => {
    await page.goto('#/data');
    await expect(page.getByRole('link', { name: 'Dữ liệu', exact: true })).toBeVisible();
  });
});
