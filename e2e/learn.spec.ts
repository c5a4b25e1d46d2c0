import { expect, test } from '@playwright/test';
import { loadExtract, pagesOf } from './page';
import { readFileSync } from 'node:fs';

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

test('an exercise is checked, counts as done, and gives a class the same problems', async ({ page, browser }) => {
  await page.goto('#/learn?lesson=returns&view=exercises&seed=1');
  // 200 million shares pay VND 1,400 each, out of VND 60,000 bn.
  for (const [question, typed, verdict] of [
    [/price index/, '995,33', 'Write the number like'],
    [/price index/, '995.2', 'Not quite'],
    [/price index/, '995.33', 'Right.'],
    [/total return/, '1,000', 'Right.'],
  ]) {
    const form = page.getByRole('form', { name: question });
    await form.getByRole('textbox').fill(typed);
    await form.getByRole('button', { name: 'Check' }).click();
    await expect(form.getByRole('status')).toContainText(verdict);
  }
  await page.getByRole('button', { name: 'New problems' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/set (?!1 )\d+ Work/);
  await page.getByRole('button', { name: 'Link for a class' }).click();
  const [link, given] = [
    await page.getByRole('dialog').getByRole('textbox').inputValue(),
    await page.locator('.problem').textContent(),
  ];
  const pupil = await browser.newPage();
  await pupil.goto(link);
  await expect(pupil.locator('.problem')).toHaveText(given);
  await pupil.close();

  await page.goto('#/learn');
  await page.reload();
  await expect(page.getByRole('link', { name: '✓ Exercises 1/1' })).toBeVisible();
});

test('progress of format 1 is read', async ({ page }) => {
  const progress = readFileSync('test/fixtures/progress-1.json', 'utf8');
  await page.addInitScript((text) => localStorage.setItem('index-workbench.progress', text), progress);
  await page.goto('#/learn');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('1 of 8 lessons are done. Next: The mean');
});

test('the whole review prints as a sheet without its answers, and as answers', async ({ page }) => {
  await page.goto('#/learn?lesson=review');
  await page.getByRole('link', { name: 'Sheet to print' }).click();
  await expect(page.getByRole('article').getByRole('row')).toHaveCount(13);
  await expect(page.getByText('Answer:')).toHaveCount(0);
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBe(1);
  await page.goto('#/learn?lesson=review&view=answers');
  await expect(page.getByText('Answer:')).toHaveCount(6);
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
  await expect(page.getByRole('row', { name: /What cap/ })).toContainText(/10% on a stock.*\(7\.4\).*15%/);
  await page.getByText('Every parameter').click();
  await expect(page.getByRole('row', { name: /Weights: Cap on a stock/ })).toContainText(/10% \(7\.4\).*15%/);
});

test('a review runs in Vietnamese, and the switch keeps the data', async ({ page }) => {
  await loadExtract(page);
  await page.goto('#/review?review=2025-07&lang=vi');
  await expect(page.locator('html')).toHaveAttribute('lang', 'vi');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('tháng 7/2025');
  await expect(page.getByRole('complementary')).toContainText(/khớp lệnh 26,0 tỷ đồng/);
  await page.getByRole('button', { name: 'English' }).click();
  await expect(page.getByRole('complementary')).toContainText('Order-matched value VND 26.0 bn');
});

test.describe('in a Vietnamese browser', () => {
  test.use({ locale: 'vi-VN' });
  test('the app starts in Vietnamese', async ({ page }) => {
    await page.goto('#/data');
    await expect(page.getByRole('link', { name: 'Dữ liệu', exact: true })).toBeVisible();
  });
});
