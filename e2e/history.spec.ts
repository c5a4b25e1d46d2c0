import { expect, test } from '@playwright/test';

const figure = (text) => Number(text.replaceAll(',', ''));

test('a marker under the chart leads to one divisor change and its explanation', async ({ page }) => {
  await page.goto('#/history');
  await page
    .getByRole('group', { name: 'Reviews and events' })
    .getByRole('button', { name: /merged into/ })
    .click();
  const explanation = page.getByRole('region', { name: 'Explanation' });
  await expect(explanation).toContainText('Before the open of 13 Oct 2025, under clause 8.2');
  const [old, after, before, result] = (await explanation.locator('.formula p').last().innerText())
    .match(/[\d,]+/g)
    .map(figure);
  expect((old * after) / before / result).toBeCloseTo(1, 9);
  await page.reload();
  await expect(explanation).toContainText('clause 8.2');
});

test('dragging zooms the chart, and the figures below follow', async ({ page }) => {
  await page.goto('#/history');
  await expect(page.getByText('From the close of 2 Aug 2024 to that of 30 Sep 2026')).toBeVisible();
  const { x, y, width } = await page.locator('.recharts-wrapper').boundingBox();
  await page.mouse.move(x + width * 0.3, y + 100, { steps: 4 });
  await expect(page.locator('.chart-tip')).toBeVisible();
  await page.mouse.down();
  await page.mouse.move(x + width * 0.5, y + 100, { steps: 8 });
  await expect(page.locator('.recharts-reference-area')).toBeVisible();
  await page.mouse.up();
  await expect(page.getByText(/From the close of \d+ \w+ 2025 to that of \d+ \w+ 2025/)).toBeVisible();
  await page.getByRole('button', { name: 'All', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('VN30, 2 Aug 2024 to 30 Sep 2026');
});

test('several indices are compared in another currency', async ({ page }) => {
  await page.goto('#/history?currency=USD&scale=log');
  await page.getByRole('button', { name: 'Compare' }).click();
  await page.getByRole('checkbox', { name: 'VNMidcap' }).check();
  await page.keyboard.press('Escape');
  await expect(page.locator('.end-labels span')).toHaveCount(3);
  await expect(page.getByRole('table', { name: 'By index' })).toContainText(/VN30.*VNMIDCAP/);
  await page.getByRole('tab', { name: 'Contribution' }).click();
  await expect(page.getByText(/the exchange rate gave/)).toBeVisible();
});

test('the basket of a day, the published closes and the ticks all meet the same level', async ({ page }) => {
  await page.goto('#/history?tab=basket');
  await expect(page.getByRole('table', { name: /Members at the close of 30 Sep 2026/ })).toHaveAttribute(
    'aria-rowcount',
    '31',
  );
  const level = (await page.getByText(/÷ divisor/).innerText()).split('= ')[1];
  await page.getByRole('tab', { name: 'Intraday' }).click();
  await expect(page.locator('.figures > div').last()).toHaveText(`Close${level}`);
  await page.getByRole('tab', { name: 'Against published' }).click();
  await expect(page.getByText('The difference never jumps.')).toBeVisible();
});

test('a day is typed day first, whatever the browser’s own language', async ({ page }) => {
  await page.goto('#/history');
  await page.getByRole('spinbutton', { name: /day.*From/ }).click();
  await page.keyboard.type('03022025');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('3 Feb 2025 to');
});
